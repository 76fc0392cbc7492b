import { KEYWORDS } from "../../asl/syntax/tokens";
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
      const binder =
        start >= statement.start && token.kind === "word" && token.language === "asl"
          ? binderOf(token)
          : undefined;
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
  if (opener?.key !== "(") return false;
  const { previous, partner } = opener;
  if (partner?.next?.key === "=>" || previous?.text === "func") return true;
  if (previous?.text === "new" && startsMember(previous)) return true;
  // In `func FUNC(name)(_a)` the first pair belongs to the macro.
  const name = previous?.key === ")" ? previous.partner?.previous : previous;
  return name?.previous?.text === "func" && (name !== previous || partner?.next?.key !== "(");
}

/** Whether it is the first word of a member of a class. */
export function startsMember({ opener, previous }: Token): boolean {
  const name = opener?.key === "{" ? opener.previous : undefined;
  const keyword = name?.previous?.key === ":" ? name.previous.previous?.previous : name?.previous;
  return keyword?.text === "class" && /^[;{}]$/.test(previous?.key ?? "");
}

/** Whether it is the operator `is`, which follows a value, and no variable of that name. */
export function isTypeTest({ text, previous }: Token): boolean {
  if (text !== "is" || previous === undefined) return false;
  if (previous.kind === "mark") return previous.key === ")" || previous.key === "]";
  return !/^(const|throw|from|to|step|with|is)$/.test(previous.text) && !KEYWORDS.has(previous.text);
}

/** What declares a word, if anything does. `loop` also stands for `catch`. */
export function binderOf({ previous, opener, next }: Token): "var" | "func" | "loop" | undefined {
  const isListed = opener !== undefined && (previous === opener || previous?.key === ",");
  if (isListed && opensParameters(opener)) return "func";
  const beforePair = previous?.key === "," ? previous.previous?.previous : undefined;
  const isSecondOfForeach =
    next?.key === "=>" && (beforePair?.key === "(" ? beforePair.previous : beforePair)?.text === "foreach";
  const keyword = isListed && opener.key !== "{" ? opener.previous : previous;
  if (/^(foreach|catch)$/.test(keyword?.text ?? "") || isSecondOfForeach) return "loop";
  if (next?.key === "=>" && previous?.key !== ":") return "func";
  if (previous?.text === "for" && next?.text === "from") return "loop";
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
