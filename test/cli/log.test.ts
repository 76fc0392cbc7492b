import { spawn } from "node:child_process";
import { appendFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asl, CLI, read, tempProject, writeFiles } from "../support/cli";

const MISSION = "mpmissions\\__cur_mp.Altis\\";
const UNDEFINED = "Undefined variable in expression: _count";
const SCRIPT = 'private _a = 1;\nif (alive player) then {\n\thint str _count;\n};\nsystemChat "done";\n';

function entry(place, options = {}) {
  const { message = UNDEFINED, stamp = " 9:04:11 " } = options;
  const { before = "if (alive player) then {\nhint str ", after = '_count;\n};\nsystemChat "done";' } =
    options;
  const lines = [
    `Error in expression <${before}${after}>`,
    `  Error position: <${after}>`,
    `  Error ${message}`,
  ];
  return [...lines, ...(place ? [`File ${place}`] : [])].map((line) => `${stamp}${line}\n`).join("");
}

function found(folder, log, flags = []) {
  writeFiles(folder, { "game.rpt": log });
  const { stdout } = asl(folder, ["log", "game.rpt", "--format", "json", ...flags]);
  return JSON.parse(stdout).map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);
}

const mission = (files = {}) => tempProject({ "mission.sqm": "", "scripts/Show.sqf": SCRIPT, ...files });
const AT_COUNT = "scripts/Show.sqf:3:11 logged-error";

test("shows each error once, with its count and its source line", () => {
  const error = entry(`${MISSION}scripts\\Show.sqf, line 3`);
  const again = entry("C:\\Users\\a\\missions\\Op.Altis\\SCRIPTS\\show.sqf..., line 3");
  const noise = ' 9:04:10 Error: Bone x doesn\'t exist\n 9:04:10 "Error in expression <a>"\n';
  const folder = mission();
  writeFiles(folder, { "game.rpt": (noise + error + error + noise + again).replaceAll("\n", "\r\n") });
  const { status, stdout, stderr } = asl(folder, ["log", "game.rpt"]);
  expect(stderr).toContain(`error[logged-error]: ${UNDEFINED} (3 times)\n --> scripts/Show.sqf:3:11`);
  expect(stderr).toContain("hint str _count;");
  expect([status, stdout]).toEqual([1, "Read game.rpt: 1 error\n"]);
  expect(JSON.parse(asl(folder, ["log", "game.rpt", "--format", "json"]).stdout)).toMatchObject([
    { count: 3 },
  ]);
});

test.each([
  "scripts\\show.sqf, line 3",
  "\\scripts\\show.sqf [TAG_fnc_show], line 3",
  "missions\\__CUR_SP.VR\\scripts\\show.sqf [TAG_fnc_show]..., line 3",
  "mpmissions\\Op%20Dawn.Altis\\scripts\\show.sqf..., line 3",
  "D:\\Docs\\Arma 3 - Other Profiles\\J%c3%b6rg [TF]\\missions\\v1.2\\Op.Altis\\scripts\\Show.sqf, line 3",
  // After an #include the game's count of lines may be off, and the quoted code decides.
  "scripts\\show.sqf, line 41",
])("finds %s", (place) => {
  expect(found(mission(), entry(place))).toEqual([AT_COUNT]);
});

test("reads any time stamp, a translated message, UTF-16 and an error that lacks its start", () => {
  const place = "scripts\\show.sqf, line 3";
  const folder = mission();
  for (const stamp of ["", "2025/03/09, 21:04:11 ", "21:04:11.250 "])
    expect(found(folder, entry(place, { stamp, message: "Неопределенная переменная" }))).toEqual([AT_COUNT]);
  expect(found(folder, Buffer.from(`\uFEFF${entry(place).trimEnd()}`, "utf16le"))).toEqual([AT_COUNT]);
  expect(found(folder, `Error Zero divisor\nFile ${place}`)).toEqual(["scripts/Show.sqf:3:2 logged-error"]);
  expect(found(folder, `Error in expression <cut\n${entry(place)}`)).toEqual([AT_COUNT]);
});

test("lists an error outside the project by its path, with the call that led there", () => {
  const library = "A3\\functions_f\\scripts\\Show.sqf";
  const context = ` 9:04:11  ➥ Context: \t[] L1 ()\n\t[] L5 (${MISSION}scripts\\Show.sqf)\n\t[] L80 (${library})\n\n`;
  const log = entry(`${library}..., line 80`) + context + entry(undefined, { before: "", after: "_count" });
  const folder = mission();
  expect(found(folder, log)).toEqual([`${library}:80:1 logged-elsewhere`, "game.rpt:14:1 logged-elsewhere"]);
  const { stderr, stdout } = asl(folder, ["log", "game.rpt"]);
  expect(stderr).toMatch(/Show\.sqf:5:1[^]*called from here/);
  expect(stdout).toContain("2 errors; 2 outside this project");
  expect(found(folder, log, ["--disable", "logged-elsewhere"])).toEqual([]);
});

