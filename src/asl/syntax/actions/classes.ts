import type { Range } from "../../../source/file";
import type * as ast from "../ast";
import { Block } from "./control";
import { FunctionValue } from "./functions";

type Body = Range & Pick<ast.ClassDeclaration, "members">;

export function Class(
  start: number,
  end: number,
  name: ast.Text,
  base: ast.Text | undefined,
  body: Body,
): ast.ClassDeclaration {
  const value = FunctionValue(start, end, [], undefined, Block(body.start, end, []));
  return { kind: "class", start, end, name, base, members: body.members, value };
}

export function ClassBody(start: number, end: number, members: (ast.Member | ast.BareStatement)[]): Body {
  return { start, end, members: members.filter((each) => "role" in each) };
}

export function Member_method(
  start: number,
  end: number,
  name: ast.Text,
  parameters: ast.Parameter[],
  result: ast.TypeNode | undefined,
  body: ast.Block,
): ast.MethodDeclaration {
  return { role: "method", start, end, name, value: FunctionValue(name.end, end, parameters, result, body) };
}

export function Member_new(
  start: number,
  end: number,
  parameters: ast.Parameter[],
  body: ast.Block,
): ast.MethodDeclaration {
  const name = { start, end: start + "new".length, text: "new" };
  return { ...Member_method(start, end, name, parameters, undefined, body), role: "constructor" };
}

export function Member_field(
  start: number,
  end: number,
  name: ast.Text,
  type: ast.TypeNode | undefined,
  value: ast.Expression | undefined,
): ast.FieldDeclaration {
  return { role: "field", start, end, name, type, value };
}

export function New(start: number, end: number, name: ast.Text, args: ast.Arguments): ast.New {
  return { kind: "new", start, end, name, args };
}

export function Enum(
  start: number,
  end: number,
  name: ast.Text,
  members: ast.Text[] = [],
): ast.EnumDeclaration {
  return { kind: "enum", start, end, name, members };
}
