import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { walk } from "../src/asl/syntax/children";
import { parseAsl } from "../src/asl/syntax/parse";
import { sourceFile } from "../src/source/file";
import { asl, ROOT, tempProject } from "./support/cli";

test.each(["mission", "mod"])(
  "the example %s builds and checks without a finding, is formatted and passes its tests",
  (name) => {
    const folder = tempProject();
    cpSync(join(ROOT, "examples", name), folder, {
      recursive: true,
      filter: (path) => !/\.sqf$|CfgFunctions|\.asl-/.test(path),
    });
    expect(asl(folder, ["fmt", "--check", "."]).status).toBe(0);
    expect(asl(folder, ["--format", "json"])).toMatchObject({ status: 0, stdout: "[]\n" });
    expect(asl(folder, ["check", ".", "--format", "json"])).toMatchObject({ status: 0, stdout: "[]\n" });
    expect(asl(folder, ["test"])).toMatchObject({ status: 0, stdout: expect.stringContaining("ok") });
  },
);

test("the example mission uses every construct", () => {
  const folder = join(ROOT, "examples/mission/src");
  const used = new Set();
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith(".asl"))) {
    const { program } = parseAsl(sourceFile(name, readFileSync(join(folder, name), "utf8")));
    walk(program.statements, ({ kind }) => void used.add(kind));
  }
  const kinds = readFileSync(join(ROOT, "src/asl/syntax/ast.ts"), "utf8").match(
    /(?<=^ {2}readonly kind: .*")\w+(?=")/gm,
  );
  expect(kinds.filter((kind) => !used.has(kind))).toEqual(["path", "empty", "invalid"]);
});
