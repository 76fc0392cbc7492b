// The editor reads text as it is written, so that half-typed statements, both branches of an `#ifdef` and
// the bodies of macros all count. Any text gives tokens.
import { unquoteProgram } from "../../asl/syntax/inline-code";
import { stringEnd } from "../../asl/syntax/tokens";
import type { Language, Range } from "../../source/file";
import { LIMITS } from "../../source/limits";
import { startsLine } from "../../source/lines";
import { startsDirective } from "../../preprocess/strip";

export interface Token {
  readonly kind: "word" | "number" | "string" | "mark";
  start: number;
  end: number;
  readonly text: string;
  /** A word in lower case, a mark as it is, and empty for the rest. */
  readonly key: string;
  /** In an ASL file, directives and what stands in backticks are SQF. So is the opening backtick. */
  readonly language: Language;
  previous: Token | undefined;
  next: Token | undefined;
  /** The innermost bracket around it. */
  opener: Token | undefined;
  /** The other bracket of a pair. */
  partner: Token | undefined;
  /** How many commas stand before it in its brackets. */
  position: number;
}

export interface Directive extends Range {
  /** Those after the `#`. */
  readonly tokens: readonly Token[];
}

export interface Scan {
  /** Without those of directives. */
  readonly tokens: readonly Token[];
  readonly directives: readonly Directive[];
  readonly comments: readonly Range[];
}

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|[A-Za-z_]\w*|(?:\.?\d|\$(?=[\dA-Fa-f]))\w*(?:\.\d\w*)?|\$"|[=!]==?|=>|[-+*/%<>]=|&&|\|\||\S/g;
const DIRECTIVE_PART = /\\\n|\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"|\n/g;
const BACKTICKED_PART = /"[^"]*"|'[^']*'|\/\*[^]*?\*\/|\/\/[^\n`]*|`/g;
const TEMPLATE_PART = /[\\"]"|\{\{|["{]/g;
const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

export function scan(text: string, language: Language): Scan {
  const scanner = new Scanner(text, language, 0);
  scanner.read(0, "code");
  return { tokens: linked(scanner.tokens), directives: scanner.directives, comments: scanner.comments };
}

class Scanner {
  readonly tokens: Token[] = [];
  readonly directives: Directive[] = [];
  readonly comments: Range[] = [];

  constructor(
    private readonly text: string,
    private readonly language: Language,
    private depth: number,
  ) {}

  /** Returns where it stopped: at the end of the text, or after the `}` of a template's hole. */
  read(from: number, within: "code" | "directive" | "hole"): number {
    const { text } = this;
    let braces = 0;
    for (let at = from; ;) {
      TOKEN.lastIndex = at;
      const found = TOKEN.exec(text)?.[0];
      if (found === undefined) return text.length;
      at = TOKEN.lastIndex;
      const start = at - found.length;
      if (found.startsWith("//") || found.startsWith("/*")) this.comments.push({ start, end: at });
      else if (found === '$"' && this.language === "asl") at = this.readTemplate(start);
      else if (found === "`" && this.language === "asl") at = this.readBackticks(start);
      else if (found === '"' || found === "'" || found === '$"') at = this.readString(at - 1);
      else if (found === "#" && within === "code" && this.isDirective(start)) at = this.readDirective(start);
      else this.add(kindOf(found), start, at);
      if (found === "{") braces++;
      if (found === "}" && braces-- === 0 && within === "hole") return at;
    }
  }

  private add(kind: Token["kind"], start: number, end: number, text = this.text.slice(start, end)): void {
    const key = kind === "word" ? text.toLowerCase() : kind === "mark" ? text : "";
    const links = undefined;
    this.tokens.push({
      kind,
      start,
      end,
      text,
      key,
      language: this.language,
      previous: links,
      next: links,
      opener: links,
      partner: links,
      position: 0,
    });
  }

  private isDirective(hash: number): boolean {
    return startsLine(this.text, hash) && (this.language === "asl" || startsDirective(this.text, hash));
  }

  private readDirective(start: number): number {
    DIRECTIVE_PART.lastIndex = start;
    let part;
    do part = DIRECTIVE_PART.exec(this.text);
    while (part !== null && part[0] !== "\n");
    const end = part?.index ?? this.text.length;
    const body = new Scanner(this.text.slice(0, end), "sqf", 0);
    body.read(start + 1, "directive");
    const tokens = body.tokens.filter((token) => token.key !== "\\" || this.text[token.end] !== "\n");
    this.directives.push({ start, end, tokens: linked(tokens) });
    for (const comment of body.comments) this.comments.push(comment);
    return end;
  }

  /** A string that is never closed is taken to end with its line. */
  private readString(start: number): number {
    const { text, tokens } = this;
    const closed = this.language === "asl" ? stringEnd(text, start) : sqfStringEnd(text, start);
    const end = closed ?? this.lineEnd(start);
    const isInlineCode =
      this.language === "asl" && tokens.at(-2)?.text === "code" && tokens.at(-1)?.key === "(";
    if (isInlineCode && closed !== undefined && this.depth < LIMITS.aslNesting)
      this.readInlineCode(start, end);
    else this.add("string", start, end);
    return end;
  }

  /** The quotes of `code("…")` count as the braces of a block. */
  private readInlineCode(start: number, end: number): void {
    const { text, offsets } = unquoteProgram({
      kind: "string",
      text: this.text.slice(start, end),
      start,
      end,
    });
    const inner = new Scanner(text, "asl", this.depth + 1);
    inner.read(0, "directive");
    this.add("mark", start, start + 1, "{");
    for (const token of inner.tokens)
      this.add(token.kind, offsets[token.start], offsets[token.end], token.text);
    this.add("mark", end - 1, end, "}");
  }

  /** Backticks count as the braces of a block. One that is never closed is taken to end with its line. */
  private readBackticks(start: number): number {
    BACKTICKED_PART.lastIndex = start + 1;
    let part;
    do part = BACKTICKED_PART.exec(this.text);
    while (part !== null && part[0] !== "`");
    const end = part?.index ?? this.lineEnd(start);
    const inner = new Scanner(this.text.slice(0, end), "sqf", 0);
    inner.add("mark", start, start + 1, "{");
    inner.read(start + 1, "code");
    for (const token of inner.tokens) this.tokens.push(token);
    for (const directive of inner.directives) this.directives.push(directive);
    for (const comment of inner.comments) this.comments.push(comment);
    // At a line's end the cursor is still inside, so the mark stands after it.
    this.add("mark", end, end + 1, "}");
    return end + 1;
  }

  private readTemplate(start: number): number {
    let textStart = start;
    for (let at = start + 2; ;) {
      TEMPLATE_PART.lastIndex = at;
      const part = TEMPLATE_PART.exec(this.text)?.[0];
      at = part === undefined ? this.lineEnd(at) : TEMPLATE_PART.lastIndex;
      if (part === undefined || part === '"') {
        this.add("string", textStart, at);
        return at;
      }
      if (part !== "{" || this.depth >= LIMITS.aslNesting) continue;
      this.add("string", textStart, at - 1);
      this.add("mark", at - 1, at);
      this.depth++;
      textStart = at = this.read(at, "hole");
      this.depth--;
    }
  }

  private lineEnd(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }
}

function kindOf(text: string): Token["kind"] {
  return /^[A-Za-z_]/.test(text) ? "word" : /^(\d|[.$]\w)/.test(text) ? "number" : "mark";
}

function sqfStringEnd(text: string, start: number): number | undefined {
  let close = text.indexOf(text[start], start + 1);
  while (close >= 0 && text[close + 1] === text[start]) close = text.indexOf(text[start], close + 2);
  return close < 0 ? undefined : close + 1;
}

/** Pairs the brackets. A round or square one that is left open ends with its statement. */
function linked(tokens: Token[]): Token[] {
  let opener: Token | undefined;
  let position = 0;
  const leave = (bracket: Token): void => void ({ opener, position } = bracket);
  tokens.forEach((token, index) => {
    const { key } = token;
    token.previous = tokens[index - 1];
    token.next = tokens[index + 1];
    if (key === ";" || key === "}") while (opener !== undefined && opener.key !== "{") leave(opener);
    if (token.kind === "mark" && opener !== undefined && opener.key === OPENERS[key]) {
      token.partner = opener;
      opener.partner = token;
      leave(opener);
    }
    token.opener = opener;
    token.position = position;
    if (key === ",") position++;
    if (isOpener(token)) [opener, position] = [token, 0];
  });
  return tokens;
}

export function isOpener({ key }: Token): boolean {
  return key === "(" || key === "[" || key === "{";
}

/** The text between a string's quotes. */
export function contentOf({ text }: Token): string {
  return text.slice(1, -1);
}
