import type { Word } from "../../game/commands/table";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import type { Binding, Source } from "../model/meaning";
import type { Binder, Name } from "../syntax/ast";
import { reportBareCommand } from "./call-errors";
import { checkGlobalCase, reportLocalCase, reportOtherSpelling } from "./letter-case";
import { assignsMacro, macroNamed, useMacro } from "./macros";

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
    sqfWord: word,
  };
}

function attach(binding: Binding, name: Name, giving: Giving | undefined): void {
  name.meaning = binding;
  binding.references.push(name);
  if (giving !== undefined)
    binding.sources.push({ name, kind: giving.kind, value: giving.value, position: giving.position });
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
  const word = context.options.commands.word(name.text);
  const isLocal = word.isLocal || localNamed(context, word) !== undefined;
  if (isLocal) {
    declareLocal(context, binder, giving).constant = constant;
    return;
  }
  if (assignsMacro(context, name) || isReserved(context, name, word)) return;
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
  if (local === undefined && (assignsMacro(context, name) || isReserved(context, name, word))) return;
  const binding = local ?? freeBinding(context, word);
  if (binding.kind === "global" && binding.sources.length > 0)
    checkGlobalCase(context, name, binding.sources[0].name);
  attach(binding, name, giving);
}

export function readName(context: CheckContext, name: Name): void {
  const word = context.options.commands.word(name.text);
  const local = findLocal(context, name, word);
  if (local !== undefined) return attach(local, name, undefined);
  const macro = macroNamed(context, name);
  if (macro !== undefined && macro.parameters === undefined) {
    name.meaning = useMacro(context, name, macro, undefined);
  } else if (word.command === undefined) {
    if (word.key === "_this") context.current.readsThis = true;
    attach(freeBinding(context, word), name, undefined);
  } else if (word.command.nular.length > 0) {
    name.meaning = { kind: "command", command: word.command };
  } else {
    reportBareCommand(context, name, word.command);
  }
}

/** The local in sight that is spelled just so. */
export function localNamed(context: CheckContext, word: Word): Binding | undefined {
  const binding = context.scopes.find(word.key);
  return binding?.word.name === word.name ? binding : undefined;
}

/** Notes that a local is used here, if that is inside another function. */
export function noteCapture(context: CheckContext, binding: Binding, use: Range): void {
  if (binding.owner !== context.current.node) context.captures.push({ binding, use, from: context.current });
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
  for (const { start, promised, others } of context.scopes.gameVariables) {
    if (start <= (binding.declaration?.start ?? 0)) continue;
    if (others.includes(key)) context.eclipsed.add(binding);
    if (!promised.includes(key)) continue;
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
