import type { Diagnostic } from "../../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../../source/file";
import type { PreprocessOptions } from "./options";

/** Where a piece of preprocessed text was written. */
export interface Origin {
  /** In the file or in a header. For text that a macro's body made, the outermost use of a macro. */
  readonly span: Span;
  /** Set when the text comes from a macro's body, and not from an argument that the user wrote. */
  readonly macro?: { readonly name: string; readonly definition: Span };
  /** The `#include` line of the main file that led to `span`, when that is in another file. */
  readonly includedAt?: Span;
}

export interface Preprocessed {
  /** What the game would compile. The spans of later stages are in this file. */
  readonly output: SourceFile;
  readonly diagnostics: readonly Diagnostic[];
  /** A header was not on disk, so an unknown name may be one of its macros. */
  readonly lacksHeader: boolean;
  originOf(range: Range): Origin;
}

export function preprocess(file: SourceFile, options: PreprocessOptions = {}): Preprocessed {
  void options;
  const text = file.text.replace(
    /("[^"]*")|\/\/.*|\/\*[^]*?\*\/|^[ \t]*#.*/gm,
    (all, kept?: string) => kept ?? all.replace(/./g, " "),
  );
  return {
    output: { path: file.path, text },
    diagnostics: [],
    lacksHeader: false,
    originOf: (range) => ({ span: spanOf(file, range) }),
  };
}
