import { fileName } from "../source/file";
import type { ValueType } from "./types/value-type";

/** Where something was declared. It holds no source text, so it is cheap to keep and to send. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

export interface ParameterSignature {
  readonly name: string;
  readonly type: ValueType;
  readonly optional: boolean;
  /** Its type is unknown, and its function was compiled as if it were an array, or an index for `select`. */
  readonly takenFor?: "array" | "index";
}

export interface FunctionSignature {
  readonly parameters: readonly ParameterSignature[];
  /** The function may read `_this` itself, so the number of arguments proves nothing. */
  readonly takesAnyCount: boolean;
  readonly result: ValueType;
  /** It may give its result through `exitWith`, which the game ignores in an event handler. */
  readonly returnsEarly?: boolean;
}

interface FieldShape {
  readonly name: string;
  readonly type: ValueType;
  /** If not, its type is that of its first value. */
  readonly isAnnotated: boolean;
}

/** What a class of ASL declares itself, without what it inherits. */
export interface ClassShape {
  readonly kind: "class";
  readonly name: string;
  readonly base: string | undefined;
  readonly fields: readonly FieldShape[];
  readonly methods: readonly { readonly name: string; readonly signature: FunctionSignature }[];
  readonly construction: FunctionSignature | undefined;
  /** Working out the first values of its fields reads no variable and does nothing. */
  readonly hasPlainFields: boolean;
}

export interface EnumShape {
  readonly kind: "enum";
  readonly name: string;
  readonly members: readonly string[];
}

/** What one file declares about a global that other files can rely on. Plain data. */
export interface GlobalDeclaration {
  readonly name: string;
  readonly place: Place;
  readonly type: ValueType;
  /** Whether `type` is a promise that assignments must keep, and not just the type of the first value. */
  readonly annotated: boolean;
  readonly constant: boolean;
  readonly signature: FunctionSignature | undefined;
  /** The file names it only through a macro: in a declaration, or just where it assigns it. */
  readonly throughMacro?: "declared" | "assigned";
  /** Set on the entries for a class or an enum, whose names no variable can have. */
  readonly shape?: ClassShape | EnumShape;
}

/**
 * Every declaration of a global in the other files of a build, by its name in lower case.
 * @param onlyPromises the asker looks only at those that `promisesSomething`, so no other can change its result
 */
export type GlobalLookup = (key: string, onlyPromises?: boolean) => readonly GlobalDeclaration[];

/** Most globals are only assigned, which says nothing that a use must keep to. */
export function promisesSomething({
  annotated,
  constant,
  signature,
  throughMacro,
}: GlobalDeclaration): boolean {
  return annotated || constant || signature !== undefined || throughMacro === "declared";
}

export function describePlace({ path, line }: Place): string {
  return `${fileName(path)}:${line}`;
}

/** Whether a name in lower case follows the custom for functions, `TAG_fnc_name`. */
export function isFunctionName(key: string): boolean {
  return key.includes("_fnc_");
}

export function functionName({ tag, name }: { readonly tag: string; readonly name: string }): string {
  return `${tag}_fnc_${name}`;
}

/**
 * Libraries of classes name a function by joining a class, `"_fnc_"` and a method's name.
 * @param strings the project's strings of one word, in lower case
 */
export function isJoinedMethod(key: string, strings: () => ReadonlySet<string>): boolean {
  const method = /_fnc_(.+)/.exec(key)?.[1];
  return method !== undefined && strings().has("_fnc_") && strings().has(method);
}
