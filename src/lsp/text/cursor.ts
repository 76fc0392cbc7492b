import type { Language, Range } from "../../source/file";
import { isOpener, type Directive, type Scan, type Token } from "./tokens";

/** What stands at and before an offset. */
export interface Cursor {
  readonly offset: number;
  /** The word that the offset touches. */
  readonly word: Token | undefined;
  /** The last token before the offset, other than `word`. */
  readonly before: Token | undefined;
  /** The innermost bracket that is open there, and the number of commas since. */
  readonly opener: Token | undefined;
  readonly position: number;
  readonly directive: Directive | undefined;
  /** Nothing at the start of a file. */
  readonly language: Language | undefined;
  readonly isInString: boolean;
  readonly isInComment: boolean;
}

export function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function cursorAt(scan: Scan, text: string, offset: number): Cursor {
  const directive = scan.directives.find((each) => touches(each, offset));
  const tokens = directive?.tokens ?? scan.tokens;
  const last = tokens.findLast(({ start }) => start < offset);
  const word = [last, last === undefined ? tokens.at(0) : last.next].find(
    (token) => token?.kind === "word" && touches(token, offset),
  );
  const before = word === undefined ? last : word.previous;
  const isInside = before !== undefined && isOpener(before);
  const comment = scan.comments.find(({ start, end }) => start < offset && offset <= end);
  const isClosed = (string: Token): boolean => string.text.length > 1 && /["']$/.test(string.text);
  return {
    offset,
    word,
    before,
    opener: isInside ? before : before?.opener,
    position: isInside || before === undefined ? 0 : before.position + (before.key === "," ? 1 : 0),
    directive,
    language: directive ? "sqf" : (word ?? before)?.language,
    isInString: last?.kind === "string" && (offset < last.end || (offset === last.end && !isClosed(last))),
    isInComment: comment !== undefined && (offset < comment.end || text[comment.start + 1] === "/"),
  };
}
