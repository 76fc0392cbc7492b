import { describeTypes } from "../../../game/types/type-set";
import type { Rule } from "../rule";

export const whileWithoutCode: Rule = {
  code: "while-without-code",
  severity: "error",
  summary: "The condition of `while` or `waitUntil` is not in braces",
  explanation:
    "A loop tests its condition again and again, so it needs code to run, not a value computed once.",
  example: {
    language: "sqf",
    wrong: "while (alive player) do { sleep 1 };",
    right: "while { alive player } do { sleep 1 };",
  },
  commands: ["while", "waituntil"],
  isForWrittenSqf: true,

  mismatch(use, analysis, _left, right) {
    const { name } = use.command;
    analysis.reportInferred(this, use.right, [use.right], {
      message: `\`${name}\` needs its condition as code, but is given ${describeTypes(right)}`,
      help: `put the condition in braces: \`${name} {…}\``,
    });
    return true;
  },
};
