import type { Arity } from "../../../game/commands/command";
import type { TypeSet } from "../../../game/types/type-set";
import type { Value } from "../values/value";
import type { Code } from "./code";
import type { Outcome } from "./frame";
import type { Script } from "./script";

/** What the engine can run. It defines no command itself. */
export interface Library {
  /** Empty for a command that needs the game. */
  overloadsOf(key: string, arity: Arity): readonly Overload[];
  builtInFunction(key: string): Code | undefined;
}

export interface Overload {
  readonly left: TypeSet;
  readonly right: TypeSet;
  /** Its time grows with the size of its operands and result, so they count towards the step limit. */
  readonly isLinear: boolean;
  /** Takes the operands that the command has, then the script. */
  readonly run: (...args: (Value | Script)[]) => Outcome;
}

export function isGameFunction(name: string): boolean {
  return /^bis_fnc_/i.test(name);
}
