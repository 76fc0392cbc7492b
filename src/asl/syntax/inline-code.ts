import type { Literal } from "./ast";

interface QuotedProgram {
  readonly text: string;
  /** The file offset of each character of `text`, and of its end. */
  readonly offsets: readonly number[];
}

/** Undoes the escapes in the string of `code("…")`, remembering where each character came from. */
export function unquoteProgram({ text: literal, start }: Literal): QuotedProgram {
  const escapes = literal.startsWith("'") ? ["''"] : ['\\"', '""', "\\\\"];
  const last = literal.length - 1;
  const offsets: number[] = [];
  let text = "";
  for (let at = 1; at < last; at++) {
    offsets.push(start + at);
    // In `\\"` the backslashes become one and the quote stays, which is an escaped quote of the inner program.
    if (at + 1 < last && escapes.includes(literal.slice(at, at + 2))) at++;
    text += literal[at];
  }
  offsets.push(start + last);
  return { text, offsets };
}

/** Moves every `start` and `end` in freshly parsed data from the inner program to the file. */
export function moveOffsets(data: object, offsets: readonly number[]): void {
  const pending: unknown[] = [data];
  const moved = new Set<unknown>();
  while (pending.length > 0) {
    const item = pending.pop();
    if (typeof item !== "object" || item === null || moved.has(item)) continue;
    moved.add(item);
    const fields = item as Record<string, unknown>;
    for (const [key, value] of Object.entries(fields)) {
      if (key === "start" || key === "end") fields[key] = offsets[value as number];
      else pending.push(value);
    }
  }
}
