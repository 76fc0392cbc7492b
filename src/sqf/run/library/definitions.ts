import type { Arity } from "../../../game/commands/command";
import * as sets from "../../../game/types/type-set";
import type { Outcome } from "../engine/frame";
import type { Overload } from "../engine/library";
import type { Script } from "../engine/script";
import type { Type, Value } from "../values/value";

/** `names` is one command, or several that do the same, with spaces between them. */
interface Definer {
  nular(names: string, run: (script: Script) => Outcome | void): void;
  unary<R extends Value>(
    names: string,
    right: Type<R>,
    run: (right: R, script: Script) => Outcome | void,
  ): void;
  binary<L extends Value, R extends Value>(
    names: string,
    left: Type<L>,
    right: Type<R>,
    run: (left: L, right: R, script: Script) => Outcome | void,
  ): void;
}

export interface Definitions extends Definer {
  /** For commands that take no longer on a large value, or that count their own steps. */
  readonly quick: Definer;
}

const SIZED = sets.ARRAY | sets.STRING | sets.HASHMAP;

export function definitions(add: (name: string, arity: Arity, overload: Overload) => void): Definitions {
  function definer(isQuick: boolean): Definer {
    function define(names: string, arity: Arity, left: number, right: number, run: unknown): void {
      const isLinear = !isQuick && ((left | right) & SIZED) !== 0;
      for (const name of names.split(" "))
        add(name, arity, { left, right, isLinear, run: run as Overload["run"] });
    }
    // `dispatch` fills a side that has no operand with a Boolean.
    return {
      nular: (names, run) => define(names, "nular", sets.BOOL, sets.BOOL, run),
      unary: (names, right, run) => define(names, "unary", sets.BOOL, right, run),
      binary: (names, left, right, run) => define(names, "binary", left, right, run),
    };
  }
  return { ...definer(false), quick: definer(true) };
}
