import { dirname, resolve } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile, Span } from "../../source/file";
import type { IncludeReader } from "../../preprocess/options";
import type { IncludeUse } from "../includes/include-uses";
import type { Unit } from "../compilation/unit";
import { mirrored, type Layout } from "../outputs/layout";
import { displayPath, foldedPath } from "../files/paths";
import { realPathOf } from "../files/read";
import type { Outputs } from "./outputs";

/**
 * The game resolves an `#include` from the output file. So this copies each included header of the input to
 * the same place in the output, and warns of each other header that the game will not find from there.
 */
export function addHeaders(
  outputs: Outputs,
  units: readonly Unit[],
  layout: Layout,
  read: IncludeReader,
): Diagnostic[] {
  if (layout.input === layout.output) return [];
  const copies = new Map<string, string | undefined>();
  const includers = new Map<string, string[]>();
  const warnings: Diagnostic[] = [];
  for (const unit of units) {
    for (const use of unit.includes) {
      if (use.found === undefined) continue;
      if (!copies.has(use.found.path)) copies.set(use.found.path, placeOfCopy(layout, use.found.path));
      const copy = copies.get(use.found.path);
      if (copy !== undefined && !outputs.occupies(copy)) {
        const sources: string[] = [];
        includers.set(copy, sources);
        outputs.add(copy, { text: use.found.text, sources, isHeader: true });
      }
      const sources = copy === undefined ? undefined : includers.get(copy);
      if (sources?.at(-1) !== unit.file.path) sources?.push(unit.file.path);
      const from = mirrored(layout, use.from);
      if (from === undefined || /^[\\/]/.test(use.written)) continue;
      const sought = resolve(dirname(from), use.written.replaceAll("\\", "/"));
      const isCopied = sources !== undefined && foldedPath(sought) === foldedPath(copy ?? "");
      if (!isCopied && read(use.written, { path: from, text: "" })?.text !== use.found.text) {
        warnings.push(notInOutput(directiveOf(unit, use), use.written, sought));
      }
    }
  }
  return warnings;
}

/** Where a link leads from the output back to the header itself, a copy would put the original at risk. */
function placeOfCopy(layout: Layout, header: string): string | undefined {
  const copy = mirrored(layout, header);
  return copy !== undefined && realPathOf(copy) === realPathOf(header) ? undefined : copy;
}

function directiveOf(unit: Unit, { from, written }: IncludeUse): Span {
  const file: SourceFile = unit.includes.find((use) => use.found?.path === from)?.found ?? unit.file;
  for (const match of file.text.matchAll(/^[ \t]*#\s*include\s*["<'](.*?)[">']/gm)) {
    const end = match.index + match[0].length - 1;
    if (match[1] === written) return { file, start: end - written.length, end };
  }
  return { file, start: 0, end: 0 };
}

function notInOutput(span: Span, written: string, sought: string): Diagnostic {
  return {
    code: "include-not-in-output",
    severity: "warning",
    message: `the game will not find this \`${written}\`, since it looks from the output: ${displayPath(sought)}`,
    span,
    help: "move the header into the input folder, which a build copies it from, or write the path as seen from the output",
  };
}
