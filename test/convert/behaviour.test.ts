import fc from "fast-check";
import { convertSource } from "../../src/convert/convert";
import { shippedCommands } from "../../src/game/commands/table";
import { sourceFile } from "../../src/source/file";
import { logged } from "../asl/support";
import { SQF_MACROS, sqfText } from "../support/sqf-text";
import { converted } from "./support";

test.each([
  ["a callee assigns its caller's local", "private _n = 1; f = {_n = _n + 1}; call f; diag_log _n;", "2"],
  [
    "a callee finds the nearest local of a name",
    "private _n = 1; private _read = {_n}; f = {private _n = 2; call _this}; diag_log (_read call f);",
    "2",
  ],
  [
    "exitWith leaves one scope",
    "private _o = []; if (true) then {if (true) exitWith {}; _o pushBack 1}; _o pushBack 2; diag_log _o;",
    "[2]",
  ],
  [
    "exitWith gives a loop its value",
    "f = {{if (_x > 1) exitWith {_x}; 0} forEach [1, 2, 3]}; diag_log (call f);",
    "2",
  ],
  [
    "break in a switch leaves the loop",
    "private _o = []; {switch (_x) do {case 2: {break}}; _o pushBack _x} forEach [1, 2, 3]; diag_log _o;",
    "[1]",
  ],
  [
    "&& without braces works out both sides",
    "private _o = []; a = false && (_o pushBack 1 > 5); diag_log _o;",
    "[1]",
  ],
  [
    "&& runs a right side that holds code",
    'f = {params ["_test"]; true && _test}; diag_log ([{false}] call f);',
    "false",
  ],
  [
    "each label of a group is worked out",
    "private _o = []; switch (1) do {case 1; case (_o pushBack 7): {}}; diag_log _o;",
    "[7]",
  ],
  [
    "_x is the inner loop's",
    "private _o = []; {private _a = _x; {_o pushBack (_a + _x)} forEach [10]} forEach [1, 2]; diag_log _o;",
    "[11,12]",
  ],
  ["code in a variable reads _x", "private _big = {_x > 1}; diag_log ([1, 2] select _big);", "[2]"],
  ["select cuts a string", 'diag_log count ("abcd" select [1, 2]);', "2"],
  ["a backslash ends no string", 'diag_log count "a\\""b\\";', "5"],
  ["one local in two cases", "private _Count = 1; _count = _COUNT + 1; diag_log _Count;", "2"],
  [
    "a default is worked out even if it is not needed",
    'private _o = []; [1] params [["_a", _o pushBack 5]]; diag_log _o;',
    "[5]",
  ],
  [
    "a counter that is not private",
    "private _i = 9; for [{_i = 0}, {_i < 3}, {_i = _i + 1}] do {}; diag_log _i;",
    "3",
  ],
  ["#ifdef across a statement", "a =\n#ifdef B\n1\n#else\n2\n#endif\n; diag_log a;", "2"],
  ["#ifdef across braces", "#ifdef B\nif (false) then {\n#else\nif (true) then {\n#endif\ndiag_log 1};", "1"],
])("%s", (_, sqf, expected) => {
  expect(logged(converted(sqf))).toEqual([expected]);
});

test("any SQF without an error is converted, and loses no comment", () => {
  // The texts are random syntax, so their types are nonsense.
  const severities = Object.fromEntries(
    ["operand-type", "undefined-local", "command-assignment"].map((code) => [code, "off"]),
  );
  const comments = (text) =>
    text
      .match(/\/\/ ?\w+|\/\* ?\w+/g)
      ?.filter((each) => !each.includes("asl"))
      .sort() ?? [];
  let count = 0;
  fc.assert(
    fc.property(sqfText(), (body) => {
      const text = SQF_MACROS + body;
      const { asl, diagnostics } = convertSource(sourceFile("main.sqf", text), {
        commands: shippedCommands,
        severities,
      });
      expect(diagnostics.map(({ code }) => code)).not.toContain("not-converted");
      if (asl === undefined) return;
      count++;
      expect(comments(asl)).toEqual(comments(text));
    }),
    { seed: 11, numRuns: 300 },
  );
  expect(count).toBeGreaterThan(100);
});
