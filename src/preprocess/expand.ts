import type { Diagnostic } from "../source/diagnostic";
import type { Span } from "../source/file";
import { LIMITS } from "../source/limits";
import { builtInMacros } from "./built-ins";
import { limitExceeded, Refusal, unclosedArguments, wrongArgumentCount } from "./faults";
import type { Macro, MacroTable } from "./macro";
import type { PreprocessOptions } from "./options";

/** A stretch of an expansion that the user wrote in an argument. */
interface Written {
  readonly at: number;
  readonly length: number;
  /** Where it stands in the scanned text, and where its argument starts there. */
  readonly from: number;
  readonly argument: number;
}

export interface Expansion {
  text: string;
  readonly written: Written[];
}

/** A text that is being read: a file's, or the body of `macro`. */
export interface Cursor {
  readonly text: string;
  at: number;
  readonly end: number;
  readonly macro: Macro | undefined;
  readonly args: readonly Expansion[];
}

/** Turns a range of the text that is being expanded into a place to report. */
type Locate = (start: number, end: number) => Span;

const enum Char {
  Quote = 34,
  Hash = 35,
  Open = 40,
  Close = 41,
  Comma = 44,
  Underscore = 95,
}

const NOT_AN_ARGUMENT = -1;
/** What a `Written` counts for against the limit, since it takes more memory than a character. */
const WRITTEN_COST = 16;
/** An expansion that cost this much is kept, so that macros which double one another reach the limit at once. */
const COST_WORTH_KEEPING = 4096;

/** Expands macros as the game does: arguments first, and what was expanded is never read again. */
export class Expander {
  /** A built-in macro was used whose text depends on the place, the time or the options. */
  hasComputed = false;
  /** A use with the wrong number of arguments stands in the output. */
  hasLeftUses = false;
  /** Characters that macros and includes have added so far. */
  private spent = 0;
  private depth = 0;
  private readonly active = new Set<Macro>();
  /** Within one use in the file, as a macro may be defined anew before the next. */
  private kept: Map<Macro, { readonly text: string; readonly cost: number }> | undefined;
  /** Counts what might come out otherwise the next time: a built-in, a fault, or a macro met inside itself. */
  private irregularities = 0;
  private readonly counter = { next: 0 };
  private locate!: Locate;
  /** The name of the innermost use that is in the file's own text. */
  private useStart = 0;
  private useEnd = 0;

  constructor(
    private readonly macros: Pick<MacroTable, "get">,
    private readonly options: PreprocessOptions,
    private readonly diagnostics: Diagnostic[],
  ) {}

  find(name: string): Macro | undefined {
    return this.macros.get(name) ?? (name.startsWith("__") ? builtInMacros().get(name) : undefined);
  }

  /** Moves to just after the name of the next macro that is used, or to the end. */
  nextUse(cursor: Cursor): Macro | undefined {
    const { text, end } = cursor;
    let { at } = cursor;
    while (at < end) {
      const code = text.charCodeAt(at);
      if (!isWordPart(code)) at = code === Char.Quote ? stringEnd(text, at, end) : at + 1;
      else {
        const start = at;
        at = wordEnd(text, at, end);
        const macro = this.usedMacro(text.slice(start, at), text, at);
        if (macro === undefined) continue;
        cursor.at = at;
        return macro;
      }
    }
    cursor.at = end;
    return undefined;
  }

  /** Expands the use that `nextUse` found, and moves past its arguments. */
  expandUse(macro: Macro, cursor: Cursor, locate: Locate): Expansion {
    this.locate = locate;
    const expansion = emptyExpansion();
    this.use(macro, cursor, expansion);
    return expansion;
  }

  /** Expands a text whose parts have no places of their own. */
  expandText(text: string, span: Span): string {
    this.locate = () => span;
    const expansion = emptyExpansion();
    this.copy({ text, at: 0, end: text.length, macro: undefined, args: [] }, expansion, NOT_AN_ARGUMENT);
    return expansion.text;
  }

  /** Counts added text, and tells whether it is still within the limit. */
  afford(length: number): boolean {
    return (this.spent += length) <= LIMITS.expansionLength;
  }

