import { numberValue, stringValue } from "../../sqf/syntax/lexer";
import type { Expression } from "./ast";

/** The value of a string literal, given with its quotes. */
export function aslStringValue(literal: string): string {
  if (literal.startsWith("'")) return stringValue(literal);
  const inside = literal.slice(1, -1);
  return inside.includes('"') ? inside.replace(/[\\"]"/g, '"') : inside;
}

/** The value of the text between the holes of `$"…"`. */
export function templateTextValue(text: string): string {
  return text.replace(/[\\"]"|\{\{|\}\}/g, (escape) => escape[1]);
}

export function withoutBrackets(expression: Expression): Expression {
  while (expression.kind === "group") expression = expression.inner;
  return expression;
}

/** The value of a number that is written out, with or without a sign, as the game stores it. */
export function writtenNumber(expression: Expression): number | undefined {
  const inner = withoutBrackets(expression);
  if (inner.kind === "number") return Math.fround(numberValue(inner.text));
  if (inner.kind !== "unary" || inner.operator !== "-") return undefined;
  const magnitude = writtenNumber(inner.operand);
  return magnitude === undefined ? undefined : -magnitude;
}

/** Whether evaluating it reads no variable and does nothing. */
export function isConstant(expression: Expression): boolean {
  const inner = withoutBrackets(expression);
  if (inner.kind === "array") return inner.items.every(isConstant);
  if (inner.kind === "field") return inner.enumeration !== undefined;
  return inner.kind === "string" || inner.kind === "boolean" || writtenNumber(inner) !== undefined;
}

/** The value of a string that is written out, or of a member of an enum. */
export function writtenText(expression: Expression): string | undefined {
  const inner = withoutBrackets(expression);
  if (inner.kind === "field") return inner.enumeration === undefined ? undefined : inner.name.text;
  return inner.kind === "string" ? aslStringValue(inner.text) : undefined;
}

/** The `_a` of `_a[1][2]`. Any other expression stands for itself. */
export function withoutIndexes(expression: Expression): Expression {
  let root = withoutBrackets(expression);
  while (root.kind === "index") root = withoutBrackets(root.target);
  return root;
}
