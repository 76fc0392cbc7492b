import type { Severity } from "../diagnostic";

export type Paint = (text: string) => string;

export type Palette = Readonly<Record<Severity | "frame" | "strong" | "removed" | "added", Paint>>;

const same: Paint = (text) => text;

export const NO_COLOURS: Palette = {
  error: same,
  warning: same,
  hint: same,
  frame: same,
  strong: same,
  removed: same,
  added: same,
};

/** Lines of text beside a margin of line numbers, which is as wide as the longest needs. */
export class Page {
  private readonly rows: { margin?: string; text: string }[] = [];

  constructor(readonly palette: Palette) {}

  line(text = ""): void {
    this.rows.push({ text });
  }

  beside(margin: number | "", text: string): void {
    this.rows.push({ margin: String(margin), text });
  }

  /** A row behind the vertical rule. */
  ruled(margin: number | "" = "", text = ""): void {
    this.beside(margin, ` ${this.palette.frame("|")} ${text}`);
  }

  toString(): string {
    const width = this.rows.reduce((widest, row) => Math.max(widest, row.margin?.length ?? 0), 1);
    const lines = this.rows.map(({ margin, text }) =>
      margin === undefined ? text : this.palette.frame(margin.padStart(width)) + text,
    );
    return lines.map((line) => `${line.trimEnd()}\n`).join("");
  }
}
