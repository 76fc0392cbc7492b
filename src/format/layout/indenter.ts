import { conditionalPart, type Piece } from "./piece";

/** The inside of a pair of brackets, or of the file. Indentation is counted in levels. */
interface Frame {
  /** Of the closer. */
  readonly outside: number;
  inside: number;
  /** Of the statement or element that is being written. */
  item: number;
}

/** Follows the pieces in order, and knows how far a line that starts at the next one is indented. */
export class Indenter {
  private readonly frames: Frame[] = [{ outside: 0, inside: 0, item: 0 }];
  /** For each open conditional, the frame whose lines it indents, if it does. */
  private readonly conditionals: (Frame | undefined)[] = [];
  private lastCode: Piece | undefined;
  private nextCode = 0;

  /** @param columnOf where a piece stood in the source */
  constructor(
    private readonly pieces: readonly Piece[],
    private readonly columnOf: (piece: Piece) => number,
  ) {}

  levelOf(piece: Piece): number {
    const frame = this.frames.at(-1)!;
    if (piece.kind === "closer") return frame.outside;
    if (piece.isCode) return this.levelOfCode(piece, frame);
    if (piece.kind === "directive") {
      if (this.columnOf(piece) === 0) return 0;
      const part = conditionalPart(piece);
      return frame.inside - (part && part !== "if" && this.conditionals.at(-1) === frame ? 1 : 0);
    }
    // A comment stands with the code that it is about.
    const { pieces } = this;
    this.nextCode = Math.max(this.nextCode, piece.index);
    while (this.nextCode < pieces.length && pieces[this.nextCode].kind === "comment") this.nextCode++;
    const next = pieces.at(this.nextCode);
    if (next?.isCode && next.kind !== "closer") return this.levelOfCode(next, frame);
    return next?.kind === "closer" ? Math.max(frame.item, frame.inside) : frame.inside;
  }

  /** Takes in a piece that was written on a line at `level`. */
  pass(piece: Piece, level: number): void {
    const frame = this.frames.at(-1)!;
    if (piece.kind === "directive") this.passDirective(piece, frame, level);
    if (!piece.isCode) return;
    if (this.startsItem(piece))
      frame.item = piece.parent?.isOpen === false ? level : frame.inside + piece.indent;
    this.lastCode = piece;
    if (piece.kind === "closer") this.frames.pop();
    if (piece.kind !== "opener") return;
    const outside = piece.isAlwaysOpen && piece.joins ? frame.item : level;
    this.frames.push({ outside, inside: outside + 1, item: outside + 1 });
  }

  private levelOfCode(piece: Piece, frame: Frame): number {
    if (this.startsItem(piece)) return frame.inside + piece.indent;
    const isInRoundBrackets = piece.parent?.text === "(" && piece.parent.spaced;
    return piece.joins || piece.aligns || isInRoundBrackets ? frame.item : frame.item + 1;
  }

  private startsItem(piece: Piece): boolean {
    const { lastCode } = this;
    if (piece.startsStatement || lastCode === undefined || lastCode === piece.parent) return true;
    return lastCode.text === "," && piece.parent?.isBlock === false;
  }

  /** Such a line is indented for going on with a statement, which says nothing of the conditional round it. */
  private goesOnAt(piece: Piece, frame: Frame): boolean {
    let code = piece;
    while (code.kind === "comment" && code.index + 1 < this.pieces.length) code = this.pieces[code.index + 1];
    return piece.joins || (code.isCode && !this.startsItem(code) && this.levelOf(code) > frame.inside);
  }

  /** Some indent the lines inside a conditional, and some do not. Each conditional stays as it was. */
  private passDirective(piece: Piece, frame: Frame, level: number): void {
    const part = conditionalPart(piece);
    if (part === "if") {
      const next = this.pieces.at(piece.index + 1);
      const startsDeeper = next !== undefined && this.columnOf(next) > this.columnOf(piece);
      const indents =
        startsDeeper && level === frame.inside && this.levelOf(next) >= level && !this.goesOnAt(next, frame);
      this.conditionals.push(indents ? frame : undefined);
      if (indents) frame.item = ++frame.inside;
    } else if (part === "endif") {
      const indented = this.conditionals.pop();
      if (indented) indented.item = --indented.inside;
    }
  }
}
