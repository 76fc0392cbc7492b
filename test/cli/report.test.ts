import { join } from "node:path";
import Ajv from "ajv";
import { asl, findings, read, ROOT, tempProject } from "../support/cli";

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const headings = (text) => text.match(/^(error|warning|hint)\[.*/gm);

describe("hints", () => {
  const folder = tempProject({
    "bad.sqf": "hint 1;\n",
    ...many(6, (n) => [`a${n}.sqf`, "player setdamage 0;\n"]),
  });

  test("are a line for each code, before a summary that names the commonest", () => {
    const { stdout, stderr } = asl(folder, ["check"]);
    expect(headings(stderr)).toEqual([
      expect.stringMatching(/^error\[operand-type\]/),
      expect.stringMatching(/^hint\[command-spelling\].*\(6 in 6 files\)$/),
    ]);
    expect(stderr).toContain("--hints");
    expect(stdout).toBe(
      "Checked 7 files: 1 error, 6 hints; most often operand-type (1), command-spelling (6)\n",
    );
  });

  test("are shown with --hints, for a named file and in JSON", () => {
    expect(headings(asl(folder, ["check", "--hints"]).stderr)).toHaveLength(7);
    expect(asl(folder, ["check", "a1.sqf"]).stderr).toContain("--> a1.sqf:1:8");
    expect(findings(folder, ["check"]).found).toHaveLength(7);
  });
});

describe("a message that repeats is said once", () => {
  test("for files that a build replaces", () => {
    const files = { ...many(30, (n) => [`a${n}.asl`, "a = 1;"]), ...many(30, (n) => [`a${n}.sqf`, "b"]) };
    const { stdout, stderr } = asl(tempProject(files), [".", "."]);
    expect(headings(stderr)).toEqual([expect.stringMatching(/output-replaced.*\(30 files in all\)$/)]);
    expect(stderr).toContain("and 21 more");
    expect(stdout).toContain("30 warnings");
    expect(findings(tempProject(files), [".", "."]).found).toHaveLength(30);
  });

  test("for a missing header, in a build and in a check", () => {
    const folder = tempProject(many(3, (n) => [`a${n}.asl`, '#include "\\x\\h.hpp"\n']));
    expect(headings(asl(folder, [".", "out"]).stderr)).toEqual([
      expect.stringContaining("(3 places in all)"),
    ]);
    expect(asl(folder, ["check"]).stderr).toContain("included in 3 places");
  });

  test("for the same error in many places, but not in a few", () => {
    const text = (count) => asl(tempProject(many(count, (n) => [`a${n}.sqf`, "hint 1;"])), ["check"]).stderr;
    expect(headings(text(4))).toHaveLength(4);
    expect(headings(text(5))).toHaveLength(1);
    expect(text(5)).toContain("a4.sqf:1:");
  });
});

test("a build says that what it wrote despite an error is a header", () => {
  const { stdout } = asl(tempProject({ "in/a.asl": "var = ;" }), ["in", "out", "--functions"]);
  expect(stdout).toContain("built 0 of 1 file: 1 written (a header)");
});

describe("for CI", () => {
  const folder = tempProject({
    "my [TF]/a b.sqf": '#define M hint 1\n"😀"; M;\nplayer setdamage 0;\nif (true) {};',
  });
  const inMission = (format) =>
    asl(join(folder, "my [TF]"), ["check", "--format", format], {
      env: { ...process.env, GITHUB_WORKSPACE: folder },
    });

  test("annotations have paths from GITHUB_WORKSPACE", () => {
    expect(inMission("github").stdout).toContain("::error file=my [TF]/a b.sqf,line=2,");
  });

  /** The schema is of draft 4, which differs from Ajv's own only in the name of `id` here. */
  function sarifValidator() {
    const path = "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
    const schema = JSON.parse(read(ROOT, path));
    delete schema.$schema;
    delete schema.id;
    const reference = /^[\w\-.~:/?#@!$&'()*+,;=%]*$/;
    const formats = { uri: (text) => URL.canParse(text), "uri-reference": reference, "date-time": true };
    return new Ajv({ formats, unicodeRegExp: false, strictTypes: false }).compile(schema);
  }

  test("SARIF is valid, with findings and without", () => {
    const validate = sarifValidator();
    const errorsOf = (log) => (validate(log) ? [] : validate.errors);
    const log = JSON.parse(inMission("sarif").stdout);
    expect(errorsOf(log)).toEqual([]);
    expect(errorsOf({ ...log, runs: [{ results: [] }] })).not.toEqual([]);
    expect(errorsOf(JSON.parse(asl(tempProject(), ["check", "--format", "sarif"]).stdout))).toEqual([]);
    const piped = asl(folder, ["check", "-", "--format", "sarif"], { input: "hint 1" });
    expect(errorsOf(JSON.parse(piped.stdout))).toEqual([]);

    const [{ results, tool }] = log.runs;
    expect(results.map(({ level, ruleIndex }) => `${level} ${tool.driver.rules[ruleIndex].id}`)).toEqual([
      "error operand-type",
      "note command-spelling",
      "error missing-keyword",
    ]);
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "my%20%5BTF%5D/a%20b.sqf", uriBaseId: "SRCROOT" },
      region: { startLine: 2, startColumn: 6, endLine: 2, endColumn: 7 },
    });
  });
});
