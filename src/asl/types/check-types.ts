import type { GlobalDeclaration } from "../../game/globals";
import { accepts, describeType, elementOf, isUnknown } from "../../game/types/type-relations";
import { ARRAY, BOOL, CODE, CONFIG, HASHMAP, NAMESPACE, NOTHING, SCALAR } from "../../game/types/type-set";
import type { CheckContext, FunctionFacts } from "../model/context";
import { bindingOf, fieldTestedBy, type Binding, type CommandCall } from "../model/meaning";
import type { Assignment, Block, Expression, Index, Node } from "../syntax/ast";
import { walk } from "../syntax/children";
import { withoutBrackets, withoutIndexes, writtenNumber } from "../syntax/literals";
import { commandOfOperator, replacesValue, updatingOperator } from "../syntax/operators";
import { annotatedType, resolvedType } from "./annotation";
import { checkCallByCommand, checkFunctionCall, hasTypedParameter } from "./check-calls";
import { checkClassTypes } from "./check-classes";
import { checkComparedMembers, checkCoverage } from "./check-enums";
import { checkFieldAssignment, checkMemberUse } from "./check-members";
import { checkCondition, checkOperand, checkOperands } from "./check-operands";
import { expectType, reportMismatch, type Expectation } from "./expectation";
import { NIL, type Inference } from "./inference";
import { originOf, originOfPromise } from "./origins";

/** Holds the file to its annotations, and to those of the other files that it uses. */
export function checkTypes(context: CheckContext, types: Inference, program: Block): void {
  for (const annotation of context.annotations) annotatedType(annotation, context);
  for (const { node } of context.calls) checkFunctionCall(context, types, node);
  for (const use of context.memberUses) checkMemberUse(context, types, use);
  for (const node of context.classes) checkClassTypes(context, types, node);
  if (context.annotations.length === 0 && !usesTypedGlobal(context) && !context.declaredTypes.areUsed) return;
  for (const binding of [...context.locals, ...context.free.values()]) checkSources(context, types, binding);
  for (const facts of context.functions.values()) checkDefaultsAndResult(context, types, facts);
  walk(program.statements, (node) => checkNode(context, types, node));
}

function usesTypedGlobal(context: CheckContext): boolean {
  for (const { kind, word } of context.free.values()) {
    if (kind === "global" && context.promisedElsewhere(word.key).some(isTyped)) return true;
  }
  return false;
}

function isTyped({ annotated, constant, signature }: GlobalDeclaration): boolean {
  return (
    annotated ||
    constant ||
    (signature !== undefined && (!isUnknown(signature.result) || hasTypedParameter(signature)))
  );
}

function expectationFor(context: CheckContext, types: Inference, binding: Binding): Expectation | undefined {
  const type = types.promisedFor(binding);
  const origin = type && originOfPromise(context, binding);
  return origin && { type, subject: `\`${binding.word.name}\``, origin };
}

function checkSources(context: CheckContext, types: Inference, binding: Binding): void {
  const expected = expectationFor(context, types, binding);
  if (expected === undefined) return;
  for (const source of binding.sources) {
    if (source.value === undefined || source.kind === "update") continue;
    if (source.kind === "value") {
      expectType(context, types, expected, source.value);
      if (withoutBrackets(source.value).kind === "binary" && expected.type.detail?.kind === "list")
        checkAdded(context, types, source.name, source.value);
    } else {
      const found = types.ofSource(source);
      if (accepts(expected.type, found)) continue;
      reportMismatch(context, expected, source.name, found, originOf(context, types, source.value));
    }
  }
}

function checkDefaultsAndResult(
  context: CheckContext,
  types: Inference,
  { node, returns }: FunctionFacts,
): void {
  for (const { name, fallback } of node?.parameters ?? []) {
    const expected = expectationFor(context, types, bindingOf(name) as Binding);
    if (expected === undefined || fallback === undefined || types.of(fallback).types === NOTHING) continue;
    expectType(context, types, { ...expected, generics: new Map() }, fallback);
  }
  if (node?.result === undefined) return;
  const labels = context.label(node.result, "the result is declared here");
  const type = resolvedType(context, node.result);
  const expected = { type, subject: "the result", origin: { labels, isAnnotated: true } };
  for (const statement of returns) {
    if (statement.value !== undefined) expectType(context, types, expected, statement.value);
    else if (!accepts(type, NIL)) reportMismatch(context, expected, statement, NIL);
  }
  const last = types.fallingOff(node);
  if (last === undefined || accepts(type, NIL) || node.body.statements.some(({ kind }) => kind === "invalid"))
    return;
  if (last !== "nil" && types.of(last).types !== NOTHING) return expectType(context, types, expected, last);
  const end = { start: node.end - 1, end: node.end };
  const message = `this function can reach its end without returning ${describeType(type)}`;
  context.error("missing-return", end, message, {
    related: labels,
    help: `add a \`return\`, or declare the result as \`${describeType(type)} | Nil\``,
    blocking: false,
  });
}

