import { runSqf } from "../../../src/sqf/run/run";
import { lineOf } from "../../../src/sqf/run/engine/world";
import { messagesOf, testErrors, testResults } from "./support";

describe("the scheduler", () => {
  testResults([
    ["sleep 600; time", "600"],
    ["r = []; {_x spawn {sleep _this; r pushBack _this}} forEach [3, 1, 2]; sleep 4; r", "[1,2,3]"],
    ['_a = 1; 0 spawn {seen = !isNil "_a"; _a = 2}; sleep 1; [seen, _a]', "[false,1]"],
    ["[1, 2] apply {call {try {sleep _x; time} catch {}}}", "[1,3]"],
    ["h = 0 spawn {sleep 5}; _was = scriptDone h; waitUntil {scriptDone h}; [_was, round time]", "[false,5]"],
    ["n = 0; _h = 0 spawn {while {true} do {sleep 1; n = n + 1}}; sleep 2.5; terminate _h; sleep 9; n", "2"],
    ["go = false; 0 spawn {go = true}; while {!go} do {}; go", "true"],
    ["[canSuspend, call {isNil {inner = canSuspend}; inner}]", "[true,false]"],
  ]);
  testErrors(
    [
      ["sleep 1", "suspending is not allowed", false],
      ["waitUntil {false}", "suspending is not allowed", false],
      ["waitUntil {true}; waitUntil {1}", "expected Bool", false],
    ],
    { unscheduled: true },
  );

  test("an error ends only its own script", () => {
    expect(runSqf("0 spawn {1 + true}; sleep 1; 5").result()).toBe(5);
  });

  test.each([
    ["while {true} do {}", "endless loop"],
    ["isNil {for [{}, {true}, {}] do {}}", "endless loop"],
    ["while {true} do {sleep 1}", "still going"],
    ["waitUntil {false}", "`waitUntil` is still waiting"],
    ["f = {0 spawn f}; call f", "endless loop"],
    [
      '_a = [1]; _b = [1]; for "_i" from 1 to 60 do {_a = [_a, _a]; _b = [_b, _b]}; _a isEqualTo _b',
      "endless loop",
    ],
  ])("the step limit ends %s", (sqf, message) => {
    const { diagnostics } = runSqf(sqf, { maxSteps: 200_000 });
    expect(diagnostics).toMatchObject([{ code: "step-limit", message: expect.stringContaining(message) }]);
  });

  test.each([
    "_m = createHashMap; while {true} do {_m set [count _m, 1]}",
    "_a = []; _i = 0; while {_i < 10} do {_a pushBack [_i]}",
    "_a = []; for [{}, {true}, {}] do {_a pushBack [1]}",
    '_a = []; for "_i" from 0 to 1e9 do {_a pushBack [_i]}',
  ])("a loop without a way out ends long before the step limit: %s", (sqf) => {
    expect(runSqf(sqf).diagnostics).toMatchObject([
      { code: "step-limit", message: expect.stringContaining("nothing in it leaves it") },
    ]);
  });

  test.each([
    "while {n < 20} do {call work; n = n + 1}",
    "f = {n = n + 1}; while {n < 20} do {call work; call f}",
    "f = {n = n + 1; call work}; while {n < 20} do {if (true) then f}",
    "while {true} do {call work; n = n + 1; if (n == 20) exitWith {}}",
    "h = 0 spawn {while {true} do {call work; n = n + 1}}; waitUntil {n == 20}; terminate h",
  ])("a long loop that can end does: %s", (sqf) => {
    const outcome = runSqf(`n = 0; a = []; a resize 2e6; work = {a find 1}; ${sqf}`);
    expect([outcome.variable("n"), outcome.diagnostics]).toEqual([20, []]);
  });

  test("final code is not equal to the same code that is not", () => {
    expect(runSqf('(compile "123") isEqualTo (compileFinal "123")').result()).toBe(false);
  });

  test("a duration ends an endless mission without an error", () => {
    const outcome = runSqf("n = 0; while {true} do {sleep 10; n = n + 1}", { duration: 35 });
    expect([outcome.variable("n"), outcome.diagnostics]).toEqual([3, []]);
  });

  test("a run ends when memory is low", () => {
    const { diagnostics } = runSqf("while {true} do {}", { isMemoryLow: () => true });
    expect(diagnostics).toMatchObject([{ code: "memory-limit" }]);
  });
});

