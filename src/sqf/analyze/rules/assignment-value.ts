import { NOTHING } from "../../../game/types/type-set";
import { ASSIGNMENT, type Rule } from "../rule";

export const assignmentValue: Rule = {
  code: "assignment-value",
  severity: "error",
  summary: "The result of a block that ends in an assignment is used",
  explanation:
    'An assignment has no value, not even nil. Using it raises "Generic error in expression". ' +
    "This is a warning when only some of the ways through the block end in an assignment.",
  example: {
    language: "sqf",
    wrong: "private _score = call { TAG_score = 5 };\nhint str _score;",
    right: "private _score = call { TAG_score = 5; TAG_score };\nhint str _score;",
  },

  noValue(node, types, _user, analysis) {
    if ((types & ASSIGNMENT) === 0) return;
    const isSure = types === ASSIGNMENT;
    const hasValue = (types & ~(ASSIGNMENT | NOTHING)) !== 0;
    analysis.report(this, node, {
      severity: isSure ? "error" : "warning",
      message: `this code ${hasValue ? "may end" : "ends"} in an assignment, which has no value, but its result is used`,
      help: "end the block with the value that it should give, or with `nil`",
    });
  },
};
