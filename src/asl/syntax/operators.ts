import type { Command } from "../../game/commands/command";
import type { CommandTable } from "../../game/commands/table";

/** The operators whose command in SQF has another name. */
export const COMMAND_OF_OPERATOR: ReadonlyMap<string, string> = new Map([
  ["===", "isEqualTo"],
  ["!==", "isNotEqualTo"],
]);

/** Whether an assignment gives its target the value as it is, and not one worked out from the old. */
export function replacesValue(assignment: string): boolean {
  return assignment === "=" || assignment === "??=";
}

/** The operator that `+=`, `++` and their kin apply. */
export function updatingOperator(assignment: string): string {
  return assignment[0];
}

export function commandOfOperator(commands: CommandTable, operator: string): Command {
  return commands.find(COMMAND_OF_OPERATOR.get(operator) ?? operator) as Command;
}
