import { blockingError, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { LIMITS } from "../../source/limits";
import { startsLine } from "../../source/lines";
import type { BareStatement } from "./ast";
import { explainFailure, missingSemicolon, unclosedBrace, type Failure } from "./errors";
import { roughTokens, tokenAt } from "./tokens";

/** Thrown to give up on a file. The reason is among the diagnostics. */
export class ParseStopped {}

const CASE_LABEL = /(case|default)\b/y;
/** Statements that end with a block, and may hold a `;` before it. */
const BLOCK_STATEMENT = /^(if|else|while|for|foreach|switch|func|class|enum|try|catch|exitwith|@)$/i;
/** What carries a broken statement on past a `}`, in ASL or in SQF. */
const AFTER_BLOCK = /^(else|catch|[;,.){\]]|forEach|count|then)$/;
const STATEMENT_START =
  /^(var|const|if|while|for|foreach|switch|return|try|exitwith|waituntil|case|default|func|@|#[^]*)$/;

/** What the generated parser calls when the text does not fit the grammar. It keeps the parse going. */
export class Recovery {
  readonly diagnostics: Diagnostic[] = [];
  /** The end of each comment, by its start. */
  readonly comments = new Map<number, number>();
  private farthest: Failure | undefined;
  private reportedTo = -1;

  /** @param mayOmitLastSemicolon for the program inside `code("…")` */
  constructor(
    private readonly file: SourceFile,
    private readonly mayOmitLastSemicolon: boolean,
  ) {}

  comment(start: number, end: number): void {
    this.comments.set(start, end);
  }

  /** A rule that had begun lacks a part. Returns true to go on as if the part were there. */
  missing(expected: string, rule: string, ruleStart: number, after: number, at: number): boolean {
    if (this.farthest !== undefined && this.farthest.at > at) return false;
    const failure = { expected, rule, ruleStart, after, at };
    if (this.assumes(failure)) return true;
    // At one place the innermost rule knows best, except that `f(a, ;` lacks its `)`: a list may end in a comma.
    const followsComma = this.file.text[after - 1] === ",";
    if (this.farthest?.at !== at || followsComma) this.farthest = failure;
    return false;
  }

  /** No statement fits at `start`. Returns what to skip, or null where the statements may simply end. */
  recover(start: number, depth: number): BareStatement | null {
    const { text } = this.file;
    if (start >= text.length || (depth > 0 && text[start] === "}")) return null;
    if (depth > 0 && this.startsCase(start)) return null;
    const known = this.farthest !== undefined && this.farthest.at > start ? this.farthest : undefined;
    const failure = known ?? {
      expected: "a statement",
      rule: "Statement",
      ruleStart: start,
      after: start,
      at: start,
    };
    this.farthest = undefined;
    const diagnostic = explainFailure(this.file, failure, start);
    this.report(diagnostic, failure.at);
    // After a quote too few, strings and code have changed places, so the rest would be noise.
    const end =
      diagnostic.code === "unclosed-string" ? text.length : this.endOfBrokenStatement(start, failure.at);
    if (end === text.length) this.reportedTo = end;
    return { kind: "invalid", start, end };
  }

  tooDeep(at: number): never {
    this.stop(at, at + 1, `this is nested more than ${LIMITS.aslNesting} levels deep`);
  }

  chainTooLong(start: number, end: number): never {
    this.stop(start, end, `this expression has more than ${LIMITS.chainLength} operators in a row`);
  }

  private startsCase(start: number): boolean {
    CASE_LABEL.lastIndex = start;
    return CASE_LABEL.test(this.file.text);
  }

  private assumes(failure: Failure): boolean {
    const { text } = this.file;
    const { expected, rule, at } = failure;
    if (
      expected === "`}`" &&
      at === text.length &&
      (rule === "Block" || rule === "SwitchBody" || rule === "ClassBody")
    ) {
      this.report(unclosedBrace(this.file, failure.ruleStart), at);
      return true;
    }
    if (expected !== "`;`" || rule === "ForClauses_parts") return false;
    if (at === text.length && this.mayOmitLastSemicolon) return true;
    const diagnostic = missingSemicolon(this.file, failure);
    // One short of `at`, so that an unclosed brace at the same place is reported too.
    if (diagnostic !== undefined) this.report(diagnostic, at - 1);
    return diagnostic !== undefined;
  }

  /** Reports one error for each place at which the parser got stuck. */
  private report(diagnostic: Diagnostic, stuckAt: number): void {
    if (stuckAt <= this.reportedTo) return;
    this.reportedTo = stuckAt;
    this.diagnostics.push(diagnostic);
    if (this.diagnostics.length >= LIMITS.syntaxErrors) {
      this.stop(
        stuckAt,
        stuckAt,
        `the rest of the file is not read after ${LIMITS.syntaxErrors} syntax errors`,
      );
    }
  }

  private stop(start: number, end: number, message: string): never {
    const span = { file: this.file, start, end: Math.min(end, this.file.text.length) };
    this.diagnostics.push(blockingError("limit-exceeded", span, message));
    throw new ParseStopped();
  }

  private endOfBrokenStatement(start: number, stuckAt: number): number {
    const { text } = this.file;
    const first = tokenAt(text, start);
    const hasBlock = BLOCK_STATEMENT.test(first.text);
    if (first.text === "}") return first.end;
    let braces = 0;
    let end = first.end;
    for (const token of roughTokens(text, start)) {
      const mayEnd = braces === 0 && token.start >= stuckAt && token.start > start;
      if (mayEnd && (token.text === "}" || this.beginsAnew(token.text, token.start))) break;
      end = token.end;
      if (token.text === ";" && mayEnd && !hasBlock) break;
      if (token.text === "{") braces++;
      if (token.text === "}" && --braces <= 0) {
        braces = 0;
        const next = tokenAt(text, end).text;
        const goesOn = AFTER_BLOCK.test(next) || /^(do while|while do)$/.test(`${first.text} ${next}`);
        if (end > stuckAt && !goesOn) break;
      }
    }
    return end;
  }

  private beginsAnew(token: string, at: number): boolean {
    return STATEMENT_START.test(token) && startsLine(this.file.text, at);
  }
}