test("says so when the file is shorter than the log has it", () => {
  const folder = mission({ "game.rpt": entry("scripts\\show.sqf, line 90", { after: "_gone" }) });
  expect(asl(folder, ["log", "game.rpt"]).stderr).toMatch(/stopped at: _gone\n.*names line 90/);
});

test("a file of the same name in another mission is not taken for ours", () => {
  const folder = join(tempProject({ "Op.Altis/mission.sqm": "", "Op.Altis/init.sqf": SCRIPT }), "Op.Altis");
  const other = "C:\\missions\\Other.Altis\\init.sqf";
  const foreign = { before: "", after: "_count + 1;" };
  expect(found(folder, entry(`${other}, line 1`, foreign))).toEqual([`${other}:1:1 logged-elsewhere`]);
  expect(found(folder, entry(`${other}, line 3`))).toEqual(["init.sqf:3:11 logged-error"]);
  expect(found(folder, entry("C:\\missions\\op.altis\\init.sqf, line 1", foreign))).toEqual([
    "init.sqf:1:1 logged-error",
  ]);
});

test("finds an addon's file by its prefix, through a macro", () => {
  const folder = tempProject({
    "addons/main/$PBOPREFIX$": "x\\tag\\addons\\main",
    "addons/main/config.cpp": "",
    "addons/main/macros.hpp": "#define GVAR(name) tag_##name\n",
    "addons/main/fnc_a.sqf": '#include "macros.hpp"\nhint str GVAR(count);\n',
  });
  const quote = { before: "hint str ", after: "tag_count;" };
  const log =
    entry("\\X\\TAG\\addons\\main\\fnc_a.sqf..., line 2", quote) +
    entry("z\\other\\addons\\main\\fnc_a.sqf..., line 2", quote);
  expect(found(folder, log)).toEqual([
    "addons/main/fnc_a.sqf:2:10 logged-error",
    "z\\other\\addons\\main\\fnc_a.sqf:2:1 logged-elsewhere",
  ]);
});

test("places a missing script where it is asked for, and a config's fault at its line", () => {
  const folder = mission({
    "init.sqf": '// execVM "gone.sqf";\nexecVM "Gone.sqf";\nexecVM "weg.sqf";\n',
    "description.ext": "author = 1;\nclass CfgFunctions { class T { class c { class lost {}; }; }; };\n",
  });
  const log = [
    "Warning Message: Script gone.sqf not found",
    "Warning Message: Skript weg.sqf nicht gefunden",
    "Warning Message: Script functions\\c\\fn_lost.sqf not found",
    "Warning Message: Script z\\mod\\a.sqf not found",
    "Warning Message: Picture a.paa not found",
    `Warning Message: File ${MISSION}description.ext, line 1: '.author': Missing ';' at the end of line`,
  ];
  expect(found(folder, log.join("\n"))).toEqual([
    "init.sqf:2:8 logged-error",
    "init.sqf:3:8 logged-error",
    "description.ext:2:48 logged-error",
    "z\\mod\\a.sqf:1:1 logged-elsewhere",
    "description.ext:1:1 logged-error",
  ]);
});

