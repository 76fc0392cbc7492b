import type { SourceFile } from "../source/file";
import type { Macro } from "./macro";
import type { PreprocessOptions } from "./options";

export interface Inclusion {
  readonly written: string;
  readonly from: SourceFile;
  readonly header: SourceFile;
}

/**
 * What came of a header that a file included before anything else, and that did nothing but define macros.
 * Most files of a mod start in this way, with hundreds of definitions.
 */
interface Prelude {
  readonly defines: PreprocessOptions["defines"];
  readonly macros: ReadonlyMap<string, Macro>;
  /** The headers that it included in turn. */
  readonly inclusions: readonly Inclusion[];
}

const preludes = new WeakMap<SourceFile, Prelude>();

export function keepPrelude(header: SourceFile, prelude: Prelude): void {
  preludes.set(header, prelude);
}

/** Asks for each inner header again, since one may have changed, and the reader may be taking notes. */
export function findPrelude(
  header: SourceFile,
  { defines, readInclude }: PreprocessOptions,
): Prelude | undefined {
  const prelude = preludes.get(header);
  if (prelude === undefined || prelude.defines !== defines) return undefined;
  return prelude.inclusions.every((each) => readInclude?.(each.written, each.from) === each.header)
    ? prelude
    : undefined;
}
