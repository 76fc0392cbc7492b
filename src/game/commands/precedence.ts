/** SQF's binary operators, loosest first. Every other binary command stands at the empty row. */
const LEVELS: readonly (readonly string[])[] = [
  ["||", "or"],
  ["&&", "and"],
  ["==", "!=", "<", ">", "<=", ">=", ">>"],
  [],
  ["else"],
  ["+", "-", "min", "max"],
  ["*", "/", "%", "mod", "atan2"],
  ["^"],
  ["#"],
];

const COMMAND_PRECEDENCE = LEVELS.findIndex((level) => level.length === 0) + 1;
export const UNARY_PRECEDENCE = LEVELS.length + 1;

export function precedenceOf(key: string): number {
  return LEVELS.findIndex((level) => level.includes(key)) + 1 || COMMAND_PRECEDENCE;
}
