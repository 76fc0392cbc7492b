import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { asl, findings, read, ROOT, tempProject } from "../support/cli";

const MISSION = {
  "description.ext": "",
  "macros.hpp": "#define LIMIT 3\n",
  "init.sqf": '#include "macros.hpp"\r\n_n = LIMIT;\r\n#include "part.sqf"\r\ndiag_log _n;\r\n',
  "part.sqf": "_n = _n + 1;\n",
  "sub/a.sqf": 'hint "a";\n',
};

test("a mission is converted and built in two commands, and keeps its SQF as backups", () => {
  const folder = tempProject(MISSION);
  expect(asl(folder, ["convert", "-r", "."])).toMatchObject({
    status: 0,
    stdout:
      "left part.sqf: another file includes it\nConverted 2 of 3 files: 1 left as SQF, 0 statements with backticks\n",
  });
  expect(read(folder, "init.sqf")).toBe(MISSION["init.sqf"]);
  expect(read(folder, "init.asl")).toContain("\r\ndiag_log(_n);\r\n");
  const { status, found } = findings(folder, ["-r", ".", "."]);
  expect([status, found.filter((each) => !each.endsWith("output-replaced"))]).toEqual([0, []]);
  expect(read(folder, "init.sqf.bak")).toBe(MISSION["init.sqf"]);
  expect(asl(folder, ["run", "init.sqf"]).stdout).toBe("4\n");
});

test("a conversion outside the folder that asl.json builds says so", () => {
  const settings = (input) => ({ "asl.json": JSON.stringify({ input, output: "." }), "src/a.asl": "" });
  const convert = (input) => asl(tempProject({ ...MISSION, ...settings(input) }), ["convert", "-r", "."]);
  expect(convert("src")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("warning: asl.json builds only src"),
  });
  expect(convert(".")).toMatchObject({ status: 0, stderr: "" });
});

test("another folder gets what the scripts include", () => {
  const folder = tempProject(
    Object.fromEntries(Object.entries(MISSION).map(([path, text]) => [`old/${path}`, text])),
  );
  expect(asl(folder, ["convert", "-r", "old", "src"]).stdout).toContain(
    "1 left as SQF in old, for you to copy",
  );
  expect(readdirSync(join(folder, "src")).sort()).toEqual(["init.asl", "macros.hpp", "part.sqf", "sub"]);
  expect(asl(folder, ["-r", "src", "out"]).status).toBe(0);
});

test("ASL that exists is replaced only with --force, and never from its own output", () => {
  const folder = tempProject({ "a.sqf": "a = 1;", "a.asl": "a = 2; // mine\n" });
  expect(asl(folder, ["convert", "."])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--force replaces it"),
  });
  expect(read(folder, "a.asl")).toBe("a = 2; // mine\n");
  asl(folder, ["convert", "--force", "."]);
  expect(read(folder, "a.asl")).toBe("a = 1;\n");
  const built = tempProject({ "a.asl": "a = 2; // mine\n" });
  asl(built, [".", "."]);
  expect(asl(built, ["convert", "--force", "."]).status).toBe(2);
  expect(read(built, "a.asl")).toBe("a = 2; // mine\n");
});

test("bad files are named with their reasons, and the rest are converted", () => {
  const cyrillic = Buffer.from([...Buffer.from('hint "'), 0xc4, 0xe0, ...Buffer.from('";')]);
  const folder = tempProject({
    "a.sqf": 'hint "a"\nhint "b";',
    "b.sqf": Buffer.from([1, 2, 0, 3]),
    "c.sqf": cyrillic,
    "d.sqf": "d = 1;",
  });
  const { status, stdout, stderr } = asl(folder, ["convert", "."]);
  expect(status).toBe(1);
  expect(stderr).toContain("a.sqf:1:9");
  expect(stdout).toMatch(
    /^left a.sqf: it has an error\nleft b.sqf: .*not text.*\nleft c.sqf: .*--encoding\nConverted 1 of 4/,
  );
  asl(folder, ["convert", "c.sqf", "--encoding", "windows-1251"]);
  expect(read(folder, "c.asl")).toBe('hint("Да");\n');
});

test("a folder that cannot be written gets one line", () => {
  const folder = tempProject({ "in/sub/a.sqf": "a = 1;", "out/sub": "" });
  expect(asl(folder, ["convert", "-r", "in", "out"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: cannot write out.sub: .*\n$/),
  });
  expect(existsSync(join(folder, "in/sub/a.asl"))).toBe(false);
});

test("standard input goes to standard output, and the API gives the same", () => {
  const { convert } = jest.requireActual(ROOT);
  expect(asl(tempProject(), ["convert", "-"], { input: "player setDamage 1;" }).stdout).toBe(
    "player.setDamage(1);\n",
  );
  expect(convert("player setDamage 1;\r\n")).toEqual({ asl: "player.setDamage(1);\r\n", diagnostics: [] });
  expect(asl(tempProject(), ["convert", "-"], { input: "hint (" })).toMatchObject({ status: 1, stdout: "" });
  expect(convert("a = 1 2;")).toMatchObject({
    asl: undefined,
    diagnostics: [{ line: 1, severity: "error" }],
  });
});

test("a folder named convert that holds ASL is still built", () => {
  const folder = tempProject({ "convert/a.asl": "a = 1;" });
  asl(folder, ["convert", "out"]);
  expect(read(folder, "out/a.sqf")).toBe("a = 1;\n");
});
