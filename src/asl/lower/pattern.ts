import type { Range } from "../../source/file";
import { holdsSqf } from "../../sqf/syntax/children";
import { isHarmless } from "../../sqf/syntax/effects";
import type * as sqf from "../../sqf/syntax/tree";
import { holdsCall } from "../model/flow";
import { bindingOf } from "../model/meaning";
import type { Expression, Node, Parameter, Unpacking } from "../syntax/ast";
import { contains } from "../syntax/children";
import { isConstant } from "../syntax/literals";
import { isLocal, variableOf } from "./assignment";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import type { Lowering } from "./lowering";
import { samplesOf } from "./type-test";

/** `pair params ["_a", "_b"]`, which reads `_this` with no left side. */
export function lowerUnpacking(to: Lowering, node: Unpacking, out: sqf.Statement[]): void {
  const { value } = node;
  const isThis =
    value.kind === "name" && value.meaning?.kind === "undeclared" && value.meaning.word.key === "_this";
  out.push(...lowerPattern(to, node.binders, isThis ? undefined : lowerExpression(to, value), node));
}

/**
 * `params […]`, then the defaults that must wait until they are needed. `params` sets only locals, so a global
 * is copied from one.
 * @param source what is unpacked, or nothing for `_this`
 */
export function lowerPattern(
  to: Lowering,
  all: readonly Parameter[],
  source: sqf.Expression | undefined,
  whole?: Range,
  first = 0,
): sqf.Statement[] {
  if (first === all.length) return [];
  const { make } = to;
  // The statements of a long default keep their lines if the later parameters are read after it.
  const long = source
    ? -1
    : all.findIndex(({ fallback }, index) => index >= first && fallback && to.mustStayInPlace(fallback));
  const parameters = all.slice(first, long < 0 ? all.length : long + 1);
  const after: sqf.Statement[] = [];
  const entries = parameters.map((parameter, index) => lowerEntry(to, parameter, first + index, all, after));
  const at = (first === 0 && whole) || {
    start: parameters[0].start,
    end: parameters[parameters.length - 1].end,
  };
  const list = make.array(
    at,
    new Array<sqf.Expression>(first).fill(make.string(startOf(at), "")).concat(entries),
  );
  const params = source ? make.binary(at, source, "params", list) : make.unary(at, "params", list);
  return [params, ...after, ...lowerPattern(to, all, source, whole, first + parameters.length)];
}

/** `"_a"`, `["_a", 0]` or `["_a", 0, [0]]` */
function lowerEntry(
  to: Lowering,
  parameter: Parameter,
  position: number,
  all: readonly Parameter[],
  after: sqf.Statement[],
): sqf.Expression {
  const { make } = to;
  const { name, fallback, type, isChecked } = parameter;
  if (to.names.isHole(parameter) && !isChecked && fallback === undefined) return make.string(name, "");
  const target = variableOf(to, name);
  const holder = isLocal(parameter) ? target : make.variable(name, to.names.temporary(`_element${position}`));
  const entry = make.string(name, holder.word.name);
  const value = fallback && lowerExpression(to, fallback);
  const isEarly = value !== undefined && mayBeEarly(to, parameter, value, all, after);
  if (value !== undefined && !isEarly) after.push(...fillIfNil(to, parameter, holder, value));
  if (holder !== target) after.push(make.assignment(parameter, target, holder, false));
  const early = isEarly ? value : undefined;
  if (!isChecked || type === undefined) return early ? make.array(parameter, [entry, early]) : entry;
  const samples = make.array(type, samplesOf(to, type, early));
  return make.array(parameter, [entry, early ?? make.nular(name, "nil"), samples]);
}

/**
 * Whether nothing shows that `params` works a default out before it sets any name, and even if it is not needed.
 * @param late what works out the earlier defaults that could not be
 */
function mayBeEarly(
  to: Lowering,
  parameter: Parameter,
  value: sqf.Expression,
  all: readonly Parameter[],
  late: readonly sqf.Statement[],
): boolean {
  const fallback = parameter.fallback as Expression;
  const keys = all.map((each) => bindingOf(each.name)?.sqfWord.key);
  if (!isHarmless(value) || to.mustStayInPlace(fallback) || readsAny(value, keys)) return false;
  if (value.kind === "code" || isConstant(fallback)) return true;
  const earlier = all.slice(0, all.indexOf(parameter)).flatMap((each) => each.fallback ?? []);
  if (late.length > 0 && holdsCall(earlier)) return false;
  // Reading a variable that is not set is an error in scheduled code, which a given argument must not bring about.
  const isOfFunction = bindingOf(parameter.name)?.owner?.parameters === all;
  return !isOfFunction || parameter.isChecked || !contains([fallback], (node) => mayBeUnset(to, node));
}

function mayBeUnset(to: Lowering, node: Node): boolean {
  if (node.kind !== "name" && node.kind !== "call") return false;
  const binding = bindingOf(node);
  return binding !== undefined && !binding.constant && !to.isNeverNil(node);
}

function readsAny(value: sqf.Statement, keys: readonly (string | undefined)[]): boolean {
  if (value.kind === "code") return false;
  return holdsSqf(value, (node) =>
    node.kind === "macro"
      ? node.expansion !== undefined && node.expansion.body.some((each) => readsAny(each, keys))
      : (node.kind === "variable" && keys.includes(node.word.key)) ||
        (node.kind === "string" && keys.includes(node.value.toLowerCase())),
  );
}

export function lowerLateDefault(to: Lowering, parameter: Parameter): sqf.Statement[] {
  const { name, fallback } = parameter;
  return fallback === undefined
    ? []
    : fillIfNil(to, parameter, variableOf(to, name), lowerExpression(to, fallback));
}

/** `if (isNil "_b") then {_b = …}`, since `params` works out every default whether it is needed or not. */
function fillIfNil(
  to: Lowering,
  at: Parameter,
  target: sqf.Variable,
  value: sqf.Expression,
): sqf.Statement[] {
  const { make } = to;
  const isMissing = make.unary(at, "isNil", make.string(at.name, target.word.name));
  return [
    ...to.hoisted.splice(0),
    make.guarded(at, isMissing, "then", make.lazy(make.assignment(at, target, value, false))),
  ];
}
