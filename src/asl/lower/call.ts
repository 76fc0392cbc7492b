import { isNewer, type Command } from "../../game/commands/command";
import { acceptedTypes } from "../../game/commands/overload";
import { CODE, STRING } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { runsForEachElement } from "../check/calls";
import { holdsCall } from "../model/flow";
import {
  bindingOf,
  commandCallOf,
  fieldTestedBy,
  functionOf,
  macroOf,
  type CommandCall,
} from "../model/meaning";
import type { Call, Expression, MethodCall, Name } from "../syntax/ast";
import { isConstant, withoutBrackets } from "../syntax/literals";
import { store } from "./assignment";
import { lowerMethodCall } from "./class";
import { lowerExpression, lowerExpressions, unknownValue } from "./expression";
import { lowerFieldTest } from "./fallback";
import type { Lowering } from "./lowering";
import { lowerMacro } from "./macro";
import { isGameVariable } from "./renaming";
import { lowerShipment } from "./shipment";

const UNARY_SPAWN_SINCE = "2.22";

export function lowerCall(to: Lowering, node: Call | MethodCall): sqf.Expression {
  const { meaning } = node;
  const shipment = to.checked.shipments.get(node);
  if (shipment !== undefined) return lowerShipment(to, node, shipment);
  if (meaning?.kind === "command") return lowerCommand(to, node, meaning);
  if (meaning?.kind === "method" && node.kind === "method") return lowerMethodCall(to, node);
  if (meaning === undefined || node.kind === "method") return lowerWrongCall(to, node);
  if (meaning.kind === "macro") return lowerMacro(to, node, node.callee as Name, meaning, node.args);
  return lowerFunctionCall(to, node);
}

function lowerCommand(to: Lowering, node: Range, call: CommandCall): sqf.Expression {
  const { command, name } = call;
  const field = fieldTestedBy(call);
  if (field !== undefined) return lowerFieldTest(to, node, field);
  const [left, right] = [to.types.sideOf(call, "left"), to.types.sideOf(call, "right")];
  if (right === undefined) return to.make.nular(node, command);
  if (left === undefined && startsScript(to, command, right))
    return to.make.binary(node, to.make.array(name, []), command, lowerSide(to, node, right), name.start);
  if (left === undefined) return to.make.unary(node, command, lowerSide(to, node, right), name.start);
  if (runsForEachElement(call)) return lowerElementCommand(to, node, call, left, right);
  return to.make.binary(node, lowerSide(to, node, left), command, lowerSide(to, node, right), name.start);
}

/** Whether it is a `spawn` with one operand that must be written `[] spawn`, which every game version has. */
function startsScript(to: Lowering, { key }: Command, values: readonly Expression[]): boolean {
  if (key !== "spawn" || values.length !== 1) return false;
  const code = withoutBrackets(values[0]);
  if (code.kind === "function" && (code.form === "arrow" || code.form === "short")) return true;
  return isNewer(UNARY_SPAWN_SINCE, to.checked.options.gameVersion) && to.types.of(code).types !== STRING;
}

/** One value stays as it is; any other number becomes an array. */
export function lowerSide(to: Lowering, call: Range, values: readonly Expression[]): sqf.Expression {
  if (values.length === 1) return lowerExpression(to, values[0]);
  const at = values.length === 0 ? call : { start: values[0].start, end: values[values.length - 1].end };
  return to.make.array(at, lowerExpressions(to, values));
}

/**
 * A function that is not written in place becomes `{[_x] call f}`. Handed over as it is, it would get no
 * argument, and its `return` would end the command's loop.
 */
