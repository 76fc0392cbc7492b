import { describeTypes } from "../../../src/game/types/type-set";
import { textOf } from "../../../src/source/file";
import { check, faults } from "./support";

test.each([
  ["hint 5", "error operand-type: 5"],
  ['"a" + 1', "error operand-type: 1"],
  ["90 setDir player", "error operand-type: 90"],
  ['private _a = 1; private _b = _a; _b + "x"', 'error operand-type: "x"'],
  ['TAG_a = 1; TAG_a + "x"', 'error operand-type: "x"'],
  ["private _a = 1; call compile b; hint _a", "warning operand-type: _a"],
  ["hint getPos player", "error operand-type: getPos player"],
  ["ctrlText (findDisplay 46)", "error operand-type: findDisplay 46"],
  ["deleteLocation group player", "error operand-type: group player"],
  ['params [["_n", 0, [0]]]; hint _n', "error operand-type: _n"],
  ['[1, "a"] params ["_n", "_s"]; hint _s; hint _n', "error operand-type: _n"],
  ['private _a = 1; if (c) then {_a = "x"} else {_a = "y"}; sleep _a', "error operand-type: _a"],
  ['private _a = 1; if (c) then {_a = "x"} else {hint _a}', "error operand-type: _a"],
  ["private _a = 1; if (c) then {_a = true}; hint _a", "error operand-type: _a"],
  ["hint (if (c) then {1} else {2})", "error operand-type: if (c) then {1} else {2}"],
  ["private _a = switch (c) do {case 1: {1}; default {2}}; hint _a", "error operand-type: _a"],
  ["private _f = {1}; hint call _f", "error operand-type: call _f"],
  ['for "_i" from 1 to 3 do {hint _i}', "error operand-type: _i"],
  ["private _n = 0; while {c} do {hint _n; _n = _n + 1}", "error operand-type: _n"],
  ['private _a = 0; while {c} do {[_a] setPos player; _a = "x"}', "error operand-type: [_a]"],
  ['private _a = ["a", 1]; hint (_a # 0); hint (_a select 1)', "error operand-type: _a select 1"],
  ["hint ([1, 2] select (a > b))", "error operand-type: [1, 2] select (a > b)"],
  ["{hint _x} forEach [1, 2]", "error operand-type: _x"],
  ["{hint _x} forEach allUnits", "error operand-type: _x"],
  ["{hint _forEachIndex} forEach list1", "error operand-type: _forEachIndex"],
  ['switch (c) do {case 1: "one"}', 'error operand-type: "one"'],
  ["a == []", "error array-comparison: =="],
  ["private _a = getPos player; _a != b", "error array-comparison: !="],
  ["if (1) then {}", "error condition-type: 1"],
  ["if {c} then {}", "error condition-type: {c}"],
  ['while {"a"} do {}', 'error condition-type: "a"'],
  ["waitUntil {sleep 1}", "error condition-type: sleep 1"],
  ["waitUntil {a = 1}", "error condition-type: a = 1"],
  ["a select {damage _x}", "error condition-type: damage _x"],
  ["a && {1}", "error condition-type: 1"],
  ["for [{private _i = 0}, {_i}, {_i = _i + 1}] do {}", "error condition-type: _i"],
  ['a = hint "x"', 'warning no-value: hint "x"'],
  ["sleep 1 + random 2", "warning no-value: sleep 1"],
  ['hint "a" + "b"', 'error no-value: hint "a"'],
  ["a = call {b = 1}", "error assignment-value: call {b = 1}"],
  ["a = [call {b = 1}]", "error assignment-value: call {b = 1}"],
  ["private _f = {b = 1}; a = call _f", "error assignment-value: call _f"],
  ["a = if (c) then {b = 1} else {2}", "warning assignment-value: if (c) then {b = 1} else {2}"],
])("%s", (text, expected) => expect(faults(text)).toEqual([expected]));

