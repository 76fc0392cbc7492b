import type { FunctionSignature } from "../../game/globals";
import { ANY, NOTHING, type TypeSet } from "../../game/types/type-set";
import { UNKNOWN } from "../../game/types/value-type";
import type { Code, Expression, StringLiteral } from "../syntax/tree";
import { evidentTypes, evidentTypesOf, isUnary, keyOf } from "./shapes";

/** The name in an entry of `params`: `"_a"` or `["_a", default, types, sizes]`. */
export function parameterName(entry: Expression): StringLiteral | undefined {
  const name = entry.kind === "array" ? entry.items.at(0) : entry;
  return name?.kind === "string" ? name : undefined;
}

/** Whether the array of `params`, `param` or `getVariable` has a value for when there is none. */
export function hasDefault(entry: Expression): boolean {
  return entry.kind === "array" && entry.items.length > 1 && keyOf(entry.items[1]) !== "nil";
}

/** What an entry of `params` accepts from the caller. */
export function expectedTypes(entry: Expression): TypeSet {
  const examples = entry.kind === "array" ? entry.items.at(2) : undefined;
  return examples?.kind === "array" ? evidentTypesOf(examples.items) : ANY;
}

/** What the local of an entry can hold: an accepted value, or else the default. */
export function parameterTypes(entry: Expression): TypeSet {
  const expected = expectedTypes(entry);
  if (expected === ANY || entry.kind !== "array") return ANY;
  const fallback = entry.items[1];
  return expected | (keyOf(fallback) === "nil" ? NOTHING : evidentTypes(fallback));
}

/** The signature of a function that starts with a `params` which gives expected types. */
export function signatureOf({ body }: Code): FunctionSignature | undefined {
  const first = body.find(
    (statement) => !["scriptname", "disableserialization"].includes(keyOf(statement) ?? ""),
  );
  if (!isUnary(first, "params") || first.right.kind !== "array") return undefined;
  const entries = first.right.items;
  if (entries.every((entry) => expectedTypes(entry) === ANY)) return undefined;
  const parameters = entries.map((entry) => ({
    name: parameterName(entry)?.value ?? "",
    type: { types: expectedTypes(entry) },
    // `params` itself accepts a missing argument, and the function may test for nil or read `_this`.
    optional: true,
  }));
  return { parameters, takesAnyCount: true, result: UNKNOWN };
}
