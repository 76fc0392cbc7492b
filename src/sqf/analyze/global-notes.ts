import type { TypeSet } from "../../game/types/type-set";
import { isSlip } from "../../source/slips";
import type { Local } from "./scope";

/** With more locals in sight, comparing each global with them all would be quadratic. */
const MOST_LOCALS = 200;

/** What only the walk knows of a file's globals, by their names in lower case. */
export class GlobalNotes {
  /** All the types that each is given. */
  readonly types = new Map<string, TypeSet>();
  readonly nearLocals = new Map<string, Local>();

  assigned(key: string, types: TypeSet): void {
    this.types.set(key, types | (this.types.get(key) ?? 0));
  }

  firstRead(key: string, inSight: readonly Local[]): void {
    const lost = `_${key}`;
    const near =
      inSight.length > MOST_LOCALS
        ? undefined
        : inSight.findLast(({ word }) => word.key === lost || (key.length > 5 && isSlip(word.key, lost)));
    if (near !== undefined) this.nearLocals.set(key, near);
  }
}
