import type { Diagnostic } from "../../../source/diagnostic";
import { delaysIn, unscheduledCode } from "../collect-calling";
import type { Delay } from "../function-facts";
import type { Rule } from "../rule";

export const unscheduledWait: Rule = {
  code: "unscheduled-wait",
  severity: "error",
  advisory: true,
  summary: "`sleep`, `uiSleep` or `waitUntil` is in code that cannot wait",
  explanation:
    "Event handlers, triggers, conditions, `isNil {…}`, `remoteExecCall`, `preInit` functions and CBA's callbacks " +
    'must finish within the frame. Waiting there raises "Suspending not allowed in this context". `call` does not ' +
    "help, but `spawn` does. It is a warning for `waitUntil`, which passes if its condition holds at once, and " +
    "for a wait in a called function. Code that asks `canSuspend` is left alone.",
  example: {
    language: "sqf",
    wrong: 'player addEventHandler ["Killed", { sleep 2; hint "Down" }];',
    right: 'player addEventHandler ["Killed", { [] spawn { sleep 2; hint "Down" } }];',
  },

  fileEnded(analysis) {
    for (const { run, context, at, isWrittenHere } of unscheduledCode(analysis)) {
      const related = isWrittenHere ? undefined : [analysis.label(at, "it is handed over here")];
      for (const delay of delaysIn(run, analysis)) {
        if (!delay.isCall) analysis.report(this, delay.span, { ...waitIn(context.what, delay), related });
      }
    }
  },
};

export const HOW_TO_WAIT = "start the part that waits with `spawn`";

export function waitIn(what: string, { name, span }: Delay): Diagnostic {
  const { code, advisory } = unscheduledWait;
  const severity = name === "waitUntil" ? "warning" : "error";
  return {
    code,
    advisory,
    severity,
    span,
    message: `\`${name}\` cannot wait in ${what}, which runs unscheduled`,
    help: HOW_TO_WAIT,
  };
}
