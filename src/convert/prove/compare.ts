/* Compares a program with what its ASL builds to. The only differences allowed are those in docs/converting.md. */
import { hasNoEffect } from "../../sqf/syntax/effects";
import type { Binary, Code, Expression, Statement } from "../../sqf/syntax/tree";
import { controlOf, LOCAL_NAME, onlyExpression } from "../read/control";
import { asUnary, isNular } from "../read/nodes";

/** What only one reading of the two texts can tell: whether two nodes that it makes are the same. */
export interface Reading {
  /** Nothing where the trees decide. */
  judge(
    original: Statement,
    built: Statement,
    same: (a: Statement, b: Statement) => boolean,
  ): boolean | undefined;
  /** Whether brackets that only one of two operands has would matter. */
  bracketsDiffer(original: Expression, built: Expression): boolean;
}

const SPELLINGS = new Map([
  ["and", "&&"],
  ["or", "||"],
  ["not", "!"],
  ["mod", "%"],
  ["#", "select"],
]);
/** The strings that these take are names. */
const DECLARING = new Set(["params", "private", "for"]);

/** The innermost statements of the original that were built otherwise. `undefined` is the file itself. */
export function differences(original: Code, built: Code, reading: Reading): (Statement | undefined)[] {
  const comparison = new Comparison(reading);
  comparison.blocks(original, built);
  return comparison.blamed;
}

class Comparison {
  readonly blamed: (Statement | undefined)[] = [];
  private owner: Statement | undefined;
  private isLast = false;
  private declares = false;

  constructor(private readonly reading: Reading) {}

  blocks(original: Code, built: Code): void {
    const { owner, isLast, declares } = this;
    const control = owner && controlOf(owner);
    const isLoopBody =
      control?.body === original && ["foreach", "while", "for", "range"].includes(control.kind);
    const isAligned = original.body.length === built.body.length;
    const [only] = built.body;
    // Code that was put inside `call` or a named scope is the fault of what holds it.
    const isWrapped = (key: string): boolean =>
      asUnary(only, key) !== undefined && asUnary(original.body[0], key) === undefined;
    const isOwnersFault = (built.body.length === 1 && isWrapped("call")) || isWrapped("scopename");
    const { length } = this.blamed;
    this.declares = false;
    for (const [index, statement] of isOwnersFault ? [] : original.body.entries()) {
      this.owner = statement;
      this.isLast = index === original.body.length - 1;
      const other = built.body.at(index);
      const isSame =
        other !== undefined &&
        ((isLoopBody && this.breaksAlike(statement, other, isLast)) || this.same(statement, other));
      if (!isSame) this.blamed.push(statement);
      // What follows a statement that became several is out of step.
      if (!isSame && !isAligned) break;
    }
    if (isOwnersFault || (!isAligned && this.blamed.length === length)) this.blamed.push(owner);
    this.owner = owner;
    this.isLast = isLast;
    this.declares = declares;
  }

  /** `then {…; break}` and `exitWith {…}` differ only in the value that they give the loop. */
  private breaksAlike(original: Statement, built: Statement, loopMayGiveValue: boolean): boolean {
    const [before, after] = [controlOf(original), controlOf(built)];
    if (before?.kind !== "if" || before.otherwise !== undefined || after?.kind !== "exit") return false;
    const body = before.body.body.slice(0, -1);
    if (!isNular(before.body.body.at(-1), "break") || (loopMayGiveValue && body.length > 0)) return false;
    return this.same(before.condition, after.condition) && this.same({ ...before.body, body }, after.body);
  }

  private readonly same = (a: Statement, b: Statement): boolean => {
    const verdict = this.reading.judge(a, b, this.same);
    if (verdict !== undefined) return verdict;
    switch (a.kind) {
      case "number":
        return b.kind === "number" && a.value === b.value;
      case "string":
        return (
          b.kind === "string" && (a.value === b.value || (this.declares && isSameLocal(a.value, b.value)))
        );
      case "variable":
        return b.kind === "variable" && a.word.key === b.word.key;
      case "array":
        return (
          b.kind === "array" &&
          a.items.length === b.items.length &&
          a.items.every((item, index) => this.same(item, b.items[index]))
        );
      case "code":
        if (b.kind === "code") this.blocks(a, b);
        return b.kind === "code";
      case "assignment":
        return (
          b.kind === "assignment" &&
          a.isPrivate === b.isPrivate &&
          this.same(a.target, b.target) &&
          this.same(a.value, b.value)
        );
      case "nular":
        return b.kind === "nular" && a.command.key === b.command.key;
      case "unary":
        return b.kind === "unary" && keyOf(a) === keyOf(b) && this.sameRight(keyOf(a), a.right, b.right);
      case "binary":
        return this.sameChain(a, b);
      default:
        return false;
    }
  };

  /** A long sum leans left, so that side is followed with a loop. */
  private sameChain(original: Binary, built: Statement): boolean {
    let [a, b]: [Expression, Statement] = [original, built];
    while (a.kind === "binary" && b.kind === "binary") {
      if (
        keyOf(a) !== keyOf(b) ||
        !this.sameRight(keyOf(a), a.right, b.right) ||
        this.reading.bracketsDiffer(a.left, b.left)
      )
        return false;
      [a, b] = [a.left, b.left];
    }
    return a.kind !== "binary" && this.same(a, b);
  }

  private sameRight(key: string, a: Expression, b: Expression): boolean {
    if ((key === "&&" || key === "||") && (a.kind === "code") !== (b.kind === "code")) {
      const [first, second] = [a, b].map((side) => (side.kind === "code" ? onlyExpression(side) : side));
      return (
        first !== undefined &&
        second !== undefined &&
        first.kind !== "code" &&
        hasNoEffect(first) &&
        this.same(first, second)
      );
    }
    const { declares } = this;
    this.declares = DECLARING.has(key);
    // These two always get brackets, which nothing inside can reach out of.
    const isSame =
      this.same(a, b) && (key === "if" || key === "switch" || !this.reading.bracketsDiffer(a, b));
    this.declares = declares;
    return isSame;
  }
}

function keyOf({ command: { key } }: Pick<Binary, "command">): string {
  return SPELLINGS.get(key) ?? key;
}

function isSameLocal(a: string, b: string): boolean {
  return LOCAL_NAME.test(a) && a.toLowerCase() === b.toLowerCase();
}
