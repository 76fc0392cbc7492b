import { releasedElementTypes } from "../../game/commands/elements";
import { elementOf } from "../../game/types/type-relations";
import { ANY, ARRAY, CODE, NOTHING, SCALAR, type TypeSet } from "../../game/types/type-set";
import { listOf, UNKNOWN, type ValueType } from "../../game/types/value-type";
import type { Binary, Code, Expression, Unary } from "../syntax/tree";
import { declareNamed } from "./bindings";
import { evidentTypes, evidentTypesOf, isUnary, keyOf } from "./shapes";
import { noteWait } from "./waiting";
import type { Walker } from "./walker";

/** Notes that `callee` runs here. It can see the locals in sight and change any global. */
export function callsOutOfSight({ variables, analysis }: Walker, callee: Expression): void {
  variables.calledAt = variables.pausedAt = variables.tick();
  if (callee.kind === "variable" && !callee.word.isLocal) analysis.calls.push(callee);
  else if (analysis.functionOf(callee) === undefined) variables.calledComputedAt = variables.calledAt;
}

export function condition(walker: Walker, code: Code, use: Unary | Binary, types: TypeSet): void {
  const rules = walker.dispatch.condition;
  for (let index = 0; index < rules.length; index++)
    rules[index].condition(code, types, use, walker.analysis);
}

/** `{…} forEach list`, `list apply {…}` and their kin. */
export function walkEach(walker: Walker, use: Binary, left: TypeSet): TypeSet {
  const { key } = use.command;
  const isCodeLeft = key === "count" || key.startsWith("foreach");
  const code = isCodeLeft ? use.left : use.right;
  if (code.kind !== "code") {
    const result = walker.plain(use, left);
    callsOutOfSight(walker, code);
    return result;
  }
  const list = isCodeLeft ? use.right : use.left;
  const listTypes = isCodeLeft ? walker.operand(list, use) : left;
  const isPlainLoop = key.startsWith("foreach");
  walker.variables.open(isPlainLoop ? "loop" : "callback");
  const { values, options } = walker.analysis;
  const listed = listTypes === ARRAY ? values.detailOf(list) : undefined;
  const element = listed ? elementOf(listed) : { types: options.asReleased ? elementTypes(list) : ANY };
  give(walker, "_x", code, element);
  if (listTypes !== ARRAY) give(walker, "_y", code, UNKNOWN);
  if (isPlainLoop) give(walker, "_forEachIndex", code, { types: SCALAR });
  const types = walker.statements(code);
  if (!isPlainLoop && key !== "apply") condition(walker, code, use, types);
  const mayHaveLeft = walker.variables.mayHaveLeft();
  walker.close();
  const result = isCodeLeft ? walker.apply(use, CODE, listTypes) : walker.apply(use, listTypes, CODE);
  if (mayHaveLeft) return ANY;
  if (key === "apply" && result === ARRAY && (types & NOTHING) === 0 && types < ANY)
    values.refine(use, listOf({ types }));
  return result;
}

function give({ variables, analysis }: Walker, name: string, code: Code, type: ValueType): void {
  const local = variables.declare(analysis.options.commands.word(name), code, "given");
  local.types = type.types;
  if (type.detail !== undefined) variables.setShape(local, type);
}

function elementTypes(list: Expression): TypeSet {
  return list.kind === "array" ? evidentTypesOf(list.items) : releasedElementTypes(keyOf(list) ?? "");
}

export function walkWaitUntil(walker: Walker, code: Code, use: Unary | Binary): TypeSet {
  const { variables } = walker;
  variables.open("loop");
  condition(walker, code, use, walker.statements(code));
  walker.close();
  variables.pausedAt = variables.tick();
  noteWait(variables.scope, use);
  return ANY;
}

/** `while {…}` or `for [{…}, {…}, {…}]`. */
export function isLoopHead(node: Expression): boolean {
  if (node.kind !== "unary") return false;
  const { command, right } = node;
  if (command.key === "while") return right.kind === "code";
  if (command.key !== "for" || right.kind !== "array") return false;
  return right.items.length === 3 && right.items.every((part) => part.kind === "code");
}

/** `while … do {…}` and both forms of `for`.  */
export function walkLoop(walker: Walker, use: Binary, left: TypeSet): TypeSet {
  const { left: head, right: body } = use;
  const parts = head.kind === "unary" && isLoopHead(head) ? partsOf(head) : undefined;
  walker.variables.open("block");
  if (parts?.start !== undefined) walker.statements(parts.start);
  walker.variables.open("loop");
  const headTypes = parts === undefined ? left : walkTest(walker, head as Unary, parts.test);
  if (parts === undefined) declareCounter(walker, head);
  if (body.kind === "code") {
    walker.block(body, "block");
    walker.apply(use, headTypes, CODE);
  } else {
    walker.plain(use, headTypes);
    callsOutOfSight(walker, body);
  }
  if (parts?.step !== undefined) walker.block(parts.step, "block");
  walker.close();
  walker.close();
  return ANY;
}

function partsOf({ right }: Unary): { start?: Code; test: Code; step?: Code } {
  const [start, test, step] = (right.kind === "array" ? right.items : [undefined, right]) as Code[];
  return { start, test, step };
}

function walkTest(walker: Walker, head: Unary, test: Code): TypeSet {
  condition(walker, test, head, walker.block(test, "block"));
  return walker.apply(head, 0, evidentTypes(head.right));
}

function declareCounter(walker: Walker, head: Expression): void {
  let first = head;
  while (first.kind === "binary") first = first.left;
  if (isUnary(first, "for") && first.right.kind === "string")
    declareNamed(walker, first.right, "counter", SCALAR);
  else callsOutOfSight(walker, first);
}
