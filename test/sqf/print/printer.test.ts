import fc from "fast-check";
import { Builder } from "../../../src/asl/lower/builder";
import { shippedCommands } from "../../../src/game/commands/table";
import { sourceFile } from "../../../src/source/file";
import { PrettyLayout, SourceLineLayout } from "../../../src/sqf/print/layout";
import { printSqf } from "../../../src/sqf/print/printer";
import { preprocess } from "../../../src/preprocess/preprocess";
import { parseSqf } from "../../../src/sqf/parse/parser";

const make = new Builder(shippedCommands);
const LINES = sourceFile("lines", "\n".repeat(50));

function anyTree() {
  const at = fc.nat(50).map((start) => ({ start, end: start + 1 }));
  const commands = shippedCommands.names().map((name) => shippedCommands.find(name));
  const operators = commands.filter(({ name }) =>
    /^(\W+|or|and|else|min|max|mod|atan2|select|count|if|private)$/.test(name),
  );
  const withForm = (arity) =>
    fc.oneof(
      ...[commands, operators].map((list) =>
        fc.constantFrom(...list.filter((each) => each[arity].length > 0)),
      ),
    );
  const node = (build, ...parts) => fc.tuple(at, ...parts).map((values) => build.apply(make, values));
  const variable = node(make.gameVariable, fc.constantFrom("_a", "B_1"));
  const text = fc
    .string({ unit: fc.constantFrom(..."a\"'\\/*#\né ") })
    .filter((each) => !each.includes("\\\n"));
  return fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 6, depthSize: "large" },
      fc.oneof(
        variable,
        node(
          make.number,
          fc.nat().map((n) => n / 8),
        ),
        node(make.string, text),
        node(make.nular, fc.constantFrom("player", "true")),
      ),
      node(make.unary, withForm("unary"), tie("expression")),
      { weight: 2, arbitrary: node(make.binary, tie("expression"), withForm("binary"), tie("expression")) },
      node(make.array, fc.array(tie("expression"), { maxLength: 2 })),
      tie("code"),
    ),
    code: node(
      make.code,
      fc.array(
        fc.oneof(tie("expression"), node(make.assignment, variable, tie("expression"), fc.boolean())),
        { maxLength: 2 },
      ),
      fc.boolean(),
    ),
  })).code;
}

const shapeOf = ({ body }) =>
  JSON.stringify(body, (key, value) =>
    /^(start|end|nameStart|terse)$/.test(key)
      ? undefined
      : key === "command" || key === "word"
        ? value?.name
        : value,
  );

test.each([
  ["line-preserving", () => new SourceLineLayout(LINES)],
  ["pretty", () => new PrettyLayout(LINES.text, [])],
])("any tree, printed in the %s layout, parses back to itself", (_, layout) => {
  const survives = (tree) => {
    const text = printSqf(tree, layout());
    // It can never run, so the parser refuses it with a lesson.
    fc.pre(!/else\s+if/.test(text));
    const parsed = parseSqf(preprocess(sourceFile("a.sqf", text)).output, shippedCommands);
    expect(parsed.diagnostics).toEqual([]);
    expect(JSON.parse(shapeOf(parsed.tree))).toEqual(JSON.parse(shapeOf(tree)));
  };
  fc.assert(fc.property(anyTree(), survives), { seed: 4, numRuns: 1000 });
});
