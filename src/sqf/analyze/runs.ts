import type { CodeContext } from "../../game/library/callbacks";
import type { TypeSet } from "../../game/types/type-set";
import type { Binary, CommandUse, Expression, Unary, Variable } from "../syntax/tree";

/** A place where code waits, or calls a function that may. */
export interface Step<Node> {
  readonly node: Node;
  /** Its callers may always keep it from waiting. */
  readonly isConditional: boolean;
}

/** Code that runs in one go, scheduled or not: a function, or the block of `isNil`. */
export class Run {
  readonly waits: Step<CommandUse>[] = [];
  /** Of globals, by `call`. */
  readonly calls: Step<Variable>[] = [];
  /** Of local functions that wait, or call a global. */
  readonly localCalls: (Step<Expression> & { readonly callee: Run })[] = [];
  /** It asks `canSuspend`. */
  isGuarded = false;
  /** Its `exitWith` that leave its top scope with a value. */
  readonly exits: { readonly use: Unary | Binary; readonly types: TypeSet }[] = [];
}

/** The name of a function, handed to a command that will run it. */
export interface HandedName {
  readonly callee: Variable;
  readonly context: CodeContext;
}
