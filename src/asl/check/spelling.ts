import type { CommandTable, Word } from "../../game/commands/table";
import { isFunctionName } from "../../game/globals";
import { didYouMean, nearNames } from "../../source/wording";
import type { CheckContext } from "../model/context";
import type { Binding } from "../model/meaning";
import { foreignAdvice } from "../syntax/foreign-names";

/** An unknown global is usually defined elsewhere, so only one that is nearly a known name is worth a word. */
export function checkSpelling(context: CheckContext, binding: Binding, isCalled: boolean): void {
  const { word, references } = binding;
  const mayBeMacro = context.macros.lacksHeader && word.name === word.name.toUpperCase();
  // Tagged functions have a rule of their own.
  if (isNumbered(word) || isFunctionName(word.key) || mayBeMacro) return;
  const advice = foreignAdvice(word.name);
  if (advice !== undefined) return checkForeignName(context, binding, advice);
  const near = likelyMeant(context, word, isCalled);
  if (near.length === 0 || near[0] === word.name || context.isDefined(binding)) return;
  for (const name of references) {
    const message = `\`${name.text}\` is not a command and is not defined here; ${didYouMean(near)}`;
    context.warn("misspelt-name", name, message, {
      help: near.length === 1 ? `write \`${near[0]}\`` : undefined,
      edits: near.length === 1 ? context.replace(name, near[0]) : undefined,
      notes: ["if it is defined outside the code, list it under `globals` in asl.json"],
    });
  }
}

function checkForeignName(context: CheckContext, binding: Binding, help: string): void {
  if (context.isDefined(binding)) return;
  const message = `\`${binding.word.name}\` means nothing in ASL, and is not defined here`;
  for (const name of binding.references) context.warn("misspelt-name", name, message, { help });
}

/** Such as `player1`, which is likely to be placed in the editor. */
function isNumbered({ key }: Word): boolean {
  return /\d$/.test(key);
}

/** The nearest commands and globals, or else a local of the same name. */
function likelyMeant(context: CheckContext, { name, key }: Word, isCalled: boolean): string[] {
  const globals = [...context.free.values()]
    .filter(({ kind, sources, word }) => kind === "global" && sources.length > 0 && !isNumbered(word))
    .map(({ word }) => word.name);
  // Among those given from outside are a test's functions, such as `assertEqual`.
  const given = isCalled ? (context.options.globals ?? []) : [];
  const candidates = [...nearCommands(context.options.commands, name, isCalled), ...globals, ...given];
  const isItsSingular = (other: string): boolean => `${other.toLowerCase()}s` === key;
  const near = nearNames(name, candidates).filter((other) => isCalled || !isItsSingular(other));
  if (near.length > 0) return near;
  const local = context.locals.find(({ word }) => word.key === `_${key}` || word.key === key);
  return local === undefined ? [] : [local.word.name];
}

/** Read without a call, a name can only be a slip for a command that takes no values. */
function nearCommands(commands: CommandTable, name: string, isCalled: boolean): string[] {
  const near = nearNames(name, commands.names());
  return isCalled ? near : near.filter((each) => each.length > 4 && commands.find(each)?.nular.length);
}
