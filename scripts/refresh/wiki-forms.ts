// What the wiki's page of a command says, in the terms of `supportInfo`.
import { versionOf, type WikiOperand, type WikiSyntax } from "./wiki-pages";
import { TYPE_NAMES } from "./forms/engine";
import type { Form } from "./forms/form";

const OTHER_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^Number$/, "SCALAR"],
  [/^Boolean$/, "BOOL"],
  // A bare `Position` may also be an object.
  [/^(Array|Position.|Vector|Waypoint)/, "ARRAY"],
  [/^HashMap/, "HASHMAP"],
  [/^StructuredText$/, "TEXT"],
  [/^ScriptHandle$/, "SCRIPT"],
  [/^TeamMember$/, "TEAM_MEMBER"],
  [/^DiaryRecord$/, "DIARY_RECORD"],
];

function typeNamed(written = ""): string {
  const same = written.replace(/Type$/, "").toUpperCase();
  return (
    OTHER_NAMES.find(([pattern]) => pattern.test(written))?.[1] ?? (TYPE_NAMES.includes(same) ? same : "ANY")
  );
}

export function formOf(syntax: WikiSyntax): Form {
  const typesOf = (operand: WikiOperand | undefined): string[] => {
    if (operand === undefined) return [];
    if (typeof operand !== "string") return ["ARRAY"];
    return [typeNamed(syntax.params.find(({ name }) => name === operand)?.type)];
  };
  const result = [typeNamed(syntax.ret[0])];
  return { left: typesOf(syntax.left), right: typesOf(syntax.right), result, since: versionOf(syntax) };
}

/** As in `unit: OBJECT|[weapon: STRING, muzzle?: STRING]|2.08`. */
export function printSyntax(syntax: WikiSyntax): string {
  const names = (operand: WikiOperand): string => {
    if (typeof operand !== "string") return operand.map(names).join(",");
    const parameter = syntax.params.find(({ name }) => name === operand);
    if (parameter === undefined) return operand === "..." ? operand : `${operand}: ANY`;
    return `${operand}${parameter.optional ? "?" : ""}: ${typeNamed(parameter.type)}`;
  };
  const side = (operand: WikiOperand = ""): string =>
    typeof operand === "string" ? operand && names(operand) : `[${operand.map(names).join(", ")}]`;
  return [side(syntax.left), side(syntax.right), ...[versionOf(syntax)].filter(Boolean)].join("|");
}
