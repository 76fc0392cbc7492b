import type { Diagnostic } from "../source/diagnostic";
import type { Range, SourceFile, Span } from "../source/file";
import { indexAtOrBefore } from "../source/lines";
import { unclosedComment } from "./faults";

/** A `#` before anything else, as in `#0` or `# _index`, is the operator. */
const DIRECTIVE = /#(?:[A-Za-z]|[ \t]+(?:define|undef|include|if|ifdef|ifndef|else|endif)\b)/y;
const LANDMARK = /["#]|\/[/*]|\\\n/g;
const LANDMARK_OR_INDENT = /["#]|\/[/*]|\\\n|(?<![^\n])[ \t]/g;
const LANDMARK_IN_DIRECTIVE = /"[^"\n]*(?:(?<=\\)\n[^"\n]*)*"?|\/[/*]|\\?\n/g;

/** Whether the `#` at `offset` begins a directive, given that it is the first thing on its line. */
export function startsDirective(text: string, offset: number): boolean {
  DIRECTIVE.lastIndex = offset;
  return DIRECTIVE.test(text);
}

/** Part of a file without its comments, and with its continued lines joined. As in the game, only double quotes protect text. */
export class Stripped {
  text = "";
  /** The directives in `text`, each from its `#` to the end of its last line. */
  readonly directives: Range[] = [];
  /** By their offsets in the file. */
  readonly comments: Range[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Where each stretch that was kept starts, in `text` and in the file. */
  private readonly keptAt = [0];
  private readonly keptFrom: number[];
  private readonly source: string;
  private copied: number;
  /** The end of the last comment with nothing but white space before it on its line. */
  private blankUntil: number;
  /** No backslash ends a line between the last string and here. */
  private nextJoin: number;

  constructor(
    readonly file: SourceFile,
    range: Range,
    dropsIndentation: boolean,
  ) {
    this.source = file.text.slice(0, range.end);
    this.copied = this.blankUntil = range.start;
    this.keptFrom = [range.start];
    this.nextJoin = this.joinFrom(range.start);
    this.strip(dropsIndentation ? LANDMARK_OR_INDENT : LANDMARK);
    this.text += this.source.slice(this.copied);
  }

  offsetInFile(offset: number): number {
    const index = indexAtOrBefore(this.keptAt, offset);
    return this.keptFrom[index] + offset - this.keptAt[index];
  }

  spanInFile(start: number, end: number): Span {
    const from = this.offsetInFile(start);
    return { file: this.file, start: from, end: end > start ? this.offsetInFile(end - 1) + 1 : from };
  }

  private strip(landmark: RegExp): void {
    const { source } = this;
    let at = this.copied;
    for (landmark.lastIndex = at; landmark.test(source); landmark.lastIndex = at) {
      at = landmark.lastIndex;
      const last = source[at - 1];
      if (last === '"') at = this.passString(at);
      else if (last === "\n") at = this.cut(at - 2, at, "");
      else if (last === "/" || last === "*") at = this.cutComment(at - 2, "\n");
      else if (last !== "#") at = this.cutIndentation(at - 1);
      else if (this.isFirstOnLine(at - 1) && startsDirective(source, at - 1)) at = this.readDirective(at - 1);
    }
  }

  /** Quotes keep a comment, but not a backslash from joining two lines. Returns where the string ends. */
  private passString(start: number): number {
    const { source } = this;
    const end = source.indexOf('"', start) + 1 || source.length;
    while (this.nextJoin < end) {
      const join = this.nextJoin;
      if (join >= start) this.cut(join, join + 2, "");
      this.nextJoin = this.joinFrom(Math.max(join + 2, start));
    }
    return end;
  }

  private joinFrom(offset: number): number {
    const found = this.source.indexOf("\\\n", offset);
    return found < 0 ? Infinity : found;
  }

  private isFirstOnLine(offset: number): boolean {
    let at = offset;
    while (at > this.blankUntil && isBlank(this.source[at - 1])) at--;
    return at === this.blankUntil || this.source[at - 1] === "\n";
  }

  private readDirective(hash: number): number {
    const { source } = this;
    const start = this.text.length + hash - this.copied;
    let end = source.length;
    LANDMARK_IN_DIRECTIVE.lastIndex = hash;
    for (let found; (found = LANDMARK_IN_DIRECTIVE.exec(source));) {
      if (found[0] === "\n") {
        end = found.index;
        break;
      }
      // The lines of a comment do not end the directive, so they become continued lines.
      if (found[0][0] === "/") LANDMARK_IN_DIRECTIVE.lastIndex = this.cutComment(found.index, "\\\n");
    }
    this.directives.push({ start, end: this.text.length + end - this.copied });
    return end;
  }

  private cutComment(start: number, lineEnd: string): number {
    const { source } = this;
    if (source[start + 1] === "/") {
      const found = source.indexOf("\n", start);
      const end = found < 0 ? source.length : found;
      this.comments.push({ start, end });
      return this.cut(start, end, "");
    }
    const close = source.indexOf("*/", start + 2);
    if (close < 0) this.diagnostics.push(unclosedComment({ file: this.file, start, end: start + 2 }));
    const end = close < 0 ? source.length : close + 2;
    this.comments.push({ start, end });
    const lineEnds = source.slice(start, end).split("\n").length - 1;
    if (lineEnds > 0 || this.isFirstOnLine(start)) this.blankUntil = end;
    return this.cut(start, end, lineEnd.repeat(lineEnds));
  }

  private cutIndentation(start: number): number {
    let end = start;
    while (isBlank(this.source[end])) end++;
    return this.cut(start, end, "");
  }

  private cut(start: number, end: number, replacement: string): number {
    this.text += this.source.slice(this.copied, start) + replacement;
    this.keptAt.push(this.text.length);
    this.keptFrom.push(end);
    return (this.copied = end);
  }
}

function isBlank(character: string): boolean {
  return character === " " || character === "\t";
}
