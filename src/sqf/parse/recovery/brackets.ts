import type { Diagnostic } from "../../../source/diagnostic";
import { LIMITS } from "../../../source/limits";
import { isOpener, PUNCTUATION_MARKS, Token } from "../../syntax/lexer";
import type { Draft } from "./draft";

interface Mark {
  readonly token: Token;
  readonly start: number;
  /** The indentation of its line, with a tab as four columns. */
  readonly indent: number;
  readonly startsLine: boolean;
}

interface Opener extends Mark {
  readonly closer: Token;
  /** The first token directly inside it that starts a line and is not indented further than its own line. */
  dedent?: number;
  /** A `;` inside it was found to be the mistake, and not a missing closer. */
  isClosedLater?: boolean;
}

const OPENER_TO_CLOSER = Token.CloseRound - Token.OpenRound;

/** Balances the brackets. Where counting cannot tell which one is at fault, indentation decides. */
export function mendBrackets(draft: Draft): void {
  new BracketMatcher(draft, marksOf(draft)).match();
  draft.applyPatches();
}

/** The brackets, each `;`, and the first token of each line. */
function marksOf(draft: Draft): Mark[] {
  const marks: Mark[] = [];
  let lineEnd = -1;
  let indent = 0;
  for (const lexer = draft.lexer(); lexer.token !== Token.End; lexer.next()) {
    const { token, start } = lexer;
    let startsLine = false;
    if (start > lineEnd) {
      const line = draft.lineAround(start);
      // A line that begins inside a string has no indentation of its own.
      startsLine = line.start >= lexer.previousEnd;
      if (startsLine) indent = draft.text.slice(line.start, start).replaceAll("\t", "    ").length;
      lineEnd = line.end;
    }
    if (startsLine || token <= Token.OpenCurly) marks.push({ token, start, indent, startsLine });
  }
  return marks;
}

class BracketMatcher {
  private readonly open: Opener[] = [];
  /** By closer, how many more openers than closers the text has that are not yet accounted for. */
  private readonly surplus = [0, 0, 0, 0];
  private faults = 0;

  constructor(
    private readonly draft: Draft,
    private readonly marks: Mark[],
  ) {
    for (const { token } of marks) {
      if (isOpener(token)) this.surplus[token + OPENER_TO_CLOSER]++;
      else if (isCloser(token)) this.surplus[token]--;
    }
  }

  match(): void {
    const { marks, open, draft } = this;
    for (let index = 0; index < marks.length; index++) {
      const mark = marks[index];
      // The parser refuses too deep a nesting when it gets there.
      if (open.length > LIMITS.sqfNesting) return;
      if (this.faults > LIMITS.syntaxErrors) {
        draft.abandonFrom(mark.start);
        break;
      }
      const top = open.at(-1);
      // One column more may be the space that followed the lost closer.
      if (top && mark.startsLine && mark.indent <= top.indent + 1) top.dedent ??= mark.start;
      if (isOpener(mark.token)) open.push({ ...mark, closer: mark.token + OPENER_TO_CLOSER });
      else if (isCloser(mark.token)) this.close(index);
      else if (mark.token === Token.Semicolon) this.endStatement(index);
    }
    while (open.length > 0) this.unclosed(draft.text.length);
    draft.missingClosers.sort((a, b) => a.offset - b.offset);
  }

  private close(index: number): void {
    const { open, surplus } = this;
    const mark = this.marks[index];
    for (let top; (top = open.at(-1)); this.unclosed(mark.start)) {
      if (top.closer === mark.token) {
        if (surplus[mark.token] < 0 && this.liesDeepInside(index, top)) break;
        if (surplus[mark.token] > 0 && this.belongsFurtherOut(mark, top)) continue;
        return void open.pop();
      }
      if (this.isMistyped(index, top)) return;
      if (surplus[top.closer] > 0) continue;
      if (surplus[mark.token] < 0 || !open.some(({ closer }) => closer === mark.token)) break;
    }
    this.stray(index);
  }

  /** Whether indentation shows that `top` is still open after this closer. */
  private liesDeepInside(index: number, top: Opener): boolean {
    const { marks } = this;
    if (marks[index].indent <= top.indent) return false;
    if (marks[index].startsLine) return true;
    let next = index + 1;
    while (next < marks.length && !marks[next].startsLine) next++;
    return (
      next < marks.length && marks[next].indent + (marks[next].token === top.closer ? 1 : 0) > top.indent
    );
  }

  private belongsFurtherOut(closer: Mark, top: Opener): boolean {
    if (!closer.startsLine || closer.indent >= top.indent) return false;
    const owner = this.open.findLast((each) => each.closer === closer.token && each.indent <= closer.indent);
    return owner?.indent === closer.indent;
  }

