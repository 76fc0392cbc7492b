import { CheckContext } from "../model/context";
import type { Expression, Parameter } from "../syntax/ast";
import { walk } from "../syntax/children";
import { checkExpression } from "./expressions";
import { checkTestable } from "./guards";

/** Checks the places of a parameter list or a pattern, and has `declareOne` declare each after its default. */
export function checkParameters(
  context: CheckContext,
  parameters: readonly Parameter[],
  declareOne: (parameter: Parameter, position: number) => void,
): void {
  parameters.forEach((parameter, position) => {
    if (parameter.fallback !== undefined)
      checkDefault(context, parameter.fallback, parameters.slice(position));
    if (parameter.isChecked && parameter.type) checkTestable(context, parameter.type);
    declareOne(parameter, position);
  });
}

export function checkDistinct(context: CheckContext, parameters: readonly Parameter[]): void {
  for (const { name } of parameters) {
    const first = parameters.find((each) => each.name.text === name.text)?.name;
    if (first === name || name.text === "_") continue;
    context.error("duplicate-parameter", name, `this function already has a parameter \`${name.text}\``, {
      related: context.label(first, "the first is here"),
    });
  }
}

function checkDefault(context: CheckContext, fallback: Expression, notYetSet: readonly Parameter[]): void {
  checkExpression(context, fallback);
  walk([fallback], (node) => {
    if (node.kind !== "name" || node.meaning?.kind === "command") return node.kind !== "function";
    if (!notYetSet.some(({ name }) => name.text === node.text)) return true;
    const message = `a default can read only earlier parameters, and \`${node.text}\` is not one`;
    context.error("default-reads-later", node, message);
    return true;
  });
}
