// Which characters an expression can start with, so that the parser tries only alternatives that can match.
import { pexprs, type Apply, type Expr, type Grammar } from "./ohm";

/** As src/source/character-codes.ts gives them: one code for every character above `~`, and one for the end. */
const NON_ASCII = 127;
export const END = 128;

interface FirstSet {
  readonly codes: readonly number[];
  readonly empty: boolean;
}

export interface Chain {
  readonly base: Expr;
  readonly links: readonly { readonly name: string; readonly tail: Expr }[];
}

interface Level {
  readonly name: string;
  readonly operator: Expr;
  readonly right: string;
  /** False where what follows the operator is no operand, as the type after `is`. */
  readonly isInfix: boolean;
}

export interface Tower {
  readonly levels: readonly Level[];
  readonly operand: string;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);

function asciiCode(character: string): number {
  const code = character.codePointAt(0)!;
  if (code >= NON_ASCII)
    throw new Error(`The parser generator takes only ASCII terminals, not "${character}".`);
  return code;
}

export const isList = (expr: Expr): expr is Apply & { ruleName: "NonemptyListOf" } =>
  expr instanceof pexprs.Apply && expr.ruleName === "NonemptyListOf";

export class FirstSets {
  readonly #known = new Map<string, FirstSet>();

  constructor(private readonly grammar: Grammar) {}

  /** `codes` that a match can start with, and whether it can be `empty`. */
  of(expr: Expr): FirstSet {
    if (expr === pexprs.any) return { codes: range(0, NON_ASCII), empty: false };
    if (expr === pexprs.end) return { codes: [END], empty: false };
    if (expr instanceof pexprs.Terminal) return { codes: [asciiCode(expr.obj)], empty: false };
    if (expr instanceof pexprs.Range)
      return { codes: range(asciiCode(expr.from), asciiCode(expr.to)), empty: false };
    if (expr instanceof pexprs.Not || expr instanceof pexprs.Lookahead) return { codes: [], empty: true };
    if (expr instanceof pexprs.Lex || expr instanceof pexprs.Plus) return this.of(expr.expr);
    if (expr instanceof pexprs.Iter) return { codes: this.of(expr.expr).codes, empty: true };
    if (isList(expr)) return this.of(expr.args[0]);
    if (expr instanceof pexprs.Apply) return this.#ofRule(expr.ruleName);
    if (expr instanceof pexprs.Alt) {
      const sets = expr.terms.map((term) => this.of(term));
      return { codes: sets.flatMap((set) => set.codes), empty: sets.some((set) => set.empty) };
    }
    if (expr instanceof pexprs.Seq) return this.#ofSequence(expr.factors);
    throw new Error(`The parser generator does not support ${expr}.`);
  }

  /** Whether the expression takes exactly one character, and takes every one in its first set. */
  isCharacterClass(expr: Expr): boolean {
    if (expr instanceof pexprs.Terminal) return expr.obj.length === 1;
    if (expr instanceof pexprs.Alt) return expr.terms.every((term) => this.isCharacterClass(term));
    if (expr instanceof pexprs.Apply) return this.isCharacterClass(this.grammar.rules[expr.ruleName].body);
    return expr instanceof pexprs.Range;
  }

  #ofSequence(factors: readonly Expr[]): FirstSet {
    const codes: number[] = [];
    for (const factor of factors) {
      const set = this.of(factor);
      codes.push(...set.codes);
      if (!set.empty) return { codes, empty: false };
    }
    return { codes, empty: true };
  }

  #ofRule(name: string): FirstSet {
    if (!this.#known.has(name)) {
      const { body } = this.grammar.rules[name];
      const chain = leftRecursion(this.grammar, name);
      this.#known.set(name, this.of(chain?.base ?? body));
    }
    return this.#known.get(name)!;
  }
}

/** Splits `A = A x -- one | A y -- two | B` into its `base` and the `links` that repeat after it. */
export function leftRecursion(grammar: Grammar, name: string): Chain | undefined {
  const { body } = grammar.rules[name];
  if (!(body instanceof pexprs.Alt)) return undefined;
  const links = body.terms.flatMap((term) => {
    if (!(term instanceof pexprs.Apply)) return [];
    const [first, ...rest] = grammar.rules[term.ruleName].body.factors ?? [];
    return first?.ruleName === name ? [{ name: term.ruleName, tail: new pexprs.Seq(rest) }] : [];
  });
  if (links.length === 0) return undefined;
  if (links.length !== body.terms.length - 1) throw new Error(`${name} must have one base case, the last.`);
  return { links, base: body.terms.at(-1)! };
}

/** The rules from `name` down that each have the shape `A = A operator B | B`, and the rule below the last. */
export function operatorLevels(grammar: Grammar, name: string): Tower {
  const levels: Level[] = [];
  for (let rule = name; ;) {
    const chain = leftRecursion(grammar, rule);
    const [operator, right, ...rest] = chain?.links[0].tail.factors ?? [];
    const base = chain?.base;
    const isLevel =
      chain?.links.length === 1 &&
      rest.length === 0 &&
      right instanceof pexprs.Apply &&
      base instanceof pexprs.Apply;
    if (!isLevel) return { levels, operand: rule };
    const isInfix = right.ruleName === base.ruleName;
    levels.push({ name: chain.links[0].name, operator, right: right.ruleName, isInfix });
    rule = base.ruleName;
  }
}
