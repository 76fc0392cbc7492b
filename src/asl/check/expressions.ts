import { HASHMAP } from "../../game/types/type-set";
import type { CheckContext } from "../model/context";
import { bindingOf } from "../model/meaning";
import type { Binary, Entry, Expression, InlineSqf, Name } from "../syntax/ast";
import { chainOf } from "../syntax/children";
import { withoutBrackets } from "../syntax/literals";
import { checkChoice } from "./branches";
import { checkCall, checkMethodCall } from "./calls";
import { checkFunction } from "./functions";
import { addGuards, checkTypeTest, dropGuards } from "./guards";
import { checkInlineSqf, reportPath } from "./macros";
import { checkField, checkNew } from "./members";
import { readName } from "./names";
import { noteTestedForNil, noteUsedAs } from "./operands";

export function checkExpression(context: CheckContext, node: Expression): void {
  switch (node.kind) {
    case "name":
      return readName(context, node);
    case "number":
    case "string":
    case "boolean":
      return;
    case "binary":
      return checkBinary(context, node);
    case "call":
      return checkCall(context, node);
    case "method":
      return checkMethodCall(context, node);
    case "index":
      checkExpression(context, node.target);
      if (node.index.kind === "string") noteUsedAs(context, node.target, HASHMAP);
      return checkExpression(context, node.index);
    case "field":
      return checkField(context, node);
    case "new":
      return checkNew(context, node);
    case "fallback":
      checkExpressions(context, [node.value, node.otherwise]);
      return noteTestedForNil(context, node.value);
    case "is":
      checkExpression(context, node.value);
      return checkTypeTest(context, node);
    case "choice":
      return checkChoice(context, node);
    case "sqf":
      return checkSqfValue(context, node);
    case "group":
      return checkExpression(context, node.inner);
    case "unary":
      return checkExpression(context, node.operand);
    case "array":
      return checkExpressions(context, node.items);
    case "template":
      return checkExpressions(context, node.holes);
    case "conditional":
      checkExpression(context, node.condition);
      checkGuarded(context, node.whenTrue, node.condition, true);
      return checkGuarded(context, node.whenFalse, node.condition, false);
    case "hashmap":
      for (const entry of node.entries) checkEntry(context, entry);
      return;
    case "function":
      return checkFunction(context, node, "value");
    case "path":
      return reportPath(context, node);
  }
}

export function checkExpressions(context: CheckContext, nodes: readonly Expression[]): void {
  for (let index = 0; index < nodes.length; index++) checkExpression(context, nodes[index]);
}

function checkBinary(context: CheckContext, node: Binary): void {
  const chain = chainOf(node);
  checkExpression(context, chain[0].left);
  const guards = context.guards.length;
  for (let index = 0; index < chain.length; index++) {
    const { operator, left, right } = chain[index];
    const isLogic = operator === "&&" || operator === "||";
    // In a row of one operator, each side adds to what the earlier ones have shown.
    const goesOn = index > 0 && chain[index - 1].operator === operator;
    if (!goesOn) dropGuards(context, guards);
    if (isLogic) addGuards(context, goesOn ? chain[index - 1].right : left, operator === "&&", node);
    checkExpression(context, right);
    if (isLogic) checkNoArrow(context, right);
  }
  dropGuards(context, guards);
}

function checkGuarded(context: CheckContext, node: Expression, condition: Expression, holds: boolean): void {
  const guards = addGuards(context, condition, holds, node);
  checkExpression(context, node);
  dropGuards(context, guards);
}

export function checkTest(context: CheckContext, condition: Expression): void {
  checkExpression(context, condition);
  checkNoArrow(context, withoutBrackets(condition));
}

/** `a => b` is a function, which is what a slip for `>=` has become. */
function checkNoArrow(context: CheckContext, node: Expression): void {
  const last = node.kind === "binary" && node.operator !== "&&" && node.operator !== "||" ? node.right : node;
  if (last.kind !== "function" || last.form !== "short" || last.parameters.length !== 1) return;
  const arrow = context.file.text.lastIndexOf("=>", last.body.start);
  const at = { start: arrow, end: arrow + 2 };
  context.error("unexpected-token", node, "`=>` makes a function, which is no condition", {
    help: "compare with `>=`",
    edits: context.replace(at, ">="),
  });
}

function checkSqfValue(context: CheckContext, node: InlineSqf): void {
  checkInlineSqf(context, node);
  const { tree, value } = node.expansion ?? {};
  if (tree === undefined || value !== undefined || holdsMacro(context, node)) return;
  context.error("unexpected-token", node, "as a value, backticks hold one SQF expression", {
    help: "leave out the `;`, or give the statements their own line",
  });
}

/** What a macro expands to is its author's business, as it is outside backticks. */
function holdsMacro(context: CheckContext, { text, expansion }: InlineSqf): boolean {
  return context.mayHaveMacros && expansion?.text !== text;
}

/** JavaScript reads `{ name: 1 }` as a string key and C as a variable, so neither is guessed. */
function checkEntry(context: CheckContext, { key, value }: Entry): void {
  const isCommand = key.kind === "name" && context.options.commands.find(key.text)?.nular.length === 0;
  if (!isCommand) checkExpression(context, key);
  if (key.kind === "name" && (isCommand || isPlainGlobal(key))) {
    context.error("hashmap-key", key, `the key \`${key.text}\` needs quotes`, {
      help: `write \`"${key.text}"\`, or \`(${key.text})\` to use the variable's value as the key`,
    });
  }
  checkExpression(context, value);
}

/** A local, a constant or a name in capitals is surely meant as a variable. */
function isPlainGlobal(name: Name): boolean {
  const binding = bindingOf(name);
  if (binding === undefined || binding.word.isLocal || binding.constant) return false;
  return name.text.length === 1 || name.text !== name.text.toUpperCase();
}
