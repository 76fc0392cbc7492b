import type { CheckContext } from "../model/context";
import { bindingOf } from "../model/meaning";
import type { Binary, Entry, Expression, Name, Text } from "../syntax/ast";
import { chainOf } from "../syntax/children";
import { fieldAdvice } from "../syntax/foreign-names";
import { checkCall, checkMethodCall } from "./calls";
import { checkFunction } from "./functions";
import { readName } from "./names";

const FILE_ENDING = /^(sqf|sqs|asl|fsm|paa|jpg|png|ogg|wss|wav|ogv|p3d|hpp|txt|html)$/i;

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
      return checkExpression(context, node.index);
    case "group":
      return checkExpression(context, node.inner);
    case "unary":
      return checkExpression(context, node.operand);
    case "array":
      return checkExpressions(context, node.items);
    case "template":
      return checkExpressions(context, node.holes);
    case "conditional":
      return checkExpressions(context, [node.condition, node.whenTrue, node.whenFalse]);
    case "hashmap":
      for (const entry of node.entries) checkEntry(context, entry);
      return;
    case "function":
      return checkFunction(context, node, "value");
    case "path":
      return reportPath(context, node);
  }
}

/** Outside a macro, `a.b` is more likely meant as a field than as a file. */
function reportPath(context: CheckContext, node: Text): void {
  const [owner, field] = node.text.split(".");
  const isFile = node.text.includes("\\") || FILE_ENDING.test(field);
  const message = isFile
    ? `the path \`${node.text}\` needs quotes`
    : `\`.${field}\` needs round brackets: values have no fields`;
  const help = isFile ? `write \`'${node.text}'\`` : fieldAdvice(owner, field);
  context.error("unexpected-token", node, message, { help });
}

export function checkExpressions(context: CheckContext, nodes: readonly Expression[]): void {
  for (let index = 0; index < nodes.length; index++) checkExpression(context, nodes[index]);
}

function checkBinary(context: CheckContext, node: Binary): void {
  const chain = chainOf(node);
  checkExpression(context, chain[0].left);
  for (let index = 0; index < chain.length; index++) checkExpression(context, chain[index].right);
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
