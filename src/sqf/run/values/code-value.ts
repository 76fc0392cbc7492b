import type { TypeSet } from "../../../game/types/type-set";
import type { Boxed } from "./value";

/** Code as far as comparing and printing need it. The engine's `Code` can also be run. */
export abstract class CodeValue implements Boxed {
  abstract readonly type: TypeSet;
  abstract readonly body: object;
  abstract readonly isFinal: boolean;
  /** What stands between the braces. */
  abstract readonly text: string;
}
