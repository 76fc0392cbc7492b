import { commandFault, Fault } from "../faults/fault";
import { MAX_ARRAY_SIZE, type Meter } from "../faults/limits";
import { HashMap } from "./hash-map";
import type { Value } from "./value";

type Container = Value[] | HashMap;

function isContainer(value: Value): value is Container {
  return Array.isArray(value) || value instanceof HashMap;
}

/** Arrays that share their parts can stand for far more elements than memory holds. */
const MOST_COPIED = 2 * MAX_ARRAY_SIZE;

/** Copies arrays and hashmaps to any depth. `copied` hears of each new hashmap. */
export function deepCopy<T extends Value>(value: T, meter: Meter, copied?: (map: HashMap) => void): T {
  let elements = 0;
  function copy(original: Value): Value {
    if (!isContainer(original)) return original;
    const size = 4 + (Array.isArray(original) ? original.length : original.size * 8);
    meter.spend(size);
    elements += size;
    if (elements > MOST_COPIED) throw new Fault("memory-limit", "script", "this value is too large to copy");
    if (Array.isArray(original)) return original.map(copy);
    const map = new HashMap();
    map.flags = original.flags;
    for (const [key, item] of original.pairs()) map.set(key, copy(item));
    copied?.(map);
    return map;
  }
  return copy(value) as T;
}

/** Refuses to put `value` into `container` if that would put the container inside itself. */
export function checkNotInside(container: Container, value: Value, meter: Meter): void {
  if (!isContainer(value)) return;
  const pending = [value];
  let seen: Set<Container> | undefined;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next === container) {
      const kind = Array.isArray(container) ? "an array" : "a hashmap";
      throw commandFault(`${kind} cannot hold itself`, "put in a copy, made with unary `+`");
    }
    const items = Array.isArray(next) ? next : next.values();
    meter.spend(2 + (items.length >> 1));
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (!isContainer(item) || seen?.has(item)) continue;
      meter.spend(8);
      (seen ??= new Set()).add(item);
      pending.push(item);
    }
  }
}
