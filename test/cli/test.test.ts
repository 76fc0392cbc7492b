import { spawn } from "node:child_process";
import { once } from "node:events";
import { filesIn } from "../project/support";
import { asl, CLI, findings, read, tempProject, writeFiles } from "../support/cli";
import { lines } from "../sqf/run/support";

const SHOP = lines(
  "const RATE = 2;",
  "var stock = [RATE];",
  "var boss = player;",
  'setDamage(player)(1); hint("top level");',
  "func cost(_n) { return _n * RATE; }",
  "func heal(_unit) { if damage(_unit) > 0 { setDamage(_unit)(0); notify(_unit); } }",
  "func notify(_unit) { hint(name(_unit)); }",
);

function expectToPass(tests, count, files = { "shop.asl": SHOP }) {
  const { status, stdout, stderr } = asl(tempProject({ ...files, "tests/a.test.asl": tests }), ["test"]);
  expect(stderr).toBe("");
  expect(stdout).toContain(`: ${count} passed\n`);
  expect(status).toBe(0);
}

test("each test has the project's functions and globals, in a fresh state", () => {
  const body = `{
    assertEqual([stock, cost(2), time, printedLines()], [[2], 4, 0, []]);
    assertTrue(isNil("boss") && isNil("left"));
    stock.pushBack(1); left = 1; mock("cost", 0); sleep(5);
  }`;
  expectToPass(`func test_one() ${body}\nfunc test_two() ${body}`, 2);
});

test("mocks stand in for commands and functions, and record their calls", () => {
  expectToPass(
    `func test_mocks() {
      var _unit = fakeObject("bob");
      _unit.setVariable("wounds", 1);
      mock("damage", func(_of) { return _of.getVariable("wounds"); });
      mock("setDamage");
      mock("notify");
      heal(_unit);
      assertEqual(mockCalls("setDamage"), [[_unit, 0]]);
      assertEqual(mockCalls("notify"), [[_unit]]);
      assertEqual([str(_unit), isNull(_unit), _unit == fakeObject("bob")], ["bob", false, false]);
      mock("max", 7);
      assertEqual(max(1)(2), 7);
    }`,
    1,
  );
});

test("a test can add clients and run code on them", () => {
  expectToPass(
    `func test_clients() {
      useDedicatedServer();
      var _early = addClient();
      var _car = fakeObject("car", _early);
      _car.setVariable("fuel", 1, true);
      _car.setVariable("secret", 1);
      remoteExec("hi")("hint", _car, true);
      sleep(9);
      var _look = func(_it) { return [didJIP, local(_it), allVariables(_it), cost(1)]; };
      assertEqual(runOn(_early, _look, [_car]), [false, true, ["fuel"], 2]);
      assertEqual(runOn(addClient(), _look, [_car]), [true, false, ["fuel"], 2]);
      assertEqual([isDedicated, printedLines()], [true, ["hi"]]);
    }`,
    1,
  );
});

test("a function of the library is final, and can still be mocked", () => {
  const files = { "asl.json": '{"functions": true}', "lib.asl": "func T_fnc_one() { return 1; }" };
  const tests = `func test_it() {
    assertTrue(isFinal("T_fnc_one")); assertEqual(T_fnc_one(), 1);
    mock("T_fnc_one", 2); assertEqual(T_fnc_one(), 2);
  }`;
  expectToPass(tests, 1, files);
});

test("tests the ASL as it is now, not what was last built from it", () => {
  const folder = tempProject({
    "src/lib.asl": "func T_fnc_one() { return 0; }",
    "src/lib.test.asl": "func test_one() { assertEqual(T_fnc_one(), 1); }",
  });
  expect(asl(folder, ["--functions", "src", "out"]).status).toBe(0);
  writeFiles(folder, { "src/lib.asl": "func T_fnc_one() { return 1; }" });
  expect(asl(folder, ["test"])).toMatchObject({ status: 0, stderr: "" });
});

