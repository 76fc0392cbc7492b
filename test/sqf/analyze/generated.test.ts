import { brief, check } from "./support";

/** As the compiler would answer: `_made` is its own, and `_n_1` stands for the parameter `n`. */
const GENERATED = { aslName: (name) => (name.startsWith("_made") ? undefined : name.replace(/^_n_1$/, "n")) };
const found = (text) => check(text, {}, GENERATED);

test.each([
  ["_a = 1; hint str _a", "warning not-private: _a"],
  ["private _a = 1; if (_a > 0) then {private _a = 2; hint str _a}", "warning hidden-local: _a"],
  ["private _a = 1; f = {_a}", "warning lost-local: _a"],
  ["private _a = 1; private _f = {_a}; f = _f", "warning lost-local: _a"],
  ['private _a = 1; player setVariable ["f", {_a}]', "warning lost-local: _a"],
  ['f = {params ["_a"]; private _f = {_a}; _f}', "warning lost-local: _a"],
  ['f = {params ["_a"]; if (c) exitWith {[{_a}]}; nil}', "warning lost-local: _a"],
  ['f = {params ["_a"]; scopeName "r"; while {c} do {{_a} breakOut "r"}; nil}', "warning lost-local: _a"],
])("%s", (text, expected) => expect(brief(found(text))).toEqual([expected]));

test.each([
  "{private _u = _x} forEach a",
  'f = {params ["_a", "_b"]; if (isNil "_b") then {_b = 1}; nil}',
  'private "_a"; _a = 1; hint str _a',
  "private _a = 1; private _a = _a + 1; _a",
  'private _a = 1; f = {params ["_a"]; private _b = 1; _b}; private _b = _a; _b',
  "private _a = 1; b apply {private _a = 2; _a}; _a",
  'f = {scopeName "r"; if (c) then {a breakOut "r"; breakOut "r"}; nil}',
  'call {scopeName "s"; if (c) then {breakOut "s"}}',
  "if (true) exitWith {}; a = 1",
  "switch (c) do {case 1: {a = 1}; default {nil}}",
  "private _made = 1; if (c) then {private _made = 2}; _made2 = 1; [] spawn {_made}",
  "private _a = 1; private _f = {_a}; call _f",
])("says nothing of %s", (text) => expect(found(text)).toEqual([]));

test("words its advice in ASL, with the names that the author wrote", () => {
  const [lost] = found('params ["_n_1"]; [] spawn {_n_1}');
  expect(lost.message).toMatch(/^`n` will not exist.*no closures/);
  expect(lost.help).toContain("spawn([n])(func(n)");
  expect(found("a == []")[0].help).toBe("use `===`");
  expect(found("_a = 1; _a")[0].help).toContain("var _a");
  expect(found('player setDir "a"')[0].notes).toEqual(["it takes `setDir(Object)(Scalar)`"]);
});
