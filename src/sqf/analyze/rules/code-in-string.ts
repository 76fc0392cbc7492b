import type { CodeContext } from "../../../game/library/callbacks";
import { BOOL, describeTypes, NOTHING } from "../../../game/types/type-set";
import type { Diagnostic } from "../../../source/diagnostic";
import { ASSIGNMENT, type Rule } from "../rule";
import { rightItems } from "../shapes";
import { crossedBracket } from "../string-code";

const SURELY_CODE = /\b(?:call|spawn) +\w+_fnc_\w+ *[;}]|\) *(?:then|exitWith) *\{/i;

export const codeInString: Rule = {
  code: "code-in-string",
  severity: "error",
  advisory: true,
  summary: "Code in a string has a syntax error, or is a condition that gives no Boolean",
  explanation:
    "The game compiles the strings of actions, triggers, waypoints, event handlers and `compile` only when it " +
    "needs them. They are always SQF, in ASL too. All other rules apply to them as well, hints aside. " +
    "In a text that `format` fills in, only brackets and quotes are checked.",
  example: {
    language: "sqf",
    wrong: 'player addAction ["Rest", { hint "Zzz" }, nil, 1, true, true, "", "(speed _this < 1"];',
    right: 'player addAction ["Rest", { hint "Zzz" }, nil, 1, true, true, "", "speed _this < 1"];',
  },
  commands: ["format"],

  // Such a text is often handed to a function of the project, so nothing else shows that it is code.
  command(use, analysis) {
    const literal = rightItems(use)?.at(0);
    if (literal?.kind !== "string" || !SURELY_CODE.test(literal.value)) return;
    const fault = crossedBracket(literal, analysis.file);
    const context = { what: "this code", way: "inline" } as const;
    if (fault !== undefined) analysis.parsedStrings.set(literal, { code: undefined, fault, context });
  },

  fileEnded(analysis) {
    for (const { fault, context } of analysis.parsedStrings.values()) {
      if (fault !== undefined) analysis.report(this, fault.span, faultInString(fault, context));
    }
    for (const { frame, context, at } of analysis.handed) {
      if (!context.isCondition || frame === undefined || (frame.result & (BOOL | NOTHING)) !== 0) continue;
      const isAssignment = frame.result === ASSIGNMENT;
      analysis.report(this, at, {
        message: `${context.what} must be Bool, but is ${isAssignment ? "an assignment" : describeTypes(frame.result & ~ASSIGNMENT)}`,
        help: isAssignment ? "compare with `==`" : "end it with a test",
      });
    }
  },
};

/** A syntax error as this rule reports it. The script around it still runs, so it blocks nothing. */
export function faultInString(
  { span, message, help, lesson }: Diagnostic,
  { what }: CodeContext,
): Diagnostic {
  const { code, severity, advisory } = codeInString;
  return { code, severity, advisory, span, message: `in ${what}: ${message}`, help, lesson };
}
