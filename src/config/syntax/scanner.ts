import type { Details, Diagnostic } from "../../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../../source/file";
import { LIMITS } from "../../source/limits";
import type { Name } from "./tree";

/** Thrown where the rest of the text is not worth reading. */
export class GivingUp {}

/** A position in a config's text, and the faults found so far. */
export class Scanner {
  at = 0;
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  private errors = 0;
  private depth = 0;

  /** @param lacksHeader a word that makes no sense may be a macro */
  constructor(
    readonly file: SourceFile,
    readonly lacksHeader: boolean,
  ) {
    this.text = file.text;
  }

  /** Moves past white space, and gives the next character: an empty text at the end. */
  peek(): string {
    const { text } = this;
    let { at } = this;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    this.at = at;
    return text.charAt(at);
  }

  take(character: string): boolean {
    const isThere = this.peek() === character;
    if (isThere) this.at++;
    return isThere;
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  skip(pattern: RegExp): boolean {
    const isThere = this.sees(pattern);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  /** A name, with its arguments if it may be a macro of a missing header. */
  name(): Name | undefined {
    this.peek();
    const { text, at: start } = this;
    let end = start;
    while (isNamePart(text.charCodeAt(end))) end++;
    if (end === start) return undefined;
    this.at = end;
    if (this.lacksHeader && text[end] === "(") this.skipBrackets();
    const name = text.slice(start, this.at);
    return { name, key: name.toLowerCase(), start, end: this.at };
  }

  /** From a `(` to just after its `)`, or to the end of the text if it has none. */
  skipBrackets(): void {
    const { text } = this;
    for (let depth = 0; this.at < text.length;) {
      const character = text[this.at++];
      if (character === '"') this.at = text.indexOf('"', this.at) + 1 || text.length;
      else if (character === "(") depth++;
      else if (character === ")" && --depth === 0) return;
    }
  }

  lineEnd(from = this.at): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  /** Whether a line ends between `from` and here. */
  hasLeftLine(from: number): boolean {
    return this.text.slice(from, this.at).includes("\n");
  }

  /** Call `leave` at the end of the class or array. */
  enter(): void {
    if (++this.depth <= LIMITS.aslNesting) return;
    const message = `classes and arrays are nested more than ${LIMITS.aslNesting} deep`;
    this.report("limit-exceeded", this.here(), message);
    throw new GivingUp();
  }

  leave(): void {
    this.depth--;
  }

  /** The next character, or the place where the text ends. */
  here(): Range {
    const end = this.at < this.text.length ? this.at + 1 : this.text.trimEnd().length;
    return { start: Math.min(this.at, end), end };
  }

  span(range: Range): Span {
    return spanOf(this.file, range);
  }

  report(code: string, range: Range, message: string, details: Details = {}): void {
    const diagnostic: Diagnostic = { code, severity: "error", message, span: this.span(range), ...details };
    this.diagnostics.push(diagnostic);
    if (diagnostic.severity === "error" && ++this.errors >= LIMITS.syntaxErrors) throw new GivingUp();
  }
}

/** With the byte-order mark that an included header may bring. */
function isSpace(code: number): boolean {
  return code <= 32 || code === 0xfeff;
}

function isNamePart(code: number): boolean {
  return (
    (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95
  );
}
