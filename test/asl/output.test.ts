import { readDump } from "../../src/game/commands/dump";
import { CommandTable } from "../../src/game/commands/table";
import { sourceFile } from "../../src/source/file";
import { compile, logged, marks, sqf } from "./support";

test.each([
  ["a = player();", "a = player;"],
  ["hint(a + b);", "hint (a + b);"],
  ["a = count()(b) + COUNT(b);", "a = count b + count b;"],
  ["spawn()(f);", "[] spawn f;"],
  ["a = distance(b, c)(1, 2);", "a = [b, c] distance [1, 2];"],
  ["handlers[0](1);", "[1] call (handlers select 0);"],
  ["a = ([1, 2, 3] - [1, 2])[0];", "a = [1, 2, 3] - [1, 2] select 0;"],
  ["a = (1 + 2) * (3 * 4) - (5 - 6) - -(7);", "a = (1 + 2) * (3 * 4) - (5 - 6) - -7;"],
  ["a = b--c;", "a = b - -c;"],
  ['a = b == configFile >> "x";', 'a = b == (configFile >> "x");'],
  ["a = b && c || true;", "a = b && {c} || true;"],
  ['a = ["\\"", \'"\', "é\\n"];', 'a = ["""", """", "é\\n"];'],
  ["var _a; var b;", 'private "_a";'],
  ["a[i] = v;", "a set [i, v];"],
  ["waituntil(a = a + 1; c);", "waitUntil {a = a + 1; c};"],
  ["exitwith { f(); }", "if (true) exitWith {[] call f;};"],
  ["for _i = 0; _i < 2.5; _i = _i + 1 { }", 'for "_i" from 0 to 2 do {};'],
  ["for _i = 0; _i < n; _i++ { }", "for [{private _i = 0}, {_i < n}, {_i = _i + 1}] do {};"],
  [
    "switch a { case 1: case 2: f(); default: g(); }",
    "switch (a) do {case 1; case 2: {[] call f;}; default {[] call g;};};",
  ],
  ["func f(a, _a, x) { return a; }", 'f = {params ["_a2", "_a", "__x"]; _a2;};'],
  ["", ""],
])("%s becomes %s", (asl, expected) => {
  expect(sqf(asl)).toBe(expected);
});

test("-pretty indents, and keeps comments and single blank lines", () => {
  const source =
    '// Greets.\nfunc f(_a) { // why\n\n\n  if _a { hint("a"); /* b */ } else { }\n  // last\n}\na = __LINE__;';
  expect(sqf(source, { pretty: true })).toBe(
    '// Greets.\nf = {\n    params ["_a"]; // why\n\n    if (_a) then {\n        hint "a"; /* b */\n    } else {};\n    // last\n};\na = 8;',
  );
});

test("a macro from a header that is not on disk stays a macro", () => {
  const text = sqf(
    '#include "\\x\\cba\\addons\\main\\script_macros.hpp"\nGVAR(count) = FUNC(go)(QPATHTOF(data\\a.paa));',
  );
  expect(text.split("\n")[1]).toBe("GVAR(count) = [QPATHTOF(data\\a.paa)] call FUNC(go);");
});

test("input that is large but within the limits builds and runs", () => {
  const arms = Array.from({ length: 500 }, (_, n) => `if _n == ${n} { diag_log(${n}); }`).join(" else ");
  expect(logged(`diag_log(1${" + 1".repeat(1999)});`)).toEqual(["2000"]);
  expect(logged(`var _n = 499; ${arms}`)).toEqual(["499"]);
  expect(logged(`diag_log(count([${"1, ".repeat(200_000)}]));`)).toEqual(["200000"]);
  expect(logged(`${"if true { ".repeat(250)}diag_log(1);${" }".repeat(250)}`)).toEqual(["1"]);
  expect(sqf(`a = b${"[0]".repeat(2400)};`)).toContain("select 0 select 0");
});

test("a command that only the user's dump knows works fully", () => {
  const commands = new CommandTable(
    readDump(sourceFile("types", '["t:SCALAR","b:OBJECT zap SCALAR,NaN","n:me"]')),
  );
  expect(sqf("if true { me.ZAP(1 + 2); }", { commands })).toBe("if (true) then {me zap 1 + 2;};");
  expect(marks('zap(me)("a"); zap(me); hint("a");', { commands })).toEqual([
    'operand-type: "a"',
    "binary-command-call: zap",
    "unknown-command: hint",
  ]);
});

test("a library function takes its lines and the directives that it needs", () => {
  const source = "#define N 5\n@preInit\nfunc T_fnc_a() {\n    return N;\n}\nfunc T_fnc_b() { return 1; }";
  const { script, functions } = compile(source, { functions: true });
  expect(script).toBeUndefined();
  expect(functions).toMatchObject([
    { tag: "T", name: "a", preInit: true, text: "#define N 5\n\n\nN;\n" },
    { tag: "T", name: "b", preInit: false, text: "\n\n\n\n\n1;\n" },
  ]);
});

test("a library function in both branches of a conditional is told where the conditional goes", () => {
  const source = "#ifdef A\nfunc T_fnc_a() {}\n#else\nfunc T_fnc_a() {}\n#endif";
  expect(compile(source, { functions: true }).diagnostics).toMatchObject([
    { code: "duplicate-function", help: expect.stringContaining("inside its body") },
  ]);
});

test("a library's faults are named", () => {
  const source = "var _n = 1;\nfunc go() {}\nfunc T_fnc_a() { return _n; }\nfunc T_fnc_a() {}";
  expect(marks(source, { functions: true })).toEqual([
    "function-name: go",
    "library-local: _n",
    "duplicate-function: T_fnc_a",
  ]);
});

test.each([false, true])("a list with an item on each line keeps that shape (pretty: %s)", (pretty) => {
  expect(sqf('a = {\n  "k": [\n    1,\n  ],\n};', { pretty })).toBe(
    'a = createHashMapFromArray [\n    ["k", [\n        1\n    ]]\n];',
  );
});

test.each(['{ "a": "#1" };', '{ "a": "#1" /* no exitWith */ };'])(
  "a string or comment does not hide the result %s",
  (map) => {
    expect(logged(`func f() { return ${map} } func g(_key) { return f()[_key]; } diag_log(g("a"));`)).toEqual(
      ["#1"],
    );
  },
);

test("a word in a comment is not taken for a loop that could change an array", () => {
  const body = 'var _a = [{ "k": 1 }]; /* for */ diag_log(_a[0][_key]); diag_log(count(_a));';
  expect(logged(`func g(_key) { ${body} } g("k");`)).toEqual(["1", "1"]);
});
