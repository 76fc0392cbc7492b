import { functionFacts, type CheckContext, type FunctionRole } from "../model/context";
import type { FunctionValue } from "../syntax/ast";
import { declareSelf } from "./classes";
import { declareLocal, UNKNOWN_VALUE, type Giving } from "./names";
import { checkDistinct, checkParameters } from "./patterns";
import { checkStatements } from "./statements";

/** @param element what the first parameter is given, for a function in the role of `element` */
export function checkFunction(
  context: CheckContext,
  node: FunctionValue,
  role: FunctionRole,
  element?: Giving,
): void {
  const { scopes, current: outer } = context;
  context.current = functionFacts(node, role, outer);
  context.functions.set(node, context.current);
  context.repeatableStarts.push(node.start);
  const entered = scopes.enter();
  // With no parameter for the element, `_x` is how the function reads it.
  const hasElement = role === "element" && node.parameters.length > 0;
  // Unless it is called on the spot, a `code` block may run in a loop, whose `_x` it then reads.
  const isOpenCode = node.form === "code" && role !== "once" && role !== "operand";
  const hidesGameVariables = hasElement || isOpenCode;
  if (hidesGameVariables) {
    const [promised, others] = hasElement ? [[], ["_x", "_y", "_foreachindex"]] : [["_x"], []];
    scopes.gameVariables.push({ start: node.start, promised, others, isExpected: true });
  }
  if (role === "method") declareSelf(context, node);
  if (node.result !== undefined) context.annotations.push(node.result);
  context.current.readsThis = node.form === "code";
  checkParameters(context, node.parameters, (parameter) =>
    declareLocal(context, parameter, element ?? UNKNOWN_VALUE),
  );
  for (const each of context.current.returns) {
    context.error("misplaced-jump", each, "`return` cannot stand in a parameter's default", {
      help: "test for the missing argument in the function's body",
    });
  }
  if (node.parameters.length > 1) checkDistinct(context, node.parameters);
  checkStatements(context, node.body.statements, node.form === "code" || node.form === "quoted");
  if (hidesGameVariables) scopes.gameVariables.pop();
  scopes.leave(entered);
  context.current = outer;
}
