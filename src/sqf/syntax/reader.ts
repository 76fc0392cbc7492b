import { LIMITS } from "../../source/limits";
import { endOfDataRow } from "./data-row";
import { isOpener, numberValue, stringValue, Token, type Lexer } from "./lexer";
import type { Binary, Code, Expression, Statement, Variable } from "./tree";

/** Thrown where the text is not SQF. It says no more, since a second reading words the errors. */
export class Fault {}

/** What an expression stands in. */
export const enum Within {
  Statement,
  Assignment,
  Array,
  Brackets,
}

type Unfinished = { -readonly [Key in keyof Binary]: Binary[Key] };

/** Bounds the depth of the tree. A level of nesting may hold two, as in `then {} else {`. */
const MOST_WAITING_OPERATORS = 2 * LIMITS.sqfNesting + 10;

const ROWS_READ_IN_FULL = 256;

/** Builds the tree by precedence. Each method at the end meets one kind of fault, and gives up. */
export class Reader {
  protected nesting = 0;
  /** Operators whose right side is being read, and how many stand in a row up to each. */
  private readonly waiting: Unfinished[] = [];
  private readonly chainLengths: number[] = [];

  /** @param skimsTables far down a long array, a row of numbers is read as an empty array */
  constructor(
    protected readonly lexer: Lexer,
    private readonly skimsTables = false,
  ) {}

  script(): Code {
    const body = this.statements();
    if (this.lexer.token !== Token.End) this.wrongCloser();
    return { kind: "code", start: 0, end: this.lexer.text.length, body };
  }

  private statements(): Statement[] {
    const { lexer } = this;
    const body: Statement[] = [];
    while (lexer.token > Token.CloseCurly) {
      if (lexer.token <= Token.Comma) {
        lexer.next();
        continue;
      }
      const { start, previousEnd } = lexer;
      const isPrivate =
        lexer.token === Token.Word && lexer.word.key === "private" && lexer.isBeforeAssignment();
      if (isPrivate) lexer.next();
      const target = lexer.isBeforeAssign() && lexer.isNameLike() ? this.target() : undefined;
      let value = this.expression();
      if (lexer.token > Token.Comma)
        value = this.unfinished(value, target ? Within.Assignment : Within.Statement);
      const end = lexer.previousEnd;
      body.push(
        this.vetted(
          target ? { kind: "assignment", start, end, target, isPrivate, value } : value,
          previousEnd,
        ),
      );
    }
    return body;
  }

  /** Reads up to and including the `=`. The game takes a number here too: `0 = …` discards a result. */
  private target(): Variable {
    const { lexer } = this;
    const { start, end } = lexer;
    const word = lexer.token === Token.Word ? lexer.word : lexer.commands.word(lexer.text.slice(start, end));
    lexer.next();
    lexer.next();
    return { kind: "variable", start, end, word };
  }

  /** Operators wait on a list and not on the call stack, which has room only for the brackets. */
  protected expression(): Expression {
    const { lexer, waiting, chainLengths } = this;
    const base = waiting.length;
    let { start } = lexer;
    let value = this.operand();
    for (;;) {
      const command = lexer.token === Token.Word ? lexer.word.command : undefined;
      const precedence = command !== undefined && command.binary.length > 0 ? command.precedence : 0;
      let chainLength = 0;
      while (waiting.length > base && waiting[waiting.length - 1].command.precedence >= precedence) {
        const finished = waiting.pop()!;
        finished.right = value;
        finished.end = lexer.previousEnd;
        value = finished;
        start = finished.start;
        chainLength = chainLengths.pop()!;
      }
      if (command === undefined || precedence === 0) return value;
      if (chainLength >= LIMITS.chainLength) this.exceeded("chainLength");
      if (waiting.length >= MOST_WAITING_OPERATORS) this.exceeded("sqfNesting");
      const nameStart = lexer.start;
      waiting.push({ kind: "binary", start, end: lexer.end, command, nameStart, left: value, right: value });
      chainLengths.push(chainLength + 1);
      lexer.next();
      start = lexer.start;
      const isElseIf = command.key === "else" && lexer.token === Token.Word && lexer.word.key === "if";
      value = isElseIf ? this.elseIf(nameStart) : this.operand();
    }
  }

