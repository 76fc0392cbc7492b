// What 2.0.0 stored, or had users write, opens whole.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { filesIn } from "../project/support";
import { asl, findings, read, ROOT, tempProject, writeFiles } from "../support/cli";
import BUILT from "./2.0.0/built-project.json";
import SETTINGS from "./2.0.0/settings.json";

describe("an asl.json with every key", () => {
  const project = (files = {}) =>
    tempProject({
      "asl.json": `// A comment.\n${JSON.stringify(SETTINGS).replace(/}$/, ",}")}`,
      "commands.txt": `${readFileSync(join(ROOT, "types"), "utf8")}u:modcommand ANY\n`,
      "headers/x/mod/macros.hpp": "#define FROM_HEADER 1\n",
      "source/deep/a.asl": [
        '#include "\\x\\mod\\macros.hpp"',
        "// kept by pretty",
        "modcommand([FROM_HEADER, LEVEL, LABEL]);",
        "MOD_fnc_elsewhere();",
        "func TAG_fnc_one() { return 1; }",
      ].join("\n"),
      "source/drafts/broken.asl": "var = ;",
      ...files,
    });

  test("fits the schema", () => {
    expect(new Ajv().validate(JSON.parse(read(ROOT, "asl.schema.json")), SETTINGS)).toBe(true);
  });

  test("says what to build, where to and how", () => {
    const folder = project();
    expect(asl(folder, [])).toMatchObject({ status: 0, stderr: "" });
    expect(read(folder, "built/deep/a.sqf")).toMatch(/\/\/ kept by pretty\nmodcommand \[/);
    expect(read(folder, "built/CfgFunctions.hpp")).toMatch(/x\\mod\\addons\\main\\.*fn_one\.sqf/);
  });

  test("gives macros their values", () => {
    const folder = project({ "a.sqf": '#include "\\x\\mod\\macros.hpp"\n[FROM_HEADER, LEVEL, LABEL]' });
    expect(asl(folder, ["preprocess", "a.sqf"]).stdout.trim()).toBe('[1, 3, "text"]');
  });

  test.each([
    ["gameVersion", "hint toJSON 1;", 1, ["a.sqf:1 newer-command"]],
    ["disable", "/* open", 0, []],
    ["rules and denyWarnings", "hint 5;", 1, ["a.sqf:1 operand-type"]],
    [
      "globals",
      "call MOD_fnc_elsewhere; MOD_fnc_here = {};\ncall MOD_fnc_nowhere;",
      1,
      ["a.sqf:2 undefined-function"],
    ],
  ])("applies %s", (_, text, status, found) => {
    expect(findings(project({ "a.sqf": text }), ["check", "a.sqf"])).toEqual({ status, found });
  });

  test("sets severities", () => {
    const { stdout } = asl(project({ "a.sqf": "hint 5;" }), ["check", "a.sqf", "--format", "json"]);
    expect(JSON.parse(stdout)).toMatchObject([{ code: "operand-type", severity: "warning" }]);
  });
});

describe("the record of `asl -r --functions in out`", () => {
  const REBUILD = ["-r", "--functions", "in", "out"];

  test("lets a build replace and remove its outputs", () => {
    const folder = tempProject({ ...BUILT, "in/keep.asl": 'diag_log("changed");' });
    for (const path of ["in/gone.asl", "in/sub/old.asl"]) rmSync(join(folder, path));
    expect(findings(folder, REBUILD)).toEqual({ status: 0, found: [] });
    expect(read(folder, "out/keep.sqf")).toContain("changed");
    expect(filesIn(folder, "out").filter((path) => /gone|old|\.bak/.test(path))).toEqual([]);
    expect(read(folder, "out/CfgFunctions.hpp")).not.toContain("old");
  });

  test("tells an output that was edited since", () => {
    const folder = tempProject({ ...BUILT, "out/gone.sqf": "// mine now" });
    rmSync(join(folder, "in/gone.asl"));
    asl(folder, REBUILD);
    expect(read(folder, "out/gone.sqf")).toBe("// mine now");
  });

  test("keeps the registrations of files that a build does not reach", () => {
    const folder = tempProject(BUILT);
    writeFiles(folder, { "in/keep.asl": "func TAG_fnc_added() { }" });
    expect(asl(folder, ["--functions", "in", "out"]).status).toBe(0);
    const config = read(folder, "out/CfgFunctions.hpp");
    expect(config).toMatch(/class second\s*\{[^}]*postInit = 1[^]*class first\s*\{[^}]*preInit = 1/);
    expect(config).toContain("class old");
    expect(config).toContain("class added");
  });
});
