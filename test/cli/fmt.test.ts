import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { format } from "../../src/index";
import { asl, read, ROOT, tempProject } from "../support/cli";

test("--check changes nothing and fails until the files are formatted", () => {
  const folder = tempProject({ "a.asl": "if a{b();}", "deep/b.SQF": "a=1;", "notes.txt": "a=1;" });
  const { status, stdout } = asl(folder, ["fmt", "--check", "--format", "json", "."]);
  expect([status, JSON.parse(stdout).map(({ file }) => file)]).toEqual([1, ["a.asl", "deep/b.SQF"]]);
  expect(read(folder, "a.asl")).toBe("if a{b();}");
  expect(asl(folder, ["fmt", "."])).toMatchObject({ status: 0, stdout: "2 files formatted\n" });
  expect([read(folder, "a.asl"), read(folder, "notes.txt")]).toEqual(["if a {\n    b();\n}\n", "a=1;"]);
  expect(asl(folder, ["fmt", "--check", "."]).status).toBe(0);
});

test("a file that does not parse is left as it is, and the others are formatted", () => {
  const folder = tempProject({ "bad.sqf": "a=[1,];", "good.sqf": "a=1;" });
  const { status, stderr } = asl(folder, ["fmt", "."]);
  expect([status, read(folder, "bad.sqf"), read(folder, "good.sqf")]).toEqual([1, "a=[1,];", "a = 1;\n"]);
  expect(stderr).toMatch(/trailing-comma[^]*bad\.sqf:1:5/);
});

test.each([
  ["utf8", "\uFEFF"],
  ["utf16le", "\uFEFF"],
  ["latin1", ""],
])("%s and CRLF are kept", (encoding, mark) => {
  const folder = tempProject({ "a.sqf": Buffer.from(`${mark}a="é\r\n";b=1;\r\n`, encoding) });
  asl(folder, ["fmt", "a.sqf"]);
  expect(read(folder, "a.sqf", encoding)).toBe(`${mark}a = "é\r\n";\r\nb = 1;\r\n`);
});

test.each([
  [".prettierrc", '{ "tabWidth": 2 }', "f = {\n  a\n};\n"],
  [".editorconfig", "[*.sqf]\nindent_style = tab", "f = {\n\ta\n};\n"],
  [".prettierignore", "*.sqf", "f={\na};"],
])("%s is honoured", (name, content, expected) => {
  const folder = tempProject({ [name]: content, "a.sqf": "f={\na};" });
  expect(asl(folder, ["fmt", "."]).status).toBe(0);
  expect(read(folder, "a.sqf")).toBe(expected);
});

test.each([
  [{ ".prettierrc": '{ "tabWidth": "wide" }' }, "a.sqf", /tabWidth/],
  [{ ".prettierrc": "{ [" }, "a.sqf", /Prettier settings/],
  [{ "b.txt": "" }, "b.txt", /not an \.asl or \.sqf file/],
  [{}, "gone", /no such file/],
])("a usage fault is one line: %j", (files, path, message) => {
  const { status, stderr } = asl(tempProject({ "a.sqf": "a=1;", ...files }), ["fmt", path]);
  expect([status, stderr.trimEnd().split("\n").length]).toEqual([2, 1]);
  expect(stderr).toMatch(message);
});

test("what a build wrote is passed over", () => {
  const folder = tempProject({ "a.asl": "if isServer {\n    hint('a');\n\n\n\n    hint('b');\n}\n" });
  asl(folder, [".", "."]);
  const built = read(folder, "a.sqf");
  expect(asl(folder, ["fmt", "."]).stdout).toBe("1 file formatted\n");
  expect(read(folder, "a.sqf")).toBe(built);
});

test("the API formats a text, and keeps its line ends", () => {
  expect(format("if a{b();}\r\n", { language: "asl", tabWidth: 2 }).text).toBe("if a {\r\n  b();\r\n}\r\n");
  expect(format("[1,]")).toMatchObject({
    text: undefined,
    diagnostics: [{ code: "trailing-comma", column: 3 }],
  });
  expect(() => format("a", { tabWidth: -1 })).toThrow(/tabWidth/);
});

test("Prettier itself formats both languages with the plugin", () => {
  const folder = tempProject({
    "a.sqf": '#include "h.hpp"\nf={log(a,b);c;};',
    "h.hpp": "#define log(a,b) a",
    "b.asl": "a=1;",
  });
  const prettier = join(ROOT, "node_modules", "prettier", "bin", "prettier.cjs");
  const args = [prettier, "--plugin", join(ROOT, "dist", "prettier.js"), "a.sqf", "b.asl"];
  expect(execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" })).toBe(
    '#include "h.hpp"\nf = {\n    log(a,b);\n    c;\n};\na = 1;\n',
  );
});

describe("Prettier's own flags", () => {
  const prettier = (folder, ...args) =>
    execFileSync(
      process.execPath,
      [
        join(ROOT, "node_modules/prettier/bin/prettier.cjs"),
        "--plugin",
        join(ROOT, "dist/prettier.js"),
        ...args,
      ],
      { cwd: folder, encoding: "utf8" },
    );
  const files = { "a.sqf": 'a="@format";', "b.asl": "/**\n * @format\n */\nb=1;" };

  test("--require-pragma", () => {
    expect(prettier(tempProject(files), "--require-pragma", "a.sqf", "b.asl")).toBe(
      'a="@format";/**\n * @format\n */\nb = 1;\n',
    );
  });

  test("--insert-pragma", () => {
    expect(prettier(tempProject(files), "--insert-pragma", "a.sqf", "b.asl")).toBe(
      '// @format\n\na = "@format";\n/**\n * @format\n */\nb = 1;\n',
    );
  });

  test("--debug-check", () => {
    expect(prettier(tempProject(files), "--debug-check", "--insert-pragma", "a.sqf", "b.asl")).toBe(
      "a.sqf\nb.asl\n",
    );
  });
});

test("a fragment is formatted with the macros of the file that includes it", () => {
  const folder = tempProject({
    "description.ext": "",
    "init.sqf": '#define note(a,b) diag_log [a,b];\n#define done hint "x";\n#include "parts\\outer.sqf"\n',
    "parts/outer.sqf": '#include "part.sqf"\n',
    "parts/part.sqf": 'hint   "a";\nnote("x","y")\ndone\nhint "b";\n',
    "parts/alone.sqf": 'hint   "a";\nnote("x","y")\n',
  });
  expect(asl(folder, ["fmt", "parts"]).stdout).toContain("1 left untouched");
  expect(read(folder, "parts/part.sqf")).toBe('hint "a";\nnote("x","y")\ndone\nhint "b";\n');
});
