import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../src/index";
import { testOnLinux } from "../project/support";
import { asl, findings, tempProject } from "../support/cli";
import { lines } from "../sqf/run/support";

const result = (folder, sqf, ...flags) => asl(folder, ["run", "--print", "-e", sqf, ...flags]);
const fine = (...printed) => ({ status: 0, stdout: lines(...printed), stderr: "" });

test("prints what the script says, then its result", () => {
  const sqf = 'diag_log "a"; hint "é"; systemChat toString [27]; [1, "b"]';
  expect(result(tempProject(), sqf)).toEqual(fine("a", "é", "␛", '[1,"b"]'));
});

test("an error in ASL shows the ASL line and the calls, whatever the layout", () => {
  const folder = tempProject({
    "asl.json": '{"pretty": true}',
    "main.asl": lines("func third(_items) {", "", "", "  return _items[3];", "}", "third([1]);"),
  });
  const { status, stderr } = asl(folder, ["run", "main.asl"]);
  expect(status).toBe(1);
  expect(stderr).toContain("main.asl:4:10");
  expect(stderr).toContain("in `third`, called at main.asl:6:1");
});

test("loads CfgFunctions and runs their preInit, while a postInit that needs the game only warns", () => {
  const folder = tempProject({
    "description.ext":
      "class CfgFunctions { class T { class Core { class twice {}; class boot {preInit = 1;}; class show {postInit = 1;}; class lost {}; }; }; };",
    "Functions/core/fn_twice.asl": "return _this * 2;",
    "Functions/core/fn_boot.sqf": "base = 21; 0 spawn {while {true} do {sleep 1}}",
    "Functions/core/fn_show.sqf": "player",
  });
  expect(result(folder, "base call T_fnc_twice")).toMatchObject({
    status: 0,
    stdout: "42\n",
    stderr: expect.stringContaining("warning[needs-game]"),
  });
  expect(result(folder, 'isNil "base"', "--no-init")).toEqual(fine("true"));
  expect(result(folder, "call T_fnc_lost", "--no-init").stderr).toContain(
    "fn_lost.sqf`, which is not in the project",
  );
});

test("reads the project's files from the mission's folder, with errors at their own lines", () => {
  const folder = tempProject({
    "mission.sqm": "",
    "stringtable.xml": '<Key ID="STR_hi"><English>a &amp; b</English></Key>',
    "lib/n.hpp": "#define N 5",
    "lib/five.sqf": lines('#include "n.hpp"', "N // comment"),
    "lib/bad.sqf": lines("// comment", "1 + true"),
    "lib/main.sqf": lines(
      'diag_log [call compileScript ["LIB\\five.sqf"], loadFile "lib/n.hpp", fileExists "five.sqf", localize "STR_hi"];',
      'call compile preprocessFileLineNumbers "lib\\bad.sqf"',
    ),
  });
  expect(asl(folder, ["run", "lib/main.sqf"]).stdout).toBe(lines('[5,"#define N 5",false,"a & b"]'));
  expect(findings(folder, ["run", "lib/main.sqf"])).toEqual({
    status: 1,
    found: ["lib/bad.sqf:2 script-error"],
  });
});

test("finds the functions of a mod by its prefix, and its postInit may miss a global", () => {
  const folder = tempProject({
    "addons/main/$PBOPREFIX$": "x\\t\\addons\\main",
    "addons/main/config.cpp":
      'class CfgFunctions { class T { class Core { file = "\\x\\t\\addons\\main"; class own {}; class go {postInit = 1;}; }; }; };',
    "addons/main/fn_own.sqf": "_fnc_scriptName",
    "addons/main/fn_go.sqf": "placedInEditor",
  });
  expect(result(folder, "call T_fnc_own")).toMatchObject({ status: 0, stdout: lines('"T_fnc_own"') });
});

test("reads no file outside the project", () => {
  const folder = tempProject({ "secret.txt": "hidden", "m/mission.sqm": "" });
  for (const path of [
    "..\\secret.txt",
    "a/../../secret.txt",
    "secret.txt",
    "\\secret.txt",
    join(folder, "secret.txt"),
  ]) {
    const { status, stdout, stderr } = result(join(folder, "m"), `loadFile "${path}"`);
    expect([status, stdout]).toEqual([1, "nil\n"]);
    expect(stderr).toContain("not found in the project");
  }
});

