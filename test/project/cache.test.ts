import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { Builder } from "../../src/project/build/builder";
import { targetOf } from "../../src/project/build/target";
import { cacheFolder, prune } from "../../src/project/cache/folder";
import { checkPaths } from "../../src/project/check/check-paths";
import { loadSettings } from "../../src/project/settings/settings";
import { inSourceOrder } from "../../src/source/diagnostic";
import { positionAt } from "../../src/source/lines";
import { asl, CLI, read, tempProject, writeFiles } from "../support/cli";

/** What each file may hold. The first is where a project starts, and `null` deletes it. Some have equal lengths. */
const VERSIONS = {
  "in/a.asl": [
    "func T_fnc_a(_n: Scalar) { return _n; }\nvar T_map: HashMap = {};",
    "func T_fnc_a(_n: String) { return _n; }\nvar T_map: HashMap = {};",
    "\n\nfunc T_fnc_a(_n: String) { return _n; }\nconst T_map = [];",
    "func T_fnc_a( {",
    null,
  ],
  "in/b.asl": [
    '#include "m.hpp"\nT_b = T_fnc_a(ONE); T_c = T_map[T_b]; T_fnc_h(1);',
    '#include "m.hpp"\nT_b = T_fnc_a(ONE); T_c = T_map[T_b]; T_fnc_x(1);',
    '#include "gone.hpp"\nT_map = 1; hint(localize("STR_T_one")); playSound("horn");',
    Buffer.from([...Buffer.from('hint("'), 0xe9, ...Buffer.from('");')]),
    'hint("\u00e9");',
  ],
  "in/m.hpp": ["#define ONE 111", '#define ONE "1"', "#ifdef X\n#define ONE 2\n#endif", null],
  "in/h.sqf": [
    'T_fnc_h = {params [["_s", "", [""]]]; _s};',
    "T_fnc_x = {_a};",
    '#include "m.hpp"\nhint ONE;',
    'T_ferries = []; hint str [T_ferries, T_ferreis]; player setObjectTexture [0, "art\\flag.paa"];',
    null,
  ],
  "art/flag.paa": [null, ""],
  "brain.fsm": [null, 'init = "T_ferreis = 1";', 'init = "T_another = 1";'],
  "description.ext": [
    "",
    "class CfgSounds { class horn {}; };",
    "class CfgSounds { class horm {}; };",
    "class A {",
  ],
  "stringtable.xml": [
    null,
    '<Project><Package><Key ID="STR_T_one"><English>a</English></Key></Package></Project>',
    "<Project/>",
  ],
  ".gitignore": [null, "gone.hpp"],
  "asl.json": [
    "{}",
    '{"pretty": true}',
    '{"functions": true}',
    '{"defines": {"X": 1}}',
    '{"disable": ["type-mismatch"]}',
    '{"encoding": "gbk"}',
  ],
  "out/b.sqf": [null, "// by hand"],
};

/** The time stamp stays, so that only the content can show the edit. */
function edit(folder, path, content) {
  const before = statSync(join(folder, path), { throwIfNoEntry: false });
  if (content === null) return rmSync(join(folder, path), { force: true });
  writeFiles(folder, { [path]: content });
  if (before) utimesSync(join(folder, path), before.atime, before.mtime);
}

async function outcome(folder, cache) {
  const settings = loadSettings(folder, { cache, recursive: true }, folder);
  const builder = new Builder(settings, targetOf(settings, join(folder, "in"), join(folder, "out")));
  const { diagnostics, displaced, compiled, ...counts } = builder.build();
  builder.saveCache();
  const checked = await checkPaths([folder], settings);
  const paths = existsSync(join(folder, "out"))
    ? readdirSync(join(folder, "out"), { recursive: true }).sort()
    : [];
  const files = paths
    .filter((path) => statSync(join(folder, "out", path)).isFile())
    .map((path) => [path, read(folder, `out/${path}`)]);
  const found = [[...diagnostics, ...displaced], checked.diagnostics].map(inSourceOrder);
  const plain = (key, value) =>
    key === "span" ? [value.file.path, positionAt(value.file, value.start), value.file.text] : value;
  const text = JSON.stringify({ counts, files, found }, plain).replaceAll(
    JSON.stringify(folder).slice(1, -1),
    "",
  );
  return { compiled, seen: JSON.parse(text) };
}

test("after any edits, a run with the cache gives what a run without it does", async () => {
  const edits = Object.entries(VERSIONS).flatMap(([path, versions]) =>
    versions.map((content) => [path, content]),
  );
  const compiled = { cached: 0, cold: 0 };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...edits), { minLength: 15, maxLength: 15 }), async (steps) => {
      const folders = [tempProject(), tempProject()];
      for (const folder of folders)
        for (const [path, [first]] of Object.entries(VERSIONS)) edit(folder, path, first);
      for (const [path, content] of steps) {
        for (const folder of folders) edit(folder, path, content);
        const [cached, cold] = [await outcome(folders[0], true), await outcome(folders[1], false)];
        expect(cached.seen).toEqual(cold.seen);
        compiled.cached += cached.compiled;
        compiled.cold += cold.compiled;
      }
    }),
    { seed: 17, numRuns: 16, endOnFailure: true },
  );
  expect(compiled.cached).toBeLessThan(compiled.cold * 0.7);
});

