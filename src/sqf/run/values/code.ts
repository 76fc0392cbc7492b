import { CODE } from "../../../game/types/type-set";
import type { Block } from "../engine/block";
import type { Routine } from "../engine/frame";
import type { Script } from "../engine/script";
import type { Boxed, Value } from "./value";

/** A function that the interpreter itself provides. `args` is `_this`, wrapped as `params` would wrap it. */
export type Native = (args: Value[], script: Script) => Routine;

export class Code implements Boxed {
  readonly type = CODE;

  constructor(
    readonly body: Block | Native,
    readonly isFinal = false,
  ) {}

  /** What stands between the braces. */
  get text(): string {
    return typeof this.body === "function" ? "" : this.body.text();
  }
}
