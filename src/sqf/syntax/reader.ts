import { LIMITS } from "../../source/limits";
import { numberValue, stringValue, Token, type Lexer } from "./lexer";
import type { Code, Expression, Statement, Variable } from "./tree";

/** Thrown where the text is not SQF. It says no more, since a second reading words the errors. */
export class Fault {}

/** What an expression stands in. */
export const enum Within {
  Statement,
  Assignment,
  Array,
  Brackets,
}

/** A level of nesting may hold two operators that wait for their right sides, as in `then {} else {`. */
const MOST_WAITING_OPERATORS = 2 * LIMITS.sqfNesting + 10;

/** Builds the tree by precedence climbing. Each method at the end meets one kind of fault, and gives up. */
export class Reader {
  private nesting = 0;
  private waitingOperators = 0;

  constructor(protected readonly lexer: Lexer) {}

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
      let value = this.expression(0);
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

  protected expression(looserThan: number): Expression {
    const { lexer } = this;
    const { start } = lexer;
    let left = this.operand();
    for (let length = 1; lexer.token === Token.Word; length++) {
      const { command } = lexer.word;
      if (command === undefined || command.binary.length === 0 || command.precedence <= looserThan) break;
      if (length > LIMITS.chainLength) this.exceeded("chainLength");
      if (++this.waitingOperators > MOST_WAITING_OPERATORS) this.exceeded("sqfNesting");
      const nameStart = lexer.start;
      lexer.next();
      const isElseIf = command.key === "else" && lexer.token === Token.Word && lexer.word.key === "if";
      const right = isElseIf ? this.elseIf(nameStart) : this.expression(command.precedence);
      this.waitingOperators--;
      left = { kind: "binary", start, end: lexer.previousEnd, command, nameStart, left, right };
    }
    return left;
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
      // A command and its bracket, as in `call {`, are one level.
      const levels = lexer.token === Token.Word ? 1 : 0;
      this.enter(levels);
      const right = this.operand();
      this.nesting -= levels;
      return { kind: "unary", start, end: lexer.previousEnd, command, nameStart: start, right };
    }
    if (token === Token.Number || token === Token.String) {
      const text = lexer.text.slice(start, end);
      lexer.next();
      if (token === Token.Number) return { kind: "number", start, end, value: numberValue(text), text };
      return { kind: "string", start, end, value: stringValue(text) };
    }
    if (token < Token.OpenRound || token > Token.OpenCurly) return this.missingOperand();
    this.enter(1);
    lexer.next();
    if (token === Token.OpenCurly) {
      const body = this.statements();
      return { kind: "code", start, end: this.leave(Token.CloseCurly), body };
    }
    if (token === Token.OpenSquare) {
      const items = this.items();
      return { kind: "array", start, end: this.leave(Token.CloseSquare), items };
    }
    let inner = this.expression(0);
    if (lexer.token > Token.CloseCurly) inner = this.unfinished(inner, Within.Brackets);
    this.leave(Token.CloseRound);
    return inner;
  }

  private items(): Expression[] {
    const { lexer } = this;
    const items: Expression[] = [];
    while (lexer.token > Token.CloseCurly) {
      let item = this.expression(0);
      if (lexer.token > Token.CloseCurly && lexer.token !== Token.Comma)
        item = this.unfinished(item, Within.Array);
      items.push(item);
      if (lexer.token !== Token.Comma) continue;
      lexer.next();
      if (lexer.token <= Token.CloseCurly) this.trailingComma();
    }
    return items;
  }

  private enter(levels: number): void {
    if ((this.nesting += levels) > LIMITS.sqfNesting) this.exceeded("sqfNesting");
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
