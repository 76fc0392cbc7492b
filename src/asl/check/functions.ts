import { functionFacts, type CheckContext, type FunctionRole } from "../model/context";
import type { FunctionValue, Parameter } from "../syntax/ast";
import { walk } from "../syntax/children";
import { checkExpression } from "./expressions";
import { declareLocal, UNKNOWN_VALUE, type Giving } from "./names";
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
  const hidesGameVariables = role === "element" && node.parameters.length > 0;
  if (hidesGameVariables)
    scopes.gameVariables.push({ start: node.start, promised: [], others: ["_x", "_y", "_foreachindex"] });
  if (node.result !== undefined) context.annotations.push(node.result);
  node.parameters.forEach((parameter, index) => {
    checkDefault(context, parameter, node.parameters.slice(index));
    const binding = declareLocal(context, parameter, element ?? UNKNOWN_VALUE);
    if (binding.hides?.owner === node && binding.hides.word.name === binding.word.name) {
      const message = `this function already has a parameter \`${parameter.name.text}\``;
      context.error("duplicate-parameter", parameter.name, message, {
        related: context.label(binding.hides.declaration, "the first is here"),
      });
    }
  });
  checkStatements(context, node.body.statements);
  if (hidesGameVariables) scopes.gameVariables.pop();
  scopes.leave(entered);
  context.current = outer;
}

function checkDefault(context: CheckContext, { fallback }: Parameter, notYetSet: readonly Parameter[]): void {
  if (fallback === undefined) return;
  checkExpression(context, fallback);
  walk([fallback], (node) => {
    if (node.kind !== "name" || node.meaning?.kind === "command") return node.kind !== "function";
    if (!notYetSet.some(({ name }) => name.text === node.text)) return true;
    const message = `a default can read only earlier parameters, and \`${node.text}\` is not one`;
    context.error("default-reads-later", node, message);
    return true;
  });
}
