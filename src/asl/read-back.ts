/* The compiler's second half. It takes plain data and knows no ASL, so it can run on another thread. */
import { blockingError, inSourceOrder, movedDiagnostic, type Diagnostic } from "../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../source/file";
import { applyPolicy } from "../source/policy";
import { checkSqf, type CheckOptions, type FileFacts } from "../sqf/check";
import { sourceRange, type SourceMap } from "../sqf/print/source-map";
import { SYNTAX_MANUAL } from "../sqf/syntax/manual";
import type { Wording } from "./model/wording";

export interface Emitted {
  readonly text: string;
  readonly map: SourceMap;
}

export interface Unread {
  readonly file: SourceFile;
  readonly texts: readonly Emitted[];
  /** The first half's, without the user's policy. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after a syntax error. */
  readonly wording: Wording | undefined;
}

export interface ReadBack {
  /** In source order, with the user's policy applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** One for each output that was analyzed, with spans in the ASL. */
  readonly facts: readonly FileFacts[];
}

/** Reads the outputs as the game would, and moves what is found to the ASL. It never throws. */
export function readBack(
  { file, texts, diagnostics: own, wording }: Unread,
  options: CheckOptions,
): ReadBack {
  if (wording === undefined) return { diagnostics: own, facts: [] };
  try {
    const validated = texts.map((each) => validate(file, each, wording, options));
    const found = validated
      .flatMap((each) => each.diagnostics)
      .filter((each) => !own.some((other) => covers(other, each)));
    // What the file ignores is ignored in the fragments that it includes, too.
    const diagnostics = inSourceOrder(applyPolicy(own.concat(found), options.severities, file));
    return { diagnostics, facts: validated.map((each) => each.facts) };
  } catch (error) {
    return { diagnostics: [failure(file, error)], facts: [] };
  }
}

/** The ASL that a range of an output came from. */
export function sourceSpan(file: SourceFile, { map }: Emitted, range: Range): Span {
  const { start, end } = sourceRange(map, range);
  return spanOf(file, { start, end: Math.min(end, file.text.length) });
}

function validate(
  file: SourceFile,
  emitted: Emitted,
  wording: Wording,
  options: CheckOptions,
): { diagnostics: Diagnostic[]; facts: FileFacts } {
  // With the source's path, its includes are found where the source's are.
  const output = { path: file.path, text: emitted.text };
  const inAsl = (span: Span): Span => (span.file === output ? sourceSpan(file, emitted, span) : span);
  const { observeTypes } = options;
  const observed: CheckOptions = observeTypes
    ? { ...options, observeTypes: (span, types) => observeTypes(inAsl(span), types) }
    : options;
  const aslName = (name: string): string | undefined => {
    const key = name.toLowerCase();
    return wording.aslNames.has(key) ? wording.aslNames.get(key) : name;
  };
  const { diagnostics, facts } = checkSqf(output, observed, { aslName, spanInAsl: inAsl });
  const moved = diagnostics.map((diagnostic): Diagnostic => {
    const found = withElementNames(movedDiagnostic(diagnostic, inAsl), file, wording);
    return wording.isAllOurs && isSyntaxError(found)
      ? compilerFault(found.span, `the SQF made from this is wrong: ${found.message}`)
      : found;
  });
  return { diagnostics: moved, facts };
}

/** Puts the user's name for an element where a finding about the SQF says `_x`. */
function withElementNames(diagnostic: Diagnostic, source: SourceFile, { elements }: Wording): Diagnostic {
  const { file, start } = diagnostic.span;
  const element =
    file === source ? elements.find((each) => each.start <= start && start < each.end) : undefined;
  if (element === undefined) return diagnostic;
  const reword = (text: string): string => text.replaceAll("`_x`", `\`${element.name}\``);
  const related = diagnostic.related?.map((label) => ({ ...label, text: reword(label.text) }));
  return {
    ...diagnostic,
    message: reword(diagnostic.message),
    label: diagnostic.label && reword(diagnostic.label),
    related,
  };
}

/** Whether the checker has already said, in ASL's own terms, what the analyzer found. */
function covers(own: Diagnostic, found: Diagnostic): boolean {
  const overlaps =
    own.span.file === found.span.file && own.span.start < found.span.end && found.span.start < own.span.end;
  if (!overlaps) return false;
  return (
    own.code === found.code ||
    (own.span.start === found.span.start && (own.severity === "error" || found.severity !== "error"))
  );
}

export function failure(file: SourceFile, error: unknown): Diagnostic {
  const span = { file, start: 0, end: 0 };
  if (!(error instanceof RangeError))
    return compilerFault(span, `this file could not be compiled (${String(error)})`);
  // Long chains inside deep brackets can add up, though each is within its limit.
  const message = "an expression in this file is too deep to compile; split it into several statements";
  return blockingError("limit-exceeded", span, message);
}

function isSyntaxError({ code }: Diagnostic): boolean {
  return code !== "limit-exceeded" && SYNTAX_MANUAL.some((entry) => entry.code === code);
}

function compilerFault(span: Span, what: string): Diagnostic {
  return blockingError("compiler-fault", span, `${what}. This is a fault in asl, not in your code`, {
    help: "please report it with this file; writing the statement another way may get round it",
  });
}
