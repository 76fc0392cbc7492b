import { existsSync } from "node:fs";
import { join } from "node:path";
import { asl, tempProject } from "../support/cli";

const CONFIG = `class CfgFunctions { class T { class f { file = "f";
  class rest {}; class outer {}; class moor {}; class start { preInit = 1; };
}; }; };`;
const FUNCTIONS = {
  "description.ext": CONFIG,
  "f/fn_rest.sqf": 'sleep 1;\nhint "Rested";',
  "f/fn_outer.sqf": "if (alive player) then { call T_fnc_rest };",
  "f/fn_moor.sqf":
    'params ["_boat", ["_ropes", 1, [0]], ["_waits", false]];\n_boat setDir _ropes;\nif (_waits) then { sleep 1 };',
  "f/fn_start.sqf": 'diag_log "start";',
};

function found(files, args = ["check"]) {
  const folder = tempProject(files);
  const { stdout, status } = asl(folder, [...args, "--format", "json"]);
  const findings = JSON.parse(stdout)
    .filter(({ severity }) => severity !== "hint")
    .map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`);
  return { folder, status, findings };
}

test("a wait is found through the calls of other files", () => {
  const { findings } = found({
    ...FUNCTIONS,
    "f/fn_start.sqf": "uiSleep 1;\ncall T_fnc_rest;",
    "init.sqf": [
      'player addEventHandler ["Hit", { call T_fnc_outer }];',
      'player addEventHandler ["Hit", T_fnc_rest];',
      '[] remoteExecCall ["T_fnc_rest"];',
      'player addEventHandler ["Hit", { [] spawn T_fnc_rest; [player] call T_fnc_moor }];',
      '[] remoteExec ["T_fnc_rest"];',
    ].join("\n"),
  });
  expect(findings).toEqual([
    "f/fn_start.sqf:1 error unscheduled-wait",
    "f/fn_start.sqf:2 warning unscheduled-wait",
    ...[1, 2, 3].map((line) => `init.sqf:${line} warning unscheduled-wait`),
  ]);
});

test("arguments are held to functions in other files, scripts and the game's library", () => {
  const { findings } = found({
    ...FUNCTIONS,
    "turn.sqf": "player setDir (_this select 0);\nprivate _by = _this select 1;\nsleep _by;",
    "init.sqf": [
      '["boat"] call T_fnc_moor;',
      '[player, "2"] remoteExec ["T_fnc_moor"];',
      "[] spawn T_fnc_moor;",
      '[1, "2"] execVM "turn.sqf";',
      "[west, [0, 0, 0], 3] call BIS_fnc_spawnGroup;",
      "[5, {}] call CBA_fnc_waitAndExecute;",
      'player addEventHandler ["Fired", T_fnc_moor];',
      "[player, 2] call T_fnc_moor; [[0, 0, 0], west, 3] call BIS_fnc_spawnGroup;",
    ].join("\n"),
  });
  expect(findings).toEqual([1, 2, 3, 4, 5, 6, 7].map((line) => `init.sqf:${line} warning call-arguments`));
});

test("ASL gets the same findings, and each once", () => {
  const { findings } = found({
    ...FUNCTIONS,
    "init.asl": [
      'T_fnc_moor("boat");',
      'T_fnc_moor(player, "2");',
      'player.addEventHandler("Hit", func() { T_fnc_outer(); });',
    ].join("\n"),
    "initServer.asl": "if (hasInterface) { hint(name(player)); }\nplayer.setDir(0);",
  });
  expect(findings).toEqual([
    "init.asl:1 warning call-arguments",
    "init.asl:2 error type-mismatch",
    "init.asl:3 warning unscheduled-wait",
    "initServer.asl:2 warning no-player",
  ]);
});

describe.each([
  ["a new rule", 'player.addEventHandler("Hit", func() { sleep(1); });', "unscheduled-wait"],
  ["an element's type", "hint(getPos(player)[0]);", "operand-type"],
  ["a handler's parameter", 'player.addEventHandler("Hit", func(_unit) { hint(_unit); });', "operand-type"],
  ["code in a string", 'var _f = compile("hint (");', "code-in-string"],
])("a fault that only %s shows", (_how, source, code) => {
  const files = { "in/a.asl": source };

  test("is an error in a check, and a warning in a build", () => {
    expect(found(files)).toMatchObject({ status: 1, findings: [`in/a.asl:1 error ${code}`] });
    const built = found(files, ["in", "out"]);
    expect(built).toMatchObject({ status: 0, findings: [`in/a.asl:1 warning ${code}`] });
    expect(existsSync(join(built.folder, "out", "a.sqf"))).toBe(true);
  });

  test("stops a build once asl.json raises it", () => {
    const built = found({ ...files, "asl.json": JSON.stringify({ rules: { [code]: "error" } }) }, [
      "in",
      "out",
    ]);
    expect(built).toMatchObject({ status: 1, findings: [`in/a.asl:1 error ${code}`] });
    expect(existsSync(join(built.folder, "out", "a.sqf"))).toBe(false);
  });
});

test("an error that release 2.0 found still stops a build, and a new one does not stop a run", () => {
  const old = found({ "in/a.asl": "foreach _unit => allUnits { hint(_unit); }" }, ["in", "out"]);
  expect(old).toMatchObject({ status: 1, findings: ["in/a.asl:1 error operand-type"] });
  const folder = tempProject({ "a.asl": 'func T_late() { hint(getPos(player)[0]); }\ndiag_log("ran");' });
  expect(asl(folder, ["run", "a.asl"])).toMatchObject({ status: 0, stdout: expect.stringContaining("ran") });
});

test("a finding points into an ASL string", () => {
  const source = 'var _f = compile("hint (1");';
  const [{ column }] = JSON.parse(
    asl(tempProject({ "a.asl": source }), ["check", "--format", "json"]).stdout,
  ).filter(({ code }) => code === "code-in-string");
  expect(column).toBe(source.indexOf("(1") + 1);
});
