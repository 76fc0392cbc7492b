import { ANY, ARRAY, NOTHING, OBJECT, type TypeSet } from "../types/type-set";
import type { Arity, Command } from "./command";
import { syntaxesOf } from "./facts";
import { acceptedTypes } from "./overload";

/** Their right side is a list of any length, which the wiki shows with several entries. */
const TAKES_ANY_NUMBER = new Set(["params", "format", "formattext"]);
/** Their left side is a list of units. */
const TAKES_UNITS = new Set(["join", "joinsilent", "allowgetin", "ordergetin"]);

const known = new Map<string, TypeSet>();

/**
 * The types of a value that can only be meant as the one element of the array that this side takes.
 * A side that needs more elements, such as a position, has none, and is left to be reported.
 */
export function loneTypes(command: Command, arity: Arity, side: "left" | "right"): TypeSet {
  if (side === "left" && !TAKES_UNITS.has(command.key)) return 0;
  if (acceptedTypes(command[arity], side) !== ARRAY) return 0;
  if (side === "left") return OBJECT;
  const id = `${arity} ${command.key}`;
  if (!known.has(id))
    known.set(id, TAKES_ANY_NUMBER.has(command.key) ? ANY : firstElementTypes(command, arity));
  return known.get(id)!;
}

export function needsWrapping(lone: TypeSet, side: "left" | "right", types: TypeSet): boolean {
  return (types & (ARRAY | NOTHING)) === 0 && (side === "left" ? types === lone : (types & lone) !== 0);
}

function firstElementTypes({ key }: Command, arity: Arity): TypeSet {
  let types = 0;
  for (const { left, right } of syntaxesOf(key)) {
    const needsOne = Array.isArray(right) && right.slice(1).every(({ optional }) => optional);
    if (needsOne && (left === undefined) === (arity === "unary")) types |= right[0].type;
  }
  return types;
}
