import fc from "fast-check";
import { shippedCommands as commands } from "../../../src/game/commands/table";
import { sourceFile } from "../../../src/source/file";
import { atOrigin, preprocess } from "../../../src/preprocess/preprocess";
import { Lexer } from "../../../src/sqf/syntax/lexer";
import { parseSqf } from "../../../src/sqf/parse/parser";
import { Reader } from "../../../src/sqf/syntax/reader";
import { parseDamaged } from "../../../src/sqf/parse/recovery/recover";
import { damaged } from "../../support/asl-text";
import { SQF_MACROS, sqfText } from "../../support/sqf-text";

const RUNS = { seed: 5, numRuns: 500 };
const script = sqfText().map((text) => SQF_MACROS + text);
const WORDS =
  `( ) [ ] { } ; , = " ' \n \n\t a _b 1 if then else hint select - ! # “ @ M( F( /* // \\\n ## private
  \n#define\tF(x) \n#define\tM \n#if \n#else \n#endif \n#include\t"a" __LINE__`.split(" ");
const soup = fc
  .array(fc.constantFrom(...WORDS), { maxLength: 30, size: "max" })
  .map((words) => words.join(" "));
const faulty = fc.oneof(damaged(script), soup);

function isStrictSqf(text) {
  try {
    return Boolean(new Reader(new Lexer(text, commands)).script());
  } catch {
    return false;
  }
}

function expectPlaces({ span, related = [], edits = [] }) {
  for (const { file, start, end } of [span, ...[...related, ...edits].map((each) => each.span)]) {
    expect(0 <= start && start <= end && end <= file.text.length).toBe(true);
  }
}

test("the recovering reading of sound text finds no fault, and builds the same tree", () => {
  fc.assert(
    fc.property(script, (text) => {
      const { output } = preprocess(sourceFile("a", text));
      const tree = new Reader(new Lexer(output.text, commands)).script();
      expect(parseDamaged(output, commands, false)).toEqual({ tree, diagnostics: [] });
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 2 },
  );
});

test("text has a syntax error exactly when the strict reading gives up on it", () => {
  fc.assert(
    fc.property(faulty, (text) => {
      const { output } = preprocess(sourceFile("a", text));
      expect(parseDamaged(output, commands, false).diagnostics.length === 0).toBe(isStrictSqf(output.text));
    }),
    RUNS,
  );
});

test("whatever the damage, every finding has a place in the source", () => {
  fc.assert(
    fc.property(faulty, fc.boolean(), fc.boolean(), (text, lacksHeader, exactWhiteSpace) => {
      const file = sourceFile("a", text);
      const preprocessed = preprocess(file, { exactWhiteSpace, readInclude: () => file });
      preprocessed.diagnostics.forEach(expectPlaces);
      for (const diagnostic of parseSqf(preprocessed.output, commands, lacksHeader).diagnostics) {
        expectPlaces(diagnostic);
        expectPlaces(atOrigin(diagnostic, preprocessed));
      }
    }),
    RUNS,
  );
});
