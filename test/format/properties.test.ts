import fc from "fast-check";
import { parseAsl } from "../../src/asl/syntax/parse";
import { shippedCommands as commands } from "../../src/game/commands/table";
import { formatSource } from "../../src/format/format";
import { sourceFile } from "../../src/source/file";
import { preprocess } from "../../src/preprocess/preprocess";
import { aslText, damaged } from "../support/asl-text";
import { SQF_MACROS, sqfText } from "../support/sqf-text";

const RUNS = { seed: 11, numRuns: 300 };
const style = fc.record({
  printWidth: fc.constantFrom(40, 80, 120),
  tabWidth: fc.constantFrom(2, 4),
  useTabs: fc.boolean(),
});
const sqf = sqfText().map((text) => SQF_MACROS + text);
const formatted = (text, language, chosen) =>
  formatSource(sourceFile("a", text), language, chosen, { commands });

function aslContent(text) {
  const { program, comments, diagnostics } = parseAsl(sourceFile("a", text));
  const tree = JSON.stringify(program, (key, value) =>
    key === "start" || key === "end" ? undefined : key === "endsAt" ? value && "no `;`" : value,
  );
  return { tree, comments: comments().map((comment) => comment.text), diagnostics };
}

function sqfTokens(text) {
  const { output } = preprocess(sourceFile("a", text), { defines: { __LINE__: "1" } });
  return output.text.match(/"[^"]*"|'[^']*'|[\w.$]+|[=!<>]=|>>|&&|\|\||\S/g);
}

test("formatted ASL has the same tree and comments, and does not change again", () => {
  fc.assert(
    fc.property(aslText(), style, (text, chosen) => {
      const before = aslContent(text);
      fc.pre(before.diagnostics.length === 0);
      const once = formatted(text, "asl", chosen).text;
      expect(aslContent(once)).toEqual(before);
      expect(formatted(once, "asl", chosen).text).toBe(once);
    }),
    RUNS,
  );
});

test("formatted SQF differs only in white space, has the same tokens, and does not change again", () => {
  fc.assert(
    fc.property(sqf, style, (text, chosen) => {
      const { text: once, diagnostics } = formatted(text, "sqf", chosen);
      expect(diagnostics).toEqual([]);
      expect(once.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      expect(sqfTokens(once)).toEqual(sqfTokens(text));
      expect(formatted(once, "sqf", chosen).text).toBe(once);
    }),
    RUNS,
  );
});

test.each([
  ["asl", aslText()],
  ["sqf", sqf],
])("damaged %s is refused with a reason, or keeps all its characters", (language, texts) => {
  fc.assert(
    fc.property(damaged(texts), style, (text, chosen) => {
      const result = formatted(text, language, chosen);
      if (result.text === undefined) expect(result.diagnostics).not.toEqual([]);
      else expect(result.text.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    }),
    RUNS,
  );
});
