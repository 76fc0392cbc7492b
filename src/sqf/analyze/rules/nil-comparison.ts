import type { Expression } from "../../syntax/tree";
import type { Rule } from "../rule";
import { nameRange } from "../shapes";

const isNilLiteral = (node: Expression): boolean => node.kind === "nular" && node.command.key === "nil";

export const nilComparison: Rule = {
  code: "nil-comparison",
  severity: "warning",
  summary: "A value is compared with `nil`",
  explanation:
    "A command that is given nil does not run, and gives nil. So this comparison is neither true nor false, " +
    "whatever the other side is. `isNil` takes a variable's name in quotes, or code.",
  example: {
    language: "sqf",
    wrong: 'if (TAG_boss == nil) then { hint "No boss" };',
    right: 'if (isNil "TAG_boss") then { hint "No boss" };',
  },
  commands: ["==", "!=", "isequalto", "isnotequalto"],

  command(use, analysis) {
    if (use.kind !== "binary" || !(isNilLiteral(use.left) || isNilLiteral(use.right))) return;
    const isField =
      analysis.generated &&
      [use.left, use.right].some((side) => side.kind === "binary" && side.command.key === "get");
    analysis.report(this, nameRange(use), {
      message: "a comparison with `nil` is never true or false",
      help: isField
        ? "test a field with `isNil(value.name)`, or give it a default with `??`"
        : `test a variable with \`${analysis.inLanguage('isNil "name"', 'isNil("name")')}\``,
    });
  },
};
