import { FUNCTION_FACTS } from "../commands/data.generated";
import { rowsNamed } from "../commands/sorted-lines";
import { parseSlots, parseType, type Slot } from "../types/notation";
import type { ValueType } from "../types/value-type";

/** A function of the game or of CBA. */
export interface LibraryFunction {
  /** In the wiki's spelling. */
  readonly name: string;
  /** Known for the common functions alone. */
  readonly parameters: readonly Slot[] | undefined;
  readonly result: ValueType | undefined;
}

const known = new Map<string, LibraryFunction>();

/** Finds a function by its name in lower case. */
export function libraryFunction(key: string): LibraryFunction | undefined {
  if (!/^(bi[sn]|cba)_fnc_/.test(key)) return undefined;
  let found = known.get(key);
  if (found !== undefined) return found;
  const [name, parameters, result] = rowsNamed(FUNCTION_FACTS, key).at(0) ?? [];
  if (name === undefined) return undefined;
  found = {
    name,
    parameters: parameters ? parseSlots(parameters) : undefined,
    result: result ? parseType(result) : undefined,
  };
  known.set(key, found);
  return found;
}

/** Each `BIS_fnc_…` that has a page on the wiki. The game has more, and some variables of that shape. */
export function bisFunctionNames(): string[] {
  return FUNCTION_FACTS.match(/^BIS_fnc_\w+/gm) ?? [];
}
