import { shippedCommands } from "../../src/game/commands/table";
import { describeTypes } from "../../src/game/types/type-set";
import { HandWritten } from "../../src/project/index/hand-written";
import { sourceFile } from "../../src/source/file";
import { asl, tempProject } from "../support/cli";

function findings(files, args = ["."], options = {}) {
  const { stdout } = asl(tempProject(files), ["check", ...args, "--format", "json"], options);
  return JSON.parse(stdout).map(({ file, line, code }) => `${file}:${line} ${code}`);
}

const CONFIG = 'class CfgFunctions { class TAG { class Main { file = "lib"; class greet {}; }; }; };';

describe("asl check", () => {
  test("exits with 1 for an error, and for a warning only when told to", () => {
    const folder = tempProject({ "error.sqf": "hint 1", "warning.sqf": "hint _a", "fine.sqf": 'hint "a"' });
    const status = (...args) => asl(folder, ["check", ...args]).status;
    expect(status("error.sqf")).toBe(1);
    expect(status("warning.sqf")).toBe(0);
    expect(status("warning.sqf", "--deny-warnings")).toBe(1);
    expect(status(".", "--disable", "operand-type")).toBe(0);
    expect(status(".", "--exclude", "error.sqf")).toBe(0);
    expect(status("absent.sqf")).toBe(2);
    expect(asl(folder, ["check", "fine.sqf"])).toEqual({
      status: 0,
      stdout: "Checked 1 file: no problems\n",
      stderr: "",
    });
  });

  test("reads standard input", () => {
    expect(findings({}, ["-"], { input: "\nif (true) {1}" })).toEqual(["<stdin>:2 missing-keyword"]);
  });

  test("obeys comments, settings and the game version", () => {
    const files = {
      "a.sqf": "hint 1; // asl-ignore operand-type\nhint _a;\n{} forEachReversed [];",
      "asl.json": '{ "rules": { "undefined-local": "off" } }',
    };
    expect(findings(files, [".", "--game-version", "2.10"])).toEqual(["a.sqf:3 newer-command"]);
  });
});

describe("includes", () => {
  const files = {
    "description.ext": "",
    "main.sqf": 'private _list = [\n#include "items.sqf"\n];\n#include "use.sqf"\n',
    "items.sqf": '"a", "b",\n"c"',
    "use.sqf": "hint str _list;\nhint _list;",
  };

  test("a fragment is judged where it is included, also when it is checked alone", () => {
    expect(findings(files)).toEqual(["use.sqf:2 operand-type"]);
    expect(findings(files, ["use.sqf"])).toEqual(["use.sqf:2 operand-type"]);
    expect(findings(files, [".", "--exclude", "use.sqf"])).toEqual([]);
  });

  test("a script that a config includes is not SQF", () => {
    expect(
      findings({ "description.ext": '#include "dialog.sqf"', "dialog.sqf": "class A { x = 1; };" }),
    ).toEqual([]);
  });

  test("a header's fault is reported once", () => {
    const use = '#include "h.hpp"\n';
    expect(findings({ "a.sqf": use, "b.sqf": use, "h.hpp": "hint 1;" })).toEqual(["h.hpp:1 operand-type"]);
  });

  test("a missing header of the game is one warning", () => {
    const files = { "a.sqf": '#include "\\a3\\ui.inc"', "b.sqf": '#include "\\A3\\UI.inc"' };
    expect(findings(files)).toEqual(["a.sqf:1 missing-header"]);
  });

  test("files that include each other still report the cycle", () => {
    const found = findings({ "a.sqf": '#include "b.sqf"', "b.sqf": '#include "a.sqf"' });
    expect(found.join()).toContain("include-cycle");
  });
});

