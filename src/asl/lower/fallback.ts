/* `??`. Scheduled code must not read a variable that is nil, so a variable is tested by its name. */
import { BOOL, CONFIG } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { mayBeUnseenMacro } from "../check/macros";
import { holdsCall } from "../model/flow";
import { bindingOf } from "../model/meaning";
import type { Expression, Fallback, Field, Index } from "../syntax/ast";
import { isConstant, withoutBrackets, writtenNumber } from "../syntax/literals";
import { store } from "./assignment";
import { lowerExpression, lowerIndex } from "./expression";
import type { Lowering } from "./lowering";

export function lowerFallback(to: Lowering, node: Fallback): sqf.Expression {
  // Grouped to the right, each value but the last is tested before it is read.
  const values: Expression[] = [];
  const pending: Expression[] = [node];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const inner = withoutBrackets(next);
    if (inner.kind === "fallback") pending.push(inner.otherwise, inner.value);
    else values.push(inner);
  }
  const last = values.pop() as Expression;
  const lowered = values.map((value) => lowerTested(to, value));
  return lowered.reduceRight(
    (otherwise, value, index) =>
      either(
        to,
        { start: values[index].start, end: node.end },
        values[index],
        value,
        otherwise,
        index === values.length - 1 && isPlain(last),
      ),
    lowerExpression(to, last),
  );
}

/** Whether it can be worked out even if it is not needed. */
function isPlain(value: Expression): boolean {
  return (
    isConstant(value) ||
    (value.kind === "name" && value.meaning?.kind === "command" && /null$/.test(value.meaning.command.key))
  );
}

function lowerTested(to: Lowering, value: Expression): sqf.Expression {
  if (value.kind !== "index") return lowerExpression(to, value);
  return lowerSafeIndex(to, value, lowerExpression(to, value.target), lowerExpression(to, value.index));
}

function either(
  to: Lowering,
  at: Range,
  written: Expression,
  value: sqf.Expression,
  otherwise: sqf.Expression,
  mayBeEager: boolean,
): sqf.Expression {
  const { make } = to;
  if (value.kind === "variable" || bindingOf(written) !== undefined)
    return make.choice(at, testForNil(to, value), otherwise, value);
  if (!mayBeEager) {
    const body: sqf.Statement[] = [];
    const holder = store(to, "_value", at, value, body);
    return make.scope(at, [...body, make.choice(at, testForNil(to, holder), otherwise, holder)], true);
  }
  if (
    written.kind === "index" &&
    value.kind === "binary" &&
    value.right.kind === "array" &&
    value.command.key === "param"
  )
    return make.binary(at, value.left, "param", make.array(at, [...value.right.items, otherwise]));
  return make.binary(
    at,
    make.array(written, [value]),
    "param",
    make.array(at, [make.number(written, 0), otherwise]),
  );
}

/** `isNil "_a"`, or `isNil {…}` for what has no plain name. */
export function testForNil({ make, checked }: Lowering, value: sqf.Expression): sqf.Expression {
  const text = value.kind === "variable" ? value.word.name : "";
  // In a string, a macro is not expanded.
  const mayBeMacro =
    checked.mayHaveMacros &&
    (checked.macros.find(text) !== undefined || mayBeUnseenMacro(checked.macros.lacksHeader, text));
  const name = /^\w+$/.test(text) && !mayBeMacro ? text : undefined;
  return make.unary(value, "isNil", name === undefined ? make.lazy(value) : make.string(value, name));
}

/** The code of `isNil` cannot wait, so a call is made outside it. */
export function lowerFieldTest(to: Lowering, at: Range, field: Field): sqf.Expression {
  const value = lowerExpression(to, field);
  if (!holdsCall([field])) return to.make.unary(at, "isNil", to.make.lazy(value));
  const body: sqf.Statement[] = [];
  const holder = store(to, "_value", at, value, body);
  return to.make.scope(at, [...body, testForNil(to, holder)], true);
}

/** `list param [index]`, since `select` fails past an array's end. */
export function lowerSafeIndex(
  to: Lowering,
  node: Index,
  target: sqf.Expression,
  index: sqf.Expression,
): sqf.Expression {
  const needsOwnCommand =
    to.evidence.isHashMapAccess(node) ||
    to.types.of(node.target).types === CONFIG ||
    to.types.of(node.index).types === BOOL ||
    (writtenNumber(node.index) ?? 0) < 0;
  if (needsOwnCommand) return lowerIndex(to, node, target, index);
  return to.make.binary(node, target, "param", to.make.array(node.index, [index]));
}
