import { brief, converted } from "./support";

const MACROS = "#define GVAR(a) t_##a\n#define FUNC(a) t_fnc_##a\n#define Q(a) #a\n#define SUM 1 + 2\n";
const MISSING = '#include "\\x\\other\\macros.hpp"\n';

test.each([
  [
    'params ["_a", "", ["_b", 0, [0, ""]]]; f = _a;',
    "var [_a, _, _b is Scalar | String = 0] = _this; f = _a;",
  ],
  ['params [["_p", [], [[]], 3]]; a = 1;', 'params([["_p", [], [[]], 3]]); a = 1;'],
  ['private ["_a", "_b"]; _a = _a + 1;', "var _a, _b; _a += 1;"],
  ["[1, 2] call f; 3 call f; call f; a = 1;", "f(1, 2); call(3)(f); call(f); a = 1;"],
  ['a = b select 0; a = b # 1; a = c get "k"; b set [0, 1];', 'a = b[0]; a = b[1]; a = c["k"]; b[0] = 1;'],
  ["a = [1, 2] select (b > 1); a = b select [0, 2];", "a = [1, 2].select(b > 1); a = b.select(0, 2);"],
  ["a = {alive _x} count allUnits;", "a = allUnits.count(_x => alive(_x));"],
  [
    "player setPos [0, 0, 0]; a pushBack [1, 2]; b = 1;",
    "player.setPos([0, 0, 0]); a.pushBack([1, 2]); b = 1;",
  ],
  [
    "if (a) then {b = 1} else {if (c) then {b = 2} else {b = 3}};",
    "if a { b = 1; } else if c { b = 2; } else { b = 3; }",
  ],
  ["a = if (b) then {1} else {2};", "a = b ? 1 : 2;"],
  ["a = if (b) then {c = 1; 1} else {2};", "a = if b { c = 1; 1 } else { 2 };"],
  [
    "switch (a) do {case 1; case 2: {b = 1}; case 3: {}; default {b = 2}};",
    "switch a { case 1: case 2: b = 1; case 3: break; default: b = 2; }",
  ],
  [
    'for "_i" from 0 to 9 step 3 do {if (a) exitWith {}; b = _i};',
    "for _i from 0 to 9 step 3 { if a { break; } b = _i; }",
  ],
  ["while {a} do {if (b) then {continue}; c = 1};", "while a { if b { continue; } c = 1; }"],
  ['{_x params ["_a", "_b"]; c = _a + _b} forEach d;', "foreach [_a, _b] => d { c = _a + _b; }"],
  ["{private _u = _x; [_u] call f} forEach d; a = 1;", "foreach _u => d { f(_u); } a = 1;"],
  ["{a = _y} forEach d;", "foreach _x, _y => d { a = _y; }"],
  ["waitUntil {sleep 1; a}; b = 1;", "waituntil { sleep(1); a } b = 1;"],
  ["with uiNamespace do {a = 1};", "with uiNamespace { a = 1; }"],
  ["try {a = 1} catch {private _e = _exception; a = _e};", "try { a = 1; } catch _e { a = _e; }"],
  ['f = {params ["_a"]; if (_a) exitWith {1}; 2};', "func f(_a) { if _a { return 1; } return 2; }"],
  ["f = {if (a) then {b = 1; 1} else {2}};", "func f() { if a { b = 1; return 1; } else { return 2; } }"],
  ["f = {a = 1};", "f = code { a = 1; };"],
  ["[] spawn {sleep 1; a = 1}; b = 1;", "[].spawn(func() { sleep(1); a = 1; }); b = 1;"],
  ['a = format ["{%1} ""%2""", b, c];', 'a = $"{{{b}}} ""{c}""";'],
  ['a = format ["%2 %1", b, c];', 'a = format("%2 %1", b, c);'],
  ['a = createHashMapFromArray [["k", 1]];', 'a = { "k": 1 };'],
  ['a = b isEqualType "" and {not (b isEqualTo c)};', "a = b is String && !(b === c);"],
  ["a = alive player && damage player > 0;", "a = alive(player) && damage(player) > 0;"],
  ["a = b && ([] call f);", "a = b.and(f());"],
  ["a = (1 + 2) * -3 mod 2 max 1.;", "a = ((1 + 2) * -3 % 2).max(1);"],
  ['a = "dir\\";', "a = 'dir\\';"],
  ["code = 1; private _Unit = code; var = _unit;", "Code = 1; var _Unit = Code; Var = _Unit;"],
  ['0 = [] execVM "a.sqf";', '`0` = [].execVM("a.sqf");'],
  [`${MACROS}GVAR(a) = [GVAR(default)] call FUNC(b);`, "GVAR(a) = FUNC(b)(GVAR(default));"],
  [`${MACROS}a = Q(b call c);`, "a = Q(`b call c`);"],
  [`${MACROS}a = (SUM) * 3; b = SUM * 3;`, "a = SUM * 3; b = `SUM * 3`;"],
  [`${MACROS}a = 'SUM';`, "a = `'SUM'`;"],
  [
    `${MISSING}a = (WIDTH) * 2; b = WIDTH * 2; c = POS(1) * 2;`,
    "a = (WIDTH) * 2; b = WIDTH * 2; c = `POS(1) * 2`;",
  ],
  [`${MISSING}NOTE("a")\nhint "b";`, 'NOTE("a") hint("b");'],
  [
    '#define SETTING(as, name) as (configFile >> name)\na = SETTING(getNumber,"b");',
    'a = SETTING(getNumber,"b");',
  ],
  ["a = [\n#ifdef B\n1,\n#endif\n2];", "a = `[ #ifdef B 1, #endif 2]`;"],
  ["#define SERVER if (isServer) then\nSERVER {a = 1; b = 2};", "`SERVER` code { a = 1; b = 2; };"],
  [
    "switch (a) do {b = 1; case 1: {c = 2}}; d = 1;",
    "Switch(a).do(code { b = 1; `case 1:` code { c = 2; }; }); d = 1;",
  ],
  [`${MACROS}a = Q(count b);`, "a = Q(count(b));"],
])("%s becomes %s", (sqf, asl) => {
  expect(brief(sqf)).toBe(asl);
});

test("comments and blank lines keep their places", () => {
  const sqf =
    "// first\na = [\n  1, // one\n  2 /* two */\n];\n\n\nif (c) then {b = 1}; // why\nb = /* inside */ 2; // last";
  expect(converted(sqf)).toBe(
    "// first\na = [\n    1, // one\n    2 /* two */\n];\n\n// why\nif c {\n    b = 1;\n}\n/* inside */\nb = 2; // last\n",
  );
});

test("a file says which findings only ASL would have", () => {
  expect(converted("_a = 1;\nhint str _a;\n")).toBe(
    "// asl-ignore-file not-private\n_a = 1;\nhint(str(_a));\n",
  );
});

test("under `functions` no function moves to a file of its own", () => {
  expect(brief("TAG_fnc_a = {1};", { functions: true })).toBe("TAG_fnc_a = func() { return 1; };");
});

test("a large table keeps every row, and is laid out as the formatter would", () => {
  const rows = Array.from(
    { length: 900 },
    (_, index) => `[${index},-0.5,true,"a,b",[${"1234567,".repeat(index % 20)}1]]`,
  );
  const asl = converted(`if (a) then {roads = [${rows.join(",")}]};`);
  expect(asl.replace(/\s/g, "")).toBe(`ifa{roads=[${rows.join(",")}];}`);
});
