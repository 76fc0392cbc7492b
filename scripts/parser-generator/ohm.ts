// The types of ohm-js leave out most fields of a grammar's expressions, and cannot tell their classes apart.
import * as ohm from "ohm-js";

/** The parts that are asked of any expression, to see whether it has them. */
export interface Expr {
  readonly factors?: readonly Expr[];
  readonly ruleName?: string;
  toString(): string;
}

/** `kind` exists for the type checker alone. */
type Of<Kind, Fields> = Expr & Readonly<Fields> & { readonly kind: Kind };
type Wrapper<Kind> = Of<Kind, { expr: Expr }>;

export type Terminal = Of<"Terminal", { obj: string }>;
export type Apply = Of<"Apply", { ruleName: string; args: readonly Expr[] }>;
export type Iter = Wrapper<"Star" | "Plus" | "Opt">;

interface Classes {
  readonly any: Expr;
  readonly end: Expr;
  readonly Terminal: new (text: string) => Terminal;
  readonly Range: new (from: string, to: string) => Of<"Range", { from: string; to: string }>;
  readonly Apply: new (ruleName: string) => Apply;
  readonly Alt: new (terms: readonly Expr[]) => Of<"Alt", { terms: readonly Expr[] }>;
  readonly Seq: new (factors: readonly Expr[]) => Of<"Seq", { factors: readonly Expr[] }>;
  readonly Iter: new (expr: Expr) => Iter;
  readonly Star: new (expr: Expr) => Wrapper<"Star">;
  readonly Plus: new (expr: Expr) => Wrapper<"Plus">;
  readonly Opt: new (expr: Expr) => Wrapper<"Opt">;
  readonly Not: new (expr: Expr) => Wrapper<"Not">;
  readonly Lookahead: new (expr: Expr) => Wrapper<"Lookahead">;
  readonly Lex: new (expr: Expr) => Wrapper<"Lex">;
}

export interface Grammar {
  readonly defaultStartRule: string;
  readonly rules: Readonly<Record<string, { readonly body: Expr; readonly description?: string | null }>>;
}

export const pexprs = ohm.pexprs as unknown as Classes;

export function loadGrammar(source: string): Grammar {
  return ohm.grammar(source) as unknown as Grammar;
}
