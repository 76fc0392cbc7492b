import type { SourceFile, Span } from "../../source/file";
import type { PreprocessOptions } from "./options";

export interface Macro {
  readonly name: string;
  /** Absent for a macro that is used without brackets. */
  readonly parameters: readonly string[] | undefined;
  /** A built-in macro works its text out at each use. */
  readonly body: string | ((site: UseSite) => string);
  /** Absent for a built-in or predefined macro. */
  readonly definition: Span | undefined;
}

/** What a built-in macro may ask about the place where it is used. */
export interface UseSite {
  readonly file: SourceFile;
  readonly offset: number;
  readonly args: readonly string[];
  readonly options: PreprocessOptions;
  readonly counter: { next: number };
}

export function predefinedMacros({ defines = {} }: PreprocessOptions): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  for (const name in defines) {
    macros.set(name, { name, parameters: undefined, body: defines[name], definition: undefined });
  }
  return macros;
}
