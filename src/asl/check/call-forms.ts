import type { Command, Operand } from "../../game/commands/command";
import { describeParameter, parametersOf, usagesOf, type Usage } from "../../game/commands/usage";

/** Each way to call a command in ASL, such as `addItem(unit: Object)(item: String)`. */
export function callForms(command: Command): string[] {
  return [...new Set(usagesOf(command).map((usage) => callForm(command.name, usage)))];
}

export function callForm(name: string, { left, right }: Usage): string {
  return name + pair(left) + pair(right);
}

function pair(operand: Operand | undefined): string {
  if (operand === undefined) return "";
  const list = parametersOf(operand).map(describeParameter).join(", ");
  // Several values make an array, and one does not.
  return Array.isArray(operand) && operand.length === 1 ? `([${list}])` : `(${list})`;
}
