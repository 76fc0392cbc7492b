import { runSqf } from "../../../src/sqf/run/run";
import { messagesOf, testErrors, testResults } from "./support";

describe("scope", () =>
  testResults([
    ["_a = 1; call {_a = 2}; _a", "2"],
    ["_a = 1; call {private _a = 2}; _a", "1"],
    ['call {_a = 2}; isNil "_a"', "true"],
    ["f = {_Outer + 1}; call {private _outer = 4; call F}", "5"],
    ['_a = 1; [call {private "_a"; isNil "_a"}, call {private _b = 2; private "_b"; _b}]', "[true,2]"],
    ["5 call {call {_this}}", "5"],
    ['[1, nil] params ["", ["_b", 2], ["_c", 3]]; [_b, _c]', "[2,3]"],
    ['[7 params ["_a"], [] params [["_b", 1]], _a]', "[true,false,7]"],
    ['[[0, 1] param [5, "x"], 3 param [0]]', '["x",3]'],
    ['_a = 1; _b = 2; [call {privateAll; import "_a"; _b = 9; [_a, isNil "_b"]}, _b]', "[[1,false],2]"],
    ['_a = 1; call {privateAll; isNil "_a"}', "true"],
    ['_a = 1; with uiNamespace do {g = _a}; [isNil "g", uiNamespace getVariable "G"]', "[true,1]"],
    ['missionNamespace setVariable ["v", 3]; [v, missionNamespace getVariable ["w", 4]]', "[3,4]"],
    ["a = 1; b = 2; a = nil; allVariables missionNamespace", '["b"]'],
  ]));

describe("control flow", () =>
  testResults([
    ["[if (false) then {1} else {2}, if (true) then [{3}, {4}], isNil {if (false) then {1}}]", "[2,3,true]"],
    ["call {if (true) then {if (true) exitWith {1}; 2}; 3}", "3"],
    ["call {if (true) exitWith {if (true) exitWith {1}; 2}; 3}", "1"],
    ["{if (_x == 2) exitWith {_forEachIndex}; -1} forEach [1, 2, 3]", "1"],
    ['_r = []; for "_i" from 3 to 1 step -1 do {_r pushBack _i}; _r', "[3,2,1]"],
    ['_r = []; _n = 5; for "_i" from 1 to _n do {_n = 0; _r pushBack _i; _i = _i + 1}; _r', "[1,3,5]"],
    ['for [{private _i = 0}, {_i < 3}, {_i = _i + 1}] do {}; isNil "_i"', "true"],
    ["_i = 9; for [{_i = 0}, {_i < 3}, {_i = _i + 1}] do {continue}; _i", "3"],
    ['for "_i" from 0 to 9 do {if (_i == 5) then {breakWith "end"}}', '"end"'],
    ["_n = 0; while {true} do {_n = _n + 1; switch (_n) do {case 3: {break}}}; _n", "3"],
    ["[1, 2, 3] apply {if (_x == 2) then {continueWith 0}; _x}", "[1,0,3]"],
    ['switch ("b") do {default {0}; case "B": {1}; case "a"; case "b": {2}; case "b": {3}}', "2"],
    ["switch (1) do {case 2: {0}}", "true"],
    [
      'f = {scopeName "f"; if (_this < 2) then {1 breakOut "f"}; _this * ((_this - 1) call f)}; 5 call f',
      "120",
    ],
    ['_n = 0; {scopeName "l"; _n = _x; if (_x == 2) then {breakOut "l"}} forEach [1, 2, 3]; _n', "2"],
    ['scopeName "m"; _n = 0; call {call {breakTo "m"}; _n = 1}; _n', "0"],
    ["1 + (try {[2, {if (_x > 1) throw _x} forEach [1, 5]]} catch {_exception})", "6"],
    ["try {try {throw 1} catch {throw (_exception + 1)}} catch {_exception}", "2"],
    [
      "_n = 0; [false && {_n = 1; true}, true || {_n = 2; true}, true && {false}, _n]",
      "[false,true,false,0]",
    ],
    ["_a = [1, 2, 2, 3]; {if (_x == 2) then {_a deleteAt _forEachIndex}} forEachReversed _a; _a", "[1,3]"],
    ["[{_x > 1} count [1, 2, 3], [1, 2, 3] findIf {_x > 1}, [1, 2, 3] select {_x > 1}]", "[2,1,[2,3]]"],
    ["f = {if (_this == 0) then {0} else {1 + ((_this - 1) call f)}}; 20000 call f", "20000"],
    ['call compile "1 + 1"', "2"],
  ]));

