import { acceptedTypes } from "../../commands/overload";
import { CODE } from "../../commands/type-set";
import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { runsForEachElement } from "../check/calls";
import { bindingOf, type CommandCall } from "../check/meaning";
import type { Call, Expression, MethodCall, Name } from "../syntax/ast";
import { contains } from "../syntax/children";
import { isConstant, withoutBrackets } from "../syntax/literals";
import { functionOf } from "../types/signature";
import { lowerExpression, lowerExpressions, unknownValue } from "./expression";
import type { Lowering } from "./lowering";
import { lowerMacro } from "./macro";

export function lowerCall(to: Lowering, node: Call | MethodCall): sqf.Expression {
  const { meaning } = node;
  if (meaning?.kind === "command") return lowerCommand(to, node, meaning);
  if (meaning === undefined || node.kind === "method") return lowerWrongCall(to, node);
  if (meaning.kind === "macro") return lowerMacro(to, node, node.callee as Name, meaning, node.args);
  return lowerFunctionCall(to, node);
}

function lowerCommand(to: Lowering, node: Range, call: CommandCall): sqf.Expression {
  const { command, name, left, right } = call;
  if (right === undefined) return to.make.nular(node, command);
  if (left === undefined) return to.make.unary(node, command, lowerSide(to, node, right), name.start);
  const codeSide = runsForEachElement(call)
    ? acceptedTypes(command.binary, "left") === CODE
      ? left
      : right
    : undefined;
  const before = left === codeSide ? lowerElementCode(to, node, call, left) : lowerSide(to, node, left);
  const after = right === codeSide ? lowerElementCode(to, node, call, right) : lowerSide(to, node, right);
  return to.make.binary(node, before, command, after, name.start);
}

/** One value stays as it is; any other number becomes an array. */
function lowerSide(to: Lowering, call: Range, values: readonly Expression[]): sqf.Expression {
  if (values.length === 1) return lowerExpression(to, values[0]);
  const at = values.length === 0 ? call : { start: values[0].start, end: values[values.length - 1].end };
  return to.make.array(at, lowerExpressions(to, values));
}

/**
 * A named function becomes `{[_x] call f}`. Handed over as it is, it would get no argument,
 * and its `return` would end the command's loop.
 */
function lowerElementCode(
  to: Lowering,
  node: Range,
  { command }: CommandCall,
  values: readonly Expression[],
): sqf.Expression {
  const { make } = to;
  const lowered = lowerSide(to, node, values);
  const name = values.length === 1 ? withoutBrackets(values[0]) : undefined;
  const binding = name && bindingOf(name);
  if (name === undefined || binding === undefined) return lowered;
  const { types } = to.types.of(name);
  // `select` also takes an index, so there the name must be known for a function.
  const isFunction =
    command.key === "select" ? types === CODE || binding.word.key.includes("_fnc_") : (types & CODE) !== 0;
  if (!isFunction) return lowered;
  const takesNothing = functionOf(name)?.parameters.length === 0;
  const element = make.array(name, [make.gameVariable(name, "_x")]);
  return make.lazy(
    takesNothing ? make.unary(name, "call", lowered) : make.binary(name, element, "call", lowered),
  );
}

/** `[a, b] call f` */
function lowerFunctionCall(to: Lowering, node: Call): sqf.Expression {
  const { make } = to;
  const lowered = lowerExpression(to, node.callee);
  // `FUNC(go)` names a function, whatever its header may hold.
  const callee =
    lowered.kind === "macro" && lowered.args !== undefined && isUnseenOrName(node.callee)
      ? { ...lowered, isOperand: true }
      : lowered;
  const args = make.array(node.args, lowerExpressions(to, node.args.items));
  if (!orderMatters(node)) return make.binary(node, args, "call", callee);
  // SQF would work out the arguments first.
  const holder = make.variable(node.callee, to.names.temporary("_callee"));
  return make.scope(
    node,
    [make.assignment(node.callee, holder, callee, true), make.binary(node, args, "call", holder)],
    true,
  );
}

function isUnseenOrName(callee: Expression): boolean {
  const meaning = callee.kind === "call" ? callee.meaning : undefined;
  return (
    meaning?.kind === "macro" &&
    !meaning.evaluates.includes(true) &&
    /^\s*\w+\s*$/.test(meaning.expansion ?? "unseen")
  );
}

function orderMatters({ callee, args }: Call): boolean {
  const inner = withoutBrackets(callee);
  if (inner.kind === "function" || isUnseenOrName(inner) || args.items.every(isConstant)) return false;
  const hasCall = (nodes: readonly Expression[]): boolean =>
    contains(nodes, ({ kind }) => kind === "call" || kind === "method");
  if (inner.kind !== "name") return hasCall([inner]) || hasCall(args.items);
  // A function's name keeps its value unless the file sets it more than once.
  return (bindingOf(inner)?.sources.length ?? 0) > 1 && hasCall(args.items);
}

/** Keeps the values of a call that was reported, so that the analyzer still checks them. */
function lowerWrongCall(to: Lowering, node: Call | MethodCall): sqf.Expression {
  const values =
    node.kind === "method" ? [node.receiver] : node.callee.kind === "call" ? node.callee.args.items : [];
  const args = to.make.array(node, lowerExpressions(to, [...values, ...node.args.items]));
  return to.make.binary(node, args, "call", unknownValue(to, node));
}
