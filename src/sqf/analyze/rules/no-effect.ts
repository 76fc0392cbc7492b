import type { Rule } from "../rule";
import { keyOf, nameRange } from "../shapes";

export const noEffect: Rule = {
  code: "no-effect",
  severity: "warning",
  summary: "A comparison or a block stands as a statement, and does nothing",
  explanation:
    "Only the last statement of a block gives it a value. Elsewhere, `a == b` was probably meant to be " +
    "`a = b`, and a block in braces does not run unless a command runs it.",
  example: {
    language: "sqf",
    wrong: 'TAG_ready == true;\npublicVariable "TAG_ready";',
    right: 'TAG_ready = true;\npublicVariable "TAG_ready";',
  },
  isForWrittenSqf: true,

  statement(node, _types, next, analysis) {
    if (next === undefined || analysis.isDamaged || (node.kind === "code" && analysis.isPartial)) return;
    if (node.kind === "code" && node.body.length > 0) {
      analysis.report(
        this,
        { start: node.start, end: node.start + 1 },
        {
          message: "this block never runs",
          help: "put `call`, `then`, `else` or `do` before it, or `forEach` after it",
        },
      );
    } else if (node.kind === "binary" && keyOf(node) === "==" && node.left.kind === "variable") {
      analysis.report(this, nameRange(node), {
        message: "the result of this comparison is not used",
        help: "assign with `=`",
      });
    }
  },
};
