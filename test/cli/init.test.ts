import { join } from "node:path";
import { contentsOf } from "../project/support";
import { asl, findings, read, tempProject } from "../support/cli";

test("the skeleton is clean, formatted, builds and passes its test", () => {
  const folder = tempProject();
  expect(asl(folder, ["init", "new mission.Altis"]).status).toBe(0);
  const mission = join(folder, "new mission.Altis");
  for (const args of [["check"], [], ["check"]])
    expect(findings(mission, args)).toEqual({ status: 0, found: [] });
  expect(read(mission, "compiled/CfgFunctions.hpp")).toContain('file = "compiled\\fn_greeting.sqf";');
  expect(asl(mission, ["fmt", "--check", "src"]).status).toBe(0);
  expect(asl(mission, ["test"])).toMatchObject({ status: 0, stdout: expect.stringContaining("1 passed") });
});

test("overwrites nothing, in any letter case, and says what is left to do", () => {
  const own = { "Description.ext": "mine", "src/greeting.asl": "mine" };
  const folder = tempProject(own);
  expect(asl(folder, ["init"]).stdout).toContain("Add this line to description.ext: #include");
  expect(contentsOf(folder)).toMatchObject(own);
  expect(Object.keys(contentsOf(folder))).not.toContain("description.ext");
});

test("a mission that has a CfgFunctions is told to include the list inside it", () => {
  const folder = tempProject({ "description.ext": '#include "f.hpp"', "f.hpp": "class CfgFunctions {};" });
  expect(asl(folder, ["init"]).stdout).toMatch(/inside it:\n +#define ASL_TAGS_ONLY\n +#include/);
});

test.each([
  'note = "class CfgFunctions";',
  "class Other { class CfgFunctions {}; };",
  '// #include "compiled\\CfgFunctions.hpp"',
])("%s is no CfgFunctions of the mission", (text) => {
  expect(asl(tempProject({ "description.ext": text }), ["init"]).stdout).toContain("Add this line");
});

test("a misspelt assertion is named", () => {
  const folder = tempProject({ "a.test.asl": "func test_a() { assertEquals(1, 1); }" });
  for (const command of ["check", "test"])
    expect(asl(folder, [command]).stderr).toContain("did you mean `assertEqual`?");
});