function checkNode(context: CheckContext, types: Inference, node: Node): void {
  switch (node.kind) {
    case "unary":
      return checkOperator(context, types, node.operator, undefined, node.operand);
    case "switch":
      return checkCoverage(context, types, node);
    case "binary":
      checkComparedMembers(context, types, node);
      return checkOperator(context, types, node.operator, node.left, node.right);
    case "call":
    case "method":
      return node.meaning?.kind === "command" ? checkCommand(context, types, node.meaning) : undefined;
    case "index":
      return checkIndex(context, types, node);
    case "assignment":
      return checkAssignment(context, types, node);
    case "if":
      return node.branches.forEach(({ condition }) => checkCondition(context, types, condition));
    case "while":
    case "for":
    case "exitwith":
    case "conditional":
      return node.condition && checkCondition(context, types, node.condition);
    case "range":
      return [node.first, node.last, node.step].forEach(
        (part) => part && checkOperand(context, types, part, SCALAR, "a loop's bound or step"),
      );
    case "with":
      return checkOperand(context, types, node.namespace, NAMESPACE, "what follows `with`");
    case "foreach": {
      const expected = node.value ? HASHMAP : ARRAY | HASHMAP;
      return checkOperand(context, types, node.collection, expected, "what this `foreach` goes through");
    }
    case "unpacking":
      return checkOperand(context, types, node.value, ARRAY, "what is unpacked");
  }
}

function checkOperator(
  context: CheckContext,
  types: Inference,
  operator: string,
  left: Expression | undefined,
  right: Expression,
): void {
  const command = commandOfOperator(context.options.commands, operator);
  checkOperands(context, types, command, operator, left && [left], [right]);
}

function checkCommand(context: CheckContext, types: Inference, call: CommandCall): void {
  const { command } = call;
  const [left, right] = [types.sideOf(call, "left"), types.sideOf(call, "right")];
  if (right === undefined || fieldTestedBy(call)) return;
  checkOperands(context, types, command, command.name, left, right);
  const { key } = command;
  if ((key === "spawn" || key === "call") && left !== undefined && right.length === 1)
    checkCallByCommand(context, types, left, right[0]);
  if (left?.length !== 1) return;
  if ((key === "pushback" || key === "pushbackunique") && right.length === 1)
    checkStored(context, types, left[0], undefined, right[0]);
  if (key === "set" && right.length === 2) checkStored(context, types, left[0], right[0], right[1]);
  if (key === "append" && right.length === 1) checkAdded(context, types, left[0], right[0]);
}

/** The elements that an array gains from one that is written out, or from a sum of arrays. */
function checkAdded(context: CheckContext, types: Inference, array: Expression, added: Expression): void {
  const pending = [added];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const part = withoutBrackets(next);
    if (part.kind === "binary" && part.operator === "+") pending.push(part.right, part.left);
    if (part.kind === "array")
      part.items.forEach((item) => checkStored(context, types, array, undefined, item));
  }
}

function checkIndex(context: CheckContext, types: Inference, { target, index }: Index): void {
  checkOperand(context, types, target, ARRAY | HASHMAP | CONFIG, "what is indexed");
  if (types.of(target).types !== ARRAY) return;
  const indexes = SCALAR | BOOL | ARRAY | CODE;
  if ((types.of(index).types & indexes) !== 0) return;
  const origin = originOf(context, types, target);
  if (origin.isAnnotated)
    expectType(context, types, { type: { types: SCALAR }, subject: "an array's index", origin }, index);
  else checkOperand(context, types, index, SCALAR, "an array's index");
}

function checkAssignment(
  context: CheckContext,
  types: Inference,
  { target, operator, value, start, end }: Assignment,
): void {
  const inner = withoutBrackets(target);
  if (!replacesValue(operator)) {
    const operand = value ?? { kind: "number", text: "1", start, end };
    checkOperator(context, types, updatingOperator(operator), target, operand);
    if (operator === "+=") checkAdded(context, types, target, operand);
  } else if (inner.kind === "index" && value !== undefined) {
    checkStored(context, types, inner.target, inner.index, value);
  } else if (inner.kind === "field" && value !== undefined) {
    checkFieldAssignment(context, types, inner, value);
  }
}

/** What goes into an annotated array must be of its element type. */
function checkStored(
  context: CheckContext,
  types: Inference,
  array: Expression,
  index: Expression | undefined,
  value: Expression,
): void {
  const root = withoutIndexes(array);
  const binding = bindingOf(root);
  const origin =
    root.kind === "field"
      ? originOf(context, types, root)
      : binding && types.promisedFor(binding) && originOfPromise(context, binding);
  if (origin === undefined) return;
  const type = elementOf(types.of(array), index && writtenNumber(index));
  expectType(context, types, { type, subject: `an element of \`${context.textOf(array)}\``, origin }, value);
}