function lowerElementCommand(
  to: Lowering,
  node: Range,
  { command, name }: CommandCall,
  left: readonly Expression[],
  right: readonly Expression[],
): sqf.Expression {
  const { make } = to;
  const sides = [lowerSide(to, node, left), lowerSide(to, node, right)];
  const codeSide = acceptedTypes(command.binary, "left") === CODE ? 0 : 1;
  const [values, items] = codeSide === 0 ? [left, right] : [right, left];
  const code = values.length === 1 ? withoutBrackets(values[0]) : undefined;
  const isWrapped = code !== undefined && isFunctionFromElsewhere(to, code, command);
  const isStored = isWrapped && !keepsItsValue(code);
  const before: sqf.Statement[] = [];
  const comesFirst = sides[1 - codeSide].start < sides[codeSide].start;
  if (comesFirst && (isStored || (codeSide === 0 && items.some((each) => to.mustStayInPlace(each))))) {
    sides[1 - codeSide] = store(to, "_items", node, sides[1 - codeSide], before);
  }
  if (isStored) sides[codeSide] = store(to, "_callee", code, sides[codeSide], before);
  if (isWrapped) {
    const element = make.array(code, [make.gameVariable(code, "_x")]);
    const callee = asCallee(code, sides[codeSide]);
    sides[codeSide] = make.lazy(
      functionOf(code)?.parameters.length === 0
        ? make.unary(code, "call", callee)
        : make.binary(code, element, "call", callee),
    );
  }
  const use = make.binary(node, sides[0], command, sides[1], name.start);
  return before.length === 0 ? use : make.scope(node, [...before, use], true);
}

function isFunctionFromElsewhere(to: Lowering, code: Expression, command: Command): boolean {
  // Compiled text, `code { }`, backticks and what a macro stands for are SQF, and read `_x` themselves.
  if (code.kind === "function" || code.kind === "sqf" || functionOf(code)?.form === "code") return false;
  if (commandCallOf(code)?.command.key.startsWith("compile")) return false;
  if (macroOf(code) !== undefined && !isNamingMacro(code)) return false;
  if (command.key !== "select") return (to.types.of(code).types & CODE) !== 0;
  // `select` also takes an index, so there the value must be known for a function.
  const name =
    bindingOf(code)?.word.key ?? (code.kind === "call" && macroOf(code) ? to.checked.textOf(code) : "");
  return /_fnc_|^\w*FUNC\w*\(/i.test(name) || to.evidence.isFunction(code);
}

/** A function's name keeps its value unless the file sets it more than once, or a loop of the game does. */
function keepsItsValue(code: Expression): boolean {
  const binding = bindingOf(code);
  if (binding === undefined || macroOf(code)) return code.kind === "name" || isNamingMacro(code);
  return binding.sources.length <= 1 && !isGameVariable(binding.sqfWord.key);
}

/** `FUNC(go)` names a function, whatever its header may hold, and so needs no brackets. */
function asCallee(callee: Expression, lowered: sqf.Expression): sqf.Expression {
  return lowered.kind === "macro" && isNamingMacro(callee) ? { ...lowered, isOperand: true } : lowered;
}

/** `[a, b] call f` */
function lowerFunctionCall(to: Lowering, node: Call): sqf.Expression {
  const { make } = to;
  const callee = asCallee(node.callee, lowerExpression(to, node.callee));
  const args = make.array(node.args, lowerExpressions(to, node.args.items));
  if (!orderMatters(to, node)) return make.binary(node, args, "call", callee);
  // SQF would work out the arguments first.
  const body: sqf.Statement[] = [];
  body.push(make.binary(node, args, "call", store(to, "_callee", node.callee, callee, body)));
  return make.scope(node, body, true);
}

/** A macro use that expands to one name, or whose header is missing. */
function isNamingMacro(callee: Expression): boolean {
  const meaning = callee.kind === "call" ? callee.meaning : undefined;
  if (meaning?.kind !== "macro" || meaning.evaluates.includes(true)) return false;
  return meaning.expansion === undefined || meaning.expansion.value?.kind === "variable";
}

function orderMatters(to: Lowering, { callee, args }: Call): boolean {
  if (args.items.length > 0 && to.mustStayInPlace(callee)) return true;
  const inner = withoutBrackets(callee);
  if (inner.kind === "function" || keepsItsValue(inner) || args.items.every(isConstant)) return false;
  return holdsCall([inner]) || holdsCall(args.items);
}

/** Keeps the values of a call that was reported, so that the analyzer still checks them. */
function lowerWrongCall(to: Lowering, node: Call | MethodCall): sqf.Expression {
  const values =
    node.kind === "method" ? [node.receiver] : node.callee.kind === "call" ? node.callee.args.items : [];
  const args = to.make.array(node, lowerExpressions(to, [...values, ...node.args.items]));
  return to.make.binary(node, args, "call", unknownValue(to, node));
}
