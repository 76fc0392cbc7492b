import { mayBeUnseenMacro } from "../../asl/check/macros";
import type { Range, SourceFile } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import { isOpener, Lexer, numberValue, stringValue, Token } from "../../sqf/syntax/lexer";
import { Fault } from "../../sqf/syntax/reader";
import type { Code, Expression, Invalid, Statement, Variable, Verbatim } from "../../sqf/syntax/tree";
import { unlessTooDeep } from "./depth";
import { Macros, splitArguments } from "./macros";
import type { Written, WrittenMacro } from "./nodes";
import { scan } from "./scan";

const FAULT = new Fault();

/** Reads SQF without expanding its macros. It never fails: what it cannot read becomes an `invalid` node. */
export function readWritten(file: SourceFile, options: CheckOptions): Written {
  const { code, comments, directives } = scan(file);
  const macros = new Macros(file, options);
  const reader = new WrittenReader(file.text, new Lexer(code, options.commands), directives, macros);
  const tree = reader.script();
  const isPreprocessed = directives.length > 0 || reader.hasMetMacro;
  return { file, code, tree, comments, lacksHeader: macros.scope.lacksHeader, isPreprocessed };
}

class WrittenReader {
  hasMetMacro = false;
  private nextDirective = 0;

  constructor(
    private readonly source: string,
    private readonly lexer: Lexer,
    private readonly directives: readonly Verbatim[],
    private readonly macros: Macros,
  ) {}

  script(): Code {
    const whole = { start: 0, end: this.source.length };
    const body = unlessTooDeep(() => this.attempt(() => this.statements(0)));
    const isRead = body !== undefined && this.lexer.token === Token.End;
    return { kind: "code", ...whole, body: isRead ? body : [this.unread(whole)] };
  }

  private statements(blockStart: number): Statement[] {
    const { lexer } = this;
    const body: Statement[] = [];
    for (;;) {
      for (let directive; (directive = this.directiveBefore(lexer.start));) {
        if (directive.start < blockStart) throw FAULT;
        body.push(directive);
      }
      if (lexer.token <= Token.CloseCurly) return body;
      if (lexer.token <= Token.Comma) lexer.next();
      else body.push(this.wholeOrUnread(() => this.statement(), true));
    }
  }

  private statement(): Statement {
    const { lexer } = this;
    const { start } = lexer;
    const isPrivate =
      lexer.token === Token.Word && lexer.word.key === "private" && lexer.isBeforeAssignment();
    if (isPrivate) lexer.next();
    const first = this.operand();
    if (lexer.token > Token.Comma && this.standsAlone(first)) return Object.assign(first, { isOpen: true });
    const target = lexer.token === Token.Assign ? this.asTarget(first) : undefined;
    if (target !== undefined) lexer.next();
    const value = target === undefined ? this.operators(first, start, 1) : this.expression();
    if (lexer.token > Token.Comma) throw FAULT;
    return target ? { kind: "assignment", start, end: lexer.previousEnd, target, isPrivate, value } : value;
  }

  /** Whether it is a macro that is a whole statement, though no `;` follows. */
  private standsAlone(node: Expression): boolean {
    const { lexer } = this;
    const known = node.kind === "macro" ? (node as WrittenMacro).known : undefined;
    if (known !== undefined && known.expansion.isTerminated) return !node.keepsBrackets;
    const mayBeMacro =
      node.kind === "macro"
        ? known?.macro.hasRivals !== false && !node.isOperand
        : node.kind === "variable" && this.macros.mayBeMacro(node.word.name);
    const command = lexer.token === Token.Word ? lexer.word.command : undefined;
    const goesOn = lexer.token === Token.Assign || (command?.binary.length && command.key !== "params");
    return (
      mayBeMacro && !goesOn && !node.keepsBrackets && this.source.slice(node.end, lexer.start).includes("\n")
    );
  }

  /** A macro or a number is taken as the name that it is spelled as. */
  private asTarget(node: Expression): Variable {
    if (node.kind === "variable") return node;
    if (node.kind !== "macro" && node.kind !== "number") throw FAULT;
    const { start, end } = node;
    const word = this.lexer.commands.word(this.lexer.text.slice(start, end).replace(/\s+/g, ""));
    return { kind: "variable", start, end, word };
  }

  private expression(lowest = 1): Expression {
    const { start } = this.lexer;
    return this.operators(this.operand(), start, lowest);
  }

  private operators(first: Expression, start: number, lowest: number): Expression {
    const { lexer } = this;
    for (let left = first; ;) {
      const command = lexer.token === Token.Word ? lexer.word.command : undefined;
      if (command === undefined || command.binary.length === 0 || command.precedence < lowest) return left;
      if (this.macros.scope.find(lexer.word.name) !== undefined) throw FAULT;
      const nameStart = lexer.start;
      lexer.next();
      const right = this.expression(command.precedence + 1);
      left = { kind: "binary", start, end: lexer.previousEnd, command, nameStart, left, right };
    }
  }

