import type { SourceFile } from "./file";

/** Counts from 1. A column is a Unicode character, so a tab or an emoji is one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const knownLineStarts = new WeakMap<SourceFile, number[]>();
const knownPairEnds = new WeakMap<SourceFile, number[]>();

export function lineStarts(file: SourceFile): readonly number[] {
  let starts = knownLineStarts.get(file);
  if (starts === undefined) {
    starts = [0];
    for (let at = file.text.indexOf("\n"); at >= 0; at = file.text.indexOf("\n", at + 1)) starts.push(at + 1);
    knownLineStarts.set(file, starts);
  }
  return starts;
}

/** The index of the last of the ascending `offsets` that is at most `offset`, or 0. */
export function indexAtOrBefore(offsets: ArrayLike<number>, offset: number): number {
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function lineAt(file: SourceFile, offset: number): number {
  return indexAtOrBefore(lineStarts(file), offset) + (file.firstLine ?? 1);
}

export function positionAt(file: SourceFile, offset: number): Position {
  const line = lineAt(file, offset);
  const start = lineStarts(file)[line - (file.firstLine ?? 1)];
  const ends = pairEnds(file);
  const surrogatePairs = indexAtOrBefore(ends, offset) - indexAtOrBefore(ends, start);
  return { line, column: offset - start - surrogatePairs + 1 };
}

/** 0, then where each surrogate pair ends. Counting along the line instead would be slow on a very long one. */
function pairEnds(file: SourceFile): readonly number[] {
  let ends = knownPairEnds.get(file);
  if (ends === undefined) {
    ends = [0];
    for (const { index } of file.text.matchAll(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)) ends.push(index + 2);
    knownPairEnds.set(file, ends);
  }
  return ends;
}

/** The text of a line, without its line end. */
export function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts[line - 1], line < starts.length ? starts[line] - 1 : undefined);
}

/** Whether only blanks stand before the offset on its line. */
export function startsLine(source: string, offset: number): boolean {
  let at = offset - 1;
  while (source[at] === " " || source[at] === "\t") at--;
  return at < 0 || source[at] === "\n";
}
