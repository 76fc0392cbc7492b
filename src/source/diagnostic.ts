import type { Language, Span } from "./file";

export type Severity = "error" | "warning" | "hint";

export interface Label {
  readonly span: Span;
  readonly text: string;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** One finding, as plain data: the terminal, JSON, CI annotations and the editor all draw on it. */
export interface Diagnostic {
  /** Spelled out, and stable from release to release. */
  readonly code: string;
  readonly severity: Severity;
  /** One line that stands alone, since JSON and CI show nothing else. */
  readonly message: string;
  readonly span: Span;
  /** Written under the marked text. */
  readonly label?: string;
  /** Other places that matter, in any file. */
  readonly related?: readonly Label[];
  /** Paragraphs that teach the rule. */
  readonly lesson?: string;
  /** What to do. It is also the title of `edits`. */
  readonly help?: string;
  /** Given only when applying them is surely what the author meant. */
  readonly edits?: readonly Edit[];
  readonly notes?: readonly string[];
  /** Findings of one code and topic say the same, however they are worded, so a terminal shows them as one. */
  readonly topic?: string;
  /** How often the game logged it. */
  readonly count?: number;
  /** No right output exists, so neither a setting nor a comment can silence this error. */
  readonly blocking?: boolean;
  /** Release 2.0 did not report this, so in a build it is a warning at most, unless a setting raises it. */
  readonly advisory?: boolean;
}

/** What `asl explain` and the docs say about a code. Tests check both examples. */
export interface CodeManual {
  readonly code: string;
  readonly severity: Severity;
  readonly summary: string;
  readonly explanation: string;
  /** Its findings are `advisory`. */
  readonly advisory?: boolean;
  /** Absent for a code that one file's text cannot show. */
  readonly example?: {
    readonly language: Language | "config";
    readonly wrong: string;
    readonly right: string;
  };
}

/** All that a diagnostic may say beyond its code, message and place. */
export type Details = Partial<Omit<Diagnostic, "code" | "message" | "span">>;

export function blockingError(code: string, span: Span, message: string, details?: Details): Diagnostic {
  return { code, severity: "error", message, span, blocking: true, ...details };
}

/** The same finding in the text that its own was made from. Edits would not fit there, so they are dropped. */
export function movedDiagnostic(diagnostic: Diagnostic, move: (span: Span) => Span): Diagnostic {
  const related = diagnostic.related?.map((label) => ({ ...label, span: move(label.span) }));
  return { ...diagnostic, span: move(diagnostic.span), related, edits: undefined };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Groups by file, in source order, and drops repeats such as a header's fault seen through two files. */
export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const unique = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { span, code, message } = diagnostic;
    const key = `${span.file.path}\0${span.start}\0${code}\0${message}`;
    if (!unique.has(key)) unique.set(key, diagnostic);
  }
  return [...unique.values()].sort(({ span: a }, { span: b }) => {
    if (a.file.path === b.file.path) return a.start - b.start;
    return a.file.path < b.file.path ? -1 : 1;
  });
}

/** The findings as a build, a run or a test reports them. */
export function asInBuild(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.map((each) =>
    each.advisory && each.severity === "error" ? { ...each, severity: "warning" } : each,
  );
}

export function stopsBuild(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity, advisory }) => severity === "error" && !advisory);
}

export function errorsAmong(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}
