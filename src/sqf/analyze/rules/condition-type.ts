import {
  ARRAY,
  BOOL,
  CODE,
  describeTypes,
  NOTHING,
  OBJECT,
  SCALAR,
  STRING,
} from "../../../game/types/type-set";
import type { TypeSet } from "../../../game/types/type-set";
import type { Analysis, Finding } from "../analysis";
import { ASSIGNMENT, type Rule } from "../rule";
import { resultsOf } from "../shapes";

/** These carry on when their block gives nothing, which scripts use to run code for its effect. */
const ALLOW_NOTHING = ["count", "&&", "||", "and", "or"];

export const conditionType: Rule = {
  code: "condition-type",
  severity: "error",
  summary: "A condition is not a Boolean",
  explanation:
    "No number, string or object counts as true or false. `if` needs a Boolean, and so does the last value " +
    "of the block of `while`, `waitUntil`, `select`, `findIf`, `count`, `&&` and `||`.",
  example: {
    language: "sqf",
    wrong: 'if (count allPlayers) then { hint "Welcome" };',
    right: 'if (count allPlayers > 0) then { hint "Welcome" };',
  },
  commands: ["if"],

  mismatch(use, analysis, _left, right) {
    analysis.reportInferred(this, use.right, [use.right], notBoolean("the condition", right, analysis));
    return true;
  },

  condition(code, types, use, analysis) {
    if ((types & BOOL) !== 0) return;
    const { key, name } = use.command;
    if ((types & (NOTHING | ASSIGNMENT)) !== 0 && ALLOW_NOTHING.includes(key)) return;
    const subject = /^\w/.test(name) ? `the condition of \`${name}\`` : `the right side of \`${name}\``;
    analysis.reportInferred(
      this,
      code.body.at(-1) ?? code,
      resultsOf(code),
      notBoolean(subject, types, analysis),
    );
  },
};

function notBoolean(subject: string, types: TypeSet, analysis: Analysis): Finding {
  const value = types & ~(NOTHING | ASSIGNMENT);
  if (value === 0) {
    return (types & ASSIGNMENT) === 0
      ? { message: `${subject} must be Bool, but gives nothing`, help: "end the block with the test" }
      : { message: `${subject} must be Bool, but is an assignment`, help: "compare with `==`" };
  }
  const tests: Partial<Record<TypeSet, string>> = {
    [SCALAR]: "compare it, as in `… > 0`",
    [STRING]: 'compare it, as in `… != ""`',
    [ARRAY]: `test its size, as in \`${analysis.inLanguage("count …", "count(…)")} > 0\``,
    [OBJECT]: `test it, as in \`${analysis.inLanguage("!isNull …", "!isNull(…)")}\``,
    [CODE]: analysis.inLanguage("write the test in round brackets, or `call` the code", "call the function"),
  };
  return { message: `${subject} must be Bool, but is ${describeTypes(value)}`, help: tests[value] };
}
