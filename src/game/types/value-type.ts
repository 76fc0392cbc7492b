import { ANY, ARRAY, STRING, type TypeSet } from "./type-set";

/** A set of types, with what an annotation or a literal adds to it. Plain data. */
export interface ValueType {
  /** All that choosing an overload needs. */
  readonly types: TypeSet;
  readonly detail?: TypeDetail;
  /** A short name for messages, such as `Pos3`. */
  readonly alias?: string;
}

type TypeDetail =
  | { readonly kind: "list"; readonly element: ValueType }
  | { readonly kind: "tuple"; readonly elements: readonly ValueType[] }
  | {
      readonly kind: "code";
      readonly parameters: readonly ValueType[];
      readonly required: number;
      readonly result: ValueType;
    }
  /** A string that is one of these, in any letter case. */
  | { readonly kind: "words"; readonly words: readonly string[] }
  /** An instance of a class of ASL. Its bases come nearest first. */
  | { readonly kind: "instance"; readonly name: string; readonly bases: readonly string[] }
  | { readonly kind: "enum"; readonly name: string }
  /** A class or an enum by its name alone, as one file tells another of it. `isMember` says that it must be an enum. */
  | { readonly kind: "named"; readonly name: string; readonly isMember?: boolean }
  | { readonly kind: "generic"; readonly name: string }
  | { readonly kind: "union"; readonly members: readonly ValueType[] };

export const UNKNOWN: ValueType = { types: ANY };

export function tupleOf(elements: readonly ValueType[]): ValueType {
  return { types: ARRAY, detail: { kind: "tuple", elements } };
}

export function listOf(element: ValueType): ValueType {
  return { types: ARRAY, detail: { kind: "list", element } };
}

export function wordsOf(words: readonly string[]): ValueType {
  return { types: STRING, detail: { kind: "words", words } };
}
