import * as sets from "../../../game/types/type-set";
import type { Boxed, Type } from "./value";

export const TEXT = sets.TEXT as Type<Text>;
export const NAMESPACE = sets.NAMESPACE as Type<Handle>;
export const OBJECT = sets.OBJECT as Type<Handle>;

export const SERVER_ID = 2;

let handlesMade = 0;

/** Something that is known by its identity: an object, a side, a namespace, or the null of a type. */
export class Handle implements Boxed {
  /** Tells apart handles that print alike. */
  readonly id = handlesMade++;
  /** The network id of the machine where an object is local. */
  owner = SERVER_ID;

  constructor(
    readonly type: sets.TypeSet,
    /** What `str` gives. */
    readonly name: string,
    public isNull = false,
  ) {}
}

/** Structured text, reduced to what it reads as. */
export class Text implements Boxed {
  readonly type = sets.TEXT;

  constructor(readonly plain: string) {}
}

export const MISSION_NAMESPACE = new Handle(sets.NAMESPACE, "Namespace");
