import type { Command } from "../../commands/command";
import { UNARY_PRECEDENCE } from "../../commands/precedence";
import type { CommandTable } from "../../commands/table";
import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { LIMITS } from "../../source/limits";
import { Lexer, numberValue, stringValue, Token } from "./lexer";
import type { Code, Expression, Statement, Variable } from "./tree";

export interface ParsedSqf {
  readonly tree: Code;
  readonly diagnostics: readonly Diagnostic[];
}

/** Parses preprocessed SQF. */
export function parseSqf(file: SourceFile, commands: CommandTable): ParsedSqf {
  try {
    const body = new Parser(file, commands).statements(Token.End);
    return { tree: { kind: "code", start: 0, end: file.text.length, body }, diagnostics: [] };
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return {
      tree: { kind: "code", start: 0, end: file.text.length, body: [] },
      diagnostics: [error.diagnostic],
    };
  }
}

class SyntaxFault {
  constructor(readonly diagnostic: Diagnostic) {}
}

class Parser {
  private readonly lexer: Lexer;
  private depth = 0;

  constructor(
    private readonly file: SourceFile,
    commands: CommandTable,
  ) {
    this.lexer = new Lexer(file.text, commands);
  }

  statements(closer: Token): Statement[] {
    const body: Statement[] = [];
    while (!this.at(closer)) {
      if (this.accept(Token.Semicolon) || this.accept(Token.Comma)) continue;
      body.push(this.statement());
      if (!this.at(closer) && !this.at(Token.Semicolon) && !this.at(Token.Comma)) this.fail("expected `;`");
    }
    return body;
  }

  private statement(): Statement {
    const { lexer } = this;
    const { start, previousEnd } = lexer;
    if (this.at(Token.Word)) {
      const isPrivate = lexer.word.key === "private";
      if (isPrivate) lexer.next();
      if (this.at(Token.Word) && lexer.isBeforeAssign()) {
        const target = this.variable();
        lexer.next();
        const value = this.expression(0);
        return { kind: "assignment", start, end: lexer.previousEnd, target, isPrivate, value };
      }
      if (isPrivate) lexer.rewind(start, previousEnd);
    }
    return this.expression(0);
  }

  private expression(looserThan: number): Expression {
    const { lexer } = this;
    const { start } = lexer;
    let left = this.operand();
    while (this.at(Token.Word)) {
      const { command } = lexer.word;
      if (command === undefined || command.binary.length === 0 || command.precedence <= looserThan) break;
      const nameStart = lexer.start;
      lexer.next();
      const right = this.expression(command.precedence);
      left = { kind: "binary", start, end: lexer.previousEnd, command, nameStart, left, right };
    }
    return left;
  }

  private operand(): Expression {
    const { lexer } = this;
    const { token, start, end } = lexer;
    if (token === Token.Word) {
      const { command } = lexer.word;
      return command === undefined ? this.variable() : this.commandOperand(command);
    }
    if (token === Token.Number || token === Token.String) {
      const text = lexer.text.slice(start, end);
      lexer.next();
      if (token === Token.Number) return { kind: "number", start, end, value: numberValue(text), text };
      return { kind: "string", start, end, value: stringValue(text) };
    }
    if (++this.depth > LIMITS.sqfNesting) this.fail("nested too deeply");
    const bracketed = this.bracketed();
    this.depth--;
    return bracketed;
  }

  private commandOperand(command: Command): Expression {
    const { lexer } = this;
    const { start, end } = lexer;
    if (command.nular.length + command.unary.length === 0) this.fail("needs a value on each side");
    lexer.next();
    if (command.nular.length > 0) return { kind: "nular", start, end, command, nameStart: start };
    const right = this.expression(UNARY_PRECEDENCE);
    return { kind: "unary", start, end: lexer.previousEnd, command, nameStart: start, right };
  }

  private bracketed(): Expression {
    const { lexer } = this;
    const { start } = lexer;
    if (this.accept(Token.OpenCurly)) {
      const body = this.statements(Token.CloseCurly);
      lexer.next();
      return { kind: "code", start, end: lexer.previousEnd, body };
    }
    if (this.accept(Token.OpenSquare)) {
      const items: Expression[] = [];
      if (!this.at(Token.CloseSquare)) {
        do items.push(this.expression(0));
        while (this.accept(Token.Comma));
      }
      if (!this.accept(Token.CloseSquare)) this.fail("expected `]`");
      return { kind: "array", start, end: lexer.previousEnd, items };
    }
    if (!this.accept(Token.OpenRound)) this.fail("expected a value");
    const inner = this.expression(0);
    if (!this.accept(Token.CloseRound)) this.fail("expected `)`");
    return inner;
  }

  private variable(): Variable {
    const { start, end, word } = this.lexer;
    this.lexer.next();
    return { kind: "variable", start, end, word };
  }

  private at(token: Token): boolean {
    return this.lexer.token === token;
  }

  private accept(token: Token): boolean {
    if (this.lexer.token !== token) return false;
    this.lexer.next();
    return true;
  }

  private fail(message: string): never {
    const span = { file: this.file, start: this.lexer.start, end: this.lexer.end };
    throw new SyntaxFault({ code: "syntax", severity: "error", message, span, blocking: true });
  }
}
