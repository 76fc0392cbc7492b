import { distance } from "fastest-levenshtein";

/** The candidates that `name` is most likely a slip for, ignoring case. At most three. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  const key = name.toLowerCase();
  let best = key.length < 4 ? 0 : key.length < 8 ? 1 : 2;
  let nearest: string[] = [];
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - key.length) > best || candidate === name) continue;
    const other = candidate.toLowerCase();
    const slips = differsBySwap(key, other) ? 1 : distance(key, other);
    if (slips > best) continue;
    if (slips < best) nearest = [];
    best = slips;
    if (!nearest.includes(candidate)) nearest.push(candidate);
  }
  return nearest.slice(0, 3);
}

/** Two neighbouring letters typed in the wrong order are one slip, not two. */
function differsBySwap(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

export function didYouMean(names: readonly string[]): string | undefined {
  return names.length === 0 ? undefined : `did you mean ${eitherOf(names.map((name) => `\`${name}\``))}?`;
}

/** "a", "a or b", "a, b or c". */
export function eitherOf(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;
}

/** "1 file", "2 files". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
