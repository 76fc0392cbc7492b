import { KEYWORDS } from "../../asl/syntax/tokens";
import type { Range } from "../../source/file";
import type { Statement } from "../../sqf/syntax/tree";
import { controlOf, type Control } from "../read/control";
import type { Written } from "../read/nodes";
import { Booleans } from "./booleans";
import { Comments } from "./comments";
import { Form, type Forms } from "./forms";

/** How tightly a piece of ASL holds together, loosest first. */
export const enum Binds {
  Choice,
  Or,
  And,
  Equality,
  TypeTest,
  Comparison,
  ConfigPath,
  Sum,
  Product,
  Power,
  Unary,
  Postfix,
}

export interface Phrase {
  readonly text: string;
  readonly binds: Binds;
}

/** What ASL does with the value of a block's last statement. */
export const enum Ending {
  /** It is passed on as in SQF, and `return` is not used. */
  Statements,
  /** The same, and the value is meant. */
  Value,
  /** The same in a case of a `switch`. */
  CaseValue,
  /** A loop's body, which `break` leaves. */
  Loop,
  /** A file that `return` leaves, but never with a value. */
  Script,
  /** Only `return` gives a value. */
  Result,
  /** A function's own block, where a last call gives its value too. */
  Body,
}

/** Where a block stands. */
export interface Place {
  readonly ending: Ending;
  /** Only `if`s lie between it and a loop, so that `break` and `continue` are statements. */
  readonly mayJump?: boolean;
}

/** The state of writing one file. */
export class Writer {
  readonly comments: Comments;
  readonly booleans: Booleans;
  /** That of the statement being written. */
  form = Form.Idiomatic;
  /** The statements that have backticks in them, by their offsets. */
  readonly withBackticks = new Set<number>();
  /** The operands of a command that adds an event handler are being written. */
  isInHandlerCall = false;
  private current = 0;
  private readonly spellings = new Map<string, string>();

  /** @param mark wraps the text of each statement, for finding it again */
  constructor(
    readonly written: Written,
    readonly forms: Forms,
    readonly movesFunctions: boolean,
    private readonly mark?: (statement: Statement, text: string) => string,
  ) {
    this.comments = new Comments(written.file.text, written.comments);
    this.booleans = new Booleans(written);
  }

  get isIdiomatic(): boolean {
    return this.form === Form.Idiomatic;
  }

  within(statement: Statement, write: () => string): string {
    const { form, current } = this;
    this.form = this.forms.of(statement);
    this.current = statement.start;
    const text = write();
    this.form = form;
    this.current = current;
    return this.mark ? this.mark(statement, text) : text;
  }

  /** The control structure that a statement is written as. A plain one still is, since its blocks are what matters. */
  controlOf(statement: Statement): Control | undefined {
    const control = this.forms.of(statement) <= Form.Plain ? controlOf(statement) : undefined;
    // The compiler declares the counter of such a loop, and may turn it into a range.
    const isDemoted = (part: Statement | undefined): boolean =>
      part !== undefined && this.forms.of(part) !== Form.Idiomatic;
    return control?.kind === "for" && [statement, ...control.parts].some(isDemoted) ? undefined : control;
  }

  /** The source of a range, without its comments. */
  textOf({ start, end }: Range): string {
    return this.written.code.slice(start, end);
  }

  backticks(range: Range): string {
    this.withBackticks.add(this.current);
    return `\`${this.comments.verbatim(range) || " "}\``;
  }

  /** SQF ignores letter case and ASL does not, so a variable keeps the spelling that it first had. */
  variable(name: string): string {
    // A name in capitals may be a macro from a missing header, where case does count.
    if (this.written.lacksHeader && !name.startsWith("_")) return withoutKeyword(name);
    const key = name.toLowerCase();
    let spelling = this.spellings.get(key);
    if (spelling === undefined)
      this.spellings.set(key, (spelling = GAME_LOCALS.get(key) ?? withoutKeyword(name)));
    return spelling;
  }
}

const GAME_LOCALS = new Map(["_x", "_y", "_this", "_forEachIndex"].map((name) => [name.toLowerCase(), name]));

/** ASL's keywords are in lower case, so a capital makes an ordinary name of one. */
export function withoutKeyword(name: string): string {
  return KEYWORDS.has(name) ? name[0].toUpperCase() + name.slice(1) : name;
}

export function postfix(text: string): Phrase {
  return { text, binds: Binds.Postfix };
}
