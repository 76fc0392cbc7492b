import { isBorrowedTag, isGameTag } from "../../game/library/tags";
import type { CodeManual, Details, Diagnostic } from "../../source/diagnostic";
import { textOf } from "../../source/file";
import { didYouMean } from "../../source/wording";
import type { NameUse } from "../../sqf/analyze/facts";
import type { NameFacts } from "../../sqf/analyze/name-facts";
import type { KnownNames } from "./known-names";

/** Checks the names of one script or config. */
export type NameCheck = (names: NameFacts, path: string) => Diagnostic[];

/** A rule that needs the whole project. */
export interface NameRule extends CodeManual {
  checker(known: KnownNames): NameCheck;
}

/** Makes the test of whether a name starts as at least `fewest` of the project's own do, up to the first `_`. */
export function tagJudge(keys: Iterable<string>, fewest: number): (key: string) => boolean {
  const tagOf = (key: string): string => key.slice(0, Math.max(0, key.indexOf("_")));
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(tagOf(key), (counts.get(tagOf(key)) ?? 0) + 1);
  return (key) => {
    const tag = tagOf(key);
    const count = counts.get(tag) ?? 0;
    return /^[a-z]./.test(tag) && count >= fewest && !isGameTag(tag) && !isBorrowedTag(tag, count);
  };
}

export function finding(
  { code, severity }: CodeManual,
  { span }: Pick<NameUse, "span">,
  message: string,
  details?: Details,
): Diagnostic {
  return { code, severity, message, span, advisory: true, ...details };
}

/** Suggests the near names, with an edit if there is just one and the name is written out. */
export function suggesting({ name, span }: NameUse, near: readonly string[], otherwise?: string): Details {
  const at = textOf(span).indexOf(name);
  const written = { ...span, start: span.start + at, end: span.start + at + name.length };
  const edits = near.length === 1 && at >= 0 ? [{ span: written, text: near[0] }] : undefined;
  return { help: didYouMean(near) ?? otherwise, edits };
}

/** Works an answer out once for each name. */
export function byName<Answer>(answer: (name: string, key: string) => Answer): (name: string) => Answer {
  const known = new Map<string, Answer>();
  return (name) => {
    if (!known.has(name)) known.set(name, answer(name, name.toLowerCase()));
    return known.get(name) as Answer;
  };
}
