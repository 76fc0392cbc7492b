import type { Meter } from "../faults/limits";
import { CodeValue } from "./code-value";
import { Handle, Text } from "./handles";
import { HashMap } from "./hash-map";
import type { Value } from "./value";

/** `isEqualTo`: deep and case-sensitive. Nil equals nothing, unless `nilIsEqual`. */
export function isEqual(a: Value, b: Value, meter: Meter, nilIsEqual = false): boolean {
  if (a === b) return a !== undefined || nilIsEqual;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) {
      meter.spend(1);
      if (!isEqual(a[index], b[index], meter, nilIsEqual)) return false;
    }
    return true;
  }
  if (a instanceof HashMap) {
    if (!(b instanceof HashMap) || a.size !== b.size) return false;
    meter.spend(a.size * 8);
    return a.pairs().every(([key, value]) => b.has(key) && isEqual(value, b.get(key), meter, nilIsEqual));
  }
  if (a instanceof CodeValue)
    return b instanceof CodeValue && a.isFinal === b.isFinal && (a.body === b.body || haveSameText(a, b));
  if (a instanceof Text) return b instanceof Text && a.plain === b.plain;
  return a instanceof Handle && b instanceof Handle && a.type === b.type && a.isNull && b.isNull;
}

function haveSameText(a: CodeValue, b: CodeValue): boolean {
  return typeof a.body !== "function" && typeof b.body !== "function" && a.text === b.text;
}

export function indexOf(items: Value[], wanted: Value, meter: Meter): number {
  if (wanted === undefined) return -1;
  const isSimple = typeof wanted !== "object";
  const index = isSimple ? items.indexOf(wanted) : items.findIndex((item) => isEqual(item, wanted, meter));
  const passed = index < 0 ? items.length : index;
  meter.spend(isSimple ? passed >> 2 : passed);
  return index;
}

/** Finds simple values at once, so that comparing two long arrays does not take quadratic time. */
export class ValueSet {
  private readonly simple = new Set<Value>();
  private readonly others: Value[] = [];

  constructor(
    items: Value[],
    private readonly meter: Meter,
  ) {
    meter.spend(items.length * 4);
    for (const item of items) this.add(item);
  }

  add(value: Value): void {
    if (typeof value === "object") this.others.push(value);
    else if (value !== undefined && !Number.isNaN(value)) this.simple.add(value);
  }

  has(value: Value): boolean {
    return typeof value === "object" ? indexOf(this.others, value, this.meter) >= 0 : this.simple.has(value);
  }
}
