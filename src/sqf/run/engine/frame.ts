import type { Value } from "../values/value";
import type { Variables } from "./variables";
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
  /** The lazy operand of `&&` or `||`, which must give a Boolean. */
  Condition,
  /** `throw` unwinds to it. */
  Try,
}

/**
 * A scope that is being run: a block, or a routine. Frames are not on the JavaScript stack, so any can suspend.
 * Each is used again for the next scope at its level.
 */
export class Frame {
  block: Block | undefined = undefined;
  routine: Routine | undefined = undefined;
  /** The next instruction of `block`. */
  next = 0;
  depth = 1;
  /** The heights of the operand stack and of the bindings to go back to. */
  stackBase = 0;
  localsBase = 0;
  role = Role.Plain;
  /** The state of a `switch`, the handler of a `try`, or what a loop goes through and gathers. */
  subject: Value = undefined;
  /** Given by `scopeName`. */
  name: string | undefined = undefined;
  /** An `exitWith` block is running, and its value will be this scope's. */
  isExiting = false;
  private child: Frame | undefined = undefined;

  constructor(
    readonly parent: Frame | undefined,
    public globals: Variables,
    public canSuspend: boolean,
  ) {}

  /** A fresh scope inside this one. */
  open(block: Block | undefined, routine: Routine | undefined, stackBase: number, localsBase: number): Frame {
    const frame = (this.child ??= new Frame(this, this.globals, this.canSuspend));
    frame.block = block;
    frame.routine = routine;
    frame.next = 0;
    frame.depth = this.depth + 1;
    frame.stackBase = stackBase;
    frame.localsBase = localsBase;
    frame.role = Role.Plain;
    frame.name = undefined;
    frame.isExiting = false;
    frame.globals = this.globals;
    frame.canSuspend = this.canSuspend;
    return frame;
  }

  /** Makes what this frame binds belong to its parent, and so outlast it. */
  shareParentScope(): void {
    this.depth--;
    this.localsBase = 2 ** 30 - 1;
  }
}
