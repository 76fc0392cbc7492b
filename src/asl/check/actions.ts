import { addTo } from "../../source/groups";
import type { CheckContext } from "../model/context";
import { holdsCall, isCall } from "../model/flow";
import { macroOf } from "../model/meaning";
import type { Action, Assignment, Expression } from "../syntax/ast";
import { contains } from "../syntax/children";
import { semicolonNeededAt } from "../syntax/errors";
import { withoutBrackets } from "../syntax/literals";
import { replacesValue } from "../syntax/operators";
import { checkCall } from "./calls";
import { checkExpression } from "./expressions";
import { checkInlineSqf, checkMacroTarget, mayBeUnseenMacro } from "./macros";
import { assignName, type Giving } from "./names";
import { noteStored } from "./operands";

/** @param isValue it ends a block whose value is used */
export function checkAction(context: CheckContext, action: Action, isValue = false): void {
  const reportedBefore = context.diagnostics.length;
  if (action.kind === "assignment") checkAssignment(context, action);
  else if (action.expression.kind === "sqf") checkInlineSqf(context, action.expression);
  else checkExpression(context, action.expression);
  if (action.endsAt !== undefined && !isValue) checkEnding(context, action);
  if (action.kind === "assignment" || isValue) return;
  const { expression } = action;
  if (isCall(expression) || context.diagnostics.length > reportedBefore) return;
  const endsFunction = context.current.node?.body.statements.at(-1) === action;
  if (!mayHaveEffect(context, expression)) reportNoEffect(context, expression, endsFunction);
}

/** Only a macro or backticks may go without a `;`. */
function checkEnding(context: CheckContext, action: Action): void {
  const only = action.kind === "evaluation" ? action.expression : undefined;
  const isUnseen = only?.kind === "name" && mayBeUnseenMacro(context.macros.lacksHeader, only.text);
  if (only !== undefined && (only.kind === "sqf" || macroOf(only) !== undefined || isUnseen)) return;
  context.diagnostics.push(semicolonNeededAt(context.file, action.end));
}

/** `a && f()` and `a ? f() : g()` choose a call, and an unknown name may be a macro. */
function mayHaveEffect(context: CheckContext, expression: Expression): boolean {
  const inner = withoutBrackets(expression);
  if (inner.kind === "binary") return inner.operator === "&&" || inner.operator === "||";
  return (
    inner.kind === "conditional" ||
    inner.kind === "choice" ||
    (inner.kind === "fallback" && holdsCall([inner.otherwise])) ||
    (inner.kind === "name" && context.macros.lacksHeader)
  );
}

function reportNoEffect(context: CheckContext, expression: Expression, endsFunction: boolean): void {
  if (expression.kind === "binary" && startsWithThrow(expression)) {
    return context.error("no-effect", expression, "`throw(…)` throws only what is in its brackets", {
      help: "put the whole value in the brackets",
    });
  }
  const inner = withoutBrackets(expression);
  let help: string | undefined;
  const step = /^(\+\+|--)(\w+)$/.exec(context.textOf(inner));
  if (step !== null) help = `the signs go after the name: \`${step[2]}${step[1]}\``;
  else if (endsFunction) help = "write `return` before it";
  else if (inner.kind === "binary" && inner.operator === "==") help = "assign with a single `=`";
  else if (inner.kind === "name") help = "to call a function, add `()`";
  context.warn("no-effect", expression, "this value is worked out and then thrown away", { help });
}

function startsWithThrow(expression: Expression): boolean {
  return contains(
    [expression],
    (node) =>
      node.start === expression.start &&
      node.kind === "call" &&
      node.callee.kind === "name" &&
      node.callee.text === "throw",
  );
}

function checkAssignment(context: CheckContext, { target, operator, value }: Assignment): void {
  const inner = withoutBrackets(target);
  const giving: Giving = { kind: replacesValue(operator) ? "value" : "update", value };
  if (inner.kind === "call") checkCall(context, inner, giving);
  else if (inner.kind === "sqf") checkInlineSqf(context, inner);
  else if (inner.kind !== "name") checkExpression(context, inner);
  if (value !== undefined) checkExpression(context, value);
  if (inner.kind === "name") return assignName(context, inner, giving);
  if (inner.kind === "call" && inner.meaning?.kind === "macro")
    return checkMacroTarget(context, inner, inner.meaning);
  if (inner.kind === "index") return noteStored(context, inner.target, value);
  if (inner.kind === "field" && inner.enumeration === undefined)
    return giving.kind === "value" && value
      ? addTo(context.storedInFields, inner.name.text, value)
      : undefined;
  if (inner.kind === "sqf") return;
  const message = "only a variable, a field or an element such as `_list[0]` can be assigned";
  context.error("invalid-target", target, message, {
    help:
      operator === "=" ? "compare with `==`; change an object with a command such as `setPos`" : undefined,
  });
}
