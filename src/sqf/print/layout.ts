import type { Range, SourceFile } from "../../source/file";
import { lineStarts } from "../../source/lines";
import type { Code, Statement } from "../syntax/tree";

const INDENT = "    ";
/** Deeper code is not indented further, so that output stays linear in size. */
const DEEPEST_INDENT = 24;
const INDENTS = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => INDENT.repeat(depth));

export function needsOwnLine(statement: Statement): boolean {
  return statement.kind === "directive" || (statement.kind === "macro" && statement.ownEnding === "line");
}

/** Holds the output, and decides all the white space that the printer does not. */
export abstract class Layout {
  text = "";
  depth = 0;
  /** Above 0 where no line may break, as in the arguments of a macro. */
  unbreakable = 0;
  protected atLineStart = true;
  /** The line holds a directive or a `//` comment, so nothing more may go on it. */
  protected lineIsClosed = false;

  abstract beforeStatement(statement: Statement, isFirst: boolean, block: Code): void;
  /**
   * Before an array's item or an operator's right side. `gap` is what to write if the line goes on.
   * Returns whether the part starts a line.
   */
  abstract beforePart(part: Range, gap: string): boolean;
  /** Before the `]` of an array whose first item started a line. */
  abstract beforeTallArrayEnd(array: Range, last: Range): void;
  abstract beforeClose(block: Code): void;

  /** Writes text that may hold line ends. */
  writeLines(text: string): void {
    this.text += text;
  }

  closeLine(): void {
    this.lineIsClosed = true;
  }

  finish(): string {
    return this.atLineStart ? this.text : `${this.text}\n`;
  }

  protected breakLine(): void {
    this.text += "\n";
    this.atLineStart = true;
    this.lineIsClosed = false;
  }

  /** Indents if the line is new, and writes `gap` if not. */
  protected begin(gap: string, depth: number): boolean {
    const isNew = this.atLineStart;
    this.text += isNew ? INDENTS[Math.min(depth, DEEPEST_INDENT)] : gap;
    this.atLineStart = false;
    return isNew;
  }
}

/** Puts each statement on the line that it has in the source, so that the game's errors name that line. */
export class SourceLineLayout extends Layout {
  private readonly starts: readonly number[];
  private line = 1;

  constructor(private readonly source: SourceFile) {
    super();
    this.starts = lineStarts(source);
  }

  beforeStatement(statement: Statement, isFirst: boolean, block: Code): void {
    this.moveTo(statement.start);
    const isDirective = needsOwnLine(statement);
    if (isDirective && !this.atLineStart) this.breakLine();
    this.begin(isFirst ? "" : " ", isDirective ? 0 : this.depth + (block.terse ? 1 : 0));
  }

  beforePart(part: Range, gap: string): boolean {
    this.moveTo(part.start);
    return this.begin(gap, this.depth + 1);
  }

  beforeTallArrayEnd(array: Range, last: Range): void {
    // An array that lowering added may stand for more text than its items, which must keep its own lines.
    if (/^[\s,]*$/.test(this.source.text.slice(last.end, array.end - 1))) this.moveTo(array.end - 1);
    this.begin("", this.depth);
  }

  beforeClose(block: Code): void {
    this.moveTo(block.terse ? 0 : block.end - 1);
    this.begin("", this.depth);
  }

  override writeLines(text: string): void {
    this.text += text;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.line++;
  }

  protected override breakLine(): void {
    super.breakLine();
    this.line++;
  }

  private moveTo(offset: number): void {
    if (this.lineIsClosed) this.breakLine();
    if (this.unbreakable > 0) return;
    while (this.line < this.starts.length && this.starts[this.line] <= offset) this.breakLine();
  }
}

export interface Comment extends Range {
  readonly text: string;
}

/** One statement a line, with the source's comments and its single blank lines. */
export class PrettyLayout extends Layout {
  private nextComment = 0;
  /** Where the last statement, part or comment began. Those that lowering adds share their neighbour's start. */
  private lastStart = -1;

  constructor(
    private readonly source: string,
    private readonly comments: readonly Comment[],
  ) {
    super();
  }

  beforeStatement(statement: Statement, isFirst: boolean, block: Code): void {
    if (this.staysInline(block)) return void this.begin(isFirst ? "" : " ", this.depth);
    this.writeCommentsBefore(statement.start, this.depth);
    this.startLineFor(statement.start);
    this.begin("", statement.kind === "directive" ? 0 : this.depth);
    this.lastStart = statement.start;
  }

  beforePart(part: Range, gap: string): boolean {
    if (this.unbreakable === 0 && part.start > this.lastStart) {
      this.writeCommentsBefore(part.start, this.depth + 1);
      if (this.lineIsClosed || this.lineEndsBefore(part.start) > 0) this.breakLine();
      this.lastStart = part.start;
    }
    return this.begin(gap, this.depth + 1);
  }

  beforeTallArrayEnd(): void {
    this.breakLine();
    this.begin("", this.depth);
  }

  beforeClose(block: Code): void {
    if (this.staysInline(block)) return;
    const lengthBefore = this.text.length;
    this.writeCommentsBefore(block.end, this.depth + 1);
    if (block.body.length > 0 || this.text.length > lengthBefore) this.breakLine();
    this.begin("", this.depth);
  }

  override finish(): string {
    this.writeCommentsBefore(Infinity, 0);
    return super.finish();
  }

  private staysInline(block: Code): boolean {
    return block.terse === true || this.unbreakable > 0;
  }

  private writeCommentsBefore(offset: number, depth: number): void {
    for (; this.nextComment < this.comments.length; this.nextComment++) {
      const comment = this.comments[this.nextComment];
      if (comment.start >= offset) return;
      if (this.lineIsClosed || this.lineEndsBefore(comment.start) > 0) this.startLineFor(comment.start);
      this.begin(" ", depth);
      this.text += comment.text;
      this.lineIsClosed = comment.text.startsWith("//");
      this.lastStart = comment.start;
    }
  }

  private startLineFor(offset: number): void {
    if (this.atLineStart) return;
    this.breakLine();
    if (offset > this.lastStart && this.lineEndsBefore(offset) > 1) this.breakLine();
  }

  /** How many line ends are in the white space before an offset of the source. */
  private lineEndsBefore(offset: number): number {
    let count = 0;
    for (let at = offset - 1; at >= 0 && this.source[at] <= " "; at--) {
      if (this.source[at] === "\n") count++;
    }
    return count;
  }
}
