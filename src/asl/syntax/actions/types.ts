import type * as ast from "../ast";

export function Type(start: number, end: number, members: ast.TypeNode[]): ast.TypeNode {
  return members.length === 1 ? members[0] : { kind: "unionType", start, end, members };
}

export function TypeTerm_named(
  start: number,
  end: number,
  name: ast.Text,
  args: ast.TypeNode[] = [],
): ast.TypeNode {
  return { kind: "namedType", start, end, name, args };
}

export function TypeTerm_tuple(start: number, end: number, elements: ast.TypeNode[]): ast.TypeNode {
  return { kind: "tupleType", start, end, elements };
}

export function TestedType(start: number, end: number, names: ast.Text[]): ast.TypeNode {
  return Type(
    start,
    end,
    names.map((name) => TypeTerm_named(name.start, name.end, name)),
  );
}
