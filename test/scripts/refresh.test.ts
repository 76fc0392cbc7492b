import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mergeForms } from "../../scripts/refresh/forms/merge";
import { typesFile } from "../../scripts/refresh/commands";
import { ROOT } from "../support/cli";

test("`types` is what the table of commands gives", () => {
  const [types, commands] = ["types", "data/commands.tsv"].map((path) =>
    readFileSync(join(ROOT, path), "utf8"),
  );
  expect(typesFile(commands)).toBe(types);
});

const unary = (right, result, since?) => ({
  left: [],
  right: [right],
  result: result ? [result] : [],
  since,
});
const merged = (sources) =>
  mergeForms({ dumped: [], listed: [], described: [], since: "1.00", ...sources }, "2.17");

test("a result on which the engine and the wiki disagree may be either", () => {
  const sources = {
    dumped: [unary("STRING")],
    listed: [unary("STRING", "BOOL")],
    described: [unary("STRING", "ARRAY")],
  };
  expect(merged(sources)).toMatchObject([{ result: ["BOOL", "ARRAY"] }]);
});

test("the wiki adds only forms that are newer than the engine's table, and no command of an older game", () => {
  const described = [unary("OBJECT", "BOOL", "2.16"), unary("GROUP", "BOOL", "2.18")];
  expect(merged({ listed: [unary("STRING", "BOOL")], described })).toMatchObject([
    { right: ["STRING"] },
    { right: ["GROUP"] },
  ]);
  expect(merged({ described, since: "" })).toEqual([]);
});
