import type { Word } from "../../game/commands/table";
import { ANY, type TypeSet } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import type { Range } from "../../source/file";
import type { Expression, Variable } from "../syntax/tree";
import { Arguments, type ParameterUse } from "./parameter-uses";
import { Run } from "./runs";

/** Counts the steps of the walk, so that "since" is a comparison of two numbers. */
export type Time = number;

export type ScopeKind =
  /** A file, or code that is stored or passed on and so runs at an unknown time. */
  | "function"
  /** Code that runs where it stands, at most once. */
  | "block"
  /** The same, if a condition says so. */
  | "branch"
  /** A block that is run by `call` with arguments. */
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
  /** The game asks it whether something holds, and takes nil for no. */
  isCondition = false;
  readonly run = new Run();
  readonly arguments = new Arguments();

  /** It is the file, or is spawned by it. Any other function may be sent to another machine. */
  runsWithFile: boolean;

  constructor(readonly parent: Frame | undefined) {
    this.runsWithFile = parent === undefined;
  }

  /** The game runs it, whoever else was given it. */
  detach(): void {
    this.isDetached = true;
    this.isHandedOver = false;
  }

  isWithin(outer: Frame): boolean {
    return this === outer || (this.parent?.isWithin(outer) ?? false);
  }
}

/** A condition, and what it gave. */
export interface Premise {
  readonly test: Expression;
  readonly holds: boolean;
  readonly earlier: Premise | undefined;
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
  /** It, or a block around it in the same function, runs only if a condition says so. */
  readonly isBranch: boolean;
  /** `_this` is still that of its function. */
  readonly hasOwnThis: boolean;
  /** What `_this` holds, where that is known. */
  arguments: ValueType | undefined;
  run: Run;
  /** For a branch of `if`, `&&` or `||`: its condition. */
  test: Expression | undefined = undefined;
  /** What `isOptional` has found. */
  isOptional: boolean | undefined = undefined;
  /** The last of the conditions of `if` that have led here. */
  premise: Premise | undefined;
  /** An `exitWith` has been passed in it or around it. */
  isPastExit: boolean;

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
    const outer = kind === "function" ? undefined : parent;
    this.isBranch = kind === "branch" || outer?.isBranch === true;
    this.hasOwnThis = kind !== "call" && outer?.hasOwnThis !== false;
    this.arguments = kind === "call" ? undefined : outer?.arguments;
    this.run = outer?.run ?? frame.run;
    this.premise = outer?.premise;
    this.isPastExit = outer?.isPastExit ?? false;
  }

  /** Whether each run of its function comes here. */
  reach(): "sure" | "after-exit" | "branch" {
    return this.isBranch ? "branch" : this.isPastExit ? "after-exit" : "sure";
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
  /** What is known of its value beyond `types`, and when that was last used. */
  shape: ValueType | undefined = undefined;
  shapeReadAt: Time = 0;
  /** Set while it holds an argument of its function. */
  parameter: ParameterUse | undefined = undefined;
  /** `private` has named it, and nothing has assigned it yet. */
  isUnset = false;
  /** `params` has given it a value, whatever the caller passed. */
  hasDefault = false;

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
