import { addTo } from "./groups";

/**
 * Whether two names in lower case are one slip apart: a letter added, lost or changed, or two swapped.
 * Names that are numbered or lettered, such as `tank1` and `tank2` or `zone_a` and `zone_b`, differ on purpose.
 */
export function isSlip(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  let tail = 0;
  while (tail < Math.min(a.length, b.length) - start && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const [x, y] = [a.slice(start, a.length - tail), b.slice(start, b.length - tail)];
  if (/\d/.test(x + y)) return false;
  if (x.length === 2 && y.length === 2) return x[0] === y[1] && x[1] === y[0];
  if (x.length > 1 || y.length > 1) return false;
  const standsAlone = !/[a-z]/.test(a[start - 1] ?? "") && !/[a-z]/.test(a[a.length - tail] ?? "");
  return !standsAlone || x + y === "_";
}

/** `posX` and `posY`, or `cRain` and `fRain`: only their letter case shows that a letter is a label. */
function areLettered(a: string, b: string): boolean {
  const stem = (name: string): string =>
    name.replace(/(?<=[a-z])[A-Z](?![A-Za-z])|^[a-z](?=[A-Z][a-z])/g, "").toLowerCase();
  return stem(a) === stem(b);
}

/** Any shorter name is one slip from too many others. */
const SHORTEST = 5;
/** A generated project may have thousands of names that start alike. */
const MOST_COMPARISONS = 2000;

/** Finds the names that another may be a slip for, without comparing it with all of them. */
export class SlipIndex {
  /** One slip leaves either the start or the end of a name as it was. */
  private readonly byHalf = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of names) {
      for (const half of halvesOf(name.toLowerCase(), name.length)) addTo(this.byHalf, half, name);
    }
  }

  /** At most three. */
  near(name: string): string[] {
    const key = name.toLowerCase();
    const found = new Map<string, string>();
    for (const length of [key.length - 1, key.length, key.length + 1]) {
      for (const half of Math.max(length, key.length) < SHORTEST ? [] : halvesOf(key, length)) {
        for (const other of this.byHalf.get(half)?.slice(0, MOST_COMPARISONS) ?? []) {
          const otherKey = other.toLowerCase();
          if (isSlip(key, otherKey) && !areLettered(name, other)) found.set(otherKey, other);
        }
      }
    }
    return [...found.values()].slice(0, 3);
  }
}

function halvesOf(key: string, length: number): string[] {
  const size = (length - 1) >> 1;
  return [`${length}<${key.slice(0, size)}`, `${length}>${key.slice(key.length - size)}`];
}