describe("a second check", () => {
  const MISSION = {
    "description.ext": "",
    "a.sqf": '#include "m.hpp"\nhint ONE; player setObjectTexture [0, "art\\flag.paa"];',
    "b.sqf": "T_ferries = []; hint str [T_ferries, T_ferreis];",
    "c.sqf": '#include "keys.hpp"',
    "m.hpp": "#define ONE 111",
    "art/other.paa": "",
    "brain.fsm": 'init = "T_another = 1";',
  };
  const checker =
    (folder, cache) =>
    (...args) => {
      const env = { ...process.env, ASL_CACHE_DIR: cache };
      return asl(folder, ["check", "--format", "json", ...args], { env }).stdout;
    };

  test("of an unchanged project needs no file's result", () => {
    const cache = tempProject();
    const check = checker(tempProject(MISSION), cache);
    const first = check();
    rmSync(
      join(
        cache,
        readdirSync(cache).find((name) => name.startsWith("check-")),
      ),
    );
    expect(check()).toEqual(first);
    expect(readdirSync(cache)).toEqual([expect.stringMatching(/^findings-/)]);
  });

  test.each([
    ["m.hpp", '#define ONE "1"', "operand-type"],
    ["art/flag.paa", "", "missing-file"],
    ["brain.fsm", 'init = "T_ferreis = 1";', "unassigned-global"],
    [".gitignore", "keys.hpp", "missing-include"],
  ])("sees an edit of %s, which is no source", (path, content, code) => {
    const folder = tempProject(MISSION);
    const check = checker(folder, tempProject());
    expect(check()).toContain(`"${code}"`);
    edit(folder, path, content);
    expect(check()).not.toContain(`"${code}"`);
  });

  test("with other operands or flags gives their findings", () => {
    const check = checker(tempProject(MISSION), tempProject());
    for (const args of [[], ["b.sqf"], ["--exclude", "a.sqf"], ["--disable", "missing-file"], []])
      expect(check(...args)).toEqual(check(...args, "--no-cache"));
  });
});

const PROJECT = {
  "in/a.asl": "func T_fnc_a(_n: Scalar) { return _n; }",
  "in/b.asl": 'T_fnc_a("text");',
  "in/c.asl": "c = 1;",
};

function setUp() {
  const [folder, cache] = [tempProject(PROJECT), tempProject()];
  const env = { ...process.env, ASL_CACHE_DIR: cache };
  const build = (...flags) => {
    rmSync(join(folder, "out"), { recursive: true, force: true });
    const { status, stdout } = asl(folder, ["in", "out", "--format", "json", ...flags], { env });
    return { status, stdout, output: read(folder, "out/c.sqf") };
  };
  return { folder, cache, env, build };
}

test("it lives in ASL_CACHE_DIR and not in the mission, and --no-cache writes none", () => {
  const { folder, cache, build } = setUp();
  build("--no-cache");
  expect(readdirSync(cache)).toEqual([]);
  build();
  expect(readdirSync(cache)).toEqual([expect.stringMatching(/^build-\w+\.asl-cache$/)]);
  expect(readdirSync(folder, { recursive: true }).filter((path) => path.includes("cache"))).toEqual([]);
});

test.each([
  [
    "a changed output",
    (bytes) => Buffer.from(bytes.toString("latin1").replace("c = 1;", "c = 2;"), "latin1"),
  ],
  ["a file cut short", (bytes) => bytes.subarray(0, bytes.length - 9)],
  ["a torn end", (bytes) => Buffer.concat([bytes, bytes.subarray(0, 30)])],
  ["an empty file", () => ""],
  ["another format", () => "\xff".repeat(100)],
])("%s in the cache costs only time", (_, damage) => {
  const { cache, build } = setUp();
  const cold = build();
  const path = join(cache, readdirSync(cache)[0]);
  const damaged = damage(readFileSync(path));
  expect(readFileSync(path).equals(Buffer.from(damaged))).toBe(false);
  writeFileSync(path, damaged);
  expect([build(), build()]).toEqual([cold, cold]);
});

test("a cache that cannot be written costs only time", () => {
  const { cache, env, build } = setUp();
  const cold = build("--no-cache");
  writeFileSync((env.ASL_CACHE_DIR = join(cache, "a file")), "");
  expect(build()).toEqual(cold);
});

test("processes may share a cache", async () => {
  const { folder, env, build } = setUp();
  const cold = build("--no-cache");
  const start = (out) =>
    once(spawn(process.execPath, [CLI, "in", out], { cwd: folder, env, stdio: "ignore" }), "exit");
  expect(await Promise.all(["x", "y", "z"].map(start))).toEqual(Array(3).fill([cold.status, null]));
  expect(build()).toEqual(cold);
});

test("the oldest caches go when there are too many bytes, and no other file does", () => {
  const names = ["build-1.asl-cache", "check-2.asl-cache", "build-3.asl-cache", "notes.txt"];
  const folder = tempProject(Object.fromEntries(names.map((name) => [name, "0123456789"])));
  names.forEach((name, index) => utimesSync(join(folder, name), 9 - index, 9 - index));
  prune(folder, 25);
  expect(readdirSync(folder).sort()).toEqual(["build-1.asl-cache", "check-2.asl-cache", "notes.txt"]);
});

test.each([
  ["win32", { LOCALAPPDATA: "C:/Local", HOME: "/h" }, "C:/Local/asl/Cache"],
  ["darwin", { HOME: "/h" }, "/h/Library/Caches/asl"],
  ["linux", { HOME: "/h" }, "/h/.cache/asl"],
  ["linux", { HOME: "/h", XDG_CACHE_HOME: "/x" }, "/x/asl"],
])("on %s with %j it is in %s", (platform, env, expected) => {
  expect(cacheFolder({ platform, env })).toBe(join(expected));
});
