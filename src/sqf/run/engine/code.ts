import * as sets from "../../../game/types/type-set";
import type { Block } from "./block";
import type { Routine } from "./frame";
import type { Script } from "./script";
import { CodeValue } from "../values/code-value";
import type { Type, Value } from "../values/value";

/** A function that the interpreter itself provides. `args` is `_this`, wrapped as `params` would wrap it. */
export type Native = (args: Value[], script: Script) => Routine;

export const CODE = sets.CODE as Type<Code>;

export class Code extends CodeValue {
  readonly type: sets.TypeSet = CODE;

  constructor(
    readonly body: Block | Native,
    readonly isFinal = false,
  ) {
    super();
  }

  get text(): string {
    return typeof this.body === "function" ? "" : this.body.text();
  }
}
