import type { KnownMacro } from "../../preprocess/macro-scope";
import { Stripped } from "../../preprocess/strip";
import type { Range } from "../../source/file";
import { CheckContext } from "../model/context";
import { readExpansion, type Expansion } from "../model/expansion";
import { bindingOf, type MacroMeaning } from "../model/meaning";
import type { Arguments, Call, Expression, InlineSqf, Name } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";

/** CBA's macros that make a name or a path, which are the ones that users meet without their header. */
const NAMING_MACRO = /(VAR|FUNC|STRING|CLASS|PATHTO\w|PREP)(MAIN)?$/;
/** Of those, the ones that make a variable's name. A `Q` before it makes a string. */
const VARIABLE_MACRO = /^[DE]?(G?VAR|FUNC)(MAIN)?$/;
/** What a macro can paste into a name or a path. */
const PLAIN_TEXT = /^[\w\\./-]+$/;
const FILE_NAME = /^[\w/-]+\.[A-Za-z_]\w*$/;
export const FILE_ENDING = /\.(sqf|sqs|asl|fsm|paa|jpg|png|ogg|wss|wav|ogv|p3d|hpp|txt|html)$/i;

/** For text that only a macro could take. */
export function reportPath(context: CheckContext, at: Range): void {
  const text = context.textOf(at);
  if (!/[.\\]/.test(text))
    return context.error("unexpected-token", at, `expected an expression, but found \`${text}\``);
  context.error("unexpected-token", at, `the path \`${text}\` needs quotes`, { help: `write \`'${text}'\`` });
}

export function macroNamed(context: CheckContext, name: Name): KnownMacro | undefined {
  return context.mayHaveMacros ? context.macros.find(name.text) : undefined;
}

/** With a header missing, a name in capitals may be one of its macros, as `GVAR` would be. */
export function mayBeUnseenMacro(lacksHeader: boolean, name: string): boolean {
  return lacksHeader && /^[A-Z][A-Z\d_]+$/.test(name) && !name.includes("_FNC_");
}

/** Whether a macro whose header is missing is named like those that give one name, path or string. */
export function isNamedLikeOperand(name: string): boolean {
  return NAMING_MACRO.test(name);
}

/** Reads SQF that the compiler only passes through, and notes what it may do to the function around it. */
function passThrough(context: CheckContext, text: string): Expansion {
  let expansion = context.expansions.get(text);
  if (expansion === undefined)
    context.expansions.set(text, (expansion = readExpansion(text, context.options.commands)));
  if (expansion.words.some((word) => word === "_this" || word === "param" || word === "params"))
    context.current.readsThis = true;
  return expansion;
}

function noteMacroUse(context: CheckContext): void {
  for (let facts = context.current; facts.parent !== undefined; facts = facts.parent) facts.usesMacros = true;
}

export function checkInlineSqf(context: CheckContext, node: InlineSqf): void {
  noteMacroUse(context);
  const inside = { start: node.start + 1, end: node.end - 1 };
  const { text, directives } = new Stripped(
    { path: context.file.path, text: node.text },
    { start: 0, end: node.text.length },
    false,
  );
  if (directives.length > 0 && context.current.node?.quoted === undefined) {
    context.mayHaveMacros = true;
    context.macros.learn(context.file, inside);
  }
  node.expansion = passThrough(context, context.mayHaveMacros ? context.macros.expand(text) : text);
  noteAssignments(context, node, node.expansion, []);
  for (const key of new Set(node.expansion.words)) {
    const word = context.scopes.find(key)?.word;
    if (word === undefined || word.isLocal || word.command !== undefined) continue;
    context.warn(
      "exposed-local",
      node,
      `in backticks, \`${word.name}\` is a global and not the local of that name`,
      {
        help: `name the local \`_${word.name}\``,
      },
    );
  }
}

/** Expands a use with a stand-in for each argument, which shows what the macro does with them. */
export function useMacro(
  context: CheckContext,
  name: Name,
  macro: KnownMacro | undefined,
  args: Arguments | undefined,
): MacroMeaning {
  noteMacroUse(context);
  const items = args?.items ?? [];
  if (macro === undefined)
    return {
      kind: "macro",
      macro,
      expansion: undefined,
      evaluates: items.map(() => false),
      named: undefined,
    };
  const use = args === undefined ? name.text : useWithStandIns(name.text, items.length);
  const expansion = passThrough(context, context.macros.expand(use));
  const evaluates = items.map(
    (_, index) => !isQuoted(expansion, index) && !isPasted(expansion, index) && !expansion.defers,
  );
  return { kind: "macro", macro, expansion, evaluates, named: undefined };
}

