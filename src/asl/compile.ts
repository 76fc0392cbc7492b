import { stopsBuild } from "../source/diagnostic";
import type { Range, SourceFile, Span } from "../source/file";
import { readBack, sourceSpan, type Emitted, type ReadBack } from "./read-back";
import { translateAsl, type CompileOptions, type LibraryFunction, type Translated } from "./translate";

export type { CompileOptions };

export interface GeneratedSqf extends Emitted {
  /** The ASL that a range of `text` came from. */
  sourceOf(range: Range): Span;
}

export interface CompiledAsl extends ReadBack, Pick<Translated, "declarations" | "stranded"> {
  /** Absent after an error, and when `functions` left the file nothing to do. */
  readonly script: GeneratedSqf | undefined;
  /** Empty after an error. */
  readonly functions: readonly (LibraryFunction & GeneratedSqf)[];
}

/** Parses, checks, lowers and prints one file, then reads the SQF back. It never throws. */
export function compileAsl(file: SourceFile, options: CompileOptions): CompiledAsl {
  const { script, functions, unread, declarations, stranded } = translateAsl(file, options);
  const { diagnostics, facts } = readBack(unread, options);
  const isSound = !stopsBuild(diagnostics);
  return {
    script: isSound && script ? traceable(file, script) : undefined,
    functions: isSound ? functions.map((each) => traceable(file, each)) : [],
    diagnostics,
    declarations,
    facts,
    stranded,
  };
}

export function traceable<Output extends Emitted>(file: SourceFile, output: Output): Output & GeneratedSqf {
  return { ...output, sourceOf: (range) => sourceSpan(file, output, range) };
}
