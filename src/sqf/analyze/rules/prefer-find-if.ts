import type { Expression } from "../../syntax/tree";
import type { Rule } from "../rule";
import { constantNumber, isBinary, isUnary, mirrored } from "../shapes";

/** The comparisons that only ask whether there is a match, with the same question for `findIf`. */
const SAME_QUESTION: ReadonlyMap<string, string> = new Map([
  ["> 0", "!= -1"],
  [">= 1", "!= -1"],
  ["!= 0", "!= -1"],
  ["== 0", "== -1"],
  ["< 1", "== -1"],
  ["<= 0", "== -1"],
  ["isequalto 0", "== -1"],
]);

export const preferFindIf: Rule = {
  code: "prefer-find-if",
  severity: "hint",
  summary: "Matches are counted only to learn whether there is one",
  explanation:
    "`count` tests every element. `findIf` stops at the first match, and gives -1 if there is none.",
  example: {
    language: "sqf",
    wrong: 'if ({ alive _x } count allUnits > 0) then { hint "Survivors" };',
    right: 'if (allUnits findIf { alive _x } != -1) then { hint "Survivors" };',
  },
  commands: [">", ">=", "!=", "==", "<", "<=", "isequalto"],

  command(use, analysis) {
    if (use.kind !== "binary") return;
    const { command, left, right } = use;
    const test = countsMatches(left)
      ? SAME_QUESTION.get(`${command.key} ${constantNumber(right)}`)
      : countsMatches(right)
        ? SAME_QUESTION.get(`${mirrored(command.key)} ${constantNumber(left)}`)
        : undefined;
    if (test === undefined) return;
    analysis.report(this, use, {
      message: "`count` tests every element, where `findIf` would stop at the first match",
      help: `write \`${analysis.inLanguage("array findIf {…}", "array.findIf(func(_item) { … })")} ${test}\``,
    });
  },
};

function countsMatches(node: Expression): boolean {
  if (isBinary(node, "count")) return node.left.kind === "code";
  return isUnary(node, "count") && isBinary(node.right, "select") && node.right.right.kind === "code";
}