/** Whether the macro makes a longer name, a path or a string of this argument, which is then just text. */
export function takesAsText(
  context: CheckContext,
  { expansion }: MacroMeaning,
  argument: Expression,
  index: number,
  macroName: string,
): boolean {
  const text = context.textOf(argument);
  if (argument.kind === "path") return true;
  if (!PLAIN_TEXT.test(text)) return false;
  if (FILE_NAME.test(text)) {
    // It was read as a field, which only a macro that works it out can mean.
    if (expansion !== undefined)
      return isPasted(expansion, index) || !expansion.words.includes(standIn(index));
    const [owner] = /^\w*/.exec(text) as RegExpExecArray;
    const isValue = context.scopes.find(owner.toLowerCase()) ?? context.declaredTypes.enumNamed(owner);
    return NAMING_MACRO.test(macroName) || FILE_ENDING.test(text) || isValue === undefined;
  }
  if (expansion === undefined) {
    const isLocal = text.startsWith("_") || context.scopes.find(text.toLowerCase()) !== undefined;
    return NAMING_MACRO.test(macroName) || (argument.kind === "name" && !isLocal);
  }
  if (isPasted(expansion, index) || namesCommand(context, argument)) return true;
  if (expansion.words.includes(standIn(index)) || text.startsWith("_")) return false;
  return argument.kind === "name" || isQuoted(expansion, index);
}

/** As in `SETTING(getNumber, "price")`, where the macro supplies the command's operands. */
function namesCommand(context: CheckContext, argument: Expression): boolean {
  const word = argument.kind === "name" ? context.options.commands.word(argument.text) : undefined;
  return word?.command?.nular.length === 0 && context.scopes.find(word.key) === undefined;
}

function standIn(index: number): string {
  return `zq${index}qz`;
}

export function isQuoted({ strings }: Expansion, index: number): boolean {
  return strings.some((string) => string.includes(standIn(index)));
}

export function isPasted({ text }: Expansion, index: number): boolean {
  const around = text.split(standIn(index));
  return around.some(
    (part, place) =>
      (place > 0 && /[\w\\.]/.test(part.slice(0, 1))) ||
      (place < around.length - 1 && /[\w\\]/.test(part.slice(-1))),
  );
}

/** The text of a use that has a stand-in for each argument. */
export function useWithStandIns(name: string, count: number): string {
  return `${name}(${Array.from({ length: count }, (_, index) => standIn(index)).join(",")})`;
}

/** Gives each variable that passed-through SQF assigns a source, so that nothing takes it for unchanged. */
export function noteAssignments(
  context: CheckContext,
  at: Range,
  expansion: Expansion | undefined,
  args: readonly Expression[],
): void {
  for (const key of expansion?.assigned ?? []) {
    const argument = args.find((_, index) => standIn(index) === key);
    const binding = argument
      ? bindingOf(withoutBrackets(argument))
      : key.startsWith("_")
        ? context.scopes.find(key)
        : context.free.get(key);
    if (binding === undefined) continue;
    const { start, end } = argument ?? at;
    const name: Name = { kind: "name", start, end, text: binding.word.name, meaning: binding };
    binding.sources.push({ name, kind: "unknown", value: undefined, isUnseen: true });
  }
}

/** The one name that a use expands to. With its header missing, the use itself serves as that name. */
export function nameBehind(
  context: CheckContext,
  use: Name | Call,
  { macro, expansion, evaluates }: MacroMeaning,
): string | undefined {
  if (use.kind === "call" && !use.args.items.every((each) => context.textArguments.has(each)))
    return undefined;
  if (macro === undefined) {
    const isVariable = use.kind === "call" && VARIABLE_MACRO.test(context.textOf(use.callee));
    return isVariable ? context.textOf(use).replace(/\s+/g, "") : undefined;
  }
  if (expansion?.value?.kind !== "variable" || evaluates.includes(true)) return undefined;
  const written =
    use.kind === "call"
      ? `${macro.name}(${use.args.items.map((each) => context.textOf(each)).join(",")})`
      : undefined;
  const { value } = written === undefined ? expansion : passThrough(context, context.macros.expand(written));
  return value?.kind === "variable" ? value.word.name : undefined;
}

export function checkMacroTarget(context: CheckContext, target: Range, { expansion }: MacroMeaning): void {
  if (expansion === undefined || expansion.value?.kind === "variable" || expansion.value?.kind === "nular")
    return;
  const message = `\`${context.textOf(target)}\` is a macro that stands for a value, so it cannot be assigned`;
  context.error("invalid-target", target, message);
}
