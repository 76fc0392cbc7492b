import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { bindingOf } from "../model/meaning";
import type {
  Assignment,
  Binder,
  Declaration,
  Expression,
  FunctionDeclaration,
  Index,
  Unpacking,
} from "../syntax/ast";
import { isConstant, withoutBrackets } from "../syntax/literals";
import { updatingOperator } from "../syntax/operators";
import { lowerExpression, lowerIndex } from "./expression";
import { lowerFunction, signatureComment } from "./function";
import type { Lowering } from "./lowering";
import { macroAsVariable } from "./macro";

/** The variable that a name, or a macro that expands to one, stands for. */
export function variableOf(to: Lowering, target: Expression): sqf.Variable {
  const lowered = lowerExpression(to, target);
  if (lowered.kind === "variable" && (target.kind !== "name" || target.meaning !== undefined)) return lowered;
  return lowered.kind === "macro"
    ? macroAsVariable(to, lowered)
    : to.make.gameVariable(target, "asl_unassignable");
}

/** `private _unit = _x`, unless the name is the game's own. */
export function copyGameVariable(to: Lowering, binder: Binder | undefined, name: string): sqf.Statement[] {
  if (binder === undefined) return [];
  const target = variableOf(to, binder.name);
  if (target.word.key === name) return [];
  return [to.make.assignment(binder, target, to.make.gameVariable(binder, name), true)];
}

/** Adds `private _name = value` for a name of the compiler's own, and gives that variable. */
export function store(
  to: Lowering,
  name: string,
  at: Range,
  value: sqf.Expression,
  out: sqf.Statement[],
): sqf.Variable {
  const holder = to.make.variable(value, to.names.temporary(name));
  out.push(to.make.assignment(at, holder, value, true));
  return holder;
}

function isLocal({ name }: Pick<Binder, "name">): boolean {
  return bindingOf(name)?.kind === "local";
}

/** `private _a = 1`, `private "_a"`, or `a = 1`. A global without a value needs no statement. */
export function lowerDeclaration(to: Lowering, node: Declaration, out: sqf.Statement[]): void {
  const { binder, value } = node;
  const target = variableOf(to, binder.name);
  if (value !== undefined)
    out.push(to.make.assignment(node, target, lowerExpression(to, value), isLocal(binder)));
  else if (isLocal(binder))
    out.push(to.make.unary(node, "private", to.make.string(binder.name, target.word.name)));
}

export function lowerFunctionDeclaration(
  to: Lowering,
  node: FunctionDeclaration,
  out: sqf.Statement[],
): void {
  const at = {
    start: node.attributes.length > 0 && !to.pretty ? node.name.start : node.start,
    end: node.end,
  };
  out.push(
    ...signatureComment(to, node),
    to.make.assignment(at, variableOf(to, node.name), lowerFunction(to, node.value), isLocal(node)),
  );
}

/** `pair params ["_a", "_b"]`. That sets only locals, so a global is copied from one. */
export function lowerUnpacking(to: Lowering, node: Unpacking, out: sqf.Statement[]): void {
  const { make } = to;
  const copies: sqf.Statement[] = [];
  const names = node.binders.map((binder, index) => {
    const target = variableOf(to, binder.name);
    if (isLocal(binder)) return make.string(binder.name, target.word.name);
    const holder = make.variable(binder, to.names.temporary(`_element${index}`));
    copies.push(make.assignment(binder, target, holder, false));
    return make.string(binder.name, holder.word.name);
  });
  out.push(make.binary(node, lowerExpression(to, node.value), "params", make.array(node, names)), ...copies);
}

export function lowerAssignment(to: Lowering, node: Assignment, out: sqf.Statement[]): void {
  const target = withoutBrackets(node.target);
  if (target.kind === "index") return lowerElementAssignment(to, node, target, out);
  const variable = variableOf(to, target);
  out.push(to.make.assignment(node, variable, newValue(to, node, variable), false));
}

/** `array set [index, value]`. An update needs both twice, so what could have an effect is stored first. */
function lowerElementAssignment(to: Lowering, node: Assignment, target: Index, out: sqf.Statement[]): void {
  const { make } = to;
  const isPlain = (part: Expression): boolean =>
    isConstant(part) ? part.kind !== "array" : bindingOf(part) !== undefined;
  const mustStore = node.operator !== "=" && !(isPlain(target.target) && isPlain(target.index));
  const once = (part: Expression, name: string, isStable: boolean): sqf.Expression => {
    const value = lowerExpression(to, part);
    return !mustStore || isStable ? value : store(to, name, node, value, out);
  };
  const array = once(target.target, "_array", false);
  const index = once(target.index, "_index", isPlain(target.index));
  const value = newValue(to, node, node.operator === "=" ? array : lowerIndex(to, target, array, index));
  out.push(make.binary(node, array, "set", make.array(node, [index, value])));
}

function newValue(to: Lowering, node: Assignment, oldValue: sqf.Expression): sqf.Expression {
  const value = node.value === undefined ? to.make.number(node, 1) : lowerExpression(to, node.value);
  return node.operator === "="
    ? value
    : to.make.binary(node, oldValue, updatingOperator(node.operator), value);
}