  /** Mends `(a]`, and `[(a])` whose two closers have changed places. */
  private isMistyped(index: number, top: Opener): boolean {
    const { draft, marks, surplus } = this;
    const mark = marks[index];
    const next = marks.at(index + 1);
    const fitsIndent = !mark.startsLine || mark.indent === top.indent;
    const isSwapped = next?.token === top.closer && this.open.at(-2)?.closer === mark.token;
    if (isSwapped && surplus[top.closer] === 0 && surplus[mark.token] === 0) {
      marks[index + 1] = { ...next, token: mark.token };
      draft.patch(next.start, next.start + 1, markOf(mark.token));
    } else if (surplus[top.closer] > 0 && surplus[mark.token] < 0 && fitsIndent) {
      surplus[top.closer]--;
      surplus[mark.token]++;
    } else return false;
    draft.patch(mark.start, mark.start + 1, markOf(top.closer));
    this.open.pop();
    this.report(
      "unexpected-token",
      mark,
      `expected \`${markOf(top.closer)}\`, but found \`${markOf(mark.token)}\``,
      {
        related: [{ span: draft.span(top.start, top.start + 1), text: "this is the bracket to close" }],
      },
    );
    return true;
  }

  /** No `;` can stand directly inside `(` or `[`. */
  private endStatement(index: number): void {
    for (let top; (top = this.open.at(-1)) && top.closer !== Token.CloseCurly;) {
      if ((top.isClosedLater ??= this.closesSoon(index, top))) return;
      this.unclosed(this.marks[index].start);
    }
  }

  private closesSoon(from: number, opener: Opener): boolean {
    const { marks, surplus } = this;
    let depth = 0;
    for (let index = from + 1; index < marks.length; index++) {
      const { token, startsLine, indent } = marks[index];
      if (isCloser(token)) {
        if (depth === 0 && token === opener.closer) return true;
        if (depth > 0) depth--;
        else if (surplus[token] >= 0) return false;
      } else if (startsLine && indent <= opener.indent && depth === 0) return false;
      else if (isOpener(token)) depth++;
    }
    return false;
  }

  /** Closes the innermost bracket, at the latest before `offset`. */
  private unclosed(offset: number): void {
    const { draft } = this;
    const opener = this.open.pop()!;
    const closer = markOf(opener.closer);
    const isBlock = opener.closer === Token.CloseCurly;
    const end = isBlock ? (opener.dedent ?? offset) : offset;
    // An outer bracket cannot close before one inside it.
    const inner = draft.missingClosers.at(-1)?.offset ?? 0;
    draft.missingClosers.push({ offset: Math.max(end, inner), token: opener.closer });
    draft.guesses.push(end);
    this.surplus[opener.closer]--;
    const last = draft.text.slice(0, end).trimEnd().length;
    this.report("unclosed-bracket", opener, `this \`${markOf(opener.token)}\` is never closed`, {
      related: [{ span: draft.span(last, last), text: `expected \`${closer}\` by here` }],
      help: `add the missing \`${closer}\``,
    });
  }

  private stray(index: number): void {
    const { draft, marks } = this;
    const mark = marks[index];
    this.surplus[mark.token]++;
    draft.patch(mark.start, mark.start + 1);
    // The opener may have been lost from the line that the indentation points to.
    let line = index - (mark.startsLine ? 1 : 0);
    while (line > 0 && !(marks[line].startsLine && marks[line].indent <= mark.indent)) line--;
    const { start } = marks[Math.max(line, 0)];
    const { end } = draft.lineAround(start);
    draft.guesses.push(start, end);
    const opener = markOf(mark.token - OPENER_TO_CLOSER);
    this.report("unexpected-token", mark, `this \`${markOf(mark.token)}\` closes nothing`, {
      related:
        end < mark.start
          ? [
              {
                span: draft.span(start, end),
                text: `by its indentation, a \`${opener}\` may be missing here`,
              },
            ]
          : undefined,
      help: `remove it, or add the \`${opener}\` that it should close`,
    });
  }

  private report(code: string, { start }: Mark, message: string, more: Partial<Diagnostic>): void {
    const { draft } = this;
    this.faults++;
    draft.guesses.push(start);
    if (!draft.hasLostText)
      draft.diagnostics.push(draft.error(code, { start, end: start + 1 }, message, more));
  }
}

function isCloser(token: Token): boolean {
  return token >= Token.CloseRound && token <= Token.CloseCurly;
}

function markOf(token: Token): string {
  return PUNCTUATION_MARKS[token - Token.CloseRound];
}
