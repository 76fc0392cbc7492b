import type { Word } from "../../game/commands/table";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import { functionsBetween } from "../model/function-uses";
import { bindingOf, macroOf, type Binding, type Source } from "../model/meaning";
import type { Binder, Call, Name } from "../syntax/ast";
import { reportBareCommand } from "./call-errors";
import { checkGlobalCase, reportLocalCase, reportOtherSpelling } from "./letter-case";
import { checkMacroTarget, macroNamed, nameBehind, noteAssignments, useMacro } from "./macros";

/** How a variable gets a value, without saying which variable. */
export type Giving = Omit<Source, "name">;

export const UNKNOWN_VALUE: Giving = { kind: "unknown", value: undefined };

function newBinding(kind: Binding["kind"], word: Word, context: CheckContext, hides?: Binding): Binding {
  const owner = context.current.node;
  return {
    kind,
    word,
    declaration: undefined,
    annotation: undefined,
    constant: false,
    sources: [],
    references: [],
    owner,
    hides,
    throughMacro: undefined,
    sqfWord: word,
  };
}

function attach(binding: Binding, name: Name, giving: Giving | undefined): void {
  name.meaning = binding;
  binding.references.push(name);
  if (giving === undefined) return;
  const { kind, value, position, fallback } = giving;
  binding.sources.push({ name, kind, value, position, fallback });
}

/** Declares a local, with or without an underscore. */
export function declareLocal(context: CheckContext, binder: Binder, giving: Giving | undefined): Binding {
  const { name } = binder;
  const word = context.options.commands.word(name.text);
  const hidden = context.scopes.find(word.key);
  if (hidden !== undefined && hidden.word.name !== word.name && hidden.owner === context.current.node) {
    reportLocalCase(context, name, hidden);
  }
  const binding = newBinding("local", word, context, hidden);
  binding.declaration = name;
  if (hidden !== undefined && hidden.owner === binding.owner && !context.scopes.isInInnermostBlock(hidden)) {
    context.hiding.push(binding);
  }
  annotate(context, binding, binder);
  attach(binding, name, giving);
  context.scopes.add(binding);
  context.locals.push(binding);
  return binding;
}

/** Declares what `var`, `const` or `func` names: a local if it has an underscore or hides one, else a global. */
export function declare(
  context: CheckContext,
  binder: Binder,
  giving: Giving | undefined,
  constant = false,
): void {
  const { name } = binder;
  if (binder.macro !== undefined) return declareThroughMacro(context, binder, binder.macro, giving, constant);
  const word = context.options.commands.word(name.text);
  const isLocal = word.isLocal || localNamed(context, word) !== undefined;
  if (isLocal) {
    declareLocal(context, binder, giving).constant = constant;
    return;
  }
  if (isMacroTarget(context, name))
    return nameThroughMacro(context, name, giving, binder.type ? binder : undefined, constant);
  if (!isReserved(context, name, word)) declareGlobal(context, binder, word, giving, constant);
}

function declareGlobal(
  context: CheckContext,
  binder: Binder,
  word: Word,
  giving: Giving | undefined,
  constant: boolean,
): void {
  const { name } = binder;
  const binding = freeBinding(context, word);
  if (binding.sources.length > 0) checkGlobalCase(context, name, binding.sources[0].name);
  if (binding.declaration === undefined || (constant && !binding.constant)) binding.declaration = name;
  annotate(context, binding, binder);
  attach(binding, name, giving);
  binding.constant ||= constant;
}

export function assignName(context: CheckContext, name: Name, giving: Giving): void {
  const word = context.options.commands.word(name.text);
  const local = findLocal(context, name, word);
  if (local === undefined && isMacroTarget(context, name)) return nameThroughMacro(context, name, giving);
  if (local === undefined && isReserved(context, name, word)) return;
  const binding = local ?? freeBinding(context, word);
  if (binding.kind === "global" && binding.sources.length > 0)
    checkGlobalCase(context, name, binding.sources[0].name);
  attach(binding, name, giving);
}

export function readName(context: CheckContext, name: Name): void {
  const word = context.options.commands.word(name.text);
  const local = findLocal(context, name, word);
  if (local !== undefined) return attachRead(context, local, name);
  const macro = macroNamed(context, name);
  if (macro !== undefined && macro.parameters === undefined) {
    name.meaning = useMacro(context, name, macro, undefined);
    noteAssignments(context, name, name.meaning.expansion, []);
    nameThroughMacro(context, name, undefined);
  } else if (word.command === undefined) {
    if (word.key === "_this") context.current.readsThis = true;
    attachRead(context, freeBinding(context, word), name);
  } else if (word.command.nular.length > 0) {
    name.meaning = { kind: "command", command: word.command };
  } else {
    reportBareCommand(context, name, word.command);
  }
}

function attachRead(context: CheckContext, binding: Binding, name: Name): void {
  attach(binding, name, undefined);
  if (context.guards.length === 0) return;
  const guards = context.guards.filter((guard) => guard.binding === binding);
  if (guards.length > 0) context.guarded.set(name, guards);
}

/** Gives an assigned name its meaning if it is a macro. */
function isMacroTarget(context: CheckContext, name: Name): boolean {
  const macro = macroNamed(context, name);
  if (macro === undefined || macro.parameters !== undefined) return false;
  name.meaning = useMacro(context, name, macro, undefined);
  checkMacroTarget(context, name, name.meaning);
  return true;
}

