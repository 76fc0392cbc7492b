import type { Diagnostic } from "../../source/diagnostic";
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
  const analysis = new Analysis(file, options);
  const walker = new Walker(
    analysis,
    rules.dispatchFor(options.generated === undefined, options.gameVersion !== undefined),
  );
  walker.file(tree);
  for (const rule of walker.dispatch.fileEnded) rule.fileEnded(analysis);
  return { diagnostics: analysis.diagnostics(), facts: collectFacts(tree, analysis), analysis };
}
