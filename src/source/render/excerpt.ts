import stringWidth from "string-width";
import { harmless } from "./harmless";

const LONGEST_SHOWN = 140;
const SHOWN_BEFORE_FOCUS = 50;

/** The part of a source line that is shown: all of it, or a window on a very long one. */
export class Excerpt {
  private readonly start: number = 0;
  private readonly end: number;

  /** @param focus an offset in `line` that must be in sight */
  constructor(
    private readonly line: string,
    focus: number,
  ) {
    if (line.length > LONGEST_SHOWN && focus > LONGEST_SHOWN - SHOWN_BEFORE_FOCUS) {
      this.start = wholeCharacter(line, focus - SHOWN_BEFORE_FOCUS);
    }
    this.end = wholeCharacter(line, Math.min(line.length, this.start + LONGEST_SHOWN));
  }

  get text(): string {
    return this.upTo(this.end) + (this.end < this.line.length ? "..." : "");
  }

  shows(offset: number): boolean {
    return offset >= this.start && (offset < this.end || this.end === this.line.length);
  }

  /** How many terminal cells of `text` stand before an offset of the line. */
  cellOf(offset: number): number {
    const before = this.upTo(Math.min(offset, this.end));
    return /^[ -~]*$/.test(before) ? before.length : stringWidth(before);
  }

  private upTo(offset: number): string {
    return (this.start > 0 ? "..." : "") + harmless(this.line.slice(this.start, offset));
  }
}

function wholeCharacter(line: string, offset: number): number {
  return /[\uDC00-\uDFFF]/.test(line.charAt(offset)) ? offset - 1 : offset;
}
