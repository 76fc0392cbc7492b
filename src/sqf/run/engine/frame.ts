import type { Value } from "../values/value";
import type { Variables } from "../world/variables";
import type { Block } from "./block";

/** Returned by a command in place of a value: control went elsewhere, and the value comes from there. */
export const TRANSFER: unique symbol = Symbol("transfer");
export type Transfer = typeof TRANSFER;
export type Outcome = Value | Transfer;

/** A command that runs code. It yields after entering a block or suspending, and is resumed with the result. */
export type Routine = Generator<Transfer, Value, Value>;

export const enum Role {
  Plain,
  /** `break` and `continue` address it, and leaving its body early ends it. */
  Loop,
  /** Leaving its body early ends it. */
  Switch,
  /** `throw` unwinds to it. */
  Try,
}

/** A scope that is being run: a block, or a routine. Frames are not on the JavaScript stack, so any can suspend. */
export class Frame {
  /** The next instruction of `block`. */
  next = 0;
  role = Role.Plain;
  /** The state of a `switch`, or the handler of a `try`. */
  subject: Value = undefined;
  /** Given by `scopeName`. */
  name: string | undefined = undefined;
  /** An `exitWith` block is running, and its value will be this scope's. */
  isExiting = false;

  constructor(
    readonly parent: Frame | undefined,
    readonly block: Block | undefined,
    readonly routine: Routine | undefined,
    public depth: number,
    /** The heights of the operand stack and of the bindings to go back to. */
    readonly stackBase: number,
    public localsBase: number,
    public globals: Variables,
    public canSuspend: boolean,
  ) {}

  /** Makes what this frame binds belong to its parent, and so outlast it. */
  shareParentScope(): void {
    this.depth--;
    this.localsBase = 2 ** 30 - 1;
  }
}
