import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { bindingOf } from "../model/meaning";
import type { Binder, For, RangeLoop } from "../syntax/ast";
import { writtenNumber } from "../syntax/literals";
import { variableOf } from "./assignment";
import { lowerAction } from "./block";
import { startOf } from "./builder";
import { asCounting, isCount, type Counting } from "./counting";
import { lowerExpression, lowerExpressions } from "./expression";
import { lowerLoop } from "./jumps";
import type { Lowering } from "./lowering";

export function lowerFor(to: Lowering, node: For): sqf.Expression {
  const { make } = to;
  const counting = asCounting(to, node);
  const head = counting === undefined ? threePartHead(to, node) : countingHead(to, node, counting);
  return lowerLoop(to, node, counting !== undefined, (body) =>
    make.binary(node, head, "do", make.code(node.body, body)),
  );
}

/** `for [{private _i = 0}, {_i < n}, {_i = _i + 1}]` */
function threePartHead(to: Lowering, node: For): sqf.Expression {
  const { make } = to;
  const { first, condition, step } = node;
  const at = startOf(node);
  const starting: sqf.Statement[] = [];
  if (first !== undefined) {
    const { name } = first.binder;
    const binding = bindingOf(name);
    const declares = binding?.kind === "local" && binding.declaration === name;
    starting.push(make.assignment(first, variableOf(to, name), lowerExpression(to, first.value), declares));
  }
  const test = condition === undefined ? make.nular(at, "true") : lowerExpression(to, condition);
  const stepping: sqf.Statement[] = [];
  if (step !== undefined) lowerAction(to, step, stepping);
  const parts = [
    make.code(first ?? at, starting, true),
    make.lazy(test),
    make.code(step ?? at, stepping, true),
  ];
  return make.unary(node, "for", make.array(node, parts));
}

/** `for "_i" from 0 to n - 1 step 2` */
function countingHead(to: Lowering, node: For, counting: Counting): sqf.Expression {
  const { first, step } = counting;
  const size = step === 1 ? undefined : to.make.number(startOf(node), step);
  return rangeHead(to, node, first.binder, lowerExpression(to, first.value), lastValue(to, counting), size);
}

/** The game's end is inclusive, so an exclusive bound becomes the last whole number before it. */
function lastValue(to: Lowering, { bound, isInclusive, step }: Counting): sqf.Expression {
  const { make } = to;
  const lowered = lowerExpression(to, bound);
  if (isInclusive) return lowered;
  const written = writtenNumber(bound);
  if (written !== undefined)
    return make.number(bound, step > 0 ? Math.ceil(written) - 1 : Math.floor(written) + 1);
  const whole = isCount(bound) ? lowered : make.unary(bound, step > 0 ? "ceil" : "floor", lowered);
  return make.binary(bound, whole, step > 0 ? "-" : "+", make.number(bound, 1));
}

/** `for "_i" from 0 to 9 step 2 do {…}` */
export function lowerRange(to: Lowering, node: RangeLoop): sqf.Expression {
  const { make } = to;
  const [first, last] = lowerExpressions(to, [node.first, node.last]);
  const head = rangeHead(to, node, node.counter, first, last, node.step && lowerExpression(to, node.step));
  return lowerLoop(to, node, true, (body) => make.binary(node, head, "do", make.code(node.body, body)));
}

function rangeHead(
  to: Lowering,
  at: Range,
  { name }: Binder,
  first: sqf.Expression,
  last: sqf.Expression,
  step: sqf.Expression | undefined,
): sqf.Expression {
  const { make } = to;
  const counter = make.unary(at, "for", make.string(name, variableOf(to, name).word.name));
  const range = make.binary(at, make.binary(at, counter, "from", first), "to", last);
  return step === undefined ? range : make.binary(at, range, "step", step);
}
