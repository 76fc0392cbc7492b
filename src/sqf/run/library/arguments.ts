import { describeTypes } from "../../../game/types/type-set";
import { counted } from "../../../source/wording";
import { commandFault } from "../faults/fault";
import { describeType, is, type Type, type Value } from "../values/value";

/** An element of an array operand, which must be there. */
export function required<T extends Value>(items: Value[], index: number, type: Type<T>): T {
  const item = items[index];
  if (is(item, type)) return item;
  checkCount(items, index + 1, Infinity);
  throw commandFault(
    `element ${index} of the array is ${describeType(item)}, expected ${describeTypes(type)}`,
  );
}

export function optional<T extends Value, D>(
  items: Value[],
  index: number,
  type: Type<T>,
  fallback: D,
): T | D {
  return items[index] === undefined ? fallback : required(items, index, type);
}

/** An array whose elements must all be of one type. */
export function each<T extends Value>(items: Value[], type: Type<T>): T[] {
  for (let index = 0; index < items.length; index++) required(items, index, type);
  return items as T[];
}

export function checkCount(items: Value[], least: number, most = least): void {
  if (items.length >= least && items.length <= most) return;
  throw commandFault(
    `${counted(items.length, "element")} provided, ${items.length < least ? least : most} expected`,
  );
}
