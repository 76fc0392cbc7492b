import type { Diagnostic } from "../../../source/diagnostic";
import { LIMITS } from "../../../source/limits";
import { Token } from "../../syntax/lexer";
import { Fault, Reader, Within } from "../../syntax/reader";
import type { Expression, Invalid, Statement } from "../../syntax/tree";
import type { Draft } from "./draft";
import type { Junction } from "./verdict";
import { describeJunction, lastOperand } from "./junctions";
import { describeMissingOperand } from "./operands";
import { localsIn, looksLikeMacro } from "./unknown-macros";

const LIMIT_MESSAGES = {
  sqfNesting: `this is nested more than ${LIMITS.sqfNesting} deep`,
  chainLength: `more than ${LIMITS.chainLength} operators stand in one row`,
};

/** Reads a mended draft, whose brackets are balanced, and goes on after each fault. */
export class RecoveringReader extends Reader {
  /** Errors in statements that have ended, and in those that are still being read. */
  private readonly confirmed: Diagnostic[] = [];
  private readonly pending: { readonly foundAt: number; readonly diagnostic: Diagnostic }[] = [];
  /** The draft's guesses, ascending: those that lie ahead, last first, and those in unfinished statements. */
  private readonly guessesAhead: number[];
  private readonly guessesPassed: number[] = [];
  private lastFaultAt: number | undefined;

  constructor(
    private readonly draft: Draft,
    private readonly hasUnknownMacros: boolean,
  ) {
    super(draft.lexer());
    this.guessesAhead = draft.guesses.toSorted((a, b) => b - a);
  }

  /** There is no body after a refusal. */
  read(): { body: readonly Statement[] | undefined; diagnostics: Diagnostic[] } {
    try {
      return { body: this.script().body, diagnostics: this.confirmed };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return {
        body: undefined,
        diagnostics: [...this.confirmed, ...this.pending.map((each) => each.diagnostic)],
      };
    }
  }

  /** Where the draft is a guess, an error only follows from the one that was mended. */
  protected override vetted(statement: Statement, previousEnd: number): Statement {
    const { guessesAhead, guessesPassed, pending, lexer } = this;
    const start = Math.min(previousEnd + 1, statement.start);
    const until = Math.max(lexer.start, this.nextTokenStart());
    while (guessesAhead.length > 0 && guessesAhead.at(-1)! <= until) guessesPassed.push(guessesAhead.pop()!);
    const guesses = guessesPassed.splice(guessesPassed.findLastIndex((offset) => offset < previousEnd) + 1);
    const errors = pending.splice(pending.findLastIndex(({ foundAt }) => foundAt < start) + 1);
    if (guesses.length === 0) {
      this.confirmed.push(...errors.map((each) => each.diagnostic));
      return statement;
    }
    if (statement.kind !== "assignment") return this.invalid(statement.start, [statement]);
    return { ...statement, value: this.invalid(statement.value.start, [statement.value]) };
  }

  protected override unfinished(first: Expression, within: Within): Expression {
    const { lexer } = this;
    const parts = [first];
    let isSound = true;
    // Reading on from here takes stack, as a bracket does.
    this.nesting++;
    while (!this.hasEnded(within)) {
      const junction = this.junction(parts[parts.length - 1], within, parts.length === 1);
      if (junction.diagnostic) this.report(junction.diagnostic);
      isSound &&= junction.isSound === true;
      if (junction.endsHere) {
        this.lastFaultAt = undefined;
        break;
      }
      if (junction.skipsToken) lexer.next();
      if (lexer.token > Token.Comma) parts.push(this.expression());
    }
    this.nesting--;
    return isSound ? first : this.invalid(first.start, parts);
  }

  protected override missingOperand(): Expression {
    const { lexer, draft } = this;
    const { start, previousEnd } = lexer;
    const macroEnd = lexer.token === Token.Stray ? draft.macroUses.get(start) : undefined;
    if (macroEnd !== undefined) {
      lexer.skipTo(macroEnd);
      return this.invalid(start, localsIn(draft, start, macroEnd));
    }
    this.report(describeMissingOperand(draft, lexer));
    if (lexer.token <= Token.Comma)
      return { kind: "invalid", start: previousEnd, end: previousEnd, parts: [] };
    lexer.next();
    return this.invalid(start, []);
  }

