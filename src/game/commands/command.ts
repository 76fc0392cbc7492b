import type { TypeSet } from "../types/type-set";

export type Arity = "nular" | "unary" | "binary";

/** One overload. A side that takes no operand is 0. */
export interface Form {
  readonly left: TypeSet;
  readonly right: TypeSet;
  readonly result: TypeSet;
  /** Set when the form is known to be newer than its command. */
  readonly since: string | undefined;
}

export interface Parameter {
  readonly name: string;
  readonly type: TypeSet;
  readonly optional: boolean;
}

/** One value, or an array operand with a parameter for each element. */
export type Operand = Parameter | Parameter[];

/** A use of a command as the wiki words it. Good for hints; too loose to raise errors from. */
export interface Syntax {
  readonly left: Operand | undefined;
  readonly right: Operand | undefined;
  readonly since: string | undefined;
}

export interface Command {
  /** In the wiki's spelling. */
  readonly name: string;
  /** In lower case. */
  readonly key: string;
  readonly nular: readonly Form[];
  readonly unary: readonly Form[];
  readonly binary: readonly Form[];
  /** How tightly the binary form binds in SQF; higher is tighter. */
  readonly precedence: number;
  /** Unknown for a command that only a user's dump has. */
  readonly since: string | undefined;
  readonly group: string | undefined;
}

/** Whether game version `version` came after `than`. Versions read as decimals: 2.2 is 2.20. */
export function isNewer(version: string | undefined, than: string | undefined): boolean {
  return version !== undefined && than !== undefined && Number(version) > Number(than);
}
