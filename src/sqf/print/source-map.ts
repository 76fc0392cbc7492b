import type { Range } from "../../source/file";

/** Where each node of a printed tree went: a row of `Field`s for each, in the order of their starts. Plain data. */
export type SourceMap = Int32Array;

const enum Field {
  Start,
  End,
  /** The offset of the row of the node round it, or -1. */
  Parent,
  SourceStart,
  SourceEnd,
  /** Where its text starts in the source if it is copied as it is, or -1. */
  CopiedFrom,
  Count,
}

/** Serves one tree after another. */
let rows = new Int32Array(0);

export class SourceMapWriter {
  private length = 0;
  private current = -1;

  open(sourceStart: number, sourceEnd: number, start: number): void {
    const row = this.length;
    if ((this.length += Field.Count) > rows.length) {
      const larger = new Int32Array(Math.max(2 * rows.length, 4096 * Field.Count));
      larger.set(rows);
      rows = larger;
    }
    rows[row + Field.Start] = start;
    rows[row + Field.Parent] = this.current;
    rows[row + Field.SourceStart] = sourceStart;
    rows[row + Field.SourceEnd] = sourceEnd;
    rows[row + Field.CopiedFrom] = -1;
    this.current = row;
  }

  /** The open node's text is that of the source, and so can be pointed into. */
  copied(from: number): void {
    rows[this.current + Field.CopiedFrom] = from;
  }

  close(end: number): void {
    rows[this.current + Field.End] = end;
    this.current = rows[this.current + Field.Parent];
  }

  finish(): SourceMap {
    return rows.slice(0, this.length);
  }
}

/** The source of the smallest node that holds a range of the output, or else of the first statement in it. */
export function sourceRange(map: SourceMap, { start, end }: Range): Range {
  let row = rowAtOrBefore(map, start);
  if (row < 0) return { start: 0, end: 0 };
  for (let parent; map[row + Field.End] < end && (parent = map[row + Field.Parent]) >= 0; row = parent) {
    if (map[parent + Field.Start] !== start && map[row + Field.Start] === start) break;
  }
  const shift = map[row + Field.CopiedFrom] - map[row + Field.Start];
  const isInCopy =
    map[row + Field.CopiedFrom] >= 0 && start >= map[row + Field.Start] && end <= map[row + Field.End];
  return isInCopy
    ? { start: start + shift, end: end + shift }
    : { start: map[row + Field.SourceStart], end: map[row + Field.SourceEnd] };
}

/** The first row for an offset before all, and -1 for an empty map. */
function rowAtOrBefore(map: SourceMap, offset: number): number {
  let [low, high] = [0, map.length / Field.Count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (map[middle * Field.Count + Field.Start] <= offset) low = middle;
    else high = middle - 1;
  }
  return high < 0 ? -1 : low * Field.Count;
}