describe("`#include` in a run", () => {
  const files = {
    "shared/a.hpp": '#define A "hidden"',
    "m/mission.sqm": "",
    "m/a.asl": '#include "..\\shared\\a.hpp"\nhint(A);',
    "mod/addons/main/config.cpp": "",
    "mod/addons/main/a.sqf": '#include "\\x\\b.hpp"\nhint B',
    "mod/include/x/b.hpp": '#define B "seen"',
  };

  test("reads no header outside the project", () => {
    const mission = join(tempProject(files), "m");
    for (const args of [["a.asl"], ["-e", '#include "..\\shared\\a.hpp"\nhint A']]) {
      const { status, stdout, stderr } = asl(mission, ["run", ...args]);
      expect([status, stdout]).toEqual([1, ""]);
      expect(stderr).toContain("lies outside the project");
    }
    expect(result(mission, '#include "\\shared\\a.hpp"\nisNil {A}').stdout).toBe("true\n");
  });

  test("reads from a `--root`, and from the mod's `include` folder", () => {
    const folder = tempProject(files);
    expect(asl(folder, ["run", "m/a.asl", "--root", "shared"])).toEqual(fine("hidden"));
    expect(asl(folder, ["run", "mod/addons/main/a.sqf"])).toEqual(fine("seen"));
  });
});

testOnLinux("follows no link out of the project", () => {
  const folder = tempProject({ "secret.txt": "hidden", "m/mission.sqm": "" });
  symlinkSync(folder, join(folder, "m", "up"), "junction");
  expect(result(join(folder, "m"), 'fileExists "up\\secret.txt"')).toEqual(fine("false"));
});

describe("a project with a function library", () => {
  const files = {
    "asl.json": '{"input": "src", "output": "mission/scripts", "functions": true}',
    "mission/description.ext": '#include "scripts\\CfgFunctions.hpp"',
    "src/lib.asl": lines("func T_fnc_add(_a, _b) {", "  return _a + _b;", "}"),
    "src/hello.asl": "diag_log(T_fnc_add(1, 2));",
  };

  test("runs before it is built", () => {
    const folder = tempProject(files);
    expect(asl(folder, ["run", "-e", 'execVM "Scripts\\hello.sqf"'])).toEqual(fine("3"));
    expect(findings(folder, ["run", "-e", '[1, "a"] call T_fnc_add']).found).toEqual([
      "src/lib.asl:2 script-error",
    ]);
  });

  test("runs from its output alone, whatever the prefix", () => {
    const folder = tempProject({
      "src/lib.asl": files["src/lib.asl"],
      "src/hello.asl": files["src/hello.asl"],
    });
    expect(asl(folder, ["--functions", "--prefix", "\\x\\t", "src", "out"]).status).toBe(0);
    expect(asl(folder, ["run", "out/hello.sqf"])).toEqual(fine("3"));
  });
});

test("passes on its flags", () => {
  const folder = tempProject();
  expect(result(folder, "canSuspend", "--unscheduled")).toEqual(fine("false"));
  expect(result(folder, "random 1", "--seed", "1").stdout).not.toBe(result(folder, "random 1").stdout);
  expect(result(folder, "while {true} do {}", "--max-steps", "1000").stderr).toContain("step limit of 1,000");
  expect(asl(folder, ["run", "-e", "hint str didJIP", "--clients", "1", "--join-at", "5"])).toEqual(
    fine("[server] false", "[client 1] false", "[client 2] true"),
  );
});

test.each([[[]], [["missing.sqf"]], [["-e", "1", "--clients", "x"]], [["-e", "1", "a.sqf"]]])(
  "run %j is wrong usage",
  (args) => {
    expect(asl(tempProject(), ["run", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: .*\n$/),
    });
  },
);

describe("the API", () => {
  test("gives the result and the variables", () => {
    const shared = run("_x = [1, 2]; _y = _x; reverse _y;");
    expect([shared.value, shared.variable("_x"), shared.variable("_Y")]).toEqual([undefined, [2, 1], [2, 1]]);
    const loop = run(
      "a = 0; b = true; for [{_i = 0}, {_i < 10 && b}, {_i = _i + 1}] do {a = a + 1; if (a >= 7) then {b = false}}",
    );
    expect([loop.variable("a"), loop.variable("b")]).toEqual([7, false]);
    expect(run('[createHashMapFromArray [["é", west]]]').value).toEqual([
      new Map([["é", { type: "SIDE", text: "WEST" }]]),
    ]);
  });

  test("runs ASL, and gives faults as diagnostics", () => {
    expect(run('hint("a"); return 1 + 2;', { language: "asl" })).toMatchObject({
      value: 3,
      text: "3",
      output: ["a"],
    });
    expect(run("_a = 1;\nplayer")).toMatchObject({ diagnostics: [{ code: "needs-game", line: 2 }] });
    expect(() => run("1", { maxSteps: -1 })).toThrow(TypeError);
  });

  test("reads files only when it is given a path", () => {
    const path = join(tempProject({ "a.txt": "" }), "main.sqf");
    expect(run('fileExists "a.txt"', { path }).value).toBe(true);
    expect(run('fileExists "package.json"').value).toBe(false);
  });
});
