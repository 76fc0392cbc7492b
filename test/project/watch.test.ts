import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, renameSync, rmSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { asl, CLI, read, ROOT, tempProject, writeFiles } from "../support/cli";
import { contentsOf, filesIn } from "./support";

const running = [];
afterEach(() => Promise.all(running.splice(0).map((watcher) => watcher.stop())));

async function eventually(assertion) {
  for (let attempt = 0; attempt < 600; attempt++) {
    try {
      return assertion();
    } catch {
      await sleep(50);
    }
  }
  return assertion();
}

async function watching(folder, args) {
  const child = spawn(process.execPath, [CLI, "-w", ...args], { cwd: folder });
  const ended = once(child, "exit");
  const watcher = { stdout: "", stderr: "", stop: () => (child.kill("SIGINT"), ended) };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (data) => (watcher[name] += data));
  running.push(watcher);
  await eventually(() => expect(watcher.stdout).toContain("watching"));
  return watcher;
}

test("an error is shown, the last good output stays, and watching goes on", async () => {
  const folder = tempProject({ "in/a.asl": 'hint("one");' });
  const watcher = await watching(folder, ["in", "out"]);
  writeFiles(folder, { "next.txt": "hint(" });
  renameSync(join(folder, "next.txt"), join(folder, "in/a.asl"));
  await eventually(() => expect(watcher.stderr).toContain("in/a.asl:1:"));
  expect(read(folder, "out/a.sqf")).toContain("one");
  writeFiles(folder, { "in/a.asl": 'hint("two");' });
  await eventually(() => expect(read(folder, "out/a.sqf")).toContain("two"));
  // Windows has no signal to send that a process can catch.
  expect(await watcher.stop()).toEqual(process.platform === "win32" ? [null, "SIGINT"] : [0, null]);
});

test("its own writing causes no further status line", async () => {
  const folder = tempProject({ "in/a.asl": "x = 1;" });
  const watcher = await watching(folder, ["-r", "in", "in"]);
  await sleep(300);
  writeFiles(folder, { "next.txt": "x = 2;" });
  renameSync(join(folder, "next.txt"), join(folder, "in/b.asl"));
  await eventually(() => expect(watcher.stdout).toContain("2 files"));
  await sleep(300);
  expect(watcher.stdout.trimEnd().split("\n")).toHaveLength(2);
});

test("follows a header outside the input, even one that does not exist yet", async () => {
  const folder = tempProject({ "in/a.asl": '#include "..\\lib\\m.inc"\nhint(TEXT_A);' });
  const watcher = await watching(folder, ["in", "out"]);
  writeFiles(folder, { "lib/m.inc": '#define TEXT_A "a"\n' });
  await eventually(() => expect(filesIn(folder, "out")).toEqual(["a.sqf"]));
  writeFiles(folder, { "lib/m.inc": '#define TEXT_A ("a"\n' });
  await eventually(() => expect(watcher.stderr).toContain("never closed"));
});

test("follows asl.json and types, and outlives a fault in them", async () => {
  const settings = (more) => ({ "asl.json": JSON.stringify({ input: "in", output: "out", ...more }) });
  const folder = tempProject({ ...settings({}), "in/a.asl": "brandNew(1)(2);", "in/sub/b.asl": "" });
  const watcher = await watching(folder, []);
  writeFiles(folder, settings({ recursiv: true }));
  await eventually(() => expect(watcher.stderr).toContain("unknown key `recursiv`"));
  writeFiles(folder, settings({ recursive: true }));
  await eventually(() => expect(filesIn(folder, "out")).toEqual(["sub/b.sqf"]));
  writeFiles(folder, { types: `${read(ROOT, "types")}b:SCALAR brandnew SCALAR\n` });
  await eventually(() => expect(filesIn(folder, "out")).toEqual(["a.sqf", "sub/b.sqf"]));
});

test("a changed signature rechecks its callers", async () => {
  const taking = (type) => ({ "in/b.asl": `func T_fnc_f(_a: ${type}) { return _a; }` });
  const folder = tempProject({ "in/a.asl": "T_fnc_f(1);", ...taking("Scalar") });
  const watcher = await watching(folder, ["in", "out"]);
  writeFiles(folder, taking("String"));
  await eventually(() => expect(watcher.stderr).toContain("in/a.asl:1:"));
});

test("outlives the input folder being replaced", async () => {
  const folder = tempProject({ "in/a.asl": "" });
  const watcher = await watching(folder, ["in", "out"]);
  rmSync(join(folder, "in"), { recursive: true });
  await eventually(() => expect(watcher.stderr).toContain("cannot read in"));
  writeFiles(folder, { "in/b.asl": "" });
  await eventually(() => expect(filesIn(folder, "out")).toEqual(["b.sqf"]));
});

describe.each(["out", "in", "in/out"])("with the output in %s", (output) => {
  const FOLDERS = ["p", "q", "p/deep"];
  let serial = 0;
  const source = () =>
    `#include "\\m.hpp"\nfunc T_fnc_f${++serial}() { return LEVEL; }\nhint("${serial}");\n`;
  const move = (from, to) => {
    if (!existsSync(from) || existsSync(to) || to.startsWith(from)) return;
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
  };
  const STEPS = {
    save: (input, file) => writeFiles(input, { [file]: source() }),
    remove: (input, file) => rmSync(join(input, file), { force: true }),
    rename: (input, file, other) => move(join(input, file), join(input, other)),
    saveByRename(input, file) {
      writeFiles(input, { [`${file}~`]: source() });
      renameSync(join(input, `${file}~`), join(input, file));
    },
    async saveByTruncating(input, file) {
      if (existsSync(join(input, file))) truncateSync(join(input, file));
      await sleep(20);
      STEPS.save(input, file);
    },
    editHeader: (input) => writeFiles(input, { "m.hpp": `#define LEVEL ${++serial}\n` }),
    removeFolder: (input, file) =>
      rmSync(dirname(join(input, file)), { recursive: true, force: true, maxRetries: 9 }),
    renameFolder: (input, file, other) => move(dirname(join(input, file)), dirname(join(input, other))),
    switchBranch(input, file) {
      for (let index = 0; index < 100; index++) STEPS.save(input, file.replace(".asl", `${index}.asl`));
    },
  };
  const file = fc
    .tuple(fc.constantFrom(...FOLDERS), fc.constantFrom("a", "b", "c"))
    .map(([folder, name]) => `${folder}/${name}.asl`);
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(STEPS)),
    file,
    file,
    fc.constantFrom(0, 0, 10, 40, 200),
  );

  test.each([1, 2])("random changes with seed %i end as a clean build does", async (seed) => {
    const args = ["-r", "--functions", "--root", "in", "in", output];
    const folder = tempProject({
      "in/m.hpp": "#define LEVEL 0\n",
      "in/p/a.asl": source(),
      "in/keep.asl": source(),
    });
    await watching(folder, args);
    for (const [name, path, other, pause] of fc.sample(step, { seed, numRuns: 30 })) {
      await STEPS[name](join(folder, "in"), path, other);
      await sleep(pause);
    }
    const sources = await eventually(() =>
      Object.entries(contentsOf(folder)).filter(([path]) => /\.asl$|^in\/m\.hpp$/.test(path)),
    );
    const clean = tempProject(Object.fromEntries(sources));
    expect(asl(clean, args).status).toBe(0);
    await eventually(() => expect(contentsOf(folder)).toEqual(contentsOf(clean)));
  });
});