describe("in built SQF", () => {
  const SOURCE = `// Scores.


func TAG_fnc_first() { return 1; }

func TAG_fnc_share(_total, _players) {
    var _bonus = 2; var _rest = 3;

    if _total > 0 { hint(str(_total / count(_players) + _bonus + _rest)); }
}
`;
  /** What the game would log for the division, taken from the output. */
  function division(folder, path, gamePath, quotes = true) {
    const text = read(folder, path);
    const at = text.indexOf("/ count");
    const [before, after] = [text.slice(Math.max(0, at - 40), at), text.slice(at, at + 40)];
    const place = `${gamePath}..., line ${text.slice(0, at).split("\n").length}`;
    return entry(place, { message: "Zero divisor", before, after: quotes ? after : "" });
  }
  const lines = (all) => all.map((each) => each.replace(/:\d+ /, " "));

  test.each([
    [[], "scores.sqf"],
    [["--pretty"], "scores.sqf"],
    [["--functions"], "fn_share.sqf"],
    [["--functions", "--pretty"], "fn_share.sqf"],
  ])("gives the ASL line after a build with %j", (flags, name) => {
    const folder = mission({ "src/scores.asl": SOURCE });
    expect(asl(folder, ["src", "out", ...flags]).status).toBe(0);
    for (const quotes of [true, false]) {
      const log = division(folder, `out/${name}`, `${MISSION}OUT\\${name}`, quotes);
      expect(lines(found(folder, log))).toEqual(["src/scores.asl:9 logged-error"]);
    }
  });

  test("knows the prefix that the build was given", () => {
    const folder = tempProject({ "src/scores.asl": SOURCE });
    asl(folder, ["src", "out", "--functions", "--prefix", "\\x\\tag\\gen"]);
    const log = division(folder, "out/fn_share.sqf", "x\\tag\\gen\\fn_share.sqf");
    expect(lines(found(folder, log))).toEqual(["src/scores.asl:9 logged-error"]);
  });

  test("needs no output on disk, and follows code that has moved", () => {
    const settings = '{ "input": "src", "output": "out", "functions": true, "pretty": true }';
    const folder = mission({ "src/scores.asl": SOURCE, "asl.json": settings });
    asl(folder, []);
    const log = division(folder, "out/fn_share.sqf", "out\\fn_share.sqf");
    writeFiles(folder, { "src/scores.asl": `\n\n${SOURCE}` });
    expect(lines(found(folder, log))).toEqual(["src/scores.asl:11 logged-error"]);
    rmSync(join(folder, "out"), { recursive: true });
    expect(lines(found(folder, log))).toEqual(["src/scores.asl:11 logged-error"]);
  });
});

test.each([
  [entry("scripts\\show.sqf, line 3"), 1, "this file is newer than the log, so"],
  ["all is well\n", 0, "this file is newer than the log, which"],
])("warns of a source that is newer than the log", (log, expected, message) => {
  const folder = mission({ "game.rpt": log });
  utimesSync(join(folder, "game.rpt"), 1e9, 1e9);
  const { status, stderr } = asl(folder, ["log", "game.rpt"]);
  expect(stderr).toContain(`warning[stale-log]: ${message}`);
  expect(status).toBe(expected);
});

test("takes the game's newest log, and says what to do without one", () => {
  const local = tempProject({ "Arma 3/a.rpt": "", "Arma 3/b.rpt": entry("scripts\\show.sqf, line 3") });
  utimesSync(join(local, "Arma 3/b.rpt"), 1e9, 1e9);
  const run = (LOCALAPPDATA) => asl(tempProject(), ["log"], { env: { ...process.env, LOCALAPPDATA } });
  expect(run(local)).toMatchObject({ status: 0, stdout: expect.stringMatching(/a\.rpt: no script errors/) });
  for (const without of ["", tempProject()])
    expect(run(without)).toMatchObject({ status: 2, stderr: expect.stringContaining("`asl log FILE`") });
});

test("reads a log that is larger than its memory, with ever new messages and an endless line", () => {
  const folder = mission({ "game.rpt": "x".repeat(40e6) + "\n" });
  const noise = " 9:04:10 Server: Object 2:34 not found (message Type_118)\n".repeat(1000);
  for (let round = 0; round < 1000; round++) {
    const errors =
      entry(`mod\\a${round}.sqf, line 1`) + entry("mod\\b.sqf, line 1", { message: `No ${round}` });
    appendFileSync(join(folder, "game.rpt"), noise + errors);
  }
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=40" };
  expect(asl(folder, ["log", "game.rpt"], { env }).stdout).toBe(
    "Read game.rpt: 1020 errors; 1020 outside this project; 980 more are not listed, as too many differ\n",
  );
});

test("-w follows the log through restarts of the game", async () => {
  const folder = mission({ "logs/first.rpt": "started at 9:00\n" });
  const child = spawn(process.execPath, [CLI, "log", "-w", "logs"], { cwd: folder });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const shows = async (text) => {
    while (!output.includes(text) && child.exitCode === null)
      await new Promise((done) => setTimeout(done, 20));
    expect(output).toContain(text);
  };
  const error = (message) => entry("scripts\\show.sqf, line 3", { message });
  try {
    await shows("following logs/first.rpt");
    appendFileSync(join(folder, "logs/first.rpt"), error("First").slice(0, 90));
    appendFileSync(join(folder, "logs/first.rpt"), error("First").slice(90));
    await shows("First\n --> scripts/Show.sqf:3:11");
    appendFileSync(join(folder, "logs/first.rpt"), error("First"));
    await shows("again at scripts/Show.sqf:3: First (2 times)");
    writeFileSync(join(folder, "logs/second.rpt"), error("Second"));
    await shows("error[logged-error]: Second");
    writeFileSync(join(folder, "logs/second.rpt"), error("Third, and longer"));
    await shows("error[logged-error]: Third");
    expect(output.match(/logged-error/g)).toHaveLength(3);
  } finally {
    child.kill();
  }
});
