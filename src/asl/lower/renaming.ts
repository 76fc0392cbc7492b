/*
 * SQF looks a local up among the callers, so a function that uses an outer local would find any other of that
 * name on the way, such as a parameter of the function that it was handed to. A name of its own prevents that.
 */
import type { Range } from "../../source/file";
import { addTo } from "../../source/groups";
import { mayRunCode } from "../model/called-code";
import { CheckContext, type FunctionFacts } from "../model/context";
import { Fate, functionsBetween, FunctionUses } from "../model/function-uses";
import { bindingOf, type Binding } from "../model/meaning";
import type { Binder, Block, FunctionValue, Parameter, Text } from "../syntax/ast";
import { contains, walk } from "../syntax/children";

const GAME_VARIABLES = /^_(x|y|this\w*|foreachindex|exception|self|fnc_scriptname\w*)$/;

/** Whether the game sets a local of this name, given in lower case. No made-up name may be one. */
export function isGameVariable(key: string): boolean {
  return GAME_VARIABLES.test(key);
}

/** The locals for which a wrong lookup is possible, and which can have another name. */
export function needingOwnName(
  context: CheckContext,
  program: Block,
  uses: FunctionUses,
  isUsedByMacro: (binding: Binding) => boolean,
): Set<Binding> {
  const found = new Set(context.eclipsed);
  const exposed = exposedLocals(context, uses);
  const inStrings = exposed.size === 0 ? new Set() : localsInStrings(context, program);
  for (const [binding, use] of exposed) {
    const { key, isLocal } = binding.word;
    const isFoundByName =
      isLocal && (inStrings.has(key) || context.foundByName.has(binding) || isUsedByMacro(binding));
    const keepsName = isLocal && !isGameVariable(key) && (isFoundByName || context.free.has(key));
    if (!keepsName) found.add(binding);
    else reportExposed(context, binding, use);
  }
  return found;
}

/** Each local that a function may look for where another of its name is nearer, with that use of it. */
function exposedLocals(context: CheckContext, uses: FunctionUses): Map<Binding, Range> {
  const exposed = new Map<Binding, Range>();
  if (context.captures.length === 0) return exposed;
  const namesakes = new Map<string, Binding[]>();
  for (const local of context.locals) addTo(namesakes, local.sqfWord.key, local);
  const hidden = new Set(context.locals.map(({ hides }) => hides));
  for (const capture of context.captures) {
    const { binding, use } = capture;
    const { key } = binding.sqfWord;
    const mayFindAnother = ({ node, role, holder }: FunctionFacts): boolean => {
      const fate = role === "element" || node === undefined ? 0 : uses.fateOf(node);
      if ((fate & Fate.Lost) !== 0) return true;
      if ((fate & Fate.Held) === 0) return false;
      if (isGameVariable(key) || hidden.has(binding)) return true;
      return namesakes.get(key)?.length !== 1 && !(holder && isCalledOnlyAtHome(uses, holder, node));
    };
    if (!exposed.has(binding) && functionsBetween(capture).some(mayFindAnother)) exposed.set(binding, use);
  }
  return exposed;
}

/** Whether a local function is only ever called by its own name, from its own scope or from itself. */
function isCalledOnlyAtHome(uses: FunctionUses, holder: Binding, node: FunctionValue | undefined): boolean {
  return (
    holder.kind === "local" &&
    holder.references.every((name) => name === holder.declaration || uses.fateOf(name) === 0) &&
    uses
      .capturesOfLocal(holder)
      .every((capture) =>
        functionsBetween(capture).every((each) => each.node === node || each.role === "element"),
      )
  );
}

export function localsInStrings(context: CheckContext, program: Block): Set<string> {
  const words = new Set<string>();
  const note = ({ text }: Text): void =>
    text
      .toLowerCase()
      .match(/\b_\w*/g)
      ?.forEach((word) => words.add(word));
  walk(program.statements, (node) => {
    if (node.kind === "template") node.texts.forEach(note);
    else if (node.kind === "string" && !context.namedInString.has(node)) note(node);
  });
  return words;
}

function reportExposed(context: CheckContext, { word, declaration }: Binding, use: Range): void {
  const message = `this function may find another \`${word.name}\` than the one that is meant`;
  context.warn("exposed-local", use, message, {
    related: context.label(declaration, "this one is meant"),
    lesson:
      "SQF looks a local up among the callers, and one of them may have its own of this name. The compiler would " +
      "rename the local, but a string, a macro or other code seems to use it by this name.",
    help: "give it a name that no other function uses, or pass it as an argument",
  });
}

/** Whether a body can read its element as `_x`, with no local of its own for it. */
export function mayStayX(
  context: CheckContext,
  element: Binding,
  binder: Binder | Parameter,
  body: Block,
): boolean {
  if (element.sources.length > 1 || element.references.length < 2 || context.eclipsed.has(element))
    return false;
  if ("fallback" in binder && (binder.fallback !== undefined || binder.isChecked)) return false;
  const { key } = element.word;
  return !contains(body.statements, (node) => {
    if (node.kind === "name") return bindingOf(node)?.word.key === "_x" || mayRunCode(node);
    if (node.kind === "string") return node.text.toLowerCase().includes(key);
    return (
      node.kind === "function" || node.kind === "foreach" || node.kind === "directive" || mayRunCode(node)
    );
  });
}
