import { ANY, type TypeSet } from "../../game/types/type-set";

/** What a function does with one of its arguments, for as long as a local holds it unchanged. */
export class ParameterUse {
  /** What `params` or `param` accepts. */
  declared: TypeSet = ANY;
  hasDefault = false;
  /** A command that every call reaches is given it. */
  isRequired = false;
  reads = 0;
  /** The first command that takes only some types. */
  usedBy: string | undefined = undefined;
  private sure: TypeSet = ANY;
  private possible: TypeSet = 0;
  private demands = 0;

  constructor(public name: string) {}

  /** A command that takes only `types` is given it. An earlier `exitWith` may have tested it. */
  demand(types: TypeSet, command: string, reach: "sure" | "after-exit" | "branch"): void {
    const isUntested = this.reads === ++this.demands;
    this.possible |= types;
    if (reach === "sure" || (reach === "after-exit" && isUntested)) {
      if ((this.sure & types) !== this.sure) this.usedBy = command;
      this.sure &= types;
    }
    this.usedBy ??= command;
    this.isRequired ||= reach === "sure";
  }

  mayBeUnused(): boolean {
    return this.sure === ANY;
  }

  /** The types that its uses can work with. */
  needed(): TypeSet {
    return this.sure & (this.demands > 0 && this.demands === this.reads ? this.possible : ANY) || ANY;
  }
}

/** How a function reads its `_this`. */
export class Arguments {
  /** By position, with gaps. */
  readonly parameters: (ParameterUse | undefined)[] = [];
  /** The reads of `_this` that are not of one known position. */
  otherReads = 0;
  /** It takes elements with `select`, which unlike `params` needs an array. */
  isIndexed = false;
  /** It assigns `_this`. */
  isReplaced = false;
}
