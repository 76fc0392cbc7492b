import type { Command } from "../../game/commands/command";
import { blameOf, resultOf } from "../../game/commands/overload";
import { describeType } from "../../game/types/type-relations";
import { BOOL, describeTypes, NOTHING, type TypeSet } from "../../game/types/type-set";
import type { CheckContext } from "../model/context";
import type { Expression } from "../syntax/ast";
import type { Inference } from "./inference";
import { originOf } from "./origins";

type Side = readonly Expression[] | undefined;

/**
 * Checks the operands whose types come from annotations. The SQF analyzer checks all the others, but
 * annotations leave no trace in the SQF.
 */
export function checkOperands(
  context: CheckContext,
  types: Inference,
  command: Command,
  shown: string,
  left: Side,
  right: readonly Expression[],
): void {
  const forms = left === undefined ? command.unary : command.binary;
  const [before, after] = [left === undefined ? 0 : types.ofSide(left).types, types.ofSide(right).types];
  if (resultOf(forms, before, after) !== 0) return;
  // The game skips a command that is given nil, which may be meant, unless a function never gives anything else.
  if ((before === NOTHING && !isFunctionCall(left)) || (after === NOTHING && !isFunctionCall(right))) return;
  const { blamesLeft, expected } = blameOf(forms, before);
  const values = (blamesLeft ? left : right) ?? right;
  const side = left === undefined ? "" : blamesLeft ? " on its left" : " on its right";
  const others = blamesLeft ? [] : (left ?? []);
  if (values.length === 1)
    reportOperand(context, types, values[0], `\`${shown}\` needs ${describeTypes(expected)}${side}`, others);
}

function isFunctionCall(side: Side): boolean {
  return side?.[0].kind === "call" && side[0].meaning?.kind === "function";
}

export function checkCondition(context: CheckContext, types: Inference, condition: Expression): void {
  checkOperand(context, types, condition, BOOL, "a condition");
}

export function checkOperand(
  context: CheckContext,
  types: Inference,
  value: Expression,
  expected: TypeSet,
  subject: string,
): void {
  if ((types.of(value).types & expected) === 0)
    reportOperand(context, types, value, `${subject} must be ${describeTypes(expected)}`, []);
}

function reportOperand(
  context: CheckContext,
  types: Inference,
  value: Expression,
  demand: string,
  others: readonly Expression[],
): void {
  const origins = [value, ...others].map((each) => originOf(context, types, each));
  if (!origins.some((origin) => origin.isAnnotated)) return;
  const found = describeType(types.of(value));
  context.error("operand-type", value, `${demand}, but this is ${found}`, {
    label: `this is ${found}`,
    related: origins.flatMap((origin) => origin.labels),
    notes: origins.flatMap((origin) => origin.note ?? []),
    blocking: false,
  });
}
