import type { Header, PreprocessOptions } from "../../preprocess/options";

export interface IncludeUse {
  readonly written: string;
  /** The path of the file that holds the `#include`. */
  readonly from: string;
  readonly found: Header | undefined;
  /** Set if it was asked why the header may be missing. */
  readonly excuse?: { readonly reason: string | undefined };
}

type Disk = Pick<PreprocessOptions, "readInclude" | "excuseMissing">;

/** Options that note in `uses` all that they tell of the disk. */
export function notingUses({ readInclude, excuseMissing }: Disk, uses: Map<string, IncludeUse>): Disk {
  return {
    readInclude(written, from) {
      const found = readInclude?.(written, from);
      const key = `${from.path}\0${written}`;
      if (!uses.has(key)) uses.set(key, { written, from: from.path, found });
      return found;
    },
    excuseMissing(written, from) {
      const reason = excuseMissing?.(written, from);
      uses.set(`${from.path}\0${written}`, {
        written,
        from: from.path,
        found: undefined,
        excuse: { reason },
      });
      return reason;
    },
  };
}

/** Most files include the same few headers, whose texts need not be compared again for each. */
const knownEqual = new WeakMap<Header, Header>();

/** Whether the disk would give the same answers now. */
export function stillHold(uses: readonly IncludeUse[], { readInclude, excuseMissing }: Disk): boolean {
  return uses.every(({ written, from, found, excuse }) => {
    const includer = { path: from, text: "" };
    const now = readInclude?.(written, includer);
    if (now === undefined || found === undefined)
      return now === found && (excuse === undefined || excuse.reason === excuseMissing?.(written, includer));
    if (now === found || knownEqual.get(found) === now) return true;
    const isSame =
      now.path === found.path &&
      now.text === found.text &&
      now.diagnostics?.[0].code === found.diagnostics?.[0].code;
    if (isSame) knownEqual.set(found, now);
    return isSame;
  });
}
