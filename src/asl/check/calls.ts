import type { Command } from "../../game/commands/command";
import { acceptedTypes } from "../../game/commands/overload";
import { shippedCommands } from "../../game/commands/table";
import { isFunctionName } from "../../game/globals";
import { ARRAY, CODE } from "../../game/types/type-set";
import type { KnownMacro } from "../../preprocess/macro-scope";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import type { CommandCall } from "../model/meaning";
import type { Call, Expression, FunctionValue, MethodCall, Name, TypeNode } from "../syntax/ast";
import { aslStringValue, withoutBrackets } from "../syntax/literals";
import { reportMissingFromDump, reportShadowedCommand, reportWrongCall } from "./call-errors";
import { checkExpression, checkExpressions } from "./expressions";
import { checkFunction } from "./functions";
import { checkMacroCall } from "./macro-calls";
import { macroNamed, mayBeUnseenMacro } from "./macros";
import { checkCallOfMethod, meansMethod } from "./members";
import { localNamed, noteCapture, type Giving } from "./names";
import { noteOperands, noteUsedAs } from "./operands";

type Values = readonly Expression[];

/** Commands that run their code operand once for each element, given as `_x`. */
const ELEMENT_COMMANDS = new Set(["select", "apply", "count", "findif", "foreach", "foreachreversed"]);

/** Commands in which an early `return` can end nothing but the function itself. */
const RUNS_ONCE = new Set([
  "call",
  "spawn",
  "isnil",
  "pushback",
  "pushbackunique",
  "compilefinal",
  "str",
  "tostring",
]);

/** CBA's `FUNC(name)` and its kin, and the `compile` commands. */
const GIVES_CODE = /FUNC|^compile/;

/** @param giving what it is assigned, if it is the target of an assignment */
export function checkCall(context: CheckContext, node: Call, giving?: Giving): void {
  const { callee, args } = node;
  const isSecondPair = callee.kind === "call" && callee.callee.kind === "name";
  const name = isSecondPair ? callee.callee : callee;
  if (name.kind === "name") {
    const macro = macroNamed(context, name);
    const isMacroUse =
      macro === undefined
        ? mayBeUnseenMacro(context.macros.lacksHeader, name.text)
        : macro.parameters !== undefined;
    // This comes first because CBA's `LOG(text)` is no logarithm.
    if (isMacroUse && !isSecondPair) return checkMacroCall(context, node, name, macro, giving);
    const command = commandCalled(context, name, macro);
    if (command !== undefined && !(isSecondPair && yieldsCodeAlone(command))) {
      const pairs = isSecondPair ? [callee.args.items, args.items] : [args.items];
      return checkCommandCall(context, node, command, name, pairs);
    }
    if (isSecondPair && command === undefined && macro === undefined && !isMacroUse)
      context.secondPairs.push(name);
  }
  checkExpression(context, callee);
  checkExpressions(context, args.items);
  node.meaning = { kind: "function" };
  noteUsedAs(context, callee, CODE);
  context.calls.push({
    node,
    runsInOrder: context.current === context.topLevel && context.current.loops === 0,
  });
}

export function checkMethodCall(context: CheckContext, node: MethodCall): void {
  const { receiver, method, args } = node;
  const command = context.options.commands.find(method.text);
  if (command === undefined || meansMethod(context, node)) return checkCallOfMethod(context, node);
  const isUnary = args.items.length === 0 && (command.unary.length > 0 || command.binary.length === 0);
  if (isUnary) return checkCommandCall(context, node, command, method, [[receiver]]);
  const sides = swapsSides(context, node, command) ? [args.items, [receiver]] : [[receiver], args.items];
  checkCommandCall(context, node, command, method, sides);
}

/** `forEach` takes its code on the left, but `_list.forEach(_visit)` reads as in JavaScript. */
function swapsSides(context: CheckContext, { receiver, args }: MethodCall, command: Command): boolean {
  if (!ELEMENT_COMMANDS.has(command.key) || args.items.length !== 1) return false;
  if (acceptedTypes(command.binary, "left") !== CODE) return false;
  const [argument] = args.items;
  if (isKnownFunction(context, argument)) return true;
  return argument.kind !== "array" && !isKnownFunction(context, receiver);
}

/** Asked before the expression is checked, so its names have no meaning yet. */
function isKnownFunction(context: CheckContext, expression: Expression): boolean {
  const inner = withoutBrackets(expression);
  if (inner.kind === "sqf") return inner.text.trimStart().startsWith("{");
  if (inner.kind === "call") return inner.callee.kind === "name" && GIVES_CODE.test(inner.callee.text);
  if (inner.kind !== "name") return inner.kind === "function";
  const word = context.options.commands.word(inner.text);
  if (isFunctionName(word.key)) return true;
  const binding = localNamed(context, word) ?? context.free.get(word.key);
  if (binding === undefined) return false;
  if (binding.annotation !== undefined) return namesCode(binding.annotation);
  return binding.sources.some(
    ({ value, kind }) =>
      kind === "value" &&
      value !== undefined &&
      withoutBrackets(value).kind !== "name" &&
      isKnownFunction(context, value),
  );
}

