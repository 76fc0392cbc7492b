import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { checksumOf } from "../../src/project/outputs/record";
import { asl, CLI, findings, read, tempProject, writeFiles } from "../support/cli";
import { BUILD, CLEAN, contentsOf, filesIn, RECORD, testOnLinux } from "./support";

function built(more = {}, args = BUILD) {
  const folder = tempProject({ "in/a.asl": 'hint("a");', "in/sub/b.asl": 'hint("b");', ...more });
  asl(folder, args);
  return folder;
}

test("finds sources in any case and path, and leaves out tests and tool folders", () => {
  const folder = built({
    "in/Größe 2/C.ASL": "",
    "in/a.test.asl": "",
    "in/.git/x.asl": "",
    "in/node_modules/x.asl": "",
    "in/._a.asl": "\0",
  });
  expect(filesIn(folder, "out")).toEqual(["Größe 2/C.sqf", "a.sqf", "sub/b.sqf"]);
});

test("a link loop ends", () => {
  const folder = built();
  symlinkSync(join(folder, "in"), join(folder, "in/sub/loop"), "junction");
  expect(findings(folder, BUILD)).toEqual(CLEAN);
  expect(filesIn(folder, "out")).toEqual(["a.sqf", "sub/b.sqf"]);
});

test("what has not changed is not touched", () => {
  const folder = built();
  const paths = ["out/a.sqf", `out/${RECORD}`].map((path) => join(folder, path));
  for (const path of paths) utimesSync(path, 1000, 1000);
  expect(asl(folder, BUILD).stdout).toContain("0 written");
  expect(paths.map((path) => statSync(path).mtimeMs)).toEqual([1e6, 1e6]);
});

test("a source with an error keeps its last good output, which still goes with it", () => {
  const folder = built();
  writeFiles(folder, { "in/a.asl": "hint(" });
  expect(asl(folder, BUILD).status).toBe(1);
  expect(read(folder, "out/a.sqf")).toContain('hint "a"');
  rmSync(join(folder, "in/a.asl"));
  asl(folder, BUILD);
  expect(filesIn(folder, "out")).toEqual(["sub/b.sqf"]);
});

describe("when a source is gone", () => {
  test("its output and its empty folder go, and hand-written files stay", () => {
    const folder = built({ "out/mine.sqf": "1" });
    rmSync(join(folder, "in/sub"), { recursive: true });
    expect(findings(folder, BUILD)).toEqual(CLEAN);
    expect(readdirSync(join(folder, "out")).sort()).toEqual([RECORD, "a.sqf", "mine.sqf"]);
  });

  test("an edited output stays, with one warning", () => {
    const folder = built();
    rmSync(join(folder, "in/a.asl"));
    appendFileSync(join(folder, "out/a.sqf"), "// mine");
    expect(findings(folder, BUILD).found).toEqual(["out/a.sqf:1 output-kept"]);
    expect(findings(folder, BUILD)).toEqual(CLEAN);
    expect(read(folder, "out/a.sqf")).toContain("// mine");
  });

  test.each(["in out", "in/a.asl out", "-r other out"])(
    "`asl %s` removes nothing outside its part",
    (line) => {
      const folder = built({ "other/c.asl": "" });
      rmSync(join(folder, "in/sub/b.asl"));
      expect(asl(folder, line.split(" ")).status).toBe(0);
      expect(filesIn(folder, "out")).toContain("sub/b.sqf");
      asl(folder, BUILD);
      expect(filesIn(folder, "out")).not.toContain("sub/b.sqf");
    },
  );

  test("the record still holds after the project has moved", () => {
    const folder = built({ "p/in/x.asl": "", "p/in/y.asl": "" }, ["p/in", "p/out"]);
    renameSync(join(folder, "p"), join(folder, "q"));
    rmSync(join(folder, "q/in/x.asl"));
    asl(folder, ["q/in", "q/out"]);
    expect(filesIn(folder, "q/out")).toEqual(["y.sqf"]);
  });

  test("a rename to another case leaves one output", () => {
    const folder = built();
    renameSync(join(folder, "in/a.asl"), join(folder, "in/A.asl"));
    expect(findings(folder, BUILD)).toEqual(CLEAN);
    expect(filesIn(folder, "out")).toEqual(["A.sqf", "sub/b.sqf"]);
  });
});

