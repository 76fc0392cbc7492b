import type { Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import type { Macro } from "./macro";

export interface Header extends SourceFile {
  /** What was wrong with its encoding or size. */
  readonly diagnostics?: readonly Diagnostic[];
  /** It lies outside the project that is being run, and so was not read. */
  readonly isOutside?: boolean;
}

/** Finds the file that `#include` names, as written between the quotes, or nothing if it is not on disk. */
export type IncludeReader = (written: string, from: SourceFile) => Header | undefined;

export interface PreprocessOptions {
  readonly readInclude?: IncludeReader;
  /** Why a relative `#include` that was not found is no error, if there is a reason. */
  readonly excuseMissing?: (written: string, from: SourceFile) => string | undefined;
  /** For a fragment that is read alone: the macros of the file that includes it. */
  readonly inherited?: ReadonlyMap<string, Macro>;
  /** Macros defined before the first line, each with its body. */
  readonly defines?: Readonly<Record<string, string>>;
  /** The oldest game that the code must run in, such as "2.14". */
  readonly gameVersion?: string;
  /** Gives 0 for the line, the time and random numbers, so that two texts can be compared. */
  readonly isSteady?: boolean;
  /** Drops the indentation of each line, as the game does. It matters only where the text itself is shown. */
  readonly exactWhiteSpace?: boolean;
}

export function predefinedMacros({ defines = {}, inherited }: PreprocessOptions): Map<string, Macro> {
  const macros = new Map<string, Macro>(inherited);
  for (const name in defines) {
    macros.set(name, { name, parameters: undefined, body: defines[name], definition: undefined });
  }
  return macros;
}
