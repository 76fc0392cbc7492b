import fc from "fast-check";
import { aslText, damaged } from "../support/asl-text";
import { compile, places, problems } from "./support";

test.each([
  ['var a = 1\nvar b = 2;\nhint("x")', ["1:10 missing-semicolon", "3:10 missing-semicolon"]],
  ["var a = 1 // note\n\n\nb = 2;", ["1:10 missing-semicolon"]],
  ["if a { b = 1 }", ["1:13 missing-semicolon"]],
  ['func f() {\n    if true {\n        hint("a");\n}\n', ["2:13 unclosed-bracket"]],
  ["while a {\n    b = 1;\n", ["1:9 unclosed-bracket"]],
  ['a = 1;\nhint("abc);\nhint("def");', ["2:6 unclosed-string"]],
  ["a = 'abc;", ["1:5 unclosed-string"]],
  ['a = $"abc {b};\n', ["1:6 unclosed-string"]],
  ["a = 1;\n  /* note\nb = 2;", ["2:3 unclosed-comment"]],
  ["a = 1;\n}\nb = ;", ["2:1 unexpected-token", "3:5 unexpected-token"]],
  ['hint("a";\na = [1, 2;', ["1:5 unclosed-bracket", "2:5 unclosed-bracket"]],
  ['\ta = "😀" + ;', ["1:12 unexpected-token"]],
  ['a = code("var y = \\"5\\" + ;");', ["1:27 unexpected-token"]],
  [
    "func f() {\n    a = ;\n    b = * 2;\n}\nc = );",
    ["2:9 unexpected-token", "3:9 unexpected-token", "5:5 unexpected-token"],
  ],
])("%j is reported at %j", (text, expected) => {
  expect(places(text)).toEqual(expected);
});

test.each([
  ['var p = "dir\\";\nhint(p);', "single quotes: 'dir\\'"],
  ['var p = "dir\\";\nhint("x");', "single quotes: 'dir\\'"],
  ["hint(\u201Cx\u201D);", "curly opening quote"],
  ["var\u00A0a = 1;", "non-breaking space"],
  ["private _a = 1;", "var _name"],
  ['hint "x";', "hint(value)"],
  ["player setDamage 1;", "left.setDamage(right)"],
  ["if (a) then { b = 1; };", "leave it out"],
  ["if a = 1 { }", "compare with `==`"],
  ["{ hint(_x); } forEach allUnits;", "foreach _item => list"],
  ["foreach _u in allUnits { }", "foreach _item => list"],
  ["var code = 1;", "keyword"],
  ["exitWith { }", "write `exitwith`"],
  ["if a { }; else { }", "no `;` between"],
  ["a = player.name;", "`.name()`"],
])("%j gets one error that teaches", (text, words) => {
  const found = problems(text);
  expect(found).toHaveLength(1);
  expect(`${found[0].message} ${found[0].help}`).toContain(words);
});

test.each([
  ["brackets", `a = ${"(".repeat(100_000)}1${")".repeat(100_000)};`],
  ["arrays", `a = ${"[".repeat(100_000)}`],
  ["blocks", "if a {".repeat(100_000)],
  ["signs", `a = ${"!".repeat(100_000)}b;`],
  ["types", `var a: ${"Array<".repeat(100_000)}`],
  ["terms", `a = 1${" + 1".repeat(100_000)};`],
  ["indexes", `a = b${"[0]".repeat(100_000)};`],
  ["errors", "} ".repeat(100_000)],
])("100,000 %s are refused clearly", (_, text) => {
  expect(problems(text).map(({ code }) => code)).toContain("limit-exceeded");
});

test("no input makes the compiler fail, or write SQF that does not parse", () => {
  const holds = (text, pretty, functions) => {
    const { diagnostics } = compile(text, { pretty, functions });
    expect(diagnostics.filter(({ code }) => code === "compiler-fault").map(({ message }) => message)).toEqual(
      [],
    );
    for (const { span } of diagnostics)
      expect(0 <= span.start && span.start <= span.end && span.end <= span.file.text.length).toBe(true);
  };
  const text = fc.oneof(aslText(), damaged(aslText()));
  fc.assert(fc.property(text, fc.boolean(), fc.boolean(), holds), {
    seed: 3,
    numRuns: Number(process.env.RUNS ?? 1000),
  });
});