test("every assertion can pass and can fail", () => {
  const cases = [
    ["assertEqual", "[[1, nil], [1, nil]]", '["a", "A"]', 'expected "A", got "a"'],
    ["assertEqual", "[0.5, 0.5]", "[1.0000001, 1]", "expected 1, got 1.0000001"],
    ["assertNotEqual", "[1, 2]", "[1, 1]", "expected anything but 1, got 1"],
    ["assertNear", "[[1.0001], [1]]", "[1.2, 1, 0.1]", "expected 1 ± 0.1, got 1.2"],
    ["assertTrue", "[true]", '[1, "why"]', "why: expected true, got 1"],
    ["assertFalse", "[false]", "[nil]", "expected false, got nil"],
    ["assertNil", "[nil]", "[0]", "expected nil, got 0"],
    ["assertThrows", "[{throw 1}, 1]", "[{5}]", "expected an exception, got the result 5"],
    ["assertThrows", "[{throw 1}]", "[{throw 1}, 2]", "the wrong value was thrown: expected 2, got 1"],
  ];
  const tests = cases.map(
    ([name, good, bad], at) => `test_${at} = {${good} call ${name}; try {${bad} call ${name}} catch {}};`,
  );
  const { status, stdout } = asl(tempProject({ "a.test.sqf": lines(...tests) }), [
    "test",
    "--format",
    "json",
  ]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).map(({ line, message }) => [line, message])).toEqual(
    cases.map((each, at) => [at + 1, `test_${at}: ${each[3]}`]),
  );
});

test("a fault anywhere fails its test, and the others still run", () => {
  const folder = tempProject({
    "a.test.sqf": lines(
      "test_game = {player};",
      "test_spawned = {0 spawn {1 / 0}};",
      "test_endless = {waitUntil {false}};",
      "test_usage = {[1] call assertEqual};",
      "test_twice = {};",
      "test_twice = {};",
      "test_background = {0 spawn {while {true} do {sleep 1}}};",
    ),
    "b.test.asl": "func test_broken( {",
  });
  const { status, found } = findings(folder, ["test", "--max-steps", "100000"]);
  expect(status).toBe(1);
  expect(found.slice(0, 5)).toEqual(
    ["1 needs-game", "2 script-error", "3 step-limit", "4 script-error", "6 script-error"].map(
      (each) => `a.test.sqf:${each}`,
    ),
  );
  expect(found[5]).toMatch(/^b\.test\.asl:1 /);
});

test("a filter picks tests by name, and finding none fails", () => {
  const folder = tempProject({ "a.test.sqf": "test_Good = {}; test_bad = {[] call fail};" });
  expect(asl(folder, ["test", "--filter", "good"])).toMatchObject({
    status: 0,
    stdout: lines("a.test.sqf", "  ok    test_Good", "Ran 1 test: 1 passed"),
  });
  expect(asl(folder, ["test", "-t", "none"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("No tests found"),
  });
});

test("writes JUnit XML that holds the user's text as text, and never over a source", () => {
  const folder = tempProject({
    "a.test.sqf": 'test_a = {}; test_b = {hint toString [1]; ["<&>"] call fail}; test_c = {player};',
  });
  expect(asl(folder, ["test", "--junit", "reports/all.xml"]).status).toBe(1);
  const xml = read(folder, "reports/all.xml");
  expect(xml).toContain('<testsuite name="a.test.sqf" tests="3" failures="1" errors="1"');
  expect(xml).toContain('<failure type="assertion-failed" message="&lt;&amp;&gt;">');
  expect(xml).not.toContain("\x01");
  expect(asl(folder, ["test", "--junit", "a.test.sqf"]).status).toBe(2);
  expect(read(folder, "a.test.sqf")).toMatch(/^test_a/);
});

test("a build leaves tests out, and a check knows their functions", () => {
  const folder = tempProject({
    "asl.json": "{}",
    "a.asl": "func one() { return 1; }",
    "a.test.asl": "func test_one() { assertEqual(one(), 1); }",
  });
  expect(findings(folder, ["check"])).toEqual({ status: 0, found: [] });
  asl(folder, [".", "out"]);
  expect(filesIn(folder, "out")).toEqual(["a.sqf"]);
});

test("--watch tests again when a source changes", async () => {
  const folder = tempProject({
    "one.asl": "func one() { return 1; }",
    "a.test.asl": "func test_one() { assertEqual(one(), 1); }",
  });
  const child = spawn(process.execPath, [CLI, "test", "--watch"], { cwd: folder });
  let printed = "";
  child.stdout.on("data", (data) => (printed += data));
  const until = async (text) => {
    while (!printed.includes(text)) await once(child.stdout, "data");
  };
  try {
    await until("1 passed");
    writeFiles(folder, { "one.asl": "func one() { return 2; }" });
    await until("1 failed");
    expect(printed).toContain("FAIL  test_one");
    expect(printed).toContain("Ctrl-C ends\n");
  } finally {
    child.kill();
    await once(child, "close");
  }
});
