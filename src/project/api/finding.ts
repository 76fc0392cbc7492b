import type { Diagnostic } from "../../source/diagnostic";
import { positionAt } from "../../source/lines";
import type { Diagnostic as Finding } from "./types";

export type { Finding };

/** A diagnostic as `--format json` and the API give it. */
export function findingOf({ span, severity, code, message }: Diagnostic, file = span.file.path): Finding {
  const { line, column } = positionAt(span.file, span.start);
  const { line: endLine, column: endColumn } = positionAt(span.file, span.end);
  return { file, line, column, endLine, endColumn, severity, code, message };
}
