import type * as ast from "../ast";

export function Expression(
  start: number,
  end: number,
  condition: ast.Expression,
  whenTrue: ast.Expression | undefined,
  whenFalse: ast.Expression | undefined,
): ast.Expression {
  if (whenTrue === undefined || whenFalse === undefined) return condition;
  return { kind: "conditional", start, end, condition, whenTrue, whenFalse };
}

function binary(
  start: number,
  end: number,
  left: ast.Expression,
  operator: string,
  right: ast.Expression,
): ast.Binary {
  return { kind: "binary", start, end, operator, left, right };
}
export const Or_binary = binary;
export const And_binary = binary;
export const Equality_binary = binary;
export const Comparison_binary = binary;
export const ConfigPath_binary = binary;
export const Sum_binary = binary;
export const Product_binary = binary;
export const Power_binary = binary;

export function Fallback_binary(
  start: number,
  end: number,
  value: ast.Expression,
  otherwise: ast.Expression,
): ast.Fallback {
  return { kind: "fallback", start, end, value, otherwise };
}

export function Unary_prefix(
  start: number,
  end: number,
  operator: string,
  operand: ast.Expression,
): ast.Unary {
  return { kind: "unary", start, end, operator, operand };
}

export function Postfix_call(
  start: number,
  end: number,
  callee: ast.Expression,
  args: ast.Arguments,
): ast.Call {
  return { kind: "call", start, end, callee, args, meaning: undefined };
}

export function Postfix_index(
  start: number,
  end: number,
  target: ast.Expression,
  index: ast.Expression,
): ast.Index {
  return { kind: "index", start, end, target, index };
}

export function Postfix_field(start: number, end: number, target: ast.Expression, name: ast.Text): ast.Field {
  return { kind: "field", start, end, target, name, enumeration: undefined };
}

export function Postfix_method(
  start: number,
  end: number,
  receiver: ast.Expression,
  method: ast.Text,
  args: ast.Arguments,
): ast.MethodCall {
  return { kind: "method", start, end, receiver, method, args, meaning: undefined };
}

export function Arguments(start: number, end: number, items: ast.Expression[] = []): ast.Arguments {
  return { start, end, items };
}

export function Group(start: number, end: number, inner: ast.Expression): ast.Group {
  return { kind: "group", start, end, inner };
}

export function ArrayLiteral(start: number, end: number, items: ast.Expression[] = []): ast.ArrayLiteral {
  return { kind: "array", start, end, items };
}

export function HashMap(start: number, end: number, entries: ast.Entry[] = []): ast.HashMapLiteral {
  return { kind: "hashmap", start, end, entries };
}

export function Entry(start: number, end: number, key: ast.Expression, value: ast.Expression): ast.Entry {
  return { start, end, key, value };
}

export function TypeTest_is(
  start: number,
  end: number,
  value: ast.Expression,
  type: ast.TypeNode,
): ast.TypeTest {
  return { kind: "is", start, end, value, type };
}

export function Choice(start: number, end: number, statement: ast.Choice["statement"]): ast.Choice {
  return { kind: "choice", start, end, statement };
}

type TemplateHole = readonly [value: ast.Expression, textAfter: ast.Text];

export function Hole(_start: number, _end: number, value: ast.Expression, textAfter: ast.Text): TemplateHole {
  return [value, textAfter];
}

export function Template(start: number, end: number, first: ast.Text, holes: TemplateHole[]): ast.Template {
  return {
    kind: "template",
    start,
    end,
    texts: [first, ...holes.map((hole) => hole[1])],
    holes: holes.map((hole) => hole[0]),
  };
}
