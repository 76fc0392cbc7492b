import type { CommandTable } from "../../../game/commands/table";
import { blockingError, type Diagnostic, type Edit } from "../../../source/diagnostic";
import type { Range, SourceFile, Span } from "../../../source/file";
import { lineAt, lineStarts } from "../../../source/lines";
import { Lexer, type MissingCloser } from "../../syntax/lexer";

/** A copy of a faulty text that is mended until it can be parsed. Mending never moves an offset. */
export class Draft {
  text: string;
  readonly diagnostics: Diagnostic[] = [];
  /** Offsets at which the mending is a guess, so that a statement there is not judged any further. */
  readonly guesses: number[] = [];
  /** In the order of the text. */
  readonly missingClosers: MissingCloser[] = [];
  /** By its start, the end of each use of an unknown macro. In `text` it is one stray character. */
  readonly macroUses = new Map<number, number>();
  /** Text was thrown away, so nothing can be said about brackets, or about the file as a whole. */
  hasLostText = false;
  private patches: { readonly start: number; readonly text: string }[] = [];

  constructor(
    readonly file: SourceFile,
    readonly commands: CommandTable,
  ) {
    this.text = file.text;
  }

  lexer(): Lexer {
    return new Lexer(this.text, this.commands, this.missingClosers.toReversed());
  }

  span(start: number, end: number): Span {
    return { file: this.file, start, end };
  }

  edit(start: number, end: number, text: string): Edit {
    return { span: this.span(start, end), text };
  }

  /** Every syntax error is blocking, since the game would run none of the file. */
  error(code: string, { start, end }: Range, message: string, more?: Partial<Diagnostic>): Diagnostic {
    return blockingError(code, this.span(start, end), message, more);
  }

  lineAround(offset: number): Range {
    const starts = lineStarts(this.file);
    const line = lineAt(this.file, offset);
    return { start: starts[line - 1], end: line < starts.length ? starts[line] - 1 : this.text.length };
  }

  isOneLine(start: number, end: number): boolean {
    return lineAt(this.file, start) === lineAt(this.file, end);
  }

  /** Replaces a range with `text` and as many spaces as it takes, once `applyPatches` is called. */
  patch(start: number, end: number, text = ""): void {
    this.patches.push({ start, text: text.padEnd(end - start) });
  }

  /** Gives up on the rest of the text. */
  abandonFrom(offset: number): void {
    this.patch(offset, this.text.length);
    this.guesses.push(offset);
    this.hasLostText = true;
  }

  applyPatches(): void {
    let patched = "";
    for (const { start, text } of this.patches.sort((a, b) => a.start - b.start)) {
      patched += this.text.slice(patched.length, start) + text;
    }
    this.text = patched + this.text.slice(patched.length);
    this.patches = [];
  }
}
