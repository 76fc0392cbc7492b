import { findingOf } from "../../project/api/finding";
import { displayPath } from "../../project/files/paths";
import type { Diagnostic } from "../../source/diagnostic";
import { harmless } from "../../source/render/harmless";
import { pathInWorkspace } from "./workspace";

/** A workflow command, which GitHub Actions shows beside the line. */
export function annotation(diagnostic: Diagnostic): string {
  const { file: path, line, column, endLine, endColumn, severity, code, message } = findingOf(diagnostic);
  const file = pathInWorkspace(path) ?? displayPath(path);
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : "";
  const place = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},endLine=${endLine}${columns}`;
  return `::${severity === "hint" ? "notice" : severity} ${place},title=${code}::${escaped(message, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return harmless(text.replace(special, encodeURIComponent));
}
