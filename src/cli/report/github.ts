import type { Finding } from "../../project/api/finding";
import { harmless } from "../../source/render/harmless";

/** A workflow command, which GitHub Actions shows beside the line. */
export function annotation({
  file,
  line,
  column,
  endLine,
  endColumn,
  severity,
  code,
  message,
}: Finding): string {
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : "";
  const place = `file=${escaped(file, /[%\r\n:,]/g)},line=${line},endLine=${endLine}${columns}`;
  return `::${severity === "hint" ? "notice" : severity} ${place},title=${code}::${escaped(message, /[%\r\n]/g)}\n`;
}

function escaped(text: string, special: RegExp): string {
  return harmless(text.replace(special, encodeURIComponent));
}
