import { ANY, ARRAY, CODE, GROUP, OBJECT, SCALAR, STRING, type TypeSet } from "../../commands/type-set";
import type { Binary, Code, Expression, Unary } from "../syntax/tree";
import { declareNamed } from "./bindings";
import { evidentTypesOf, isUnary, keyOf } from "./shapes";
import type { Walker } from "./walker";

/** What the arrays from some much-used commands hold. */
const ELEMENT_TYPES: Readonly<Partial<Record<string, TypeSet>>> = {
  alldead: OBJECT,
  alldeadmen: OBJECT,
  allgroups: GROUP,
  allmapmarkers: STRING,
  allplayers: OBJECT,
  allunits: OBJECT,
  crew: OBJECT,
  nearestobjects: OBJECT,
  playableunits: OBJECT,
  splitstring: STRING,
  switchableunits: OBJECT,
  units: OBJECT,
  vehicles: OBJECT,
};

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
    const right = walker.operand(use.right, use);
    const result = walker.apply(use, left, right);
    if (key !== "select" || right === CODE) lendElements(walker, code);
    return result;
  }
  const list = isCodeLeft ? use.right : use.left;
  const listTypes = isCodeLeft ? walker.operand(list, use) : left;
  const isPlainLoop = key.startsWith("foreach");
  walker.variables.open(isPlainLoop ? "loop" : "callback");
  give(walker, "_x", code, elementTypes(list));
  if (listTypes !== ARRAY) give(walker, "_y", code, ANY);
  if (isPlainLoop) give(walker, "_forEachIndex", code, SCALAR);
  const types = walker.statements(code);
  if (!isPlainLoop && key !== "apply") condition(walker, code, use, types);
  const mayHaveLeft = walker.variables.mayHaveLeft();
  walker.close();
  const result = isCodeLeft ? walker.apply(use, CODE, listTypes) : walker.apply(use, listTypes, CODE);
  return mayHaveLeft ? ANY : result;
}

function lendElements(walker: Walker, callee: Expression): void {
  for (const key of ["_x", "_y", "_foreachindex"]) walker.variables.nameOf(key).isLent = true;
  callsOutOfSight(walker, callee);
}

function give({ variables, analysis }: Walker, name: string, code: Code, types: TypeSet): void {
  variables.declare(analysis.options.commands.word(name), code, "given").types = types;
}

function elementTypes(list: Expression): TypeSet {
  return list.kind === "array" ? evidentTypesOf(list.items) : (ELEMENT_TYPES[keyOf(list) ?? ""] ?? ANY);
}

export function walkWaitUntil(walker: Walker, code: Code, use: Unary | Binary): TypeSet {
  const { variables } = walker;
  variables.open("loop");
  condition(walker, code, use, walker.statements(code));
  walker.close();
  variables.pausedAt = variables.tick();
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

export function walkLoop(walker: Walker, use: Binary, left: TypeSet): TypeSet {
  const { variables } = walker;
  let head = use.left;
  if (head.kind === "unary" && isLoopHead(head)) {
    if (head.right.kind === "array") return walkThreeParts(walker, use, head, head.right.items as Code[]);
    variables.open("loop");
    condition(walker, head.right as Code, head, walker.block(head.right as Code, "block"));
    return walkBody(walker, use, walker.apply(head, 0, CODE));
  }
  while (head.kind === "binary") head = head.left;
  variables.open("loop");
  if (isUnary(head, "for") && head.right.kind === "string")
    declareNamed(walker, head.right, "counter", SCALAR);
  else callsOutOfSight(walker, head);
  return walkBody(walker, use, left);
}

function walkThreeParts(
  walker: Walker,
  use: Binary,
  head: Unary,
  [start, test, step]: readonly Code[],
): TypeSet {
  walker.variables.open("block");
  walker.statements(start);
  walker.variables.open("loop");
  condition(walker, test, head, walker.block(test, "block"));
  walkBody(walker, use, walker.apply(head, 0, ARRAY), step);
  walker.close();
  return ANY;
}

/** Walks the code after `do`, and closes the loop's scope. */
function walkBody(walker: Walker, use: Binary, left: TypeSet, step?: Code): TypeSet {
  const { right } = use;
  if (right.kind === "code") {
    walker.block(right, "block");
    walker.apply(use, left, CODE);
  } else {
    walker.plain(use, left);
    callsOutOfSight(walker, right);
  }
  if (step !== undefined) walker.block(step, "block");
  walker.close();
  return ANY;
}
