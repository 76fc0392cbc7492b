/** The operators whose command in SQF has another name. */
export const COMMAND_OF_OPERATOR: ReadonlyMap<string, string> = new Map([
  ["===", "isEqualTo"],
  ["!==", "isNotEqualTo"],
]);

/** The operator that `+=`, `++` and their kin apply. */
export function updatingOperator(assignment: string): string {
  return assignment[0];
}
