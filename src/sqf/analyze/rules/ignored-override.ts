import { takesResult } from "../../../game/library/events";
import { ANY, ARRAY, BOOL, SCALAR, STRING, type TypeSet } from "../../../game/types/type-set";
import type { Rule } from "../rule";
import { keyOf, nameRange } from "../shapes";

export const ignoredOverride: Rule = {
  code: "ignored-override",
  severity: "warning",
  advisory: true,
  summary: "A handler gives its overriding value with `exitWith`, so the game ignores it",
  explanation:
    "The value of handlers such as `HandleDamage` and `KeyDown` overrides what the game would do, but only if the " +
    "handler runs to its end. Inside `call {…}`, `exitWith` leaves only that block, and its value counts.",
  example: {
    language: "sqf",
    wrong: 'player addEventHandler ["HandleDamage", { if (captive player) exitWith { 0 }; _this select 2 }];',
    right:
      'player addEventHandler ["HandleDamage", { call { if (captive player) exitWith { 0 }; _this select 2 } }];',
  },

  fileEnded(analysis) {
    for (const { run, context } of analysis.handed) {
      const { event } = context;
      if (event === undefined || !takesResult(event)) continue;
      for (const { use, types } of run.exits) {
        const last = use.right.kind === "code" ? use.right.body.at(-1) : undefined;
        if (!overrides(types) || keyOf(last) === "false" || keyOf(last) === "nil") continue;
        analysis.report(this, analysis.generated ? use.right : nameRange(use), {
          message: `the game ignores a value that leaves the \`${event.name}\` handler ${analysis.inLanguage("by `exitWith`", "early")}`,
          help: analysis.inLanguage(
            "put the handler's code inside `call {…}`",
            "move the code into a function, and let the handler return what that gives",
          ),
        });
      }
    }
  },
};

/** What a call gives is seldom meant as the handler's value. */
function overrides(types: TypeSet): boolean {
  return types < ANY && (types & (BOOL | SCALAR | STRING | ARRAY)) !== 0;
}
