import { describePlace } from "../../game/globals";
import type { CheckContext } from "../model/context";
import type { Binding } from "../model/meaning";
import type { Name } from "../syntax/ast";

const CASE_LESSON = "SQF ignores letter case in names, so the game would take them for one variable.";
const CASE_HELP = "spell them alike if they are one, or rename one of them";

export function reportLocalCase(context: CheckContext, name: Name, other: Binding): void {
  const message = `the locals \`${name.text}\` and \`${other.word.name}\` differ only in letter case`;
  context.error("local-name-case", name, message, {
    related: context.label(other.declaration, "the other is declared here"),
    lesson: CASE_LESSON,
    help: "rename one of them",
  });
}

export function checkGlobalCase(context: CheckContext, name: Name, first: Name): void {
  if (name.text === first.text) return;
  const message = `the globals \`${name.text}\` and \`${first.text}\` differ only in letter case`;
  context.warn("name-case", name, message, {
    related: context.label(first, "the other is set here"),
    lesson: CASE_LESSON,
    help: CASE_HELP,
  });
}

export function reportOtherSpelling(context: CheckContext, name: Name, binding: Binding): void {
  const message = `\`${name.text}\` is the variable \`${binding.word.name}\` in another letter case`;
  context.warn("name-case", name, message, {
    related: context.label(binding.declaration, "declared here"),
    help: `write \`${binding.word.name}\``,
    edits: context.replace(name, binding.word.name),
  });
}

/** The game ignores case, so `Score` here and `score` in another file are one variable. */
export function checkCaseElsewhere(context: CheckContext, { word, sources: [{ name }] }: Binding): void {
  const other = context.declaredElsewhere(word.key).find((each) => each.name !== name.text);
  if (other === undefined) return;
  const message = `the globals \`${name.text}\` and \`${other.name}\` (at ${describePlace(other.place)}) differ only in letter case`;
  context.warn("name-case", name, message, {
    help: CASE_HELP,
  });
}
