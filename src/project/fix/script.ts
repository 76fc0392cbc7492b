import { macrosOf } from "../../format/language";
import { preprocess, type Preprocessed } from "../../preprocess/preprocess";
import { hasErrors } from "../../source/diagnostic";
import { textOf, type Range, type SourceFile, type Span } from "../../source/file";
import type { CheckOptions } from "../../sqf/check";
import { parseSqf } from "../../sqf/parse/parser";
import type { Code } from "../../sqf/syntax/tree";

/** A parsed SQF file, and what of it may be edited. */
export class Script {
  readonly preprocessed: Preprocessed;
  readonly tree: Code;
  readonly hasErrors: boolean;
  private macros: ReturnType<typeof macrosOf> | undefined;

  constructor(
    readonly file: SourceFile,
    private readonly options: CheckOptions,
  ) {
    this.preprocessed = preprocess(file, options);
    const { output, lacksHeader, diagnostics } = this.preprocessed;
    const parsed = parseSqf(output, options.commands, lacksHeader);
    this.tree = parsed.tree;
    this.hasErrors = hasErrors([...diagnostics, ...parsed.diagnostics]);
  }

  /** The tree is all that the game may run: no branch is left out, and no macro is unknown. */
  get isWhollyKnown(): boolean {
    return !this.hasErrors && !this.preprocessed.lacksHeader && !/^[ \t]*#[ \t]*if/m.test(this.file.text);
  }

  /** Whether `name` is a macro in any branch, so that writing it or changing it would change more than a word. */
  isMacro(name: string): boolean {
    return (this.macros ??= macrosOf(this.file, this.options)).has(name);
  }

  /** Where a word of the tree stands in the file, unless a macro or a header had a hand in it. */
  plainPlaceOf(word: Range): Span | undefined {
    const { span, macro, isArgument } = this.preprocessed.originOf(word);
    const isPlain = span.file === this.file && macro === undefined && !isArgument;
    return isPlain && textOf(span) === this.preprocessed.output.text.slice(word.start, word.end)
      ? span
      : undefined;
  }
}
