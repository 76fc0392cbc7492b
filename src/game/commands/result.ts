import { elementOf, unionOf } from "../types/type-relations";
import { ARRAY, BOOL, CODE, HASHMAP, NOTHING, SCALAR } from "../types/type-set";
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

/** The commands for which `passedOnType` may have an answer. */
export function passesElementsOn(key: string): boolean {
  return PICKS_ELEMENT.has(key) || ["select", "#", "param", "+", "-", "arrayintersect"].includes(key);
}

/**
 * Like `resultType` for a command that is given an array, and knows more ways in which elements are passed on.
 * Release 2.0 did not, so a finding that rests on them must not stop a build.
 */
export function passedOnType(
  command: Command,
  left: ValueType | undefined,
  right: ValueType,
  position?: number,
): ValueType | undefined {
  const { key } = command;
  if (position !== undefined && !Number.isInteger(position)) return undefined;
  // A copy is an array of its own, which a change of the first does not reach.
  if (left === undefined)
    return key === "+" ? { ...right } : PICKS_ELEMENT.has(key) ? resultType(command, left, right) : undefined;
  switch (key) {
    case "+":
      return listOf(unionOf([elementOf(left), elementOf(right)]));
    case "-":
    case "arrayintersect":
      return listOf(elementOf(left));
    case "#":
      return elementOf(left, position);
    case "param":
      if (right.detail?.kind === "tuple" && right.detail.elements.length === 1)
        return elementOf(left, position);
      return unionOf([elementOf(left, position), elementOf(right, 1)]);
    case "select":
      if (right.types === ARRAY || right.types === CODE) return listOf(elementOf(left));
      if (right.types === BOOL) return elementOf(left);
      return right.types === SCALAR ? resultType(command, left, right, position) : undefined;
    default:
      return resultType(command, left, right);
  }
}