describe("backups", () => {
  test("a foreign or edited file is saved first, each time under a new name", () => {
    const folder = tempProject({ "in/a.asl": 'hint("a");', "out/a.sqf": "first" });
    expect(findings(folder, BUILD)).toEqual({ status: 0, found: ["out/a.sqf:1 output-replaced"] });
    writeFiles(folder, { "out/a.sqf": "second" });
    expect(asl(folder, BUILD).stderr).toMatch(/was edited.*a\.sqf\.2\.bak/);
    expect(contentsOf(join(folder, "out"))).toEqual({
      "a.sqf": expect.stringContaining('hint "a"'),
      "a.sqf.bak": "first",
      "a.sqf.2.bak": "second",
    });
  });

  test("line ends that Git converted are no edit", () => {
    const folder = built({ "in/a.asl": "x = 1;\ny = 2;\n" });
    writeFiles(folder, {
      "out/a.sqf": read(folder, "out/a.sqf").replaceAll("\n", "\r\n"),
      "in/a.asl": "x = 3;",
    });
    expect(findings(folder, BUILD)).toEqual(CLEAN);
  });

  test("builds into a folder and into its subfolder know each other's files", () => {
    const folder = built();
    for (const [index, args] of [["in/sub", "out/sub"], BUILD, ["in/sub/b.asl", "out/sub"]].entries()) {
      writeFiles(folder, { "in/sub/b.asl": `x = ${index};` });
      expect(findings(folder, args)).toEqual(CLEAN);
    }
  });
});

describe("a bad record", () => {
  const recordOf = (name, text) => {
    const entry = { sources: ["../in/gone.asl"], checksums: [checksumOf(name, text)] };
    return JSON.stringify({ version: 1, outputs: { [name]: entry } });
  };

  test.each([
    "",
    "{",
    "null",
    "[]",
    '{"version":1,"outputs":{"a.sqf":null,"b":{"sources":7}}}',
    '{"version":1,"outputs":"x"}',
    recordOf("mine.sqf", "mine").replace(":1", ":2"),
  ])("%s does no harm", (text) => {
    const folder = built({ "out/mine.sqf": "mine" });
    writeFiles(folder, { [`out/${RECORD}`]: text });
    expect(findings(folder, BUILD)).toEqual(CLEAN);
    expect(filesIn(folder, "out")).toEqual(["a.sqf", "mine.sqf", "sub/b.sqf"]);
  });

  test("reaches nothing outside the output, by path or by link", () => {
    const folder = built({ "other/mine.sqf": "mine", "out/ours.sqf": "mine" });
    symlinkSync(join(folder, "other"), join(folder, "out/link"), "junction");
    for (const name of ["../other/mine.sqf", join(folder, "other/mine.sqf"), "link/mine.sqf", "ours.sqf"]) {
      writeFiles(folder, { [`out/${RECORD}`]: recordOf(name, "mine") });
      expect(findings(folder, BUILD)).toEqual(CLEAN);
    }
    expect(["other/mine.sqf", "out/ours.sqf"].map((path) => existsSync(join(folder, path)))).toEqual([
      true,
      false,
    ]);
  });
});

testOnLinux("sources that differ only in case are an error, and neither is written", () => {
  const folder = tempProject({ "in/Sub/a.asl": "", "in/sub/A.asl": "", "in/b.asl": "" });
  expect(findings(folder, BUILD)).toEqual({ status: 1, found: ["in/sub/A.asl:1 output-collision"] });
  expect(filesIn(folder, "out")).toEqual(["b.sqf"]);
});

test("a folder in an output's place is a fault, and stays", () => {
  const folder = tempProject({ "in/a.asl": "" });
  mkdirSync(join(folder, "out/a.sqf"), { recursive: true });
  expect(asl(folder, BUILD)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: cannot write out\/a\.sqf.*\n$/),
  });
});

test("after a kill each output is old or new, and the next build needs no backup", async () => {
  const version = (number) =>
    Object.fromEntries(
      Array.from({ length: 200 }, (_, index) => [`in/f${index}.asl`, `hint("v${number}");`]),
    );
  const folder = tempProject(version(1));
  asl(folder, BUILD);
  const old = read(folder, "out/f0.sqf");
  writeFiles(folder, version(2));
  const child = spawn(process.execPath, [CLI, ...BUILD], { cwd: folder, stdio: "ignore" });
  const ended = once(child, "exit");
  while (child.exitCode === null && read(folder, "out/f0.sqf") === old) await nextTurn();
  child.kill("SIGKILL");
  await ended;
  const scripts = filesIn(folder, "out").filter((name) => name.endsWith(".sqf"));
  for (const name of scripts) expect([old, old.replace("v1", "v2")]).toContain(read(folder, `out/${name}`));

  writeFiles(folder, { ...version(3), [`out/.asl-${spawnSync(process.execPath, ["-v"]).pid}.tmp`]: "half" });
  expect(findings(folder, BUILD)).toEqual(CLEAN);
  expect(filesIn(folder, "out")).toEqual(scripts);
  expect(scripts).toHaveLength(200);
});
