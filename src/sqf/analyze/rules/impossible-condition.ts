import type { Expression } from "../../syntax/tree";
import type { Rule } from "../rule";
import { constantNumber, isAnd, isSame, LOGICAL_OPERATORS, mirrored, termsOf } from "../shapes";

/** `subject sign value`, such as `_a < 5`. */
interface Comparison {
  readonly subject: Expression;
  readonly sign: string;
  readonly value: number | string;
  readonly node: Expression;
}

const HOLDS: Readonly<Partial<Record<string, (a: number | string, b: number | string) => boolean>>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

export const impossibleCondition: Rule = {
  code: "impossible-condition",
  severity: "warning",
  advisory: true,
  summary: "Two comparisons of one value can never both hold, or never both fail",
  explanation:
    "No number is below 20 and above 30, and every value differs from 1 or from 2. Usually `&&` and `||` " +
    "have been mixed up, or a sign is the wrong way round.",
  example: {
    language: "sqf",
    wrong: 'if (dayTime > 22 && dayTime < 5) then { hint "Night" };',
    right: 'if (dayTime > 22 || dayTime < 5) then { hint "Night" };',
  },
  commands: LOGICAL_OPERATORS,

  command(use, analysis) {
    if (use.kind !== "binary") return;
    const needsAll = isAnd(use);
    for (const second of termsOf(use.right, needsAll).flatMap(comparisonIn)) {
      const first = termsOf(use.left, needsAll)
        .flatMap(comparisonIn)
        .find((each) => isSame(each.subject, second.subject) && !canBothGive(needsAll, each, second));
      if (first === undefined) continue;
      return analysis.report(this, second.node, {
        message: `no value ${needsAll ? "passes" : "fails"} both of these comparisons, so together they are always ${!needsAll}`,
        related: [analysis.label(first.node, "the other is here")],
        help: `check the signs, or join them with \`${needsAll ? "||" : "&&"}\``,
      });
    }
  },
};

function comparisonIn(node: Expression): Comparison[] {
  if (node.kind !== "binary" || HOLDS[node.command.key] === undefined) return [];
  const { left, right, command } = node;
  const [before, after] = [constantOf(left), constantOf(right)];
  if (after !== undefined)
    return before === undefined ? [{ subject: left, sign: command.key, value: after, node }] : [];
  return before === undefined ? [] : [{ subject: right, sign: mirrored(command.key), value: before, node }];
}

/** `==` ignores the case of a string. Sides have several names, so only these count. */
function constantOf(node: Expression): number | string | undefined {
  if (node.kind === "string") return `"${node.value.toLowerCase()}`;
  const isSide = node.kind === "nular" && ["west", "east", "civilian"].includes(node.command.key);
  return isSide ? node.command.key : constantNumber(node);
}

/** It is enough to try the two constants, and a value from each stretch around them. */
function canBothGive(outcome: boolean, a: Comparison, b: Comparison): boolean {
  const [x, y] = [a.value, b.value];
  const tries =
    typeof x === "number" && typeof y === "number" ? [x, y, (x + y) / 2, -Infinity, Infinity] : [x, y, ""];
  return tries.some((tried) => [a, b].every(({ sign, value }) => HOLDS[sign]?.(tried, value) === outcome));
}
