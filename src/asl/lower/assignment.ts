import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { constantValue } from "../model/constants";
import { bindingOf } from "../model/meaning";
import type {
  Assignment,
  Binder,
  Declaration,
  Expression,
  Field,
  FunctionDeclaration,
  Index,
} from "../syntax/ast";
import { declaredBy } from "../syntax/children";
import { isConstant, withoutBrackets } from "../syntax/literals";
import { replacesValue, updatingOperator } from "../syntax/operators";
import { lowerExpression, lowerIndex } from "./expression";
import { lowerSafeIndex, testForNil } from "./fallback";
import { lowerFunction, signatureComment } from "./function";
import type { Lowering } from "./lowering";
import { macroAsVariable } from "./macro";

/** The variable that a name, or a macro that expands to one, stands for. */
export function variableOf(to: Lowering, target: Expression): sqf.Variable {
  if (target.kind === "sqf") return to.make.variable(target, to.checked.options.commands.word(target.text));
  const lowered = lowerExpression(to, target);
  if (lowered.kind === "variable" && (target.kind !== "name" || target.meaning !== undefined)) return lowered;
  return lowered.kind === "macro"
    ? macroAsVariable(to, lowered)
    : to.make.gameVariable(target, "asl_unassignable");
}

/** `private _unit = _x`, unless the name is the game's own. */
export function copyGameVariable(to: Lowering, binder: Binder | undefined, name: string): sqf.Statement[] {
  if (binder === undefined || to.names.isHole(binder)) return [];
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

export function isLocal(binder: Pick<Binder, "name" | "macro">): boolean {
  const binding = bindingOf(declaredBy(binder));
  return binding?.kind === "local" && binding.declaration?.start === binder.name.start;
}

/** `private _a = 1`, `private "_a"`, or `a = 1`. A global without a value needs no statement. */
export function lowerDeclaration(to: Lowering, node: Declaration, out: sqf.Statement[]): void {
  const { binder, value } = node;
  if (value === undefined) return lowerVariables(to, node, [binder], out);
  const isWorkedOut = node.constant && withoutBrackets(value).kind === "binary";
  const known = isWorkedOut ? constantValue(value) : undefined;
  const lowered = known === undefined ? lowerExpression(to, value) : to.make.constant(value, known);
  out.push(to.make.assignment(node, variableOf(to, declaredBy(binder)), lowered, isLocal(binder)));
}

/** `private "_a"` or `private ["_a", "_b"]` */
export function lowerVariables(
  to: Lowering,
  at: Range,
  binders: readonly Binder[],
  out: sqf.Statement[],
): void {
  const { make } = to;
  const names = binders
    .filter(isLocal)
    .map((each) => make.string(each.name, bindingOf(declaredBy(each))?.sqfWord.name ?? ""));
  if (names.length > 0)
    out.push(make.unary(at, "private", names.length === 1 ? names[0] : make.array(at, names)));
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
    to.make.assignment(at, variableOf(to, declaredBy(node)), lowerFunction(to, node.value), isLocal(node)),
  );
}

export function lowerAssignment(to: Lowering, node: Assignment, out: sqf.Statement[]): void {
  const target = withoutBrackets(node.target);
  if (target.kind === "index" || target.kind === "field")
    return lowerElementAssignment(to, node, target, out);
  const { make } = to;
  const variable = variableOf(to, target);
  const value = newValue(to, node, variable);
  if (node.operator !== "??=") return void out.push(make.assignment(node, variable, value, false));
  const isMissing = testForNil(to, variable);
  // A local that nothing has declared would end with the block that first assigns it.
  if (variable.word.isLocal && bindingOf(target)?.kind !== "local")
    out.push(make.assignment(node, variable, make.choice(node, isMissing, value, variable), false));
  else
    out.push(make.guarded(node, isMissing, "then", make.lazy(make.assignment(node, variable, value, false))));
}

/** `array set [index, value]`. An update needs both twice, so what could have an effect is stored first. */
function lowerElementAssignment(
  to: Lowering,
  node: Assignment,
  target: Index | Field,
  out: sqf.Statement[],
): void {
  const { make } = to;
  const isPlain = (part: Expression): boolean =>
    isConstant(part) ? part.kind !== "array" : bindingOf(part) !== undefined;
  const mustStore =
    node.operator !== "=" && !(isPlain(target.target) && (target.kind === "field" || isPlain(target.index)));
  const once = (part: Expression, name: string, isStable: boolean): sqf.Expression => {
    const value = lowerExpression(to, part);
    return !mustStore || isStable ? value : store(to, name, node, value, out);
  };
  const array = once(target.target, target.kind === "field" ? "_owner" : "_array", false);
  const index =
    target.kind === "field"
      ? make.string(target.name, target.name.text)
      : once(target.index, "_index", isPlain(target.index));
  const read = (): sqf.Expression => {
    if (target.kind === "field") return make.binary(target, array, "get", index);
    return node.operator === "??="
      ? lowerSafeIndex(to, target, array, index)
      : lowerIndex(to, target, array, index);
  };
  const value = newValue(to, node, replacesValue(node.operator) ? array : read());
  const setting = make.binary(node, array, "set", make.array(node, [index, value]));
  out.push(
    node.operator === "??="
      ? make.guarded(node, testForNil(to, read()), "then", make.lazy(setting))
      : setting,
  );
}

function newValue(to: Lowering, node: Assignment, oldValue: sqf.Expression): sqf.Expression {
  const value = node.value === undefined ? to.make.number(node, 1) : lowerExpression(to, node.value);
  return replacesValue(node.operator)
    ? value
    : to.make.binary(node, oldValue, updatingOperator(node.operator), value);
}
