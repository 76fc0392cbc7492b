import { asl, findings, read, tempProject } from "../support/cli";

const BAD = "hint 1;";
const folder = tempProject({
  "a.sqf": BAD,
  "B.SQF": BAD,
  "T/t.sqf": BAD,
  "[TF]/c.sqf": BAD,
  "[TF]/deep/d.sqf": BAD,
  "src/one.asl": 'hint("one");',
});
const checked = (pattern) => findings(folder, ["check", pattern]).found.map((each) => each.split(":")[0]);

test.each([
  ["*.sqf", ["B.SQF", "a.sqf"]],
  ["?.sqf", ["B.SQF", "a.sqf"]],
  ["[TF]", ["[TF]/c.sqf", "[TF]/deep/d.sqf"]],
  ["[TF]\\*.sqf", ["[TF]/c.sqf"]],
  ["[TF]\\**\\*.sqf", ["[TF]/c.sqf", "[TF]/deep/d.sqf"]],
  ["[TF]*/deep", ["[TF]/deep/d.sqf"]],
  [`${folder}/*/?.sqf`, ["T/t.sqf", "[TF]/c.sqf"]],
])("asl check expands a pattern (%#)", (pattern, files) => {
  expect(checked(pattern)).toEqual(files);
});

test("so do the other commands", () => {
  expect(asl(folder, ["run", "src\\**\\*.asl"]).stdout).toContain("one");
  expect(asl(folder, ["preprocess", "a*"]).stdout).toBe(BAD);
  expect(asl(folder, ["fmt", "--check", "*.sqf"]).stdout).toContain("2 files to format");
  const own = tempProject({ "src/one.asl": "a = 1;", "x.test.asl": "func test_a() {}" });
  expect(asl(own, ["test", "*.test.asl"]).stdout).toContain("1 passed");
  asl(own, ["src\\*.asl", "out"]);
  expect(read(own, "out/one.sqf")).toContain("a = 1");
});

test("a pattern that matches nothing, or too much, is a fault", () => {
  expect(asl(folder, ["check", "*.fsm"])).toMatchObject({
    status: 2,
    stderr: "error: no file or folder matches *.fsm\n",
  });
  expect(asl(folder, ["run", "*.sqf"]).stderr).toContain(
    "reads one path, but *.sqf matches B.SQF and 1 more",
  );
});