describe("several machines", () => {
  function printed(sqf, options = { clients: 2 }) {
    const outcome = runSqf(sqf, options);
    expect(messagesOf(outcome)).toEqual([]);
    return outcome.output.map(lineOf);
  }

  test("each knows what it is", () => {
    const sqf = "diag_log [isServer, isDedicated, hasInterface, isMultiplayer, clientOwner]";
    expect(printed(sqf, {})).toEqual(["[true,false,true,false,0]"]);
    expect(printed(sqf, { clients: 1 })).toEqual([
      "[server] [true,true,false,true,2]",
      "[client 1] [false,false,true,true,3]",
    ]);
  });

  test("a public variable is copied, and fires the handlers of the others", () => {
    const sqf = `"v" addPublicVariableEventHandler {diag_log _this}; sleep 1;
      if (clientOwner == 3) then {v = [1]; publicVariable "v"; v pushBack 2}`;
    expect(printed(sqf)).toEqual(['[server] ["v",[1]]', '[client 2] ["v",[1]]']);
  });

  test("a variable can go to one machine", () => {
    const sqf = `if (isServer) then {a = 1; 4 publicVariableClient "a"};
      if (clientOwner == 3) then {b = 1; publicVariableServer "b"; missionNamespace setVariable ["c", 1, 4]};
      sleep 1; diag_log allVariables missionNamespace`;
    expect(printed(sqf)).toEqual(['[server] ["a","b"]', '[client 1] ["b"]', '[client 2] ["a","c"]']);
  });

  test.each([
    ["0", ["server", "client 1", "client 2"]],
    ["2", ["server"]],
    ["-2", ["client 1", "client 2"]],
    ["[2, 4]", ["server", "client 2"]],
    ["[0, -3]", ["server", "client 2"]],
  ])("remoteExec reaches the targets %s", (targets, machines) => {
    const sqf = `if (isServer) then {"hi" remoteExec ["hint", ${targets}]}`;
    expect(printed(sqf)).toEqual(machines.map((machine) => `[${machine}] hi`));
  });

  test("only a function sent by remoteExec is scheduled", () => {
    const sqf = `f = {diag_log [_this, canSuspend, remoteExecutedOwner]};
      if (!isServer) then {1 remoteExec ["f", 2]; 2 remoteExecCall ["f", 2]; [3, f] remoteExec ["call", 2]}`;
    expect(printed(sqf, { clients: 1 })).toEqual([
      "[server] [1,true,3]",
      "[server] [2,false,3]",
      "[server] [3,false,3]",
    ]);
  });

  test("a late joiner gets what was last published, and the calls that are still queued", () => {
    const sqf = `if (!isServer) exitWith {diag_log [v, didJIP]};
      v = 1; publicVariable "v"; v = 2; publicVariable "v"; v = 3;
      "once" remoteExec ["hint", -2];
      "old" remoteExec ["hint", -2, "id"]; "new" remoteExec ["hint", -2, "id"];
      remoteExec ["", "gone" remoteExec ["hint", -2, true]]`;
    expect(printed(sqf, { joinTimes: [60] })).toEqual(["[client 1] [2,true]", "[client 1] new"]);
  });

  test("an error names its machine", () => {
    const { diagnostics } = runSqf('if (isServer) then {f = {}; remoteExec ["f", 3]}', { clients: 1 });
    expect(diagnostics).toMatchObject([
      { message: "there is no function `f` on this machine", notes: ["on client 1"] },
    ]);
  });
});
