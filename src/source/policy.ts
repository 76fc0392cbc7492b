import type { Diagnostic, Severity } from "./diagnostic";
import type { SourceFile } from "./file";
import { lineAt, lineText } from "./lines";

/** The user's choice of severity, by diagnostic code. */
export type Severities = Readonly<Record<string, Severity | "off">>;

const IGNORE_COMMENT = /\/\/\s*asl-ignore\s+([\w\s,-]+)/;

const hasIgnoreComments = new WeakMap<SourceFile, boolean>();

/** Applies the user's severities and `// asl-ignore CODE` comments. */
export function applyPolicy(diagnostics: readonly Diagnostic[], severities: Severities = {}): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.blocking) return [diagnostic];
    const severity = severities[diagnostic.code] ?? diagnostic.severity;
    return severity === "off" || isIgnored(diagnostic) ? [] : [{ ...diagnostic, severity }];
  });
}

function isIgnored({ span, code }: Diagnostic): boolean {
  if (!hasIgnoreComments.has(span.file))
    hasIgnoreComments.set(span.file, span.file.text.includes("asl-ignore"));
  if (!hasIgnoreComments.get(span.file)) return false;
  const line = lineAt(span.file, span.start);
  if (ignoredCodes(lineText(span.file, line)).includes(code)) return true;
  for (let above = line - 1; above >= 1; above--) {
    const text = lineText(span.file, above);
    if (!/^\s*\/\/\s*asl-ignore/.test(text)) break;
    if (ignoredCodes(text).includes(code)) return true;
  }
  return false;
}

function ignoredCodes(line: string): string[] {
  if (!line.includes("asl-ignore")) return [];
  const outsideStrings = line.replace(/"[^"]*"/g, "");
  return IGNORE_COMMENT.exec(outsideStrings)?.[1].split(/[\s,]+/) ?? [];
}
