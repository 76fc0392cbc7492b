/* What a declaration's own text shows, with no look at any other. */
import type { ClassShape, FunctionSignature } from "../../game/globals";
import { resultType } from "../../game/commands/result";
import { ARRAY, BOOL, CODE, HASHMAP, NOTHING, SCALAR, STRING } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import { commandCallOf } from "../model/meaning";
import type { ClassDeclaration, Expression, FieldDeclaration, FunctionValue } from "../syntax/ast";
import { contains } from "../syntax/children";
import { writtenNumber } from "../syntax/literals";
import { annotatedType, namedType } from "./annotation";

const OF_KIND = new Map([
  ["number", SCALAR],
  ["string", STRING],
  ["template", STRING],
  ["boolean", BOOL],
  ["array", ARRAY],
  ["hashmap", HASHMAP],
  ["function", CODE],
]);

export function evidentType(value: Expression): ValueType {
  if (value.kind === "new") return namedType(value.name.text);
  if (value.kind === "field" && value.target.kind === "name" && !value.target.text.startsWith("_"))
    return namedType(value.target.text, true);
  const makesHashMap = (
    value.kind === "name" && value.meaning?.kind === "command" ? value.meaning : commandCallOf(value)
  )?.command.key.startsWith("createhashmap");
  const types = makesHashMap ? HASHMAP : OF_KIND.get(value.kind);
  return types === undefined ? UNKNOWN : { types };
}

export function classShape(
  { name, base, members }: ClassDeclaration,
  signatureOf: (node: FunctionValue) => FunctionSignature,
): ClassShape {
  const fields = members.filter((each) => each.role === "field");
  const functions = members.filter((each) => each.role !== "field");
  const construction = functions.find(({ role }) => role === "constructor");
  return {
    kind: "class",
    name: name.text,
    base: base?.text,
    fields: fields.map((each) => ({
      name: each.name.text,
      type: fieldType(each),
      isAnnotated: each.type !== undefined,
    })),
    methods: functions
      .filter(({ role }) => role === "method")
      .map((each) => ({ name: each.name.text, signature: signatureOf(each.value) })),
    construction: construction && signatureOf(construction.value),
    hasPlainFields: !contains(
      fields.flatMap(({ value }) => value ?? []),
      ({ kind }) => !PLAIN.test(kind),
    ),
  };
}

const PLAIN = /^(number|string|boolean|array|hashmap|unary|binary|group)$/;

function fieldType({ type, value }: FieldDeclaration): ValueType {
  if (type !== undefined || value === undefined) return type ? annotatedType(type) : UNKNOWN;
  if (writtenNumber(value) !== undefined) return { types: SCALAR };
  if (value.kind !== "name" || value.meaning?.kind !== "command") return evidentType(value);
  const given = resultType(value.meaning.command);
  return given.types === NOTHING ? UNKNOWN : given;
}