function namesCode(type: TypeNode): boolean {
  if (type.kind === "unionType") return namesCode(type.members[0]);
  return type.kind === "namedType" && type.name.text.toLowerCase() === "code";
}

function commandCalled(
  context: CheckContext,
  name: Name,
  macro: KnownMacro | undefined,
): Command | undefined {
  const { commands } = context.options;
  if (macro !== undefined) {
    // `#define LOG diag_log` makes `LOG(x)` a call of that command.
    const isAlias = macro.parameters === undefined && !macro.varies;
    return isAlias ? commands.find(context.macros.expand(name.text).trim()) : undefined;
  }
  const word = commands.word(name.text);
  if (word.command === undefined) {
    const known = commands === shippedCommands ? undefined : shippedCommands.find(name.text);
    if (known !== undefined && !localNamed(context, word) && !context.free.has(word.key))
      reportMissingFromDump(context, name, known);
    return undefined;
  }
  const local = localNamed(context, word);
  if (local !== undefined) reportShadowedCommand(context, name, local);
  return word.command;
}

/** For such a command, as in `compile(text)(1)`, a second pair of brackets calls the result. */
function yieldsCodeAlone({ unary, binary }: Command): boolean {
  return (
    binary.length === 0 && unary.some((form) => (form.result & CODE) !== 0 && (form.result & ARRAY) === 0)
  );
}

function checkCommandCall(
  context: CheckContext,
  node: Call | MethodCall,
  command: Command,
  name: Range,
  pairs: readonly Values[],
): void {
  const call =
    pairs.length === 1
      ? withOnePair(command, name, pairs[0])
      : withTwoPairs(command, name, pairs[0], pairs[1]);
  if (call === undefined) reportWrongCall(context, node, command, name, pairs);
  node.meaning = call;
  for (let side = 0; side < pairs.length; side++) {
    const values = pairs[side];
    const only = values.length === 1 ? withoutBrackets(values[0]) : undefined;
    if (only?.kind !== "function") checkExpressions(context, values);
    else if (call === undefined || !runsForEachElement(call))
      checkFunction(context, only, call && RUNS_ONCE.has(command.key) ? "once" : "operand");
    else checkElementFunction(context, only, command, pairs[1 - side]);
  }
  if (call?.left === undefined && pairs.length === 1) noteUnaryUse(context, command, pairs[0]);
  if (call !== undefined) noteOperands(context, call);
}

function checkElementFunction(
  context: CheckContext,
  node: FunctionValue,
  command: Command,
  collection: Values,
): void {
  const value = collection.length === 1 ? collection[0] : undefined;
  checkFunction(context, node, "element", { kind: "element", value });
  if (node.parameters.length <= 1) return;
  const message = `\`${command.name}\` gives this function one value, the element`;
  context.error("argument-count", node.parameters[1], message, {
    help: "keep one parameter; to loop over a hashmap write `foreach _key, _value => map`",
  });
}

export function runsForEachElement({ command, left }: CommandCall): boolean {
  return left !== undefined && ELEMENT_COMMANDS.has(command.key);
}

function withOnePair(command: Command, name: Range, values: Values): CommandCall | undefined {
  if (values.length === 0 && command.nular.length > 0)
    return { kind: "command", command, name, left: undefined, right: undefined };
  if (command.unary.length === 0 || (values.length === 0 && !(acceptedTypes(command.unary, "right") & ARRAY)))
    return undefined;
  return { kind: "command", command, name, left: undefined, right: values };
}

function withTwoPairs(command: Command, name: Range, left: Values, right: Values): CommandCall | undefined {
  if (left.length === 0 || right.length === 0) return withEmptyPair(command, name, left, right);
  return command.binary.length === 0 ? undefined : { kind: "command", command, name, left, right };
}

function withEmptyPair(command: Command, name: Range, left: Values, right: Values): CommandCall | undefined {
  const forms = command.binary.filter(
    (form) => (left.length > 0 || form.left & ARRAY) && (right.length > 0 || form.right & ARRAY),
  );
  // `count()(a)` is the unary form, but `spawn()(f)` is `[] spawn f`, which older games know too.
  const prefersUnary =
    left.length === 0 && command.unary.some((form) => forms.length === 0 || form.since === undefined);
  if (prefersUnary) return withOnePair(command, name, right);
  return forms.length === 0 ? undefined : { kind: "command", command, name, left, right };
}

function noteUnaryUse(context: CheckContext, { key }: Command, values: Values): void {
  if (key === "param" || key === "params" || key === "call") context.current.readsThis = true;
  const first = values[0];
  if (key !== "isnil" || values.length !== 1 || first.kind !== "string") return;
  const local = localNamed(context, context.options.commands.word(aslStringValue(first.text)));
  if (local === undefined) return;
  context.namedInString.set(first, local);
  noteCapture(context, local, first);
}
