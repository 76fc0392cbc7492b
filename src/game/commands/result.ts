import { elementOf } from "../types/type-relations";
import { ARRAY, HASHMAP, NOTHING, SCALAR } from "../types/type-set";
import { listOf, UNKNOWN, type ValueType } from "../types/value-type";
import type { Command } from "./command";
import { resultOf } from "./overload";

/** Commands that give back one element of their array. */
const PICKS_ELEMENT = new Set(["selectrandom", "deleteat", "selectmax", "selectmin"]);
/** Commands that take a key and a default. Where that is a hashmap, so is what they find. */
const TAKES_DEFAULT = new Set(["getvariable", "getordefault", "param"]);

/**
 * What a command gives for these operands, or `UNKNOWN` if no form takes them.
 * @param position the right operand's value, where that is a constant
 */
export function resultType(
  command: Command,
  left?: ValueType,
  right?: ValueType,
  position?: number,
): ValueType {
  const { key } = command;
  if (right === undefined) return { types: key === "nil" ? NOTHING : resultOf(command.nular, 0, 0) };
  if (TAKES_DEFAULT.has(key) && elementOf(right, 1).types === HASHMAP) return { types: HASHMAP };
  if (PICKS_ELEMENT.has(key) && (left === undefined || right.types === SCALAR))
    return elementOf(left ?? right);
  if (left?.types === ARRAY && right.detail?.kind === "code") {
    if (key === "apply") return listOf(right.detail.result);
    if (key === "select") return listOf(elementOf(left));
  }
  if (key === "select" && left?.types === ARRAY && right.types === SCALAR) return elementOf(left, position);
  const types = resultOf(left === undefined ? command.unary : command.binary, left?.types ?? 0, right.types);
  return types === 0 ? UNKNOWN : { types };
}
