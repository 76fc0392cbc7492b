import type { CodeContext } from "../game/library/callbacks";
import { movedDiagnostic } from "../source/diagnostic";
import type { Range, Span } from "../source/file";
import { analyze } from "./analyze/analyze";
import { mapFacts } from "./analyze/facts";
import { RULEBOOK } from "./analyze/rules";
import { faultInString } from "./analyze/rules/code-in-string";
import { withoutComments } from "./analyze/string-code";
import type { CheckedSqf, CheckOptions } from "./check";
import { collectNames } from "./names/collect";
import { parseSqf } from "./parse/parser";

/** SQF that a config or a mission holds as a string. */
export interface HeldCode {
  readonly text: string;
  /** Where a range of `text` is written. */
  spanAt(range: Range): Span;
}

/**
 * Checks code that is run without the preprocessor. No policy is applied, and there are no hints.
 * @param context how the game runs it; `handlerContext` has that of an event
 */
export function checkCodeString(
  { text: written, spanAt }: HeldCode,
  context: CodeContext,
  { commands, gameVersion, globals }: Pick<CheckOptions, "commands" | "gameVersion" | "globals">,
): CheckedSqf {
  const { path } = spanAt({ start: 0, end: 0 }).file;
  const file = { path, text: withoutComments(written) };
  const parsed = parseSqf(file, commands);
  const isDamaged = parsed.diagnostics.length > 0;
  const options = {
    commands,
    gameVersion,
    globals,
    context,
    written,
    isDamaged,
    isPartial: isDamaged,
    lacksHeader: false,
  };
  const { diagnostics, facts, analysis } = analyze(parsed.tree, file, options, RULEBOOK);
  const found = isDamaged
    ? [faultInString(parsed.diagnostics[0], context)]
    : diagnostics.filter(({ severity }) => severity !== "hint");
  return {
    diagnostics: found.map((each) => ({ ...movedDiagnostic(each, spanAt), advisory: true })),
    facts: mapFacts({ ...facts, includes: [], names: collectNames(parsed.tree, analysis) }, path, spanAt),
  };
}
