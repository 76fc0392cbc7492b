import type { GlobalDeclaration } from "../game/globals";
import {
  blockingError,
  errorsAmong,
  hasErrors,
  inSourceOrder,
  stopsBuild,
  type Diagnostic,
} from "../source/diagnostic";
import { spanOf, type SourceFile, type Span } from "../source/file";
import { applyPolicy } from "../source/policy";
import type { FileFacts } from "../sqf/check";
import { PrettyLayout, SourceLineLayout, type Comment } from "../sqf/print/layout";
import type { Code } from "../sqf/syntax/tree";
import { checkAsl, type CheckedAsl } from "./check/check";
import { hasAttribute } from "./check/library";
import type { StrandedGlobal } from "./check/library-globals";
import { compilerFault, emit, validate, type GeneratedSqf } from "./emit";
import { Lowering } from "./lower/lowering";
import { lowerLibraryFunction, lowerScript } from "./lower/program";
import { CheckContext, type AslCheckOptions } from "./model/context";
import { declaredBy } from "./syntax/children";
import { parseAsl, type ParsedAsl } from "./syntax/parse";
import { declarationsOf } from "./types/declarations";

export type { GeneratedSqf };

export interface CompileOptions extends AslCheckOptions {
  readonly pretty?: boolean;
}

export interface LibraryFunction extends GeneratedSqf {
  readonly tag: string;
  /** The part after `_fnc_`. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

interface Outputs {
  /** Absent after an error, and when `functions` left the file nothing to do. */
  readonly script: GeneratedSqf | undefined;
  /** Empty after an error. */
  readonly functions: readonly LibraryFunction[];
}

export interface CompiledAsl extends Outputs {
  /** In source order, with the user's policy applied. */
  readonly diagnostics: readonly Diagnostic[];
  /** Depends on this file alone, and is as complete as it can be after an error. */
  readonly declarations: readonly GlobalDeclaration[];
  /** One for each output that was analyzed, with spans in the ASL. */
  readonly facts: readonly FileFacts[];
  readonly stranded: readonly StrandedGlobal[];
}

const NO_OUTPUTS: Outputs = { script: undefined, functions: [] };

/** Parses, checks, lowers and prints one file, then reads the SQF back. It never throws. */
export function compileAsl(file: SourceFile, options: CompileOptions): CompiledAsl {
  try {
    return compile(file, options);
  } catch (error) {
    return { ...NO_OUTPUTS, diagnostics: [failure(file, error)], declarations: [], facts: [], stranded: [] };
  }
}

/** What is wrong with one call or statement by itself, and so can be trusted with other statements missing. */
const SURE_AFTER_SYNTAX_ERRORS = new Set([
  "command-arity",
  "binary-command-call",
  "unknown-command",
  "command-assignment",
  "missing-semicolon",
]);

function compile(file: SourceFile, options: CompileOptions): CompiledAsl {
  const { outputs, to, diagnostics: own, declarations, stranded } = translateAsl(file, options);
  if (to === undefined) return { ...NO_OUTPUTS, diagnostics: own, declarations, facts: [], stranded };
  const validated = [outputs.script ?? [], outputs.functions]
    .flat()
    .map((output) => validate(output, to, options));
  const found = validated
    .flatMap((each) => each.diagnostics)
    .filter((each) => !own.some((other) => covers(other, each)));
  // What the file ignores is ignored in the fragments that it includes, too.
  const diagnostics = inSourceOrder(applyPolicy(own.concat(found), options.severities, file));
  return {
    ...(stopsBuild(diagnostics) ? NO_OUTPUTS : outputs),
    diagnostics,
    declarations,
    facts: validated.map((each) => each.facts),
    stranded,
  };
}

interface Translated extends Pick<CompiledAsl, "declarations" | "stranded"> {
  readonly outputs: Outputs;
  /** Without the user's policy. */
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after a syntax error. */
  readonly to: Lowering | undefined;
}

/** Every stage but reading the SQF back. */
export function translateAsl(file: SourceFile, options: CompileOptions): Translated {
  const parsed = parseAsl(file);
  const checked = checkAsl(file, parsed.program, options);
  const { context, evidence, stranded } = checked;
  if (parsed.diagnostics.length > 0) {
    const sure = context.diagnostics.filter(({ code }) => SURE_AFTER_SYNTAX_ERRORS.has(code));
    const diagnostics = inSourceOrder([...parsed.diagnostics, ...sure]);
    return {
      outputs: NO_OUTPUTS,
      to: undefined,
      diagnostics,
      declarations: declarationsOf(context, evidence),
      stranded: [],
    };
  }
  const checkerFindings = asTheReleaseAllows(context);
  const { length } = context.diagnostics;
  const to = new Lowering(checked, parsed.program, options.pretty ?? false);
  const outputs = generate(to, parsed, checked);
  const diagnostics = checkerFindings.concat(context.diagnostics.slice(length));
  return { outputs, to, diagnostics, declarations: declarationsOf(context, evidence), stranded };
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
  const print = (tree: Code, comments: readonly Comment[]): GeneratedSqf =>
    emit(file, tree, () => (to.pretty ? new PrettyLayout(file.text, comments) : new SourceLineLayout(file)));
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

function failure(file: SourceFile, error: unknown): Diagnostic {
  const span = { file, start: 0, end: 0 };
  if (!(error instanceof RangeError))
    return compilerFault(span, `this file could not be compiled (${String(error)})`);
  // Long chains inside deep brackets can add up, though each is within its limit.
  const message = "an expression in this file is too deep to compile; split it into several statements";
  return blockingError("limit-exceeded", span, message);
}
