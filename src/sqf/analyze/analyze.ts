import { errorsAmong, stopsBuild, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import type { Code } from "../syntax/tree";
import { Analysis, type AnalysisOptions } from "./analysis";
import { collectFacts } from "./collect-facts";
import type { Rulebook } from "./dispatch";
import type { FileFacts } from "./facts";
import { Walker } from "./walker";

interface Analyzed {
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: Omit<FileFacts, "includes" | "names">;
  readonly analysis: Analysis;
}

/** Runs every rule over the tree of `file`, which is preprocessed text. */
export function analyze(tree: Code, file: SourceFile, options: AnalysisOptions, rules: Rulebook): Analyzed {
  const analysis = walked(tree, file, options, rules);
  let diagnostics = analysis.diagnostics();
  if (options.generated !== undefined && stopsBuild(diagnostics)) {
    // A build that release 2.0 passed must still pass, so only the errors that it could find may stop one.
    const released = walked(tree, file, { ...options, asReleased: true, observe: undefined }, rules);
    const keyOf = ({ code, span }: Diagnostic): string => `${code} ${span.start}`;
    const certain = new Set(errorsAmong(released.diagnostics()).map(keyOf));
    diagnostics = diagnostics.map((each) => (certain.has(keyOf(each)) ? each : { ...each, advisory: true }));
  }
  return { diagnostics, facts: collectFacts(tree, analysis), analysis };
}

function walked(tree: Code, file: SourceFile, options: AnalysisOptions, rules: Rulebook): Analysis {
  const analysis = new Analysis(file, options);
  const dispatch = rules.dispatchFor(options.generated === undefined, options.gameVersion !== undefined);
  new Walker(analysis, dispatch).file(tree);
  for (const rule of dispatch.fileEnded) rule.fileEnded(analysis);
  return analysis;
}
