import type { Range } from "../../source/file";
import type { Token } from "../text/tokens";
import type { Outline } from "./outline";

/** ASL that the parser skipped, and the block that it stands in. */
export interface BrokenStatement extends Range {
  readonly block: Range;
}

/** Declares the locals that such statements seem to declare. Both lists are in source order. */
export function declareInBroken(
  outline: Outline,
  statements: readonly BrokenStatement[],
  tokens: readonly Token[],
): void {
  let at = 0;
  for (const statement of statements) {
    for (; at < tokens.length && tokens[at].start < statement.end; at++) {
      const token = tokens[at];
      const { text: name, start, opener } = token;
      const binder = start >= statement.start && token.kind === "word" ? binderOf(token) : undefined;
      if (binder === undefined || (binder === "var" && !name.startsWith("_"))) continue;
      const inner = opener?.key === "{" && opener.start >= statement.start ? opener : undefined;
      const around = inner
        ? { start: inner.start, end: inner.partner?.end ?? statement.end }
        : statement.block;
      const block =
        binder === "var"
          ? around
          : { start, end: bodyAfter(token, statement)?.partner?.end ?? statement.end };
      outline.declare(start, {
        name,
        block,
        from: token.end,
        needsUnderscore: binder === "var",
        isParameter: binder === "func",
      });
    }
  }
}

/** Whether a bracket holds the parameters of a function. */
export function opensParameters(opener: Token | undefined): boolean {
  return (
    opener?.key === "(" &&
    [opener.previous, opener.previous?.previous].some((token) => token?.text === "func")
  );
}

/** What declares a word, if anything does. `loop` also stands for `catch`. */
export function binderOf({ previous, opener, next }: Token): "var" | "func" | "loop" | undefined {
  const isListed = opener !== undefined && (previous === opener || previous?.key === ",");
  if (isListed && opensParameters(opener)) return "func";
  const keyword = isListed && opener.key !== "{" ? opener.previous : previous;
  if (/^(foreach|catch)$/.test(keyword?.text ?? "") || (previous?.key === "," && next?.key === "=>"))
    return "loop";
  if (!/^(var|const|func)$/.test(keyword?.text ?? "")) return undefined;
  return keyword?.previous?.text === "for" ? "loop" : "var";
}

/** A head is short, so the search is too. */
const LONGEST_HEAD = 200;

function bodyAfter(name: Token, { end }: Range): Token | undefined {
  let token = name.next;
  for (
    let count = 0;
    token !== undefined && token.start < end && count < LONGEST_HEAD;
    count++, token = token.next
  ) {
    if (token.key === "{") return token;
  }
  return undefined;
}
