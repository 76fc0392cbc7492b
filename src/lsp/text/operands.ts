import type { CommandTable } from "../../game/commands/table";
import type { Token } from "./tokens";

/** The command, function or macro that a value or a pair of brackets is given to. */
export interface Taker {
  readonly name: Token;
  readonly side: "left" | "right";
  /** What stands on the left: `unit` in `unit setPos p`, `unit.setPos(p)` and `setPos(unit)(p)`. Its last token. */
  readonly left: Token | undefined;
}

/** For the `(` of `f(…)`, `cmd(…)(…)` or `a.cmd(…)`. */
export function aslTakerOf(opener: Token): Taker | undefined {
  const { previous } = opener;
  if (opener.key !== "(" || previous === undefined) return undefined;
  if (previous.kind === "word") {
    if (previous.previous?.key === ".")
      return { name: previous, side: "right", left: previous.previous.previous };
    return { name: previous, side: opener.partner?.next?.key === "(" ? "left" : "right", left: undefined };
  }
  const name = previous.key === ")" ? previous.partner?.previous : undefined;
  return name?.kind === "word" ? { name, side: "right", left: previous.previous } : undefined;
}

/** For an operand that is one token, or the bracket that opens one. */
export function sqfTakerOf(operand: Token, commands: CommandTable): Taker | undefined {
  while (operand.previous?.key === "(" && (operand.partner ?? operand).next?.key === ")")
    operand = operand.previous;
  const { previous } = operand;
  if (previous?.kind === "word" && !endsOperand(previous, commands)) return sqfTakerNamed(previous, commands);
  const next = (operand.partner ?? operand).next;
  const isBinary = next?.kind === "word" && commands.find(next.text)?.binary.length;
  return isBinary ? { name: next, side: "left", left: undefined } : undefined;
}

/** For the operand that follows a command's name. */
export function sqfTakerNamed(name: Token, commands: CommandTable): Taker {
  return { name, side: "right", left: endsOperand(name.previous, commands) ? name.previous : undefined };
}

/** Whether a value is complete after this token of SQF, so that only a binary command can follow. */
export function endsOperand(token: Token | undefined, commands: CommandTable): boolean {
  if (token === undefined) return false;
  if (token.kind === "mark") return ")]}".includes(token.key);
  const command = token.kind === "word" ? commands.find(token.text) : undefined;
  return command === undefined || command.nular.length > 0;
}
