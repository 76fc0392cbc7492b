import { ARRAY, NOTHING, OBJECT, type TypeSet } from "../types/type-set";
import type { Arity, Command } from "./command";
import { syntaxesOf } from "./facts";
import { acceptedTypes } from "./overload";

/** Their right side is a list of any length, which the wiki shows with several entries. */
const TAKES_ANY_NUMBER = new Set(["params", "format", "formattext"]);
/** Their left side is a list of units. */
const TAKES_UNITS = new Set(["join", "joinsilent", "allowgetin", "ordergetin"]);

/**
 * Whether a value of these types can only be meant as the one element of the array that this side takes.
 * A side that needs more elements, such as a position, is left to be reported.
 */
export function needsWrapping(
  command: Command,
  arity: Arity,
  side: "left" | "right",
  types: TypeSet,
): boolean {
  const accepted = acceptedTypes(command[arity], side);
  if (accepted !== ARRAY || types === 0 || (types & (ARRAY | NOTHING)) !== 0) return false;
  if (side === "left") return types === OBJECT && TAKES_UNITS.has(command.key);
  if (TAKES_ANY_NUMBER.has(command.key)) return true;
  return syntaxesOf(command.key).some(
    ({ left, right }) =>
      (left === undefined) === (arity === "unary") &&
      Array.isArray(right) &&
      (right[0].type & types) !== 0 &&
      right.slice(1).every(({ optional }) => optional),
  );
}
