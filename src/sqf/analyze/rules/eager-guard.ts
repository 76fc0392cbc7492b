import { NOTHING } from "../../../game/types/type-set";
import { childrenOf } from "../../syntax/children";
import type { Expression, Statement, Variable } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import { isThis } from "../arguments";
import { hasDefault } from "../parameters";
import type { Rule } from "../rule";
import { isAnd, isBinary, isUnary, LOGICAL_OPERATORS, termsOf } from "../shapes";

export const eagerGuard: Rule = {
  code: "eager-guard",
  severity: "warning",
  advisory: true,
  summary: "`isNil` guards the other side of `&&` or `||`, which runs all the same",
  explanation:
    "Without braces, both sides of `&&` and `||` are worked out. If the variable is nil, the second side raises " +
    "an error or gives nil, and then neither branch of the `if` runs. ASL writes the braces itself. " +
    "`!isNil … &&` on an element of an array is only a hint.",
  example: {
    language: "sqf",
    wrong: 'if (isNil "TAG_cargo" || count TAG_cargo < 1) then { hint "Empty" };',
    right: 'if (isNil "TAG_cargo" || { count TAG_cargo < 1 }) then { hint "Empty" };',
  },
  commands: LOGICAL_OPERATORS,

  command(use, analysis) {
    if (use.kind !== "binary" || use.right.kind === "code") return;
    const needsAll = isAnd(use);
    if (needsAll && analysis.variables.scope.frame.isCondition) return;
    for (const term of termsOf(use.left, needsAll)) {
      const isNegated = isUnary(term, "!") || isUnary(term, "not");
      const name = isNegated === needsAll ? testedName(isNegated ? term.right : term) : undefined;
      const read = name === undefined ? undefined : readIn(use.right, name.toLowerCase());
      if (read === undefined || isNeverNil(read, analysis)) continue;
      // One finding is enough for a row of tests.
      if (termsOf(use.left, needsAll).some((other) => readIn(other, read.word.key) !== undefined)) continue;
      return analysis.report(this, read, {
        severity: needsAll && isElement(analysis.valueOf(read)) ? "hint" : "warning",
        message: `\`${read.word.name}\` is read even when it is nil, since \`${use.command.name}\` works out both sides`,
        help: `put this side in braces: \`${use.command.name} {…}\``,
      });
    }
  },
};

/** Then the guard is needless, and no harm is done. */
function isNeverNil(read: Variable, analysis: Analysis): boolean {
  if ((analysis.values.typesOf(read) & NOTHING) === 0 || analysis.variables.find(read.word.key)?.hasDefault)
    return true;
  const value = analysis.valueOf(read);
  if (isBinary(value, "call") && value.right.kind === "variable" && value.right.word.key === "bis_fnc_param")
    return value.left.kind === "array" && value.left.items.length > 2;
  return (
    (value.kind === "unary" || value.kind === "binary") &&
    ["param", "getvariable"].includes(value.command.key) &&
    hasDefault(value.right)
  );
}

/** An element of an array is seldom nil, unlike an argument that was left out. */
function isElement(value: Expression): boolean {
  return (isBinary(value, "select") || isBinary(value, "#")) && !isThis(value.left);
}

function testedName(test: Expression): string | undefined {
  if (!isUnary(test, "isnil")) return undefined;
  if (test.right.kind === "string") return test.right.value;
  const only = test.right.kind === "code" && test.right.body.length === 1 ? test.right.body[0] : undefined;
  return only?.kind === "variable" ? only.word.key : undefined;
}

/** A read that is not inside braces. */
function readIn(root: Expression, key: string): Variable | undefined {
  const pending: Statement[] = [root];
  for (const node of pending) {
    if (node.kind === "variable" && node.word.key === key) return node;
    if (node.kind !== "code") for (const child of childrenOf(node)) pending.push(child);
  }
  return undefined;
}
