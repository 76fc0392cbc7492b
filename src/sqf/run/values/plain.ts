import { fromBytes } from "./bytes";
import { HashMap } from "./hash-map";
import { show } from "./print";
import { describeType, type Value } from "./value";

/** A value that JavaScript has nothing like, such as code or a side. */
interface OpaqueValue {
  /** As `typeName` gives it. */
  readonly type: string;
  /** As `str` writes it. */
  readonly text: string;
}

/** An SQF value as JavaScript would hold it. Nil is `undefined`. */
export type PlainValue =
  undefined | number | boolean | string | PlainValue[] | Map<PlainValue, PlainValue> | OpaqueValue;

/** Parts that the value shares are shared in the result too, and no depth is too great. */
export function toPlain(root: Value): PlainValue {
  const converted = new Map<Value, PlainValue>();
  function convert(value: Value): PlainValue {
    if (typeof value !== "object") return typeof value === "string" ? fromBytes(value) : value;
    if (!converted.has(value)) converted.set(value, emptyOrOpaque(value));
    return converted.get(value);
  }
  const result = convert(root);
  // The loop also reaches the containers that are added while it runs.
  for (const [value, plain] of converted) {
    if (Array.isArray(plain)) for (const item of value as Value[]) plain.push(convert(item));
    if (plain instanceof Map)
      for (const [key, item] of (value as HashMap).pairs()) plain.set(convert(key), convert(item));
  }
  return result;
}

function emptyOrOpaque(value: Value): PlainValue {
  if (Array.isArray(value)) return [];
  if (value instanceof HashMap) return new Map();
  return {
    type: describeType(value).toUpperCase(),
    text: show(value),
  };
}
