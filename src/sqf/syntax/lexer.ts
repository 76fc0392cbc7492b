import type { CommandTable, Word } from "../../commands/table";

/** Those up to `CloseCurly` end a list, and those up to `Comma` end an expression. */
export const enum Token {
  End,
  CloseRound,
  CloseSquare,
  CloseCurly,
  Semicolon,
  Comma,
  OpenRound,
  OpenSquare,
  OpenCurly,
  Number,
  String,
  /** A name or an operator. */
  Word,
  Assign,
  UnclosedString,
  Stray,
}

/** The brackets and separators, in the order of their tokens. */
export const PUNCTUATION_MARKS = ")]};,([{";

/** A closing bracket that the text lacks, to be read before the token at `offset`. */
export interface MissingCloser {
  readonly offset: number;
  readonly token: Token;
}

const enum Starts {
  Nothing,
  Name,
  Digit,
  Quote,
  Operator,
  Punctuation,
  DotOrDollar,
}

const STARTS = new Uint8Array(128);
const PUNCTUATION = new Uint8Array(128);

function classify(characters: string, starts: Starts): void {
  for (const character of characters) STARTS[character.charCodeAt(0)] = starts;
}
classify("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", Starts.Name);
classify("0123456789", Starts.Digit);
classify("\"'", Starts.Quote);
classify("!#%&*+-/:<=>^|", Starts.Operator);
classify(PUNCTUATION_MARKS, Starts.Punctuation);
classify(".$", Starts.DotOrDollar);
[...PUNCTUATION_MARKS].forEach(
  (character, index) => (PUNCTUATION[character.charCodeAt(0)] = Token.CloseRound + index),
);

const NUMBER = /(?:0x|\$)[0-9a-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const LINE_DIRECTIVES = /(?:#line[ \t]+\d+(?:[ \t]*"[^"\n]*")?\s*)+/y;
const ASSIGNMENT = /\s+[A-Za-z_]\w*\s*=(?!=)/y;
const TWO_CHARACTER_OPERATORS = new Set(["==", "!=", "<=", ">=", ">>", "&&", "||"]);
const SPACE = 32;
const HASH = 35;

/** Reads preprocessed SQF, so it knows no comments. Its fields describe the current token. */
export class Lexer {
  token: Token = Token.End;
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Meaningful while `token` is `Word`. */
  word: Word;
  /** The end of the text, or the place of the next missing closer. */
  private stop: number;

  constructor(
    readonly text: string,
    readonly commands: CommandTable,
    /** The last one first. They are used up. */
    private readonly missing: MissingCloser[] = [],
  ) {
    this.stop = missing.at(-1)?.offset ?? text.length;
    this.word = commands.word("_");
    this.next();
  }

  next(): void {
    const { text } = this;
    let at = (this.previousEnd = this.end);
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    this.start = at;
    if (at >= this.stop) return this.takeAtStop();
    const code = text.charCodeAt(at);
    switch (code < 128 ? STARTS[code] : Starts.Nothing) {
      case Starts.Name:
        do at++;
        while (at < text.length && isNamePart(text.charCodeAt(at)));
        return this.takeWord(at);
      case Starts.Punctuation:
        return this.take(PUNCTUATION[code], at + 1);
      case Starts.Operator:
        return this.takeOperator(code);
      case Starts.Digit:
      case Starts.DotOrDollar:
        NUMBER.lastIndex = at;
        return NUMBER.test(text) ? this.take(Token.Number, NUMBER.lastIndex) : this.take(Token.Stray, at + 1);
      case Starts.Quote:
        return this.takeString(text[at]);
      default:
        return this.take(Token.Stray, at + (code >= 0xd800 && code < 0xdc00 ? 2 : 1));
    }
  }

  /** Whether the token after the current one is a single `=`. */
  isBeforeAssign(): boolean {
    const { text } = this;
    let at = this.end;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    return text[at] === "=" && text[at + 1] !== "=";
  }

  /** Whether a name and a single `=` come after the current token. */
  isBeforeAssignment(): boolean {
    ASSIGNMENT.lastIndex = this.end;
    return ASSIGNMENT.test(this.text);
  }

  /** Whether the current token is a name or a number, and not an operator. */
  isNameLike(): boolean {
    return isNamePart(this.text.charCodeAt(this.start));
  }

  /** Moves to the first token at or after `offset`, as if the current one ended there. */
  skipTo(offset: number): void {
    this.end = offset;
    this.next();
  }

  private takeAtStop(): void {
    const closer = this.missing.pop();
    this.stop = this.missing.at(-1)?.offset ?? this.text.length;
    if (closer === undefined) return this.take(Token.End, this.start);
    this.start = this.previousEnd;
    this.take(closer.token, this.start);
  }

  private take(token: Token, end: number): void {
    this.token = token;
    this.end = end;
  }

  private takeWord(end: number): void {
    this.word = this.commands.word(this.text.slice(this.start, end));
    this.take(Token.Word, end);
  }

  private takeOperator(code: number): void {
    const { text, start } = this;
    if (code === HASH && this.skipLineDirective()) return;
    if (text.charCodeAt(start + 1) !== SPACE && TWO_CHARACTER_OPERATORS.has(text.slice(start, start + 2))) {
      return this.takeWord(start + 2);
    }
    if (text[start] === "=") return this.take(Token.Assign, start + 1);
    this.takeWord(start + 1);
    if (this.word.command === undefined) this.token = Token.Stray;
  }

  private skipLineDirective(): boolean {
    const { text, start, previousEnd } = this;
    LINE_DIRECTIVES.lastIndex = start;
    if (!LINE_DIRECTIVES.test(text)) return false;
    if (previousEnd > 0 && !text.slice(previousEnd, start).includes("\n")) return false;
    this.skipTo(LINE_DIRECTIVES.lastIndex);
    this.previousEnd = previousEnd;
    return true;
  }

  private takeString(quote: string): void {
    let close = this.text.indexOf(quote, this.start + 1);
    while (close >= 0 && this.text[close + 1] === quote) close = this.text.indexOf(quote, close + 2);
    if (close < 0) this.take(Token.UnclosedString, this.text.length);
    else this.take(Token.String, close + 1);
  }
}

export function isOpener(token: Token): boolean {
  return token >= Token.OpenRound && token <= Token.OpenCurly;
}

function isSpace(code: number): boolean {
  return code === SPACE || (code >= 9 && code <= 13);
}

function isNamePart(code: number): boolean {
  return code < 128 && (STARTS[code] === Starts.Name || STARTS[code] === Starts.Digit);
}

export function numberValue(text: string): number {
  return text.startsWith("$") ? Number.parseInt(text.slice(1), 16) : Number(text);
}

/** The value of a string literal, given with its quotes. */
export function stringValue(literal: string): string {
  const quote = literal[0];
  const inside = literal.slice(1, -1);
  return inside.includes(quote) ? inside.replaceAll(quote + quote, quote) : inside;
}
