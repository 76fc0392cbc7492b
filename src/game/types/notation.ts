// The notation of the tables in `data`: `OBJECT,GROUP` is either type, `STRING[]` a list and `<GROUP SCALAR>` a tuple.
import { unionOf } from "./type-relations";
import { parseTypeSet } from "./type-set";
import { listOf, tupleOf, type ValueType } from "./value-type";

/** An element of an array operand, or a parameter of an event or a function. */
export interface Slot {
  readonly name: string;
  readonly type: ValueType;
  readonly optional: boolean;
  /** Set when it is newer than its command. */
  readonly since?: string;
}

/** Tuples do not nest, and hold no unions. */
export function parseType(text: string): ValueType {
  if (text.includes(",")) return unionOf(text.split(",").map(parseType));
  if (text.endsWith("[]")) return listOf(parseType(text.slice(0, -2)));
  return text.startsWith("<")
    ? tupleOf(text.slice(1, -1).split(" ").map(parseType))
    : { types: parseTypeSet(text) };
}

/** Reads `name: TYPE; other?: TYPE @2.14`. */
export function parseSlots(text: string): Slot[] {
  return (text === "" ? [] : text.split("; ")).map((slot) => {
    const [name, type, since] = slot.split(/: | @/);
    return { name: name.replace("?", ""), type: parseType(type), optional: name.endsWith("?"), since };
  });
}