  private usedMacro(name: string, text: string, after: number): Macro | undefined {
    const macro = this.find(name);
    if (macro === undefined) return undefined;
    if (this.active.has(macro)) return void this.irregularities++;
    return macro.parameters === undefined || text.charCodeAt(after) === Char.Open ? macro : undefined;
  }

  private use(macro: Macro, cursor: Cursor, into: Expansion): void {
    if (cursor.macro === undefined) this.noteUse(macro, cursor.at);
    if (this.depth === 0) this.kept = undefined;
    if (++this.depth > LIMITS.sqfNesting)
      this.refuse(`macros are nested more than ${LIMITS.sqfNesting} deep`);
    const args = macro.parameters === undefined ? [] : this.readArguments(macro, cursor);
    const { body } = macro;
    if (!fitsParameters(macro, args)) this.leave(macro, args, into);
    else if (typeof body === "string") {
      if (args.length === 0) into.text += this.textOf(macro, body);
      else this.expandBody(macro, body, args, into);
    } else {
      const { file, start: offset } = this.usePlace();
      const { options, counter } = this;
      const text = body({ file, offset, args: args.map((arg) => arg.text), options, counter });
      this.hasComputed = true;
      this.irregularities++;
      this.spend(text.length);
      into.text += text;
    }
    this.depth--;
  }

  private expandBody(macro: Macro, body: string, args: readonly Expansion[], into: Expansion): void {
    this.spend(body.length);
    this.active.add(macro);
    this.copy({ text: body, at: 0, end: body.length, macro, args }, into, NOT_AN_ARGUMENT);
    this.active.delete(macro);
  }

  /** What a macro without parameters expands to. */
  private textOf(macro: Macro, body: string): string {
    const kept = this.kept?.get(macro);
    if (kept !== undefined) {
      this.spend(kept.cost);
      return kept.text;
    }
    const { spent, irregularities } = this;
    const expansion = emptyExpansion();
    this.expandBody(macro, body, [], expansion);
    const cost = this.spent - spent;
    if (cost >= COST_WORTH_KEEPING && irregularities === this.irregularities)
      (this.kept ??= new Map()).set(macro, { text: expansion.text, cost });
    return expansion.text;
  }

  private readArguments(macro: Macro, cursor: Cursor): Expansion[] {
    const open = cursor.at;
    const args: Expansion[] = [];
    do {
      const argument = emptyExpansion();
      this.copy(cursor, argument, ++cursor.at);
      args.push(argument);
    } while (cursor.at < cursor.end && cursor.text.charCodeAt(cursor.at) === Char.Comma);
    if (cursor.macro === undefined) this.noteUse(macro, open);
    if (cursor.at >= cursor.end) throw new Refusal(unclosedArguments(this.usePlace(), macro));
    cursor.at++;
    return args;
  }

  /** The use stays in the text, where the parser passes over it as over an unknown macro. */
  private leave(macro: Macro, args: readonly Expansion[], into: Expansion): void {
    if (this.diagnostics.length < LIMITS.syntaxErrors) {
      this.diagnostics.push(wrongArgumentCount(this.usePlace(), macro, args.length));
    }
    this.hasLeftUses = true;
    this.irregularities++;
    into.text += `${macro.name}(${args.map((arg) => arg.text).join(",")})`;
  }