describe("functions", () => {
  test("one that is defined nowhere is reported, however it is called", () => {
    const calls =
      'call TAG_fnc_greet;\ncall TAG_fnc_absent;\n[] spawn TAG_fnc_absent;\n[] remoteExec ["TAG_fnc_absent"];';
    expect(findings({ "description.ext": CONFIG, "lib/fn_greet.sqf": "", "init.sqf": calls })).toEqual(
      [2, 3, 4].map((line) => `init.sqf:${line} undefined-function`),
    );
  });

  test.each([
    ["an assignment in another file", { "b.sqf": "TAG_fnc_other = {};" }],
    ["an excluded file", { "b.sqf": "TAG_fnc_other = {};", "asl.json": '{ "exclude": ["b.sqf"] }' }],
    ["setVariable", { "b.sqf": 'missionNamespace setVariable ["TAG_fnc_other", {}];' }],
    [
      "PREP",
      { "b.sqf": "#define PREP(n) ['f.sqf', 'TAG_fnc_##n'] call CBA_fnc_compileFunction\nPREP(other);" },
    ],
    [
      "a computed name",
      { "b.sqf": '{missionNamespace setVariable [format ["TAG_fnc_%1", _x], {}]} forEach a;' },
    ],
    ["a list that no config includes", { "CfgFunctions.hpp": "class TAG { class A { class other {}; }; };" }],
    ["the settings", { "asl.json": '{ "globals": ["tag_fnc_other"] }' }],
  ])("%s defines one", (_, more) => {
    expect(
      findings({ "description.ext": CONFIG, "init.sqf": "call TAG_fnc_other;", ...more }, ["init.sqf"]),
    ).toEqual([]);
  });

  test("those of the game and of other mods cannot be known", () => {
    const text = "BIS_fnc_own = {}; call BIS_fnc_owns; call MOD_fnc_go; call something;";
    expect(findings({ "description.ext": CONFIG, "lib/fn_greet.sqf": "", "init.sqf": text })).toEqual([]);
  });

  test("a mission with many functions of the game's tag has only its slips reported", () => {
    const own = Array.from({ length: 30 }, (_, index) => `BIS_fnc_sector${index} = {};`).join("");
    const text = [
      `${own} BIS_fnc_claimSector = {}; BIS_fnc_inStrings = {};`,
      '["a", "b"] call BIS_fnc_inString; call BIS_fnc_hasNoPage; hint str BIS_fnc_arsenal_data;',
      "call BIS_fnc_claimSektor;",
    ].join("\n");
    expect(findings({ "description.ext": CONFIG, "lib/fn_greet.sqf": "", "init.sqf": text })).toEqual([
      "init.sqf:3 undefined-function",
    ]);
  });

  test("in a lone file only a near name is evidence", () => {
    const text = "TAG_fnc_greet = {};\ncall TAG_fnc_other;\ncall TAG_fnc_gret;";
    expect(findings({ "a.sqf": text }, ["a.sqf"])).toEqual(["a.sqf:3 undefined-function"]);
  });

  test("a function may read the locals of its caller, and only those", () => {
    const files = {
      "description.ext": CONFIG,
      "init.sqf": 'private _name = "a";\ncall TAG_fnc_greet;',
      "other.sqf": 'private _title = "a";\ncall TAG_fnc_elsewhere;\nTAG_fnc_elsewhere = {};\nhint _title;',
      "lib/fn_greet.sqf": "hint _name;\nhint _title;",
    };
    expect(findings(files)).toEqual(["lib/fn_greet.sqf:2 undefined-local"]);
  });

  test("a caller that computes its locals may lend any", () => {
    const files = {
      "description.ext": CONFIG,
      "init.sqf": "a params b;\ncall TAG_fnc_greet;",
      "lib/fn_greet.sqf": "hint _name;",
    };
    expect(findings(files)).toEqual([]);
  });

  test("a global that another file assigns is no misspelt command", () => {
    expect(findings({ "a.sqf": "hint str players", "b.sqf": "players = []" })).toEqual([]);
  });
});

describe("hand-written signatures", () => {
  const typed = 'params [["_n", 0, [0, ""]], "_rest"];';

  test("come from CfgFunctions, assigned code and compiled files", () => {
    const sqf = Object.entries({
      "/m/lib/fn_greet.sqf": typed,
      "/m/other/fn_greet.sqf": 'params [["_n", [], [[]]]];',
      "/m/go.sqf": typed,
      "/m/init.sqf": `a = {${typed}}; b = compile preprocessFileLineNumbers "go.sqf"; c = {params ["_n"]}; d = {${typed}}; d = {};`,
    }).map(([path, text]) => sourceFile(path, text));
    const facts = new HandWritten({ commands: shippedCommands }).update(sqf, [
      sourceFile("/m/description.ext", CONFIG),
    ]);
    const shown = facts
      .declarations()
      .map(
        ({ name, signature }) =>
          `${name}(${signature.parameters.map(({ type }) => describeTypes(type.types))})`,
      );
    expect(shown).toEqual(["TAG_fnc_greet", "a", "b"].map((name) => `${name}(Scalar or String,Any)`));
  });

  test("follow a change of a header", () => {
    let header = "#define EXAMPLE 0";
    const written = new HandWritten({
      commands: shippedCommands,
      readInclude: () => sourceFile("/h.hpp", header),
    });
    const sqf = [sourceFile("/a.sqf", '#include "h.hpp"\nf = {params [["_n", nil, [EXAMPLE]]]};')];
    const type = () =>
      describeTypes(written.update(sqf, []).declarations()[0].signature.parameters[0].type.types);
    expect(type()).toBe("Scalar");
    header = "#define EXAMPLE []";
    expect(type()).toBe("Array");
  });
});
