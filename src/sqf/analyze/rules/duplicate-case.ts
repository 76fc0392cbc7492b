import type { Statement } from "../../syntax/tree";
import type { Rule } from "../rule";
import { constantNumber, isBinary, isUnary, nameRange, switchBody } from "../shapes";

export const duplicateCase: Rule = {
  code: "duplicate-case",
  severity: "warning",
  summary: "A `switch` has two defaults, or the same case twice",
  explanation: "A `switch` runs one block at most, so one of the two can never run.",
  example: {
    language: "sqf",
    wrong: 'switch (side player) do {\n  default { hint "Blue" };\n  default { hint "Other" };\n};',
    right: 'switch (side player) do {\n  case west: { hint "Blue" };\n  default { hint "Other" };\n};',
  },
  commands: ["do"],

  command(use, analysis) {
    const body = switchBody(use);
    if (body === undefined) return;
    const seen = new Map<string | number, Statement>();
    for (const statement of body) {
      const head = isBinary(statement, ":") ? statement.left : statement;
      const label = labelOf(head);
      if (label === undefined || head.kind !== "unary") continue;
      const first = seen.get(label);
      if (first === undefined) seen.set(label, head);
      else {
        const isDefault = head.command.key === "default";
        analysis.report(this, isDefault ? nameRange(head) : head.right, {
          message: isDefault ? "this `switch` has a second `default`" : "this `switch` already has this case",
          related: [analysis.label(first, "the first is here")],
          help: "only one of them can run; merge them or remove one",
        });
      }
    }
  },
};

/** The same for two heads that surely match the same values. */
function labelOf(head: Statement): string | number | undefined {
  if (isUnary(head, "default")) return "default";
  if (!isUnary(head, "case")) return undefined;
  return head.right.kind === "string" ? `"${head.right.value}` : constantNumber(head.right);
}