test.each([
  'private _a = 1; if (c) then {_a = "x"}; hint _a',
  'private _a = 1; if (c) then {_a = "x"; if (d) exitWith {}; _a = 2} else {_a = 3}; hint _a',
  'private _a = 1; if (c) then {if (d) then {_a = "x"}} else {_a = 3}; hint _a',
  'private _a = 1; try {_a = "x"; call f; _a = 2} catch {hint _a}',
  'private _a = 0; while {c} do {if (d) then {hint _a}; _a = "x"}',
  'private _a = 0; private _b = 0; {_b = _a; _a = "x"} forEach c; hint _b',
  'private _a = 0; {{if (d) then {hint _a}} forEach _x; _a = "x"} forEach c',
  'private _a = 0; private _f = {_a = "x"}; call _f; hint _a',
  'private _f = {_a = "x"}; private _a = 0; call _f; hint _a',
  'private _a = 0; private _f = {hint _a}; _a = "x"; call _f',
  'private _a = 0; if (_a isEqualType "") then {hint _a}',
  'private "_a"; call f; hint _a',
  'params [["_a", 0]]; hint _a',
  'params [["_a", "", [0, ""]]]; hint _a',
  'params [["_a", 0, [0, ""]]]; hint _a',
  "TAG_a = 1; call f; hint TAG_a",
  "TAG_a = 1; sleep 1; hint TAG_a",
  'TAG_a = 1; if (c) then {TAG_a = "x"}; hint TAG_a',
  "TAG_a = 1; f = {hint TAG_a}",
  "TAG_a = 1; with uiNamespace do {hint TAG_a}",
  'hint call {if (c) exitWith {"x"}; 1}',
  'hint call {scopeName "s"; if (c) then {"x" breakOut "s"}; 1}',
  'hint ({if (c) exitWith {"x"}; false} count d)',
  "if (switch (c) do {case 1: {2}}) then {}",
  "{deleteVehicle _x} count allDead",
  'c && {hint "x"}',
  "isNil {a = 1}",
  'private _a = [1]; _a set [0, "x"]; hint (_a select 0)',
  '_nul = hint "x"',
  "a = call {b = 1; nil}",
  'createHashMapFromArray getMissionConfigValue ["a", []]',
  'findDisplay 46 isNil "a"',
])("says nothing of %s", (text) => expect(faults(text)).toEqual([]));

test("names both types, where the value came from, and a swap", () => {
  const [{ message, related, help }] = check("private _angle = 90; _angle setDir player");
  expect(message).toBe("`setDir` needs Object on its left, but is given Scalar");
  expect(textOf(related[0].span)).toBe("90");
  expect(help).toMatch(/swapped/);
});

test("tells an observer the types of names and expressions", () => {
  const seen = [];
  check("// note\nprivate _a = count b + 1; _a", {
    observeTypes: (span, types) => seen.push(`${textOf(span)}: ${describeTypes(types)}`),
  });
  expect(seen).toEqual([
    "b: Any",
    "count b: Scalar",
    "1: Scalar",
    "count b + 1: Scalar",
    "_a: Scalar",
    "_a: Scalar",
  ]);
});

test.each([
  ["{} forEachReversed a", "2.12", "error newer-command: forEachReversed"],
  ['player isNil "a"', "2.16", "error newer-command: isNil"],
  ["[1] select -1", "2.10", "error newer-command: -1"],
  ["[1] set [-1, 0]", "2.10", "error newer-command: -1"],
  ["[1] deleteAt [0]", "2.16", "error newer-command: deleteAt"],
  ["a = toString {}", "2.00", "error newer-command: toString"],
  ["a = 1 distance 2", "2.16", "error newer-command: distance"],
  ["spawn {}", "2.20", "error newer-command: spawn"],
])("%s is too new for %s", (text, gameVersion, expected) => {
  expect(faults(text, { gameVersion })).toEqual([expected]);
  expect(faults(text, { gameVersion: "2.22" })).toEqual([]);
  expect(faults(text)).toEqual([]);
});

test("the old forms of commands that gained new ones pass in an old game", () => {
  expect(
    faults(
      'isNil "a"; [] spawn {}; +b; b select c; b deleteAt 0; count b; [1] deleteAt c; b distance c; toString b',
      { gameVersion: "1.82" },
    ),
  ).toEqual([]);
});

test.each([
  ["a long sum", `hint (${"1 + ".repeat(2_500)}1)`],
  ["nested blocks", `${"if (c) then {".repeat(990)}hint 1${"}".repeat(990)}`],
  ["nested branches", `${"if (c) then {} else {".repeat(990)}hint 1${"}".repeat(990)}`],
  ["nested loops", `${"while {c} do {".repeat(990)}hint 1${"}".repeat(990)}`],
  ["nested forEach", `${"{".repeat(990)}hint 1${"} forEach c".repeat(990)}`],
  ["nested functions", `${"f = {".repeat(990)}hint 1${"}".repeat(990)}`],
  ["nested calls", `${"[] call {".repeat(990)}hint 1${"}".repeat(990)}`],
  ["nested exits", `private _a = 1; ${"if (c) exitWith {".repeat(990)}_a = _a + 1; hint 1${"}".repeat(990)}`],
  ["a large array", `hint [${"1, ".repeat(200_000)}1]`],
])("reaches the fault in %s", (_, text) => {
  expect(check(text).map(({ code }) => code)).toEqual(["operand-type"]);
});