function declareThroughMacro(
  context: CheckContext,
  binder: Binder,
  use: Call,
  giving: Giving | undefined,
  constant: boolean,
): void {
  const macro = macroNamed(context, binder.name);
  if (macro === undefined ? !context.macros.lacksHeader : macro.parameters === undefined) {
    const message = `\`${binder.name.text}\` is no macro with arguments, so the brackets after it make no name`;
    return context.error("invalid-target", use, message, {
      help: "define the macro above, or leave the brackets out",
    });
  }
  const meaning = (use.meaning = binder.name.meaning = useMacro(context, binder.name, macro, use.args));
  for (const argument of use.args.items) context.textArguments.add(argument);
  checkMacroTarget(context, use, meaning);
  nameThroughMacro(context, use, giving, binder, constant);
}

/**
 * Makes a macro use that expands to one name a use of that variable.
 * @param declared the declaration that it stands in
 */
export function nameThroughMacro(
  context: CheckContext,
  use: Name | Call,
  giving: Giving | undefined,
  declared?: Binder,
  constant = false,
): void {
  const meaning = macroOf(use);
  const text = meaning && nameBehind(context, use, meaning);
  if (meaning === undefined || text === undefined) return;
  const word = context.options.commands.word(text);
  const name: Name = { kind: "name", start: use.start, end: use.end, text, meaning: undefined };
  const isDeclaration = use.kind === "call" && declared !== undefined;
  if (!isDeclaration && !isDeclaredThroughMacro(context, word)) {
    context.usesMacroValues = true;
    if (context.options.ignoresMacroValues) return;
  }
  meaning.named = name;
  if (declared !== undefined && word.isLocal && isDeclaration) {
    declareLocal(context, { ...declared, name }, giving).constant = constant;
  } else if (declared !== undefined && !word.isLocal) {
    declareGlobal(context, { ...declared, name }, word, giving, constant);
  } else {
    const local = word.isLocal ? context.scopes.find(word.key) : undefined;
    if (local !== undefined) noteCapture(context, local, name);
    attach(local ?? freeBinding(context, word), name, giving);
  }
  const binding = bindingOf(name) as Binding;
  if (isDeclaration) binding.throughMacro = "declared";
  else if (binding.throughMacro !== "declared" && binding.sources.length <= Number(giving !== undefined))
    binding.throughMacro = giving ? "assigned" : "read";
}

function isDeclaredThroughMacro(context: CheckContext, { key, isLocal }: Word): boolean {
  const known = isLocal
    ? [context.scopes.find(key)]
    : [context.free.get(key), ...context.promisedElsewhere(key)];
  return known.some((each) => each?.throughMacro === "declared");
}

/** The local in sight that is spelled just so. */
export function localNamed(context: CheckContext, word: Word): Binding | undefined {
  const binding = context.scopes.find(word.key);
  return binding?.word.name === word.name ? binding : undefined;
}

/** Notes that a local is used here, if that is inside another function. */
export function noteCapture(context: CheckContext, binding: Binding, use: Range): void {
  if (binding.owner === context.current.node) return;
  const capture = { binding, use, from: context.current };
  // A `code` block looks its locals up where it runs, so it captures none.
  if (functionsBetween(capture).some(({ node }) => node?.form === "code")) context.foundByName.add(binding);
  else context.captures.push(capture);
}

function findLocal(context: CheckContext, name: Name, word: Word): Binding | undefined {
  const binding = context.scopes.find(word.key);
  if (binding === undefined) return undefined;
  if (binding.word.name !== word.name) {
    if (binding.hides?.word.name === word.name) reportLocalCase(context, name, binding);
    // Without an underscore the local is renamed in SQF, so another spelling is a different name.
    else if (!word.isLocal) return undefined;
    else reportOtherSpelling(context, name, binding);
  }
  if (context.scopes.gameVariables.length > 0 && isHiddenByGame(context, name, binding)) return undefined;
  noteCapture(context, binding, name);
  return binding;
}

function isHiddenByGame(context: CheckContext, name: Name, binding: Binding): boolean {
  const { key } = binding.word;
  for (const { start, promised, others, isExpected } of context.scopes.gameVariables) {
    if (start <= (binding.declaration?.start ?? 0)) continue;
    if (others.includes(key)) context.eclipsed.add(binding);
    if (!promised.includes(key)) continue;
    if (isExpected) return true;
    context.warn("hidden-by-loop", name, `inside \`foreach\`, \`${name.text}\` is the loop's own variable`, {
      related: context.label(binding.declaration, "not this one"),
      help: "give the outer variable another name",
    });
    return true;
  }
  return false;
}

function freeBinding(context: CheckContext, word: Word): Binding {
  let binding = context.free.get(word.key);
  if (binding === undefined) {
    context.free.set(word.key, (binding = newBinding(word.isLocal ? "undeclared" : "global", word, context)));
  }
  return binding;
}

function annotate(context: CheckContext, binding: Binding, { type }: Binder): void {
  if (type === undefined) return;
  binding.annotation ??= type;
  context.annotations.push(type);
}

function isReserved(context: CheckContext, name: Name, { command }: Word): boolean {
  if (command === undefined) return false;
  const message = `\`${command.name}\` is a command of the game, so it cannot name a variable or function`;
  context.error("command-assignment", name, message, {
    help: `choose another name, such as \`_${name.text}\` for a local or \`TAG_${name.text}\` for a global`,
  });
  return true;
}
