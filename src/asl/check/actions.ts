import type { CheckContext } from "../model/context";
import { isCall } from "../model/flow";
import type { Action, Assignment, Expression, WaitUntil } from "../syntax/ast";
import { contains } from "../syntax/children";
import { withoutBrackets } from "../syntax/literals";
import { checkExpression } from "./expressions";
import { checkMacroTarget } from "./macros";
import { assignName } from "./names";

export function checkAction(context: CheckContext, action: Action): void {
  if (action.kind === "assignment") return checkAssignment(context, action);
  const { expression } = action;
  const reportedBefore = context.diagnostics.length;
  checkExpression(context, expression);
  if (isCall(expression) || context.diagnostics.length > reportedBefore) return;
  const owner = context.current.node;
  const endsFunction = owner?.body.statements.at(-1) === action;
  const isValueOfInlineCode = endsFunction && owner.quoted !== undefined;
  if (!isValueOfInlineCode && !mayHaveEffect(context, expression))
    reportNoEffect(context, expression, endsFunction);
}

/** `a && f()` and `a ? f() : g()` choose a call, and an unknown name may be a macro. */
function mayHaveEffect(context: CheckContext, expression: Expression): boolean {
  const inner = withoutBrackets(expression);
  if (inner.kind === "binary") return inner.operator === "&&" || inner.operator === "||";
  return inner.kind === "conditional" || (inner.kind === "name" && context.macros.lacksHeader);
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
  if (inner.kind !== "name") checkExpression(context, inner);
  if (value !== undefined) checkExpression(context, value);
  if (inner.kind === "name")
    return assignName(context, inner, { kind: operator === "=" ? "value" : "update", value });
  if (inner.kind === "call" && inner.meaning?.kind === "macro")
    return checkMacroTarget(context, inner, inner.meaning.expansion);
  if (inner.kind === "index") return;
  const message = "only a variable or an element such as `_list[0]` can be assigned";
  context.error("invalid-target", target, message, {
    help:
      operator === "=" ? "compare with `==`; change an object with a command such as `setPos`" : undefined,
  });
}

export function checkWaitUntil(context: CheckContext, { actions }: WaitUntil): void {
  for (const action of actions.slice(0, -1)) checkAction(context, action);
  const last = actions[actions.length - 1];
  if (last.kind === "evaluation") return checkExpression(context, last.expression);
  checkAssignment(context, last);
  context.error("invalid-target", last, "`waituntil` must end in a condition, not an assignment", {
    help: "compare with `==`",
  });
}
