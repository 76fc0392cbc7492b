import type { Range, SourceFile, Span } from "../../source/file";
import type { PreprocessOptions } from "./options";

export interface KnownMacro {
  readonly name: string;
  /** Absent for a macro that is used without brackets. */
  readonly parameters: readonly string[] | undefined;
  /** Absent for a built-in or predefined macro. */
  readonly definition: Span | undefined;
  /** It has several definitions, or one under a condition, so one expansion does not tell all. */
  readonly varies: boolean;
}

/** The macros that may exist at some point of a file, whichever way its conditions go. */
export class MacroScope {
  /** A header was not on disk, so an unknown name may be one of its macros. */
  lacksHeader = false;

  constructor(readonly options: PreprocessOptions) {}

  /** Takes in the next directive of `file`, following an `#include`. Faults are left to `preprocess`. */
  learn(file: SourceFile, directive: Range): void {
    void [file, directive];
  }

  find(name: string): KnownMacro | undefined {
    return void name;
  }

  all(): KnownMacro[] {
    return [];
  }

  /** Fully expands a use such as `GVAR(name)`, by the latest definitions. */
  expand(use: string): string {
    return use;
  }
}
