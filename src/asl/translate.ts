/* The compiler's first half: from ASL to the text of SQF. */
import type { GlobalDeclaration } from "../game/globals";
import { errorsAmong, hasErrors, inSourceOrder, type Diagnostic } from "../source/diagnostic";
import { spanOf, type SourceFile, type Span } from "../source/file";
import { PrettyLayout, SourceLineLayout, type Comment } from "../sqf/print/layout";
import { printSqf } from "../sqf/print/printer";
import { SourceMapWriter } from "../sqf/print/source-map";
import type { Code } from "../sqf/syntax/tree";
import { checkAsl, type CheckedAsl } from "./check/check";
import { hasAttribute } from "./check/library";
import type { StrandedGlobal } from "./check/library-globals";
import { Lowering } from "./lower/lowering";
import { lowerLibraryFunction, lowerScript } from "./lower/program";
import { CheckContext, type AslCheckOptions } from "./model/context";
import { failure, type Emitted, type Unread } from "./read-back";
import { declaredBy } from "./syntax/children";
import { parseAsl, type ParsedAsl } from "./syntax/parse";
import { declarationsOf } from "./types/declarations";

export interface CompileOptions extends AslCheckOptions {
  readonly pretty?: boolean;
}

export interface LibraryFunction extends Emitted {
  readonly tag: string;
  /** The part after `_fnc_`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

interface Outputs {
  /** Absent when `functions` left the file nothing to do. */
  readonly script: Emitted | undefined;
  readonly functions: readonly LibraryFunction[];
}

export interface Translated extends Outputs {
  readonly unread: Unread;
  /** Depends on this file alone, and is as complete as it can be after an error. */
  readonly declarations: readonly GlobalDeclaration[];
  readonly stranded: readonly StrandedGlobal[];
}

/** What is wrong with one call or statement by itself, and so can be trusted with other statements missing. */
const SURE_AFTER_SYNTAX_ERRORS = new Set([
  "command-arity",
  "binary-command-call",
  "unknown-command",
  "command-assignment",
  "missing-semicolon",
]);

/** Parses, checks, lowers and prints one file. It never throws. */
export function translateAsl(file: SourceFile, options: CompileOptions): Translated {
  try {
    return translate(file, options);
  } catch (error) {
    return untranslated(file, [failure(file, error)]);
  }
}

export function untranslated(
  file: SourceFile,
  diagnostics: readonly Diagnostic[],
  declarations: readonly GlobalDeclaration[] = [],
): Translated {
  const unread = { file, texts: [], diagnostics, wording: undefined };
  return { script: undefined, functions: [], unread, declarations, stranded: [] };
}

function translate(file: SourceFile, options: CompileOptions): Translated {
  const parsed = parseAsl(file);
  const checked = checkAsl(file, parsed.program, options);
  const { context, evidence, stranded } = checked;
  if (parsed.diagnostics.length > 0) {
    const sure = context.diagnostics.filter(({ code }) => SURE_AFTER_SYNTAX_ERRORS.has(code));
    return untranslated(
      file,
      inSourceOrder([...parsed.diagnostics, ...sure]),
      declarationsOf(context, evidence),
    );
  }
  const checkerFindings = asTheReleaseAllows(context);
  const { length } = context.diagnostics;
  const to = new Lowering(checked, parsed.program, options.pretty ?? false);
  const { script, functions } = generate(to, parsed, checked);
  const unread = {
    file,
    texts: [...(script ? [script] : []), ...functions].map(({ text, map }) => ({ text, map })),
    diagnostics: checkerFindings.concat(context.diagnostics.slice(length)),
    wording: to.names.wording(),
  };
  return { script, functions, unread, declarations: declarationsOf(context, evidence), stranded };
}

/** Release 2.0 did not know what a macro stands for, so an error that only this shows must not stop a build. */
function asTheReleaseAllows({ file, options, diagnostics, usesMacroValues }: CheckContext): Diagnostic[] {
  if (!usesMacroValues || !hasErrors(diagnostics)) return [...diagnostics];
  const { context } = checkAsl(file, parseAsl(file).program, { ...options, ignoresMacroValues: true });
  const keyOf = ({ code, span }: Diagnostic): string => `${code} ${span.start}`;
  const known = new Set(errorsAmong(context.diagnostics).map(keyOf));
  return diagnostics.map((each) =>
    each.severity === "error" && !known.has(keyOf(each))
      ? { ...each, advisory: true, blocking: false }
      : each,
  );
}

function generate(to: Lowering, parsed: ParsedAsl, { library }: CheckedAsl): Outputs {
  const { file } = to.checked;
  const { statements } = parsed.program;
  const print = (tree: Code, comments: readonly Comment[]): Emitted => {
    const map = new SourceMapWriter();
    const text = printSqf(
      tree,
      to.pretty ? new PrettyLayout(file.text, comments) : new SourceLineLayout(file),
      map,
    );
    return { text, map: map.finish() };
  };
  let remaining = to.pretty ? parsed.comments() : [];
  const functions = library.map((entry): LibraryFunction => {
    const { node, tag, name } = entry;
    // A function takes along the comments in it and above it.
    const from = statements[statements.indexOf(node) - 1]?.end ?? 0;
    const isItsOwn = ({ start }: Comment): boolean => start >= from && start < node.end;
    const generated = print(lowerLibraryFunction(to, entry), remaining.filter(isItsOwn));
    remaining = remaining.filter((comment) => !isItsOwn(comment));
    const [preInit, postInit] = [hasAttribute(node, "@preInit"), hasAttribute(node, "@postInit")];
    return {
      ...generated,
      tag,
      name,
      nameSpan: spanOf(file, node.kind === "class" ? node.name : declaredBy(node)),
      preInit,
      postInit,
    };
  });
  const script = lowerScript(to, parsed.program, library);
  return { script: script && print(script, remaining), functions };
}
