import { join } from "node:path";
import { asl, findings, read, tempProject, writeFiles } from "../support/cli";

const OLD = {
  "description.ext": "",
  "b.sqf": "hint 1;\n",
  "sub/a.sqf": "hint 2;\nhint 2;\n_n = [1] setdamage 0;\nhint str _n;\n",
};

function recorded() {
  const folder = tempProject(OLD);
  expect(asl(folder, ["check", "--write-baseline", "known.json"])).toMatchObject({ status: 0, stderr: "" });
  return folder;
}
const fresh = (folder, ...args) => findings(folder, ["check", "--baseline", "known.json", ...args]);

test("the file has a version, and a sorted line for each finding", () => {
  const text = read(recorded(), "known.json");
  expect(JSON.parse(text).format).toBe(1);
  const lines = text.split("\n").filter((line) => line.includes('"code"'));
  expect(lines).toEqual(lines.toSorted());
  expect(lines).toHaveLength(findings(tempProject(OLD), ["check"]).found.length);
  expect(text).toContain('{"file":"sub/a.sqf","code":"operand-type"');
});

test("known findings stay known after lines have moved, and after --fix", () => {
  const folder = recorded();
  writeFiles(folder, { "b.sqf": "// new\r\n\r\nif (true) then {\r\n\thint   1;\r\n};\r\n" });
  expect(fresh(folder, "--fix")).toEqual({ status: 0, found: [] });
  expect(read(folder, "sub/a.sqf")).toContain("private _n = [1] setDamage 0");
  expect(asl(folder, ["check", "--baseline", "known.json"]).stdout).toContain(
    "4 known from the baseline, and 1 more",
  );
});

test("a new finding is reported, even if it is like a known one", () => {
  const folder = recorded();
  writeFiles(folder, {
    "b.sqf": "hint 3;\n",
    "sub/a.sqf": "hint 2;\nhint 2;\nhint 2;\n",
    "c.sqf": "hint 1;\n",
  });
  expect(fresh(folder)).toEqual({
    status: 1,
    found: ["b.sqf:1 operand-type", "c.sqf:1 operand-type", "sub/a.sqf:3 operand-type"],
  });
});

test("the key holds from any folder, until --no-baseline", () => {
  const folder = recorded();
  writeFiles(folder, { "asl.json": '{"baseline": "known.json"}' });
  expect(findings(join(folder, "sub"), ["check"]).found).toEqual([]);
  expect(findings(folder, ["check", "--no-baseline"]).status).toBe(1);
});

test("recording one folder keeps what is known of the others", () => {
  const folder = recorded();
  writeFiles(folder, { "sub/a.sqf": "" });
  asl(folder, ["check", "sub", "--write-baseline", "known.json"]);
  expect(JSON.parse(read(folder, "known.json")).findings.map(({ file }) => file)).toEqual(["b.sqf"]);
});

test.each([
  [["--baseline", "none.json"], "there is no baseline none.json"],
  [["--baseline", "newer.json"], "needs a newer asl"],
  [["--write-baseline", "b.sqf"], "b.sqf is not a baseline"],
])("%j is refused", (args, message) => {
  const folder = tempProject({ ...OLD, "newer.json": '{"format": 2}' });
  expect(asl(folder, ["check", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(read(folder, "b.sqf")).toBe(OLD["b.sqf"]);
});