  /** Copies to the end of the text or, given where an argument starts, to the `,` or `)` that ends it. */
  private copy(cursor: Cursor, into: Expansion, argument: number): void {
    const { text, end } = cursor;
    const inArgument = argument !== NOT_AN_ARGUMENT;
    let { at } = cursor;
    let copied = at;
    let brackets = 0;
    let quotedUntil = 0;
    while (at < end) {
      const code = text.charCodeAt(at);
      if (inArgument && code === Char.Comma) {
        if (brackets === 0 && at >= quotedUntil) break;
        // The game deletes a comma that quotes or round brackets keep from splitting the arguments.
        append(into, cursor, copied, at, argument);
        copied = ++at;
      } else if (at < quotedUntil) at++;
      else if (isWordPart(code)) {
        const start = at;
        at = wordEnd(text, at, end);
        const meaning = this.meaningOf(cursor, start, at);
        if (meaning === undefined) continue;
        append(into, cursor, copied, start, argument);
        copied = at = this.substitute(meaning, cursor, at, into);
      } else if (code === Char.Hash && cursor.macro !== undefined) {
        append(into, cursor, copied, at, argument);
        copied = at = this.applyHash(cursor, at, into, inArgument);
      } else {
        if (code === Char.Quote) quotedUntil = stringEnd(text, at, end);
        else if (code === Char.Open) brackets++;
        else if (code === Char.Close && brackets-- === 0 && inArgument) break;
        at++;
      }
    }
    append(into, cursor, copied, at, argument);
    cursor.at = at;
  }

  /** The argument or macro that a word stands for, if any. */
  private meaningOf(cursor: Cursor, start: number, end: number): Expansion | Macro | undefined {
    const name = cursor.text.slice(start, end);
    const index = cursor.macro?.parameters?.indexOf(name) ?? -1;
    return index >= 0 ? cursor.args[index] : this.usedMacro(name, cursor.text, end);
  }

  /** Returns where the text goes on. */
  private substitute(meaning: Expansion | Macro, cursor: Cursor, after: number, into: Expansion): number {
    if ("body" in meaning) {
      cursor.at = after;
      this.use(meaning, cursor, into);
      return cursor.at;
    }
    this.spend(meaning.text.length + meaning.written.length * WRITTEN_COST);
    for (const { at, length, from, argument } of meaning.written) {
      into.written.push({ at: into.text.length + at, length, from, argument });
    }
    into.text += meaning.text;
    return after;
  }

  /** In a body `##` vanishes and `#name` is quoted. In an argument, a `#` before anything but a parameter stays. */
  private applyHash(cursor: Cursor, hash: number, into: Expansion, inArgument: boolean): number {
    const { text } = cursor;
    const start = hash + 1;
    const code = text.charCodeAt(start);
    if (code === Char.Hash) return start + 1;
    let end = isWordPart(code) && !isDigit(code) ? wordEnd(text, start, cursor.end) : start;
    if (end === start || (inArgument && !cursor.macro?.parameters?.includes(text.slice(start, end)))) {
      if (inArgument) into.text += "#";
      return start;
    }
    const meaning = this.meaningOf(cursor, start, end);
    into.text += '"';
    if (meaning === undefined) into.text += text.slice(start, end);
    else end = this.substitute(meaning, cursor, end, into);
    into.text += '"';
    return end;
  }

  private noteUse(macro: Macro, nameEnd: number): void {
    this.useStart = nameEnd - macro.name.length;
    this.useEnd = nameEnd;
  }

  private usePlace(): Span {
    return this.locate(this.useStart, this.useEnd);
  }

  private spend(length: number): void {
    if (!this.afford(length))
      this.refuse(`macros add more than ${LIMITS.expansionLength} characters to this file`);
  }

  private refuse(message: string): never {
    throw new Refusal(limitExceeded(this.usePlace(), message));
  }
}

function fitsParameters({ parameters }: Macro, args: readonly Expansion[]): boolean {
  if (parameters === undefined || parameters.length === args.length) return true;
  return parameters.length === 0 && args.length === 1 && args[0].text.trim() === "";
}

function emptyExpansion(): Expansion {
  return { text: "", written: [] };
}

function append(into: Expansion, cursor: Cursor, from: number, to: number, argument: number): void {
  if (from === to) return;
  if (cursor.macro === undefined)
    into.written.push({ at: into.text.length, length: to - from, from, argument });
  into.text += cursor.text.slice(from, to);
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isWordPart(code: number): boolean {
  return (
    (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === Char.Underscore || isDigit(code)
  );
}

function wordEnd(text: string, start: number, end: number): number {
  let at = start + 1;
  while (at < end && isWordPart(text.charCodeAt(at))) at++;
  return at;
}

function stringEnd(text: string, open: number, end: number): number {
  return Math.min(text.indexOf('"', open + 1) + 1 || end, end);
}
