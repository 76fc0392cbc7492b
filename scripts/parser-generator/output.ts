import type { FirstSets } from "./first-sets";
import type { Expr, Grammar } from "./ohm";

export interface ParserOptions {
  /** The rules that have an action. */
  readonly actions: readonly string[];
  /** Rules that every recursion passes through, where depth is counted. */
  readonly nesting: readonly string[];
  /** The rule whose failure is offered to `hooks.recover`. */
  readonly recovering: string;
}

/** The parser that is being written, as the writer of one rule sees it. */
export interface Output {
  readonly grammar: Grammar;
  readonly options: ParserOptions;
  readonly actions: ReadonlySet<string>;
  readonly firstSets: FirstSets;
  /** A name that is used nowhere else. */
  fresh(prefix: string): string;
  hasValue(ruleName: string): boolean;
  /** A condition that is false only if `expr` cannot start with the character `code`. */
  mayStart(expr: Expr, code: string): string;
  /** The name of the function for a lexical rule. */
  scanner(rule: string): string;
  /** The name of the function for a syntactic rule. */
  parser(rule: string): string;
}
