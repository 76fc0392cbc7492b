import type * as ast from "../ast";

export function name(start: number, end: number, source: string): ast.Name {
  return { kind: "name", start, end, text: source.slice(start, end), meaning: undefined };
}
export const lastOnLine = name;
export const nameBeforeFrom = name;
export const nameBeforeTwoPairs = name;

export function sqf(start: number, end: number, source: string): ast.InlineSqf {
  return { kind: "sqf", start, end, text: source.slice(start + 1, end - 1) };
}
export const sqfLastOnLine = sqf;

function literal(kind: ast.Literal["kind"]): (start: number, end: number, source: string) => ast.Literal {
  return (start, end, source) => ({ kind, start, end, text: source.slice(start, end) });
}
export const number = literal("number");
export const string = literal("string");
export const boolean = literal("boolean");
export const path = literal("path");

export function member(start: number, end: number, source: string): ast.Text {
  return { start, end, text: source.slice(start, end) };
}
export const attribute = member;
export const templateText = member;

export function directive(start: number, end: number, source: string): ast.Directive {
  return { kind: "directive", start, end, text: source.slice(start, end) };
}
