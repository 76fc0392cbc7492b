import type { PreprocessOptions } from "../../preprocess/options";
import { preprocess, type Preprocessed } from "../../preprocess/preprocess";
import type { Range, SourceFile, Span } from "../../source/file";
import { lineAt, lineStarts, lineText } from "../../source/lines";
import type { Quote } from "./parser";

/** How much code must agree, without blanks, to overrule the line that the game names. */
const CONVINCING_LENGTH = 16;
const COMPARED_BEFORE = 12;
const TOKEN = /\w+|"[^"\n]*"|[=!<>]=|&&|\|\||>>|[^]/y;

/** The game drops indentation, and may cut a quote inside a character. */
function squeezed(text: string): string {
  return text.replace(/[\s\uFFFD]+/g, "");
}

/** Finds the code that the log quotes in a script. That gives the column, and the line where macros have shifted it. */
export class QuoteFinder {
  private readonly preprocessed: Preprocessed;
  private readonly text: string;
  /** For each character of `text`, its offset in the preprocessed script. */
  private readonly offsets: number[];

  constructor(
    private readonly file: SourceFile,
    options: PreprocessOptions,
  ) {
    this.preprocessed = preprocess(file, options);
    this.text = squeezed(this.preprocessed.output.text);
    this.offsets = Array.from(this.preprocessed.output.text.matchAll(/[^\s\uFFFD]/g), ({ index }) => index);
  }

  /** The token at which the game stopped, in the script or one of its headers. */
  find(quote: Quote, line: number): Span | undefined {
    const after = squeezed(quote.after);
    const before = squeezed(quote.before).slice(-COMPARED_BEFORE);
    const distance = ({ file, start }: Span): number =>
      file.path === this.file.path ? Math.abs(lineAt(file, start) - line) : Number.MAX_SAFE_INTEGER;
    const nearest = (indexes: number[]): Span | undefined =>
      indexes.map((index) => this.tokenAt(index)).sort((a, b) => distance(a) - distance(b))[0];
    const onLine = (indexes: number[]): Span | undefined => {
      const span = nearest(indexes);
      return span && distance(span) === 0 ? span : undefined;
    };
    const matches = this.indexesOf(after);
    // Before the start of a script stand the game's own lines.
    const whole = matches.filter((index) => before.endsWith(this.textBefore(index, before.length)));
    return (
      onLine(whole) ??
      (before.length + after.length >= CONVINCING_LENGTH ? nearest(whole) : undefined) ??
      onLine(matches) ??
      onLine(this.indexesOf(squeezed(quote.after.split("\n")[0])))
    );
  }

  private textBefore(index: number, length: number): string {
    return this.text.slice(Math.max(0, index - length), index);
  }

  private indexesOf(part: string): number[] {
    const indexes: number[] = [];
    if (part === "") return indexes;
    for (let at = this.text.indexOf(part); at >= 0; at = this.text.indexOf(part, at + 1)) indexes.push(at);
    return indexes;
  }

  private tokenAt(index: number): Span {
    const start = (TOKEN.lastIndex = this.offsets[index]);
    TOKEN.test(this.preprocessed.output.text);
    return this.preprocessed.originOf({ start, end: TOKEN.lastIndex }).span;
  }
}

/** A line without the blanks around it. A line past the end gives the last. */
export function lineRange(file: SourceFile, line: number): Range {
  const starts = lineStarts(file);
  const existing = Math.max(1, Math.min(line, starts.length - (file.text.endsWith("\n") ? 1 : 0)));
  const text = lineText(file, existing);
  const start = starts[existing - 1] + text.length - text.trimStart().length;
  return { start, end: start + text.trim().length };
}
