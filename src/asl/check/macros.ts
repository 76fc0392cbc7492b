import type { KnownMacro } from "../../preprocess/macro-scope";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import type { MacroMeaning } from "../model/meaning";
import type { Arguments, Name } from "../syntax/ast";

/** Words that make a block in a macro run later or elsewhere, out of sight of the locals. */
const DEFERS = /spawn|remoteExec|handler|addAction|CBA_fnc|compile|toString|\w\s*=\s*\{/i;

const STRINGS = /"[^"]*"|'[^']*'/g;
const READS_ARGUMENTS = /\b(_this|params?)\b/i;
/** CBA's macros that make a name or a path, which are the ones that users meet without their header. */
const NAMING_MACRO = /(VAR|FUNC|STRING|CLASS|PATHTO\w|PREP)(MAIN)?$/;

export function macroNamed(context: CheckContext, name: Name): KnownMacro | undefined {
  return context.mayHaveMacros ? context.macros.find(name.text) : undefined;
}

/** With a header missing, a called name in capitals is taken for one of its macros, as `GVAR` would be. */
export function mayBeUnseenMacro(context: CheckContext, name: Name): boolean {
  return context.macros.lacksHeader && /^[A-Z][A-Z\d_]+$/.test(name.text) && !name.text.includes("_FNC_");
}

/** Expands a use with a stand-in for each argument, which shows what the macro does with them. */
export function useMacro(
  context: CheckContext,
  name: Name,
  macro: KnownMacro | undefined,
  args: Arguments | undefined,
): MacroMeaning {
  for (let facts = context.current; facts.parent !== undefined; facts = facts.parent) facts.usesMacros = true;
  const standIns = args?.items.map((_, index) => standIn(index)) ?? [];
  if (macro === undefined)
    return { kind: "macro", macro, expansion: undefined, evaluates: standIns.map(() => false) };
  const expansion = context.macros.expand(
    args === undefined ? name.text : `${name.text}(${standIns.join(",")})`,
  );
  context.expansions.push(expansion);
  if (READS_ARGUMENTS.test(expansion)) context.current.readsThis = true;
  const strings = expansion.match(STRINGS)?.join("") ?? "";
  const defers = expansion.includes("{") && DEFERS.test(expansion);
  const evaluates = standIns.map((word) => !strings.includes(word) && !isPasted(expansion, word) && !defers);
  return { kind: "macro", macro, expansion, evaluates };
}

/** Whether the macro makes a longer name or a path of this argument, so that a name there is just a word. */
export function takesAsText(
  context: CheckContext,
  meaning: MacroMeaning,
  argument: Name,
  index: number,
  macroName: string,
): boolean {
  const { expansion } = meaning;
  if (expansion === undefined) {
    const isLocal =
      argument.text.startsWith("_") || context.scopes.find(argument.text.toLowerCase()) !== undefined;
    return NAMING_MACRO.test(macroName) || !isLocal;
  }
  const word = standIn(index);
  const code = expansion.replace(STRINGS, "");
  return isPasted(expansion, word) || (!code.includes(word) && !argument.text.startsWith("_"));
}

function standIn(index: number): string {
  return `zq${index}qz`;
}

function isPasted(expansion: string, word: string): boolean {
  return new RegExp(String.raw`[\w\\]${word}|${word}[\w\\.]`).test(expansion);
}

export function assignsMacro(context: CheckContext, name: Name): boolean {
  const macro = macroNamed(context, name);
  if (macro === undefined || macro.parameters !== undefined) return false;
  const meaning = useMacro(context, name, macro, undefined);
  checkMacroTarget(context, name, meaning.expansion);
  name.meaning = meaning;
  return true;
}

export function checkMacroTarget(context: CheckContext, target: Range, expansion: string | undefined): void {
  if (expansion === undefined || /^\s*[A-Za-z_]\w*\s*$/.test(expansion)) return;
  const message = `\`${context.textOf(target)}\` is a macro that stands for a value, so it cannot be assigned`;
  context.error("invalid-target", target, message);
}
