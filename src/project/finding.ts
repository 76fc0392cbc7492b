import type { Diagnostic, Severity } from "../source/diagnostic";
import { positionAt } from "../source/lines";

/** A diagnostic as `--format json` and the API give it. Lines and columns count from 1. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Of the first character after the marked text. */
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export function findingOf({ span, severity, code, message }: Diagnostic, file = span.file.path): Finding {
  const { line, column } = positionAt(span.file, span.start);
  const { line: endLine, column: endColumn } = positionAt(span.file, span.end);
  return { file, line, column, endLine, endColumn, severity, code, message };
}
