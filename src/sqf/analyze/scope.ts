import type { Word } from "../../game/commands/table";
import { ANY, type TypeSet } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import type { Expression, Variable } from "../syntax/tree";

/** Counts the steps of the walk, so that "since" is a comparison of two numbers. */
export type Time = number;

export type ScopeKind =
  /** A file, or code that is stored or passed on and so runs at an unknown time. */
  | "function"
  /** Code that runs where it stands, at most once. */
  | "block"
  /** The same, run by `call` with arguments. */
  | "call"
  | "switch"
  | "loop"
  /** A loop that asks its code for a value, such as `apply`. */
  | "callback";

/** How a local came to be. */
export type Binding =
  | "private"
  | "parameter"
  | "counter"
  /** A name for what a block is given, as in `private _unit = _x`. */
  | "element"
  /** Assigned without a declaration. */
  | "implicit"
  /** Set by the game, such as `_x`, or known to stand for a variable that is declared elsewhere. */
  | "given";

/** A read of a local that the function holding the read does not declare. */
export interface OuterRead {
  readonly node: Variable;
  /** What the name stands for where the function is written. */
  readonly local: Local | undefined;
  /** The innermost function around the read. */
  readonly frame: Frame;
  /** One finding is enough, however often the function is passed on. */
  isReported?: boolean;
}

/** What is known of one function. */
export class Frame {
  /** The first such read of each name, those of inner functions included. */
  outerReads: Map<string, OuterRead> | undefined = undefined;
  result: TypeSet = ANY;
  /** It runs on its own, so it has no caller whose locals it could see. */
  isDetached = false;
  /** The locals that the game sets when it runs this function, in lower case. */
  given: readonly string[] = [];
  /** It goes into an array or a string, so code out of sight decides which locals it finds. */
  isHandedOver = false;
  /** It gives `private` or `params` names that are computed. */
  hasComputedLocals = false;

  constructor(readonly parent: Frame | undefined) {}

  /** The game runs it, whoever else was given it. */
  detach(): void {
    this.isDetached = true;
    this.isHandedOver = false;
  }

  isWithin(outer: Frame): boolean {
    return this === outer || (this.parent?.isWithin(outer) ?? false);
  }
}

export class Scope {
  /** The innermost loop of the same function, which may be this scope. */
  readonly loop: Scope | undefined;
  isOpen = true;
  /** What `exitWith`, or the cases of a `switch`, can make its value. */
  exitTypes: TypeSet = 0;
  /** From `scopeName`, in lower case. Empty when the name is computed. */
  name: string | undefined = undefined;
  /** A function reads one of its locals. */
  isCaptured = false;
  /** For a loop: a later pass can see types that the walk through the first one did not. */
  isUnsettled = false;

  constructor(
    readonly kind: ScopeKind,
    readonly parent: Scope | undefined,
    readonly frame: Frame,
    readonly openedAt: Time,
    /** Where its entries start in the lists of `Locals`. */
    readonly firstLocal: number,
    readonly firstChange: number,
  ) {
    if (kind === "loop" || kind === "callback") this.loop = this;
    else this.loop = kind === "function" ? undefined : parent?.loop;
  }
}

/** What the whole file does with one local name. */
export class LocalName {
  inSight: Local | undefined = undefined;
  latest: Local | undefined = undefined;
  /** Such a local exists while other code is called, which can therefore read it. */
  isLent = false;
  /** The same, where the called code is computed. */
  isLentToAnyone = false;
  /** A function reads or assigns it without declaring it, and so may mean its caller's. */
  isBorrowed = false;
  isSetByFunction = false;
}

/** A variable's last assignment, as far as the walk has come. */
export interface Content {
  readonly types: TypeSet;
  /** Absent once several assignments may be the last. */
  readonly value: Expression | undefined;
  readonly scope: Scope;
  readonly writtenAt: Time;
}

export class Local implements Content {
  types: TypeSet = ANY;
  value: Expression | undefined = undefined;
  writtenAt: Time;
  /** 0 until it is read. */
  readAt: Time = 0;
  /** Reads since the last assignment through which an array in it could be changed. */
  exposures = 0;
  /** A function assigns it, so its type can change at any call. */
  isVolatile: boolean;
  readonly hides: Local | undefined;

  constructor(
    readonly word: Word,
    readonly name: LocalName,
    readonly declaration: Range,
    readonly binding: Binding,
    readonly scope: Scope,
    readonly declaredAt: Time,
  ) {
    this.writtenAt = declaredAt;
    this.isVolatile = name.isSetByFunction;
    this.hides = name.inSight;
  }
}