describe("errors", () =>
  testErrors([
    ['1 + "a"', "`+` cannot take Scalar and String", false],
    ["[1] == [1]", "`==` cannot take Array and Array", false],
    ["try {[] select 3} catch {}", "0 elements provided, 4 expected", true],
    ["1 / 0", "zero divisor", true],
    ["_r = call {_s = 1}", "ends in an assignment", false],
    ["[call {_s = 1}]", "ends in an assignment", false],
    ['[1] params ["a"]', "local variable in global space", true],
    ["private a = 1", "local variable in global space", false],
    ['[1] params [["_a", "", [""]]]', "`_a` is Scalar, expected String", true],
    ['[[1]] params [["_a", [], [], [2, 3]]]', "has 1 element, expected 2 or 3", true],
    ['scopeName "a"; scopeName "b"', "already named", true],
    ['breakOut "nowhere"', "no scope is named", false],
    ["throw 5", "unhandled exception: 5", false],
    ["true && {1}", "expected Bool", false],
    ["_unset + 1", "undefined variable `_unset`", true],
    ['call compile "1 +"', "+", false],
    ["f = {call f}; call f", "endless recursion", false],
    ['str createHashMapObject [[["#str", {str _self}]]]', "endless recursion", true],
  ]));

describe("nil in unscheduled code", () =>
  testResults(
    [
      ["[isNil {_unset + 1}, isNil {str nil}]", "[true,true]"],
      ["_a = []; _a pushBack nil; _a", "[]"],
      ["_n = 0; if (_unset) then {_n = 1} else {_n = 2}; _n", "0"],
    ],
    { unscheduled: true },
  ));

test("an unscheduled `while` stops after 10,000 rounds with a warning, and a scheduled one does not", () => {
  const sqf = "_n = 0; while {_n < 20000} do {_n = _n + 1}; _n";
  const capped = runSqf(sqf, { unscheduled: true });
  expect(capped.result()).toBe(10000);
  expect(capped.diagnostics).toMatchObject([{ code: "while-cap", severity: "warning" }]);
  expect(runSqf(sqf).result()).toBe(20000);
});

test("a final function keeps its value", () => {
  const outcome = runSqf('f = compileFinal "1"; f = {2}; [call f, isFinal "f"]');
  expect(outcome.result()).toEqual([1, true]);
  expect(outcome.diagnostics).toMatchObject([{ code: "final-overwrite" }]);
});

test("a fault in a loop is reported once", () => {
  expect(messagesOf(runSqf('for "_i" from 1 to 50 do {_i / 0}'))).toEqual(["zero divisor"]);
});

test("an error lists the calls that led to it", () => {
  const [{ notes }] = runSqf("inner = {1 + true};\nouter = {call inner};\n0 spawn {call outer}").diagnostics;
  expect(notes).toEqual([
    "in `inner`, called at <sqf>:2:10",
    "in `outer`, called at <sqf>:3:10",
    "started at <sqf>:3:1",
  ]);
});

test.each(["getPos objNull", "player", "[] call BIS_fnc_arsenal", "count configNull"])(
  "%s needs the game",
  (sqf) => {
    const outcome = runSqf(`0 spawn {other = 1}; ${sqf}`);
    expect(outcome.diagnostics).toMatchObject([
      { code: "needs-game", help: expect.stringContaining("mock") },
    ]);
    expect(outcome.variable("other")).toBeUndefined();
  },
);

test("long and deep source runs on the default stack", () => {
  expect(runSqf(Array(2500).fill("1").join(" + ")).result()).toBe(2500);
  expect(runSqf(`${"call {".repeat(990)}7${"}".repeat(990)}`).result()).toBe(7);
  expect(runSqf(`count flatten ${"[".repeat(990)}7${"]".repeat(990)}`).result()).toBe(1);
  expect(runSqf(`count [${Array(200_000).fill("0").join()}]`).result()).toBe(200_000);
});
