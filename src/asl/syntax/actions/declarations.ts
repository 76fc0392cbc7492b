import type * as ast from "../ast";
import { Postfix_call } from "./expressions";
import { FunctionValue } from "./functions";

export function Binder(
  start: number,
  end: number,
  name: ast.Name,
  type: ast.TypeNode | undefined,
): ast.Binder {
  return { start, end, name, type };
}

export function Variable(
  start: number,
  end: number,
  name: ast.Name,
  args: ast.Arguments | undefined,
  type: ast.TypeNode | undefined,
): ast.Binder {
  if (args === undefined) return Binder(start, end, name, type);
  return { start, end, name, type, macro: Postfix_call(start, args.end, name, args) };
}

export function Declaration_var(
  start: number,
  end: number,
  binder: ast.Binder,
  rest: ast.Expression | ast.Binder[] | undefined,
): ast.Declaration | ast.Variables {
  if (Array.isArray(rest)) return { kind: "variables", start, end, binders: [binder, ...rest] };
  return { kind: "declaration", start, end, constant: false, binder, value: rest };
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
  binders: ast.Parameter[],
  value: ast.Expression,
): ast.Unpacking {
  return { kind: "unpacking", start, end, constant: false, binders, value };
}

export function Declaration_constPattern(
  start: number,
  end: number,
  binders: ast.Parameter[],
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

export function ActionStatement(
  _start: number,
  end: number,
  action: ast.Action,
  semicolon?: string,
): ast.Action {
  if (semicolon === "") return { ...action, endsAt: "brace" };
  // The action was made for this statement alone, so it can simply take in the `;`.
  (action as { end: number }).end = end;
  return action;
}

export function MacroStatement_name(start: number, end: number, expression: ast.Expression): ast.Evaluation {
  return { kind: "evaluation", start, end, expression, endsAt: "line" };
}
export const MacroStatement_sqf = MacroStatement_name;

export function MacroStatement_call(
  start: number,
  end: number,
  name: ast.Name,
  args: ast.Arguments,
): ast.Evaluation {
  return MacroStatement_name(start, end, Postfix_call(start, end, name, args));
}

export const FunctionName_macro = Postfix_call;

export function FunctionDeclaration(
  start: number,
  end: number,
  attributes: ast.Text[],
  declared: ast.Name | ast.Call,
  parameters: ast.Parameter[],
  result: ast.TypeNode | undefined,
  body: ast.Block,
): ast.FunctionDeclaration {
  return {
    kind: "func",
    start,
    end,
    attributes,
    name: declared.kind === "call" ? (declared.callee as ast.Name) : declared,
    macro: declared.kind === "call" ? declared : undefined,
    value: FunctionValue(declared.end, end, parameters, result, body),
  };
}
