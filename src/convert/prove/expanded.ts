import { preprocess, type Preprocessed } from "../../preprocess/preprocess";
import type { SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import { parseSqf } from "../../sqf/parse/parser";
import type { Code } from "../../sqf/syntax/tree";
import { differences, type Reading } from "./compare";

/** What has an unknown macro in it was compared as it is written. */
const EXPANDED: Reading = {
  judge: (original, built) => (original.kind === "invalid" || built.kind === "invalid" ? true : undefined),
  bracketsDiffer: () => false,
};

/** Compares the two as the game would read them. Gives the offsets in the original at which they differ. */
export function differencesExpanded(
  original: SourceFile,
  built: SourceFile,
  options: CheckOptions,
): (number | undefined)[] {
  const read = (file: SourceFile): [Code, Preprocessed] => {
    const expanded = preprocess(file, { ...options, isSteady: true });
    return [parseSqf(expanded.output, options.commands, expanded.lacksHeader).tree, expanded];
  };
  const [tree, expanded] = read(original);
  return differences(tree, read(built)[0], EXPANDED).map((statement) => {
    const origin = statement && expanded.originOf({ start: statement.start, end: statement.start + 1 });
    return origin && (origin.includedAt ?? origin.span).start;
  });
}
