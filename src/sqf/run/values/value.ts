import * as sets from "../../../game/types/type-set";
import { scriptFault } from "../faults/fault";

/** Any value but nil, a number, a Boolean, a string or an array. */
export interface Boxed {
  readonly type: sets.TypeSet;
}

/**
 * Nil is `undefined`. A number is always a 32-bit float, and a string holds one UTF-8 byte per character.
 * A hole in an array is padding: it reads as nil, but prints differently.
 */
export type Value = undefined | number | boolean | string | Value[] | Boxed;

/** What a block that ends in an assignment yields. It has no type, and using it is an error. */
export const NO_VALUE: Boxed = { type: 0 };

/** A set of SQF types that tells TypeScript how its values are held. */
export type Type<T extends Value> = sets.TypeSet & { readonly heldAs?: T };

export const NUMBER = sets.SCALAR as Type<number>;
export const BOOL = sets.BOOL as Type<boolean>;
export const STRING = sets.STRING as Type<string>;
export const ARRAY = sets.ARRAY as Type<Value[]>;
/** Never nil: the game skips a command that has a nil operand. */
export const ANY = (sets.ANY & ~sets.NOTHING) as Type<NonNullable<Value>>;

export function typeOf(value: Value): sets.TypeSet {
  if (typeof value === "number") return sets.SCALAR;
  if (typeof value === "object") return Array.isArray(value) ? sets.ARRAY : value.type;
  if (typeof value === "string") return sets.STRING;
  return value === undefined ? sets.NOTHING : sets.BOOL;
}

export function is<T extends Value>(value: Value, type: Type<T>): value is T {
  return (typeOf(value) & type) !== 0;
}

/** The name of a value's type in messages. */
export function describeType(value: Value): string {
  return sets.describeTypes(typeOf(orNil(value)));
}

/** For the places where the game takes the end of an assignment as nothing. */
export function orNil(value: Value): Value {
  return value === NO_VALUE ? undefined : value;
}

/** The result of a block that must give a Boolean or nothing. */
export function asCondition(result: Value): boolean | undefined {
  if (typeof result === "boolean") return result;
  if (orNil(result) === undefined) return undefined;
  throw scriptFault(`the condition gave ${describeType(result)}, expected Bool`);
}
