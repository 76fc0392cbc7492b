import { join } from "node:path";
import fc from "fast-check";
import { shippedCommands } from "../../src/game/commands/table";
import { Compilation } from "../../src/project/compilation/compilation";
import { sourceFile } from "../../src/source/file";
import { asl, findings, tempProject } from "../support/cli";
import { contentsOf } from "./support";

/** Gives a function that updates one compilation, and tells what it compiled and found. */
function session() {
  let headers = {};
  const readInclude = (name) => (name in headers ? sourceFile(name, headers[name]) : undefined);
  const compilation = new Compilation({ commands: shippedCommands, readInclude });
  return (texts) => {
    headers = texts;
    const paths = Object.keys(texts)
      .filter((path) => path.endsWith(".asl"))
      .sort();
    const sources = paths.map((path) => ({ file: sourceFile(path, texts[path]), diagnostics: [] }));
    const compiled = [];
    const { units, diagnostics, failed } = compilation.update(
      { asl: sources, sqf: [], configs: [], partial: false },
      (round) => {
        compiled.push(...round.sources.map((source) => source.file.path));
        round.sources.forEach(round.compile);
      },
    );
    return {
      compiled,
      failed: [...failed].sort(),
      outcome: { scripts: units.map((unit) => unit.script), diagnostics },
    };
  };
}

const CALLER = "T_fnc_f(1);";
const taking = (type) => `func T_fnc_f(_a: ${type}) { return str(_a); }`;

test("files that do not use each other are compiled once", () => {
  expect(session()({ "a.asl": taking("Scalar") + CALLER, "b.asl": "func U_fnc_g() {}" }).compiled).toEqual([
    "a.asl",
    "b.asl",
  ]);
});

test("a change reaches the callers only when it changes a signature", () => {
  const update = session();
  const files = { "a.asl": CALLER, "b.asl": taking("Scalar"), "c.asl": "x = 1;" };
  expect(update(files).failed).toEqual([]);
  expect(update(files).compiled).toEqual([]);
  expect(update({ ...files, "b.asl": `\n\n${taking("Scalar")}` }).compiled).toEqual(["b.asl"]);
  expect(update({ ...files, "b.asl": taking("String") })).toMatchObject({
    compiled: ["b.asl", "a.asl"],
    failed: ["a.asl"],
  });
  expect(update({ "a.asl": CALLER })).toMatchObject({ compiled: ["a.asl"], failed: [] });
});

test("a header's change reaches the files that include it", () => {
  const update = session();
  const files = { "a.asl": '#include "m.hpp"\n', "b.asl": "" };
  expect(update(files).failed).toEqual(["a.asl"]);
  expect(update({ ...files, "m.hpp": "" })).toMatchObject({ compiled: ["a.asl"], failed: [] });
});

test("nothing relies on a test file", () => {
  expect(session()({ "a.asl": CALLER, "b.test.asl": taking("String") }).failed).toEqual([]);
});

test("after any edits the result is that of a fresh compilation", () => {
  const text = fc.constantFrom(
    undefined,
    CALLER,
    "T_fnc_f();",
    taking("String"),
    `\n${taking("String")}`,
    taking("Scalar"),
    "const N = 1;",
    "N = 2;",
    "func (",
  );
  const edits = fc.array(fc.tuple(fc.constantFrom("a.asl", "b.asl", "c.asl", "d.asl"), text), {
    maxLength: 12,
    size: "max",
  });
  const holds = (steps) => {
    const update = session();
    const files = {};
    for (const [path, content] of steps) {
      if (content === undefined) delete files[path];
      else files[path] = content;
      expect(update(files).outcome).toEqual(session()(files).outcome);
    }
  };
  fc.assert(fc.property(edits, holds), { seed: 3, numRuns: 60 });
});

describe("a build", () => {
  test("checks calls of hand-written SQF", () => {
    const folder = tempProject({
      "in/a.asl": 'T_fnc_f("a");',
      "in/lib.sqf": 'T_fnc_f = { params [["_n", 0, [0]]]; _n + 1 };',
    });
    expect(findings(folder, ["in", "out"]).found).toEqual([expect.stringMatching(/^in\/a\.asl:1 /)]);
  });

  test("reports an undefined function only when it sees the whole project", () => {
    const files = { "in/a.asl": "func T_fnc_one() {}\nT_fnc_other();" };
    const defined = "func T_fnc_other() {}";
    expect(findings(tempProject(files), ["in", "out"]).found).toEqual(["in/a.asl:2 undefined-function"]);
    expect(findings(tempProject({ ...files, "in/b.asl": defined }), ["in/a.asl", "out"]).found).toEqual([]);
    expect(findings(tempProject({ ...files, "in/sub/b.asl": defined }), ["in", "out"]).found).toEqual([]);
    expect(
      findings(tempProject({ ...files, "out/b.sqf": "T_fnc_other = {};" }), ["in", "out"]).found,
    ).toEqual([]);
  });

  test("gives the same with worker threads as without", () => {
    // Comments make an input large enough for threads, and are in no output.
    const project = (padding) =>
      tempProject(
        Object.fromEntries(
          Array.from({ length: 400 }, (_, index) => {
            const call = `T_fnc_f${(index + 7) % 400}(${index % 50 === 0 ? '"wrong"' : "1"});\n`;
            const body = "x = [1, 2, 3][0] + 1;\n".repeat(60);
            return [
              `in/f${index}.asl`,
              `func T_fnc_f${index}(_a: Scalar) { return _a; }\n${call}${body}// ${padding}\n`,
            ];
          }),
        ),
      );
    const [small, large] = [project(""), project("-".repeat(20_000))];
    const results = [small, large].map((folder) =>
      JSON.parse(asl(folder, ["in", "out", "--format", "json"]).stdout),
    );
    expect(results[0]).toHaveLength(8);
    expect(results[1]).toEqual(results[0]);
    expect(contentsOf(join(large, "out"))).toEqual(contentsOf(join(small, "out")));
  });
});
