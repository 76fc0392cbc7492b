import { nearNames } from "../../source/wording";
import type { Analysis } from "./analysis";
import type { Frame } from "./scope";

/** A file with more names than this is not searched, so that its many findings stay cheap. */
const MOST_NAMES = 2000;

/** The declared locals of `frame` and the functions around it that `name` may be a slip for. */
export function nearLocals(name: string, frame: Frame, analysis: Analysis): string[] {
  const { names } = analysis.variables;
  if (names.size > MOST_NAMES) return [];
  const candidates: string[] = [];
  for (const { latest } of names.values()) {
    const shown = latest && frame.isWithin(latest.scope.frame) ? analysis.shown(latest.word) : undefined;
    if (shown !== undefined && shown.toLowerCase() !== name.toLowerCase()) candidates.push(shown);
  }
  return nearNames(name, candidates);
}

/** `_unit1` and `_unit2`, `_posX` and `_posY` or `_unit` and `_units` are different on purpose. */
export function areSiblings(a: string, b: string): boolean {
  const stem = (name: string): string => name.replace(/s?(?:\d+|[A-Z]+)?$/, "").toLowerCase();
  return stem(a) === stem(b);
}
