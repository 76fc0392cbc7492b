import { displayPath } from "../../project/files/paths";
import { isOfFixableKind, type FixedFile } from "../../project/fix/fix-paths";
import type { Diagnostic } from "../../source/diagnostic";
import { counted } from "../../source/wording";

const MOST_FILES_LISTED = 20;

/** Lines that say what `--fix` did, and how many of the `remaining` findings it passed over. */
export function describeFixes(files: readonly FixedFile[], remaining: readonly Diagnostic[]): string[] {
  const left = remaining.filter(isOfFixableKind).length;
  const why = `Left ${counted(left, "finding")} about spelling or \`private\`, where an edit might change what the code does`;
  return [...describeChanges(files), ...(left > 0 ? [why] : [])];
}

/** Each file if they are few, and the totals. */
function describeChanges(files: readonly FixedFile[]): string[] {
  const fixed = files.filter(({ fault }) => fault === undefined);
  if (fixed.length === 0) return ["Fixed nothing"];
  const totals: Record<string, number> = {};
  for (const { counts } of fixed)
    for (const code in counts) totals[code] = (totals[code] ?? 0) + counts[code];
  const listed = fixed.length > MOST_FILES_LISTED ? [] : fixed;
  return [
    ...listed.map(({ path, counts }) => `fixed ${displayPath(path)}: ${listOf(counts)}`),
    `Fixed ${counted(fixed.length, "file")}: ${listOf(totals)}`,
  ];
}

function listOf(counts: Readonly<Record<string, number>>): string {
  return Object.entries(counts)
    .map(([code, count]) => `${code} (${count})`)
    .join(", ");
}
