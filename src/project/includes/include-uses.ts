import type { Header, IncludeReader } from "../../preprocess/options";

export interface IncludeUse {
  readonly written: string;
  /** The path of the file that holds the `#include`. */
  readonly from: string;
  readonly found: Header | undefined;
}

/** A reader that notes each answer of `read` in `uses`. */
export function notingUses(read: IncludeReader | undefined, uses: Map<string, IncludeUse>): IncludeReader {
  return (written, from) => {
    const found = read?.(written, from);
    uses.set(`${from.path}\0${written}`, { written, from: from.path, found });
    return found;
  };
}

/** Whether `read` would give the same answers now. */
export function stillHold(uses: readonly IncludeUse[], read: IncludeReader | undefined): boolean {
  return uses.every(({ written, from, found }) => {
    const now = read?.(written, { path: from, text: "" });
    return (
      now?.path === found?.path &&
      now?.text === found?.text &&
      now?.diagnostics?.[0].code === found?.diagnostics?.[0].code
    );
  });
}