  private operand(): Expression {
    const { lexer } = this;
    const { token, start, end } = lexer;
    if (token === Token.Word) {
      const { word } = lexer;
      const { command } = word;
      if (command !== undefined && command.nular.length + command.unary.length === 0)
        return this.missingOperand();
      lexer.next();
      if (command === undefined) return { kind: "variable", start, end, word };
      if (command.nular.length > 0) return { kind: "nular", start, end, command, nameStart: start };
      let right: Expression;
      // A command and its bracket, as in `call {`, are one level of nesting.
      if (isOpener(lexer.token)) right = this.bracketed();
      else {
        this.enter();
        right = this.operand();
        this.nesting--;
      }
      return { kind: "unary", start, end: lexer.previousEnd, command, nameStart: start, right };
    }
    if (token === Token.Number || token === Token.String) return this.literal();
    return isOpener(token) ? this.bracketed() : this.missingOperand();
  }

  private literal(): Expression {
    const { lexer } = this;
    const { token, start, end } = lexer;
    const text = lexer.text.slice(start, end);
    lexer.next();
    if (token === Token.Number) return { kind: "number", start, end, value: numberValue(text), text };
    return { kind: "string", start, end, value: stringValue(text) };
  }

  private bracketed(): Expression {
    const { lexer } = this;
    const { token, start } = lexer;
    this.enter();
    lexer.next();
    if (token === Token.OpenCurly) {
      const body = this.statements();
      return { kind: "code", start, end: this.leave(Token.CloseCurly), body };
    }
    if (token === Token.OpenSquare) {
      const items = this.items();
      return { kind: "array", start, end: this.leave(Token.CloseSquare), items };
    }
    let inner = this.expression();
    if (lexer.token > Token.CloseCurly) inner = this.unfinished(inner, Within.Brackets);
    this.leave(Token.CloseRound);
    return inner;
  }

  private items(): Expression[] {
    const { lexer } = this;
    const items: Expression[] = [];
    while (lexer.token > Token.CloseCurly) {
      let item =
        (this.skimsTables && items.length >= ROWS_READ_IN_FULL && this.skimmedRow()) || this.expression();
      if (lexer.token > Token.CloseCurly && lexer.token !== Token.Comma)
        item = this.unfinished(item, Within.Array);
      items.push(item);
      if (lexer.token !== Token.Comma) continue;
      lexer.next();
      if (lexer.token <= Token.CloseCurly) this.trailingComma();
    }
    return items;
  }

  /** No rule has anything to say about such a row, and generated tables have them by the ten thousand. */
  private skimmedRow(): Expression | undefined {
    const { lexer } = this;
    const { token, start, text } = lexer;
    const end = token === Token.OpenSquare ? endOfDataRow(text, start) : undefined;
    if (end === undefined || text[end] !== ",") return undefined;
    lexer.skipTo(end);
    return { kind: "array", start, end, items: [] };
  }

  private enter(): void {
    if (++this.nesting > LIMITS.sqfNesting) this.exceeded("sqfNesting");
  }

  /** Returns where the closing bracket ends. */
  private leave(closer: Token): number {
    this.nesting--;
    if (this.lexer.token === closer) this.lexer.next();
    else this.wrongCloser();
    return this.lexer.previousEnd;
  }

  /** Has the last word on a statement. The token before it ended at `previousEnd`. */
  protected vetted(statement: Statement, previousEnd: number): Statement;
  protected vetted(statement: Statement): Statement {
    return statement;
  }

  /** More follows an expression that should have ended. */
  protected unfinished(expression: Expression, within: Within): Expression;
  protected unfinished(): Expression {
    throw new Fault();
  }

  protected elseIf(elseStart: number): Expression;
  protected elseIf(): Expression {
    throw new Fault();
  }

  protected missingOperand(): Expression {
    throw new Fault();
  }

  protected trailingComma(): void {
    throw new Fault();
  }

  protected wrongCloser(): void {
    throw new Fault();
  }

  protected exceeded(limit: "chainLength" | "sqfNesting"): never;
  protected exceeded(): never {
    throw new Fault();
  }
}
