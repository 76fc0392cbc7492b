import type * as ast from "../ast";
import { Block, Return } from "./control";

export function Parameters(_start: number, _end: number, parameters: ast.Parameter[] = []): ast.Parameter[] {
  return parameters;
}

type Typing = Pick<ast.Parameter, "type" | "isChecked">;

export function Typing_promised(_start: number, _end: number, type: ast.TypeNode): Typing {
  return { type, isChecked: false };
}

export function Typing_checked(_start: number, _end: number, type: ast.TypeNode): Typing {
  return { type, isChecked: true };
}

export function Parameter(
  start: number,
  end: number,
  name: ast.Name,
  typing?: Typing,
  fallback?: ast.Expression,
): ast.Parameter {
  return { start, end, name, type: typing?.type, fallback, isChecked: typing?.isChecked ?? false };
}

export function FunctionValue(
  start: number,
  end: number,
  parameters: ast.Parameter[],
  result: ast.TypeNode | undefined,
  body: ast.Block,
  form: ast.FunctionValue["form"] = "func",
  quoted?: ast.Literal,
): ast.FunctionValue {
  return { kind: "function", start, end, form, parameters, result, body, quoted };
}

export function Named(
  start: number,
  end: number,
  name: ast.Name,
  body?: ast.Block | ast.Action,
): ast.Expression {
  return body === undefined ? name : Arrow(start, end, "", [Parameter(start, name.end, name)], body);
}

export function Arrow(
  start: number,
  end: number,
  _bracket: string,
  parameters: ast.Parameter[] = [],
  body: ast.Block | ast.Action,
): ast.FunctionValue {
  if ("statements" in body) return FunctionValue(start, end, parameters, undefined, body, "arrow");
  const only = body.kind === "evaluation" ? Return(body.start, body.end, body.expression) : body;
  return FunctionValue(start, end, parameters, undefined, Block(body.start, body.end, [only]), "short");
}

/** `parseAsl` reads a string afterwards, since the parser cannot be entered twice. */
export function InlineCode(start: number, end: number, body: ast.Block | ast.Literal): ast.FunctionValue {
  if ("statements" in body) return FunctionValue(start, end, [], undefined, body, "code");
  return FunctionValue(start, end, [], undefined, Block(start, end, []), "quoted", body);
}
