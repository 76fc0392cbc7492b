import type * as sqf from "../../sqf/syntax/tree";
import { bindingOf } from "../model/meaning";
import type { For } from "../syntax/ast";
import { writtenNumber } from "../syntax/literals";
import { variableOf } from "./assignment";
import { lowerAction } from "./block";
import { startOf } from "./builder";
import { asCounting, isCount, type Counting } from "./counting";
import { lowerExpression } from "./expression";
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
  const { make } = to;
  const { first, step } = counting;
  const counter = make.unary(
    node,
    "for",
    make.string(first.binder.name, variableOf(to, first.binder.name).word.name),
  );
  const range = make.binary(
    node,
    make.binary(node, counter, "from", lowerExpression(to, first.value)),
    "to",
    lastValue(to, counting),
  );
  return step === 1 ? range : make.binary(node, range, "step", make.number(startOf(node), step));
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
