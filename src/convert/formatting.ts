import { readAsl } from "../format/asl";
import type { ReadOptions } from "../format/language";
import { layOut } from "../format/layout/layout";
import type { Style } from "../format/layout/piece";
import type { SourceFile } from "../source/file";

/** As `asl fmt` writes it, but without reading it again: building it back is the better test. */
export function formatted(file: SourceFile, style: Style, options: ReadOptions): string {
  const { diagnostics, pieces } = readAsl(file, options);
  return diagnostics.length > 0 ? file.text : layOut(pieces(), file.text, style);
}

/** One row of an array, with its comma. */
export function formattedRow(row: string, indent: string, style: Style, options: ReadOptions): string {
  const { printWidth, tabWidth, useTabs } = style;
  const width = useTabs ? indent.length * tabWidth : indent.length;
  if (width + row.length <= printWidth) return indent + row;
  const narrowed = { ...style, printWidth: Math.max(printWidth - width + tabWidth, 0) };
  const lines = formatted({ path: "", text: `[\n${row}\n];` }, narrowed, options).split("\n");
  return lines
    .slice(1, -2)
    .map((line) => indent + line.slice(useTabs ? 1 : tabWidth))
    .join("\n");
}
