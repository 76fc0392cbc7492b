import type * as ast from "../ast";
import { FunctionValue } from "./expressions";

export function Binder(
  start: number,
  end: number,
  name: ast.Name,
  type: ast.TypeNode | undefined,
): ast.Binder {
  return { start, end, name, type };
}

export function Declaration_var(
  start: number,
  end: number,
  binder: ast.Binder,
  value: ast.Expression | undefined,
): ast.Declaration {
  return { kind: "declaration", start, end, constant: false, binder, value };
}

export function Declaration_const(
  start: number,
  end: number,
  binder: ast.Binder,
  value: ast.Expression,
): ast.Declaration {
  return { kind: "declaration", start, end, constant: true, binder, value };
}

export function Declaration_varPattern(
  start: number,
  end: number,
  binders: ast.Binder[],
  value: ast.Expression,
): ast.Unpacking {
  return { kind: "unpacking", start, end, constant: false, binders, value };
}

export function Declaration_constPattern(
  start: number,
  end: number,
  binders: ast.Binder[],
  value: ast.Expression,
): ast.Unpacking {
  return { kind: "unpacking", start, end, constant: true, binders, value };
}

type Update = Pick<ast.Assignment, "operator" | "value">;

export function Update_assign(
  _start: number,
  _end: number,
  operator: string,
  value?: ast.Expression,
): Update {
  return { operator, value };
}
export const Update_step = Update_assign;

export function Action(
  start: number,
  end: number,
  target: ast.Expression,
  update: Update | undefined,
): ast.Action {
  if (update === undefined) return { kind: "evaluation", start, end, expression: target };
  return { kind: "assignment", start, end, target, operator: update.operator, value: update.value };
}

export function ActionStatement(_start: number, end: number, action: ast.Action): ast.Action {
  // The action was made for this statement alone, so it can simply take in the `;`.
  (action as { end: number }).end = end;
  return action;
}

export function FunctionDeclaration(
  start: number,
  end: number,
  attributes: ast.Text[],
  name: ast.Name,
  parameters: ast.Parameter[],
  result: ast.TypeNode | undefined,
  body: ast.Block,
): ast.FunctionDeclaration {
  return {
    kind: "func",
    start,
    end,
    attributes,
    name,
    value: FunctionValue(name.end, end, parameters, result, body),
  };
}

export function Parameters(_start: number, _end: number, parameters: ast.Parameter[] = []): ast.Parameter[] {
  return parameters;
}

export function Parameter(
  start: number,
  end: number,
  { name, type }: ast.Binder,
  fallback: ast.Expression | undefined,
): ast.Parameter {
  return { start, end, name, type, fallback };
}
