import type * as sqf from "../../sqf/syntax/tree";
import type { Expression, Return } from "../syntax/ast";
import { lowerExpression } from "./expression";
import { breakOut, RETURN_SCOPE } from "./jumps";
import { Ending, type Lowering } from "./lowering";

/** The cheapest correct form: the block's last value, then `exitWith`, then `breakOut`. */
export function lowerReturn(
  to: Lowering,
  node: Return,
  ending: Ending,
  isLast: boolean,
  out: sqf.Statement[],
): void {
  const { make } = to;
  const lowered = node.value && lowerExpression(to, node.value);
  if (ending !== Ending.Ignored) {
    const body = lowered === undefined ? [] : [lowered];
    if (isLast) return void out.push(...body);
    to.frame.exits = true;
    return void out.push(
      make.guarded(node, make.nular(node, "true"), "exitWith", make.code(node, body, true)),
    );
  }
  to.frame.breaksOut = true;
  const isNil = lowered === undefined || (lowered.kind === "nular" && lowered.command.key === "nil");
  to.frame.breaksOutWithValue ||= !isNil;
  if (!isNil) out.push(make.binary(node, lowered, "breakOut", make.string(node, RETURN_SCOPE)));
  // A command with a nil operand is skipped, so a value that may be nil needs the plain form after it.
  if (isNil || !to.isNeverNil(node.value as Expression)) out.push(breakOut(to, node, RETURN_SCOPE));
}
