import { logged, marks, problems, sqf } from "./support";

const CBA = "#define GVAR(a) t_##a\n#define FUNC(a) t_fnc_##a\n#define Q(a) #a\n";
/** The SQF after the directives. */
const body = (text, options) => sqf(text, options).replace(/^(#.*\n)+/, "");

test.each([
  ["var [_unit, _count = 3] = _this;", 'params ["_unit", ["_count", 3]];'],
  ["var [_, _b] = pair;", 'pair params ["", "_b"];'],
  ["var [_a, _b = _a] = pair;", 'pair params ["_a", "_b"]; if (isNil "_b") then {_b = _a};'],
  [
    "func f(_u is Object = objNull, _n is Scalar | String = 0) { g(); }",
    'f = {params [["_u", objNull, [objNull]], ["_n", 0, [0, ""]]]; [] call g;};',
  ],
  ["func f(_a is Array) { g(); }", 'f = {params [["_a", nil, [[]]]]; [] call g;};'],
  ["func f(_, _, _third) { g(); }", 'f = {params ["", "", "_third"]; [] call g;};'],
  ["func f(_p = getPos(player)) { g(); }", 'f = {params [["_p", getPos player]]; [] call g;};'],
  [
    "foreach [_name, _score = 0] => pairs { g(); }",
    '{_x params ["_name", ["_score", 0]]; [] call g;} forEach pairs;',
  ],
  ['params("_a");', 'params ["_a"];'],
  ['[player].remoteExec("hint");', '[player] remoteExec ["hint"];'],
  ["player.joinSilent(grpNull);", "[player] joinSilent grpNull;"],
  ["a = allUnits.select(_u => alive(_u));", "a = allUnits select {alive _x};"],
  ["a = allUnits.findIf(func(_u) { return alive(_u); });", "a = allUnits findIf {alive _x};"],
  ["a = allUnits.findIf(_u => f(_u));", "a = allUnits findIf {private _u = _x; [_u] call f};"],
  ["a = (_a, _b) => _a + _b;", 'a = {params ["_a", "_b"]; _a + _b};'],
  ["a = if c { f(); 1 } else { 2 };", "a = if (c) then {[] call f; 1;} else {2};"],
  ['a = switch v { case 1: "a"; default: "b"; };', 'a = switch (v) do {case 1: {"a";}; default {"b";};};'],
  ["for _i from 0 to count(l) - 1 step 2 { }", 'for "_i" from 0 to count l - 1 step 2 do {};'],
  ["with uiNamespace { a = 1; }", "with uiNamespace do {a = 1;};"],
  ["var _a, _b;", 'private ["_a", "_b"];'],
  ["if c exitwith { 1 }", "if (c) exitWith {1};"],
  [
    "waituntil { sleep(1); var _n = count(allUnits); _n > 3 }",
    "waitUntil {sleep 1; private _n = count allUnits; _n > 3};",
  ],
  ["a = code { hint(message); };", "a = {hint message};"],
  ["a = code { b = 1; };", "a = {b = 1};"],
  ["a = `b select {_x} param [0]`;", "a = b select {_x} param [0];"],
  ['a = 2 * `b + count "`"`;', 'a = 2 * (b + count "`");'],
  ["`a = 1; b = 2`\nc = 3;", "a = 1; b = 2;\nc = 3;"],
  ["a = b is String;", 'a = b isEqualType "";'],
  ["a = b is Scalar | Object || c;", "a = b isEqualTypeAny [0, objNull] || {c};"],
  ["var _b = true; a = c && _b;", "private _b = true; a = c && _b;"],
  ["while c { if d { break; } }", "while {c} do {if (d) exitWith {};};"],
  ["func f() { if a { if b { return 1; } } return 2; }", "f = {if (a && {b}) exitWith {1;}; 2;};"],
  [
    "func f() { for _i from 0 to 9 { if a { return _i; } } }",
    'f = {scopeName "asl_return"; for "_i" from 0 to 9 do {if (a) then {_i breakOut "asl_return";};}; nil;};',
  ],
  ['func f() { if a { hint("a"); } }', 'f = {if (a) then {hint "a";};};'],
  ["func f() { a = 1; }", "f = {a = 1; nil;};"],
  ["[].spawn(func() { a = 1; });", "[] spawn {a = 1;};"],
  ["const DELAY = 5 * 60; const THIRD = DELAY / 900;", "DELAY = 300; THIRD = 0.33333334;"],
  [`${CBA}func FUNC(heal)(_u: Object) { g(); }`, 'FUNC(heal) = {params ["_u"]; [] call g;};'],
  [`${CBA}var GVAR(seen): HashMap;\na = GVAR(seen)[b];`, "\na = GVAR(seen) get b;"],
  [
    `${CBA}a = [GVAR(default), Q(3DENName), Q(data\\a-b.paa)];`,
    "a = [GVAR(default), Q(3DENName), Q(data\\a-b.paa)];",
  ],
  ["#define NOTE(a) diag_log a;\nNOTE(1)\na = 1;", "NOTE(1)\na = 1;"],
  ["#define NOTE(a) diag_log a\nNOTE(1)\na = 1;", "NOTE(1);\na = 1;"],
  ["#define AT(s) s##line 1 __FILE__\n#define FIX() AT(#)\nFIX(); a = 1;", "FIX()\na = 1;"],
  ['#include "\\a3\\sizes.hpp"\na = 2 * (WIDTH);', "a = 2 * (WIDTH);"],
])("%s becomes %s", (asl, expected) => {
  expect(body(asl)).toBe(expected);
});

test.each([
  ["func f(_n is Scalar = 7) { return _n; } diag_log(f());", "7"],
  ["var _o = []; for _i from 5 to 1 step -2 { _o.pushBack(_i); } diag_log(_o);", "[5,3,1]"],
  ["var _n = 2; var _o = []; for _i from 0 to _n { _n = 0; _o.pushBack(_i); } diag_log(_o);", "[0,1,2]"],
  [
    "func f(_c) { var _a = if _c { return 1; } else { 2 }; return _a + 10; } diag_log([f(true), f(false)]);",
    "[1,12]",
  ],
  ["var _s = 0; foreach [_a, _b = 10] => [[1, 2], [3]] { _s += _a + _b; } diag_log(_s);", "16"],
  [
    "func f(_v: Array | HashMap) { if _v is HashMap { return _v[0]; } return _v[0]; } diag_log([f([1]), f({ 0: 2 })]);",
    "[1,2]",
  ],
  ["var _test = code { _x > 1 }; diag_log([1, 2].select(_test));", "[2]"],
  ["var _n = 0; var _add = () => _n += 2; _add(); diag_log(_n);", "2"],
  ["func f() { with uiNamespace { return 1; } } diag_log(f());", "1"],
])("%s logs %s", (asl, expected) => {
  expect(logged(asl)).toEqual([expected]);
});

test.each([
  ["func f(_v) { if _v is String { return _v * 2; } }", "operand-type: _v"],
  ["func f(_v) { if !(_v is String) { return; } return _v * 2; }", "operand-type: _v"],
  ["a = b is Nil;", "unknown-type: Nil"],
  ['func f(_n is Scalar) { } f("a");', 'type-mismatch: "a"'],
  [`${CBA}func FUNC(f)(_n: Scalar) { } FUNC(f)("a");`, 'type-mismatch: "a"'],
  ["player.setPos(5);", "operand-type: 5"],
  ["if a => 1 { }", "unexpected-token: a => 1"],
  ["while a { b = if c { break; } else { 1 }; }", "misplaced-jump: break;"],
  ["func f(_a = if c { return 1; } else { 2 }) { }", "misplaced-jump: return 1;"],
  ["a = switch b { case 1: 2; };", "missing-default: switch"],
  ["a = `hint 1`;", "operand-type: 1"],
  ["a = `b; c`;", "unexpected-token: `b; c`"],
  ['func f() { hint("a") }', "missing-semicolon: "],
  ["TAG_fnc_go(1)\na = 1;", "missing-semicolon: "],
])("%s is %s", (asl, expected) => {
  expect(marks(asl)).toEqual([expected]);
});

test("a finding about an element has the name that the user gave it", () => {
  expect(problems("foreach _unit => allUnits { hint(_unit); }")[0]).toMatchObject({ code: "operand-type" });
  expect(JSON.stringify(problems("foreach _unit => allUnits { hint(_unit); }"))).not.toContain("`_x`");
});

test("`asl-ignore-file` holds for the whole file", () => {
  expect(marks("// asl-ignore-file not-private, name-case\n\n_a = 1;\nb = _a;\nB = 2;")).toEqual([]);
  expect(marks("// asl-ignore-file name-case\n\n_a = 1;\nb = _a;\nB = 2;")).toEqual(["not-private: _a"]);
});
