import { hasSameOperands, overlaps, type Form } from "./form";

interface Sources {
  readonly dumped: readonly Form[];
  readonly listed: readonly Form[];
  readonly described: readonly Form[];
  /** The version that added the command, or empty. */
  readonly since: string;
}

/**
 * One command's forms. The engine says which exist; the wiki adds those that are newer than its table.
 * @param version that of the engine's table
 */
export function mergeForms({ dumped, listed, described, since }: Sources, version: string): Form[] {
  const unseen = listed.filter((form) => !dumped.some((each) => hasSameOperands(each, form)));
  const known = [...dumped, ...unseen].map((form) => ({
    ...form,
    result: resultOf(form, listed, described),
  }));
  // The wiki also has the commands of older games, which have no version in this one.
  if (known.length === 0) return since === "" ? [] : [...described];
  const isNew = (form: Form): boolean =>
    (form.since || since) > version && !known.some((each) => overlaps(each, form));
  return [...known, ...described.filter(isNew)];
}

/** Both the engine's table and the wiki have wrong results, so where they disagree either may be right. */
function resultOf(form: Form, listed: readonly Form[], described: readonly Form[]): readonly string[] {
  const engine =
    listed.find((each) => hasSameOperands(each, form)) ?? listed.find((each) => overlaps(each, form));
  const wiki = described.filter((each) => overlaps(each, form)).flatMap(({ result }) => result);
  if (engine === undefined) return [wiki.at(0) ?? "ANY"];
  const agrees = engine.result.includes("ANY") || wiki.some((type) => engine.result.includes(type));
  return agrees || wiki.includes("ANY") ? engine.result : [...new Set([...engine.result, ...wiki])];
}
