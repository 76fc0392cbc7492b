import { resolve } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";

/** Whether the hints of a file are shown in full. */
export type HintFilter = (path: string) => boolean;

/** With fewer findings, the reader has just seen them all. */
const FEWEST_TO_SUM_UP = 5;

/** Hints are shown with `--hints`, and for the files that were named one by one. */
export function hintFilter(operands: readonly string[], showsAll = false): HintFilter {
  const named = new Set(operands.map((path) => (path === "-" ? "<stdin>" : resolve(path))));
  return (path) => showsAll || named.has(path);
}

/** The diagnostics of each code, the commonest code first. */
export function byCode(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const groups = new Map<string, Diagnostic[]>();
  for (const each of diagnostics) addTo(groups, each.code, each);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** Errors and warnings come first, since hints would always outnumber them. */
export function commonestCodes(diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length < FEWEST_TO_SUM_UP) return "";
  const faults = byCode(diagnostics.filter(({ severity }) => severity !== "hint")).slice(0, 3);
  const hints = byCode(diagnostics.filter(({ severity }) => severity === "hint"));
  const named = [...faults, ...hints].slice(0, 4).map((group) => `${group[0].code} (${group.length})`);
  return `; most often ${named.join(", ")}`;
}
