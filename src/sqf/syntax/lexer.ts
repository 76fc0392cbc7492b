import type { CommandTable, Word } from "../../game/commands/table";
import { characterCodes, END_OF_TEXT } from "../../source/character-codes";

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
  Space,
  Quote,
  Operator,
  Punctuation,
  DotOrDollar,
  // These two go on a name.
  Name,
  Digit,
}

const STARTS = new Uint8Array(END_OF_TEXT + 1);
const PUNCTUATION = new Uint8Array(END_OF_TEXT + 1);

function classify(characters: string, starts: Starts): void {
  for (const character of characters) STARTS[character.charCodeAt(0)] = starts;
}
classify("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_", Starts.Name);
classify(" \t\n\v\f\r", Starts.Space);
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
const EQUALS = 61;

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
  private readonly codes: Uint8Array;

  constructor(
    readonly text: string,
    readonly commands: CommandTable,
    /** The last one first. They are used up. */
    private readonly missing: MissingCloser[] = [],
  ) {
    this.codes = characterCodes(text);
    this.stop = missing.at(-1)?.offset ?? text.length;
    this.word = commands.word("_");
    this.next();
  }

  next(): void {
    const { codes } = this;
    let at = (this.previousEnd = this.end);
    let starts = STARTS[codes[at]];
    while (starts === Starts.Space) starts = STARTS[codes[++at]];
    this.start = at;
    if (at >= this.stop) return this.takeAtStop();
    switch (starts) {
      case Starts.Name:
        while (STARTS[codes[++at]] >= Starts.Name);
        return this.takeWord(at);
      case Starts.Punctuation:
        this.token = PUNCTUATION[codes[at]];
        this.end = at + 1;
        return;
      case Starts.Operator:
        return this.takeOperator(codes[at]);
      case Starts.Digit:
      case Starts.DotOrDollar:
        return this.takeNumber();
      case Starts.Quote:
        return this.takeString(this.text[at]);
      default:
        return this.take(Token.Stray, at + String.fromCodePoint(this.text.codePointAt(at) ?? 0).length);
    }
  }

  /** Whether the token after the current one is a single `=`. */
  isBeforeAssign(): boolean {
    const { codes } = this;
    let at = this.end;
    while (STARTS[codes[at]] === Starts.Space) at++;
    return codes[at] === EQUALS && codes[at + 1] !== EQUALS;
  }

  /** Whether a name and a single `=` come after the current token. */
  isBeforeAssignment(): boolean {
    ASSIGNMENT.lastIndex = this.end;
    return ASSIGNMENT.test(this.text);
  }

  /** Whether the current token is a name or a number, and not an operator. */
  isNameLike(): boolean {
    return STARTS[this.codes[this.start]] >= Starts.Name;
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

  private takeNumber(): void {
    const { codes, start } = this;
    let at = start;
    while (STARTS[codes[at]] === Starts.Digit) at++;
    if (STARTS[codes[at]] < Starts.DotOrDollar) return this.take(Token.Number, at);
    NUMBER.lastIndex = start;
    if (NUMBER.test(this.text)) this.take(Token.Number, NUMBER.lastIndex);
    else this.take(Token.Stray, start + 1);
  }

  private takeOperator(code: number): void {
    const { text, start } = this;
    if (code === HASH && this.skipLineDirective()) return;
    if (this.codes[start + 1] !== SPACE && TWO_CHARACTER_OPERATORS.has(text.slice(start, start + 2))) {
      return this.takeWord(start + 2);
    }
    if (code === EQUALS) return this.take(Token.Assign, start + 1);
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

export function numberValue(text: string): number {
  return text.startsWith("$") ? Number.parseInt(text.slice(1), 16) : Number(text);
}

/** The value of a string literal, given with its quotes. */
export function stringValue(literal: string): string {
  const quote = literal[0];
  const inside = literal.slice(1, -1);
  return inside.includes(quote) ? inside.replaceAll(quote + quote, quote) : inside;
}
