import type { Word } from "../../../game/commands/table";
import type { Variable } from "../../syntax/tree";
import type { Draft } from "./draft";

const STRING_OR_CALL = /"[^"]*"|'[^']*'|\b[A-Za-z_]\w*\(/g;
const STRING_OR_BRACKET = /"[^"]*"|[()]/g;

/** Macros are written in capitals by custom, and commands hardly ever. */
export function looksLikeMacro({ name }: Word): boolean {
  return /^_*[A-Z][A-Z\d_]+$/.test(name);
}

/** Before a `(`, only a local or a command has another meaning. `Log(` is not how the command is spelt. */
export function mayTakeMacroArguments(word: Word): boolean {
  if (word.isLocal) return looksLikeMacro(word);
  return word.command === undefined || (/^[A-Z]/.test(word.name) && word.name !== word.command.name);
}

/** Hides each `NAME(…)` from `from` on, since the arguments of a macro need not be SQF. */
export function maskMacroUses(draft: Draft, from = 0): void {
  const { text, commands } = draft;
  STRING_OR_CALL.lastIndex = from;
  for (let found; (found = STRING_OR_CALL.exec(text));) {
    if (!found[0].endsWith("(")) continue;
    if (!mayTakeMacroArguments(commands.word(found[0].slice(0, -1)))) continue;
    const end = argumentsEnd(text, STRING_OR_CALL.lastIndex);
    if (end === undefined) break;
    draft.macroUses.set(found.index, end);
    draft.patch(found.index, end, "@");
    STRING_OR_CALL.lastIndex = end;
  }
  draft.applyPatches();
}

/** The locals that the arguments name, which the macro may well read or declare. */
export function localsIn({ file, commands }: Draft, start: number, end: number): Variable[] {
  return [...file.text.slice(start, end).matchAll(/\b_\w+/g)].map(({ 0: name, index }) => ({
    kind: "variable",
    start: start + index,
    end: start + index + name.length,
    word: commands.word(name),
  }));
}

/** Where the `)` ends that closes the arguments which begin at `start`. */
export function argumentsEnd(text: string, start: number): number | undefined {
  STRING_OR_BRACKET.lastIndex = start;
  for (let depth = 1, found; (found = STRING_OR_BRACKET.exec(text));) {
    if (found[0] === "(") depth++;
    else if (found[0] === ")" && --depth === 0) return STRING_OR_BRACKET.lastIndex;
  }
  return undefined;
}
