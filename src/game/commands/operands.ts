import { parseSlots, parseType, type Slot } from "../types/notation";
import { ARRAY } from "../types/type-set";
import type { ValueType } from "../types/value-type";
import { OPERAND_FACTS } from "./data.generated";
import { rowsNamed } from "./sorted-lines";

export interface OperandShape {
  readonly type: ValueType;
  /** Set for an array whose elements each have a meaning of their own. */
  readonly slots?: readonly Slot[];
}

/** One syntax of a command that takes an array. */
export interface ArraySyntax {
  readonly left: OperandShape | undefined;
  readonly right: OperandShape;
  readonly since: string | undefined;
}

const known = new Map<string, readonly ArraySyntax[]>();

/** Empty for a command whose arrays are of no known shape. */
export function arraySyntaxesOf(key: string): readonly ArraySyntax[] {
  let syntaxes = known.get(key);
  if (syntaxes === undefined) {
    syntaxes = rowsNamed(OPERAND_FACTS, key).map(([, left, right, since]) => ({
      left: left === "" ? undefined : shapeOf(left),
      right: shapeOf(right),
      since,
    }));
    known.set(key, syntaxes);
  }
  return syntaxes;
}

function shapeOf(text: string): OperandShape {
  return text.startsWith("[")
    ? { type: { types: ARRAY }, slots: parseSlots(text.slice(1, -1)) }
    : { type: parseType(text) };
}