  private operand(): Expression {
    const { lexer } = this;
    const { token, start, end } = lexer;
    if (token === Token.Word) return this.macro() ?? this.word();
    if (token === Token.OpenSquare) return this.wholeOrUnread(() => this.array(), false);
    lexer.next();
    if (token === Token.OpenCurly) {
      const body = this.statements(start);
      return { kind: "code", start, end: this.close(Token.CloseCurly), body };
    }
    if (token === Token.OpenRound) {
      const inner = this.expression();
      this.close(Token.CloseRound);
      return { ...inner, keepsBrackets: true };
    }
    const text = lexer.text.slice(start, end);
    if (token === Token.Number) return { kind: "number", start, end, value: numberValue(text), text };
    if (token !== Token.String) throw FAULT;
    // The preprocessor works inside single quotes, and joins lines inside any.
    const holdsMacro = text[0] === "'" && text.match(/\w+/g)?.some((word) => this.macros.mayBeMacro(word));
    if (holdsMacro || !this.source.startsWith(text, start)) return this.unread({ start, end });
    return { kind: "string", start, end, value: stringValue(text) };
  }

  private word(): Expression {
    const { lexer } = this;
    const { start, end, word } = lexer;
    const { command } = word;
    lexer.next();
    if (command === undefined) return { kind: "variable", start, end, word };
    if (command.nular.length > 0) return { kind: "nular", start, end, command, nameStart: start };
    if (command.unary.length === 0) throw FAULT;
    const right = this.operand();
    return { kind: "unary", start, end: lexer.previousEnd, command, nameStart: start, right };
  }

  private macro(): WrittenMacro | undefined {
    const { lexer, macros } = this;
    const { start, end, word } = lexer;
    const macro = macros.scope.find(word.name);
    const hasBracket = lexer.text[end] === "(";
    const isUnseen =
      macro === undefined && hasBracket && mayBeUnseenMacro(macros.scope.lacksHeader, word.name);
    if (macro === undefined && !isUnseen) return undefined;
    this.hasMetMacro = true;
    if (macro !== undefined && macro.parameters === undefined) {
      lexer.next();
      return macros.use({ start, end }, word.name);
    }
    const split = hasBracket ? splitArguments(lexer.text, end) : undefined;
    if (split === undefined) throw FAULT;
    const args = split.places.map((place) => this.argument(place));
    lexer.skipTo(split.end);
    return macros.use({ start, end: split.end }, word.name, split.places, args);
  }

  private argument(place: Range): Expression {
    this.lexer.skipTo(place.start);
    const value = this.attempt(() => this.expression());
    return value !== undefined && this.lexer.previousEnd === place.end ? value : this.unread(place);
  }

  private array(): Expression {
    const { lexer } = this;
    const { start } = lexer;
    const items: Expression[] = [];
    lexer.next();
    while (lexer.token !== Token.CloseSquare) {
      if (items.length > 0) this.close(Token.Comma);
      items.push(this.expression());
    }
    return { kind: "array", start, end: this.close(Token.CloseSquare), items };
  }

  /** Reads a statement or an array. If that fails, or a directive stands inside it, it is passed over whole. */
  private wholeOrUnread<Node>(read: () => Node, isStatement: boolean): Node | Invalid {
    const { lexer } = this;
    const { start } = lexer;
    const node = this.attempt(read);
    const holdsDirective = (this.directives.at(this.nextDirective)?.start ?? Infinity) < lexer.previousEnd;
    if (node !== undefined && !holdsDirective) return node;
    lexer.skipTo(start);
    let [depth, headEnd] = [0, start];
    do {
      if (depth === 0) headEnd = lexer.token === Token.OpenCurly && isStatement ? lexer.previousEnd : start;
      if (isOpener(lexer.token)) depth++;
      else if (lexer.token === Token.End) throw FAULT;
      else if (lexer.token <= Token.CloseCurly) depth--;
      lexer.next();
    } while (depth > 0 || (isStatement && lexer.token > Token.Semicolon));
    // A block that ends it is read as a statement of its own, so that only its head stays SQF.
    const hasBlock = headEnd > start && !(this.directives[this.nextDirective - 1]?.start > headEnd);
    if (hasBlock) lexer.skipTo(headEnd);
    for (let directive; (directive = this.directiveBefore(lexer.previousEnd));) {
      if (directive.start < start) throw FAULT;
    }
    const unread = this.unread({ start, end: lexer.previousEnd });
    return hasBlock ? Object.assign(unread, { isOpen: true }) : unread;
  }

  private directiveBefore(offset: number): Verbatim | undefined {
    const directive = this.directives.at(this.nextDirective);
    if (directive === undefined || directive.start >= offset) return undefined;
    this.nextDirective++;
    this.macros.learn(directive);
    return directive;
  }

  private attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (error === FAULT) return undefined;
      throw error;
    }
  }

  private unread({ start, end }: Range): Invalid {
    this.hasMetMacro = true;
    return { kind: "invalid", start, end, parts: [] };
  }

  /** Returns where the token ends. */
  private close(token: Token): number {
    if (this.lexer.token !== token) throw FAULT;
    this.lexer.next();
    return this.lexer.previousEnd;
  }
}
