import { blockingError, movedDiagnostic, type Diagnostic } from "../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../source/file";
import { checkSqf, mapFacts, type CheckOptions, type FileFacts } from "../sqf/check";
import type { Layout } from "../sqf/print/layout";
import { printSqf } from "../sqf/print/printer";
import { SourceMap } from "../sqf/print/source-map";
import { SYNTAX_MANUAL } from "../sqf/syntax/manual";
import type { Code } from "../sqf/syntax/tree";
import type { Lowering } from "./lower/lowering";

export interface GeneratedSqf {
  readonly text: string;
  /** The ASL that a range of `text` came from. Keeping this function keeps the file's trees in memory. */
  sourceOf(range: Range): Span;
}

interface Validated {
  /** With their spans in the ASL. */
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: FileFacts;
}

export function emit(file: SourceFile, tree: Code, layout: () => Layout): GeneratedSqf {
  let map: SourceMap | undefined;
  return {
    text: printSqf(tree, layout()),
    sourceOf(range) {
      // Most files have nothing to report, so positions are recorded only by printing again.
      if (map === undefined) printSqf(tree, layout(), (map = new SourceMap()));
      const { start, end } = map.sourceOf(range);
      return spanOf(file, { start, end: Math.min(end, file.text.length) });
    },
  };
}

/** Reads the output back as the game would, and moves what is found to the ASL. */
export function validate(
  generated: GeneratedSqf,
  { checked, names }: Lowering,
  options: CheckOptions,
): Validated {
  // With the source's path, its includes are found where the source's are.
  const output = { path: checked.file.path, text: generated.text };
  const inAsl = (span: Span): Span => (span.file === output ? generated.sourceOf(span) : span);
  const { observeTypes } = options;
  const observed: CheckOptions = observeTypes
    ? { ...options, observeTypes: (span, types) => observeTypes(inAsl(span), types) }
    : options;
  const { diagnostics, facts } = checkSqf(output, observed, { aslName: (name) => names.aslName(name) });
  const isAllOurs = checked.directives.length === 0 && checked.expansions.size === 0;
  const moved = diagnostics.map((diagnostic): Diagnostic => {
    const found = names.withElementNames(movedDiagnostic(diagnostic, inAsl));
    return isAllOurs && isSyntaxError(found)
      ? compilerFault(found.span, `the SQF made from this is wrong: ${found.message}`)
      : found;
  });
  return { diagnostics: moved, facts: mapFacts(facts, checked.file.path, inAsl) };
}

function isSyntaxError({ code }: Diagnostic): boolean {
  return code !== "limit-exceeded" && SYNTAX_MANUAL.some((entry) => entry.code === code);
}

export function compilerFault(span: Span, what: string): Diagnostic {
  return blockingError("compiler-fault", span, `${what}. This is a fault in asl, not in your code`, {
    help: "please report it with this file; writing the statement another way may get round it",
  });
}
