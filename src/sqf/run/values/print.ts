import { stringLiteral } from "../../../source/string-literal";
import { checkStringSize, UNMETERED, type Meter } from "../faults/limits";
import { fromBytes } from "./bytes";
import { CodeValue } from "./code-value";
import { Handle, Text } from "./handles";
import { HashMap } from "./hash-map";
import { printFixed, printNumber } from "./numbers";
import { describeType, type Value } from "./value";

export interface PrintContext extends Meter {
  /** What unary `toFixed` has set, or -1. */
  readonly decimals: number;
  /** The result of a hashmap object's `#str` method, if it has one. */
  printObject?(object: HashMap): string | undefined;
}

const STEPS_PER_ELEMENT = 8;

/** As `str` writes a value. */
export function print(value: Value, context: PrintContext): string {
  if (typeof value === "number") {
    return context.decimals < 0 ? printNumber(value) : printFixed(value, context.decimals);
  }
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value !== "object") return value === undefined ? "any" : `${value}`;
  if (Array.isArray(value)) return printArray(value, context);
  if (value instanceof HashMap) return context.printObject?.(value) ?? printArray(value.pairs(), context);
  if (value instanceof CodeValue) return `{${value.text}}`;
  if (value instanceof Text) return value.plain;
  return value instanceof Handle ? value.name : describeType(value).toLowerCase();
}

/** As `str` writes a value, as text for people. */
export function show(value: Value, context: PrintContext = { ...UNMETERED, decimals: -1 }): string {
  try {
    return value === undefined ? "nil" : fromBytes(print(value, context));
  } catch {
    return `<${describeType(value)}, too large to show>`;
  }
}

/** As `format` writes a value: a string has no quotes. */
export function printPlain(value: Value, context: PrintContext): string {
  return typeof value === "string" ? value : print(value, context);
}

function printArray(items: Value[], context: PrintContext): string {
  context.spend(items.length * STEPS_PER_ELEMENT);
  let text = "[";
  for (let index = 0; index < items.length; index++) {
    if (index > 0) text += ",";
    text += index in items ? print(items[index], context) : "<null>";
    checkStringSize(text.length);
  }
  return `${text}]`;
}