  protected override elseIf(elseStart: number): Expression {
    const { lexer, draft } = this;
    const { start, end } = lexer;
    const inner = this.expression();
    const { previousEnd } = lexer;
    const isWhole = inner.kind === "binary" && lexer.token <= Token.Comma;
    this.add(
      draft.error("else-if", { start: elseStart, end }, "SQF has no `else if`", {
        lesson: "`else` takes a block, so the second `if` goes inside braces of its own.",
        help: "write `else { if … }`",
        edits: isWhole
          ? [draft.edit(start, end, "{ if"), draft.edit(previousEnd, previousEnd, " }")]
          : undefined,
      }),
    );
    return { kind: "code", start, end: previousEnd, body: [inner] };
  }

  protected override trailingComma(): void {
    const { previousEnd: end } = this.lexer;
    this.report(
      this.draft.error("trailing-comma", { start: end - 1, end }, "an array cannot end in a comma", {
        help: "remove the comma",
        edits: [this.draft.edit(end - 1, end, "")],
      }),
    );
  }

  protected override exceeded(limit: keyof typeof LIMIT_MESSAGES): never {
    const help = "split it into several statements or functions";
    this.confirmed.push(this.draft.error("limit-exceeded", this.lexer, LIMIT_MESSAGES[limit], { help }));
    throw new Fault();
  }

  private hasEnded(within: Within): boolean {
    const { token } = this.lexer;
    if (token <= Token.CloseCurly) return true;
    if (token === Token.Comma) return within !== Within.Brackets;
    return token === Token.Semicolon && within <= Within.Assignment;
  }

  private junction(left: Expression, within: Within, isFirst: boolean): Junction {
    const { lexer, draft } = this;
    const last = lastOperand(left);
    const isSeparator = lexer.token <= Token.Comma;
    const skipsToken = isSeparator || lexer.token === Token.Assign;
    const isFaulty = last.kind === "invalid" && !(isSeparator && draft.macroUses.has(last.start));
    if (isFaulty || (this.hasUnknownMacros && !isSeparator && this.mayBeMacro(left, last, within))) {
      const startsStatement = lexer.isBeforeAssign() || lexer.isBeforeAssignment();
      const endsHere = within <= Within.Assignment && lexer.token === Token.Word && startsStatement;
      return { skipsToken, endsHere };
    }
    // A settings file of CBA puts `force` before an assignment.
    if (within === Within.Statement && left.kind === "variable" && left.word.key === "force") {
      const isSetting = lexer.isBeforeAssign() || (lexer.word.key === "force" && lexer.isBeforeAssignment());
      if (lexer.token === Token.Word && isSetting) return { endsHere: true };
    }
    const followsFault = !isFirst && draft.isOneLine(lexer.previousEnd, lexer.start);
    return followsFault ? { skipsToken } : describeJunction(draft, lexer, left, within);
  }

  /** Whether an unknown macro on either side of a junction could make sense of it. */
  private mayBeMacro(left: Expression, last: Expression, within: Within): boolean {
    const { lexer, draft } = this;
    if (lexer.token === Token.Stray || (lexer.token === Token.Word && looksLikeMacro(lexer.word)))
      return true;
    if (last.kind !== "variable") return false;
    const standsAlone =
      left === last && within === Within.Statement && !draft.isOneLine(last.end, lexer.start);
    return looksLikeMacro(last.word) || (standsAlone && !last.word.isLocal);
  }

  /** A closer that the draft made up has no width, and hides where the text goes on. */
  private nextTokenStart(): number {
    const { lexer } = this;
    let at = lexer.start;
    while (at < lexer.text.length && lexer.text[at] <= " ") at++;
    return at;
  }

  /** A fault with no separator between it and the one before is part of the same mistake. */
  private report(diagnostic: Diagnostic): void {
    const { lexer, lastFaultAt } = this;
    this.lastFaultAt = lexer.start;
    if (lastFaultAt === undefined || /[;,{\n]/.test(this.draft.file.text.slice(lastFaultAt, lexer.start))) {
      this.add(diagnostic);
    }
  }

  private add(diagnostic: Diagnostic): void {
    this.pending.push({ foundAt: this.lexer.start, diagnostic });
    if (this.pending.length + this.confirmed.length > LIMITS.syntaxErrors) throw new Fault();
  }

  private invalid(start: number, parts: readonly Statement[]): Invalid {
    return { kind: "invalid", start, end: this.lexer.previousEnd, parts };
  }
}
