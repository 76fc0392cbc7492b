import * as sets from "../../../game/types/type-set";
import { commandFault } from "../faults/fault";
import { checkStringSize } from "../faults/limits";
import { CodeValue } from "./code-value";
import type { Handle } from "./handles";
import { describeType, is, type Boxed, type Type, type Value } from "./value";

const { SCALAR, BOOL, STRING, ARRAY, CODE, SIDE, CONFIG, NAMESPACE } = sets;
export const KEY = (SCALAR | BOOL | STRING | ARRAY | CODE | SIDE | CONFIG | NAMESPACE) as Type<Value>;
export const HASHMAP = sets.HASHMAP as Type<HashMap>;

/** No string of bytes holds this character, so the stand-in for an array or code equals no string key. */
const COMPOSITE = "\u0100";

/** Entries keep the order in which they were added; the game's order is unspecified. */
export class HashMap implements Boxed {
  readonly type = sets.HASHMAP;
  isFinal = false;
  /** The `#flags` of an object made by `createHashMapObject`, in lower case. */
  flags: readonly string[] | undefined;
  private readonly slots = new Map<Value, Value>();
  private compositeKeys: Map<Value, Value> | undefined;

  get size(): number {
    return this.slots.size;
  }

  has(key: Value): boolean {
    return this.slots.has(slotOf(key));
  }

  get(key: Value): Value {
    return this.slots.get(slotOf(key));
  }

  set(key: Value, value: Value): void {
    const slot = slotOf(key);
    if (typeof key === "object" && slot !== key) (this.compositeKeys ??= new Map()).set(slot, copyKey(key));
    this.slots.set(slot, value);
  }

  delete(key: Value): void {
    const slot = slotOf(key);
    this.slots.delete(slot);
    this.compositeKeys?.delete(slot);
  }

  keys(): Value[] {
    const { compositeKeys } = this;
    const slots = [...this.slots.keys()];
    return compositeKeys ? slots.map((slot) => copyKey(compositeKeys.get(slot) ?? slot)) : slots;
  }

  values(): Value[] {
    return [...this.slots.values()];
  }

  pairs(): [Value, Value][] {
    const values = this.values();
    return this.keys().map((key, index) => [key, values[index]]);
  }
}

function slotOf(key: Value): Value {
  if (typeof key === "string" || typeof key === "number") return key;
  checkKey(key);
  return Array.isArray(key) || key instanceof CodeValue ? COMPOSITE + spellKey(key) : key;
}

function checkKey(key: Value): void {
  if (is(key, KEY)) return;
  throw commandFault(
    `a hashmap key cannot be ${describeType(key)}`,
    "use a number, string, Boolean, code, side or an array of these; for an object, use its `hashValue`",
  );
}

/** Equal keys, and only those, have the same spelling. */
export function spellKey(key: Value): string {
  checkKey(key);
  if (typeof key === "string") return `${key.length}"${key}`;
  if (typeof key !== "object") return String(key);
  if (key instanceof CodeValue) return `{${spellKey(key.text)}`;
  if (!Array.isArray(key)) return `<${(key as Handle).id}>`;
  let spelled = "[";
  for (const item of key) {
    spelled += `${spellKey(item)},`;
    checkStringSize(spelled.length);
  }
  return `${spelled}]`;
}

/** A key must not change under the map, so an array is copied on its way in and out. */
function copyKey(key: Value): Value {
  return Array.isArray(key) ? key.map(copyKey) : key;
}
