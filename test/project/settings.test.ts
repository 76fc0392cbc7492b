import { join } from "node:path";
import Ajv from "ajv";
import { parseSettings, SHAPES } from "../../src/project/settings/parse";
import { loadSettings } from "../../src/project/settings/settings";
import { sourceFile } from "../../src/source/file";
import { asl, findings, read, ROOT, tempProject } from "../support/cli";
import { filesIn } from "./support";

const parse = (text) => parseSettings(sourceFile("asl.json", text));

test.each([
  ['{\n "recursve": true}', "asl.json:2:2: unknown key `recursve`; did you mean `recursive`?"],
  ['{"out": "x"}', "unknown key `out`; did you mean `output`?"],
  ['{"constructor": 1}', "unknown key `constructor`"],
  ['{"pretty": "yes"}', '`pretty` must be true or false, not "yes"'],
  ['{"gameVersion": 2.10}', '`gameVersion` must be a version in quotes, such as "2.14", not 2.10'],
  ['{"roots": ["a", 5]}', "each entry of `roots` must be a path in quotes, not 5"],
  ['{"rules": {"a": "fatal"}}', '`a` in `rules` must be "error", "warning", "hint" or "off"'],
  ['{"input": "a", "input": "b"}', "`input` is set twice"],
  ['{"input": "C:\\src"}', "a backslash is written twice"],
  ['{"output": "out\\new"}', "a backslash is written twice"],
  ["{“input”: 1}", "a curly opening quote"],
  ['{"pretty": true "input": "a"}', "comma expected"],
  ["[]", "settings must stand in `{ }`"],
  ["[".repeat(100_000), "brackets"],
])("fault %#", (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("takes comments, trailing commas and an empty file", () => {
  expect(parse('// why\n{"pretty": true,}')).toEqual({ pretty: true });
  expect(parse("")).toEqual({});
});

test("the schema and the parser accept the same values", () => {
  const schema = JSON.parse(read(ROOT, "asl.schema.json"));
  expect(Object.keys(schema.properties)).toEqual(Object.keys(SHAPES));
  const validate = new Ajv().compile(schema);
  const values = [
    true,
    1,
    null,
    "",
    "a",
    "2.14",
    "2",
    [],
    ["a-b"],
    ["A B"],
    [1],
    {},
    { a: "off" },
    { A_1: 2 },
    { "1 a": "b" },
    { a: [] },
  ];
  for (const key of [...Object.keys(SHAPES), "other"]) {
    for (const value of values) {
      const attempt = () => parse(JSON.stringify({ [key]: value }));
      if (validate({ [key]: value })) expect(attempt).not.toThrow();
      else expect(attempt).toThrow(key);
    }
  }
});

test("paths are relative to the file, single flags win and lists add", () => {
  const stored = {
    input: "src\\asl",
    roots: ["inc"],
    gameVersion: "2.10",
    defines: { A: 1, B: "x" },
    rules: { a: "error", b: "hint" },
  };
  const folder = tempProject({ "asl.json": JSON.stringify(stored), "inc/a": "", "src/asl/more/a": "" });
  const flags = { gameVersion: "2.14", roots: ["more"], defines: { B: "y" }, disable: ["a"] };
  expect(loadSettings(".", flags, join(folder, "src", "asl"))).toMatchObject({
    input: join(folder, "src", "asl"),
    roots: [join(folder, "src", "asl", "more"), join(folder, "inc")],
    gameVersion: "2.14",
    defines: { A: "1", B: "y" },
    severities: { a: "off", b: "hint" },
  });
});

describe("a project with asl.json", () => {
  const project = (more = {}) =>
    tempProject({
      "asl.json": Buffer.from(
        `\uFEFF${JSON.stringify({ input: "src", output: "out", recursive: true, ...more })}`,
        "utf16le",
      ),
      "src/a.asl": Buffer.from('hint("\xE9");', "latin1"),
      "src/sub/b.asl": "x = 1;",
      "src/sub/old/c.asl": "x = 1;",
    });

  test("builds with a bare asl, from any folder in it", () => {
    const folder = project({ exclude: ["old"] });
    expect(asl(join(folder, "src", "sub"), []).status).toBe(0);
    expect(filesIn(folder, "out")).toEqual(["a.sqf", "sub/b.sqf"]);
  });

  test("builds one named file into its usual place", () => {
    const folder = project();
    expect(asl(folder, ["src/sub/b.asl"]).status).toBe(0);
    expect(filesIn(folder, "out")).toEqual(["sub/b.sqf"]);
  });

  test.each(["src/sub/**", "sub", "./src/sub/", "sub\\*", "**/{b,c}.ASL"])("--exclude %s", (glob) => {
    const folder = project();
    asl(folder, ["--exclude", glob]);
    expect(filesIn(folder, "out")).toEqual(["a.sqf"]);
  });

  test("decides what a warning costs", () => {
    const found = ["src/a.asl:1 legacy-encoding"];
    expect(findings(project(), [])).toEqual({ status: 0, found });
    expect(findings(project({ denyWarnings: true }), [])).toEqual({ status: 1, found });
    expect(findings(project({ rules: { "legacy-encoding": "error" } }), [])).toEqual({ status: 1, found });
    expect(findings(project({ denyWarnings: true }), ["--disable", "other,legacy-encoding"])).toEqual({
      status: 0,
      found: [],
    });
  });
});

test("a misspelt code is named, and stops nothing", () => {
  const { status, stderr } = asl(tempProject({ "in/a.asl": "" }), ["in", "out", "--disable", "output-kpt"]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/`output-kpt`.*did you mean `output-kept`/)]);
});
