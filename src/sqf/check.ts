import type { CommandTable } from "../game/commands/table";
import type { TypeSet } from "../game/types/type-set";
import { hasErrors, type Diagnostic } from "../source/diagnostic";
import { textOf, type Range, type SourceFile, type Span } from "../source/file";
import { applyPolicy, type Severities } from "../source/policy";
import type { AnalysisOptions, GeneratedFrom } from "./analyze/analysis";
import { analyze } from "./analyze/analyze";
import { mapFacts, type FileFacts } from "./analyze/facts";
import { RULEBOOK } from "./analyze/rules";
import { unusedLocal } from "./analyze/rules/unused-local";
import type { PreprocessOptions } from "../preprocess/options";
import { atOrigin, preprocess, type Preprocessed } from "../preprocess/preprocess";
import { collectNames } from "./names/collect";
import { parseSqf } from "./parse/parser";
import { asNotCode, startsAsJson } from "./parse/recovery/not-code";
import { withoutVouchedLocals } from "./vouched-locals";

export { mapFacts, type FileFacts, type GeneratedFrom };

export interface CheckOptions extends PreprocessOptions {
  readonly commands: CommandTable;
  readonly severities?: Severities;
  /** Globals that are defined outside the code, such as objects placed in the editor. */
  readonly globals?: readonly string[];
  /** Is told the inferred types of each expression and assigned name, inner ones first. It slows the check. */
  readonly observeTypes?: (span: Span, types: TypeSet) => void;
}

export interface CheckedSqf {
  readonly diagnostics: readonly Diagnostic[];
  readonly facts: FileFacts;
}

/** Preprocesses, parses and analyzes one file. The user's policy is applied unless the SQF is `generated`. */
export function checkSqf(file: SourceFile, options: CheckOptions, generated?: GeneratedFrom): CheckedSqf {
  const { commands, gameVersion, globals, observeTypes } = options;
  const preprocessed = preprocess(file, options);
  const { output, lacksHeader } = preprocessed;
  const parsed = parseSqf(output, commands, lacksHeader, observeTypes === undefined);
  const writtenAt = (range: Range): Span => preprocessed.originOf(range).span;
  const hiding = preprocessed.diagnostics.filter(hidesCode);
  const settings: AnalysisOptions = {
    commands,
    gameVersion,
    globals,
    generated,
    isPartial: hiding.length > 0 || hasErrors(parsed.diagnostics),
    isDamaged: !hiding.every(lacksOnlyMacros) || hasErrors(parsed.diagnostics),
    lacksHeader,
    written: file.text,
    observe: observeTypes && ((range, types) => observeTypes(writtenAt(range), types)),
  };
  const analyzed = analyze(parsed.tree, output, settings, RULEBOOK);
  const found = [
    ...parsed.diagnostics,
    ...withoutVouchedLocals(analyzed.diagnostics, [file, ...preprocessed.includes]).filter((each) =>
      isActionable(each, preprocessed),
    ),
  ];
  const shown =
    (startsAsJson(output.text) &&
      asNotCode(
        found.filter(({ severity }) => severity === "error"),
        output,
        commands,
      )) ||
    found;
  const diagnostics = [...preprocessed.diagnostics, ...shown.map((each) => atOrigin(each, preprocessed))];
  const includes = preprocessed.includes.map(({ path }) => path);
  const inAsl = generated?.spanInAsl ?? ((span: Span): Span => span);
  const names = collectNames(parsed.tree, analyzed.analysis);
  return {
    diagnostics: generated ? diagnostics : applyPolicy(diagnostics, options.severities),
    facts: mapFacts({ ...analyzed.facts, includes, names }, file.path, (span) => inAsl(writtenAt(span))),
  };
}

/** The game's own headers hold only constants, but any other that is missing may hold code. */
function hidesCode({ code, severity, span }: Diagnostic): boolean {
  return severity === "error" || (code === "missing-header" && !/[\\/]a3[\\/]/i.test(textOf(span)));
}

/** A file of code may be included too, but is not named as a header. */
function lacksOnlyMacros({ code, span }: Diagnostic): boolean {
  return code === "missing-header" && /\.h(pp)?\W*$/i.test(textOf(span));
}

/** A macro's style is not its user's to change, and what a header declares may serve other files. */
function isActionable({ code, severity, span }: Diagnostic, preprocessed: Preprocessed): boolean {
  if (severity !== "hint") return true;
  const { macro, includedAt } = preprocessed.originOf(span);
  return macro === undefined && (includedAt === undefined || code !== unusedLocal.code);
}
