import type { Range } from "../../source/file";
import { indexAtOrBefore } from "../../source/lines";

/** Hands out each comment of the source once. */
export class Comments {
  private readonly starts: number[];
  private readonly taken: Uint8Array;

  constructor(
    private readonly text: string,
    private readonly all: readonly Range[],
  ) {
    this.starts = all.map(({ start }) => start);
    this.taken = new Uint8Array(all.length);
  }

  /** The comments and line ends between two offsets, without any code that stands there. */
  between(from: number, to: number): string {
    let gap = "";
    let at = from;
    for (let index = this.firstFrom(from); this.starts[index] < to; index++) {
      const { start, end } = this.all[index];
      const comment = this.take(index);
      if (comment === "") continue;
      gap += `${this.lineEnds(at, start) || " "}${comment}`;
      at = end;
    }
    const rest = this.lineEnds(at, to);
    // Only the end of the file can follow a `//` comment on its line.
    return gap + (rest || (gap === "" ? "" : to === this.text.length ? "\n" : " "));
  }

  /** Those in a range that have found no place, each on a line of its own. */
  leftIn({ start, end }: Range): string {
    let lines = "";
    for (let index = this.firstFrom(start); this.starts[index] < end; index++)
      if (!this.taken[index]) lines += `${this.take(index)}\n`;
    return lines;
  }

  anyBetween(from: number, to: number): boolean {
    return this.starts[this.firstFrom(from)] < to;
  }

  /** The source of a range, with the comments in it. */
  verbatim({ start, end }: Range): string {
    let text = "";
    let at = start;
    for (let index = this.firstFrom(start); this.starts[index] < end; index++) {
      const comment = this.take(index);
      // In backticks, a backtick in a `//` comment would end them.
      text +=
        this.text.slice(at, this.starts[index]) +
        (comment[1] === "/" ? comment.replaceAll("`", "'") : comment);
      at = this.all[index].end;
    }
    return text + this.text.slice(at, end);
  }

  private take(index: number): string {
    if (this.taken[index]) return "";
    this.taken[index] = 1;
    const comment = this.text.slice(this.all[index].start, this.all[index].end);
    return comment[1] === "*" && !comment.slice(2).endsWith("*/") ? `${comment}*/` : comment;
  }

  private firstFrom(offset: number): number {
    if (this.starts.length === 0 || offset <= this.starts[0]) return 0;
    return indexAtOrBefore(this.starts, offset - 1) + 1;
  }

  /** One line end, or two where the source has a blank line. */
  private lineEnds(from: number, to: number): string {
    let found = "";
    let isBlank = false;
    for (let at = from; at < to; at++) {
      const character = this.text[at];
      if (character === "\n" && isBlank) return "\n\n";
      if (character === "\n") found = "\n";
      if (character === "\n" || character > " ") isBlank = character === "\n";
    }
    return found;
  }
}
