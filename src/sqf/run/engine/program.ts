import type { CommandTable } from "../../../commands/table";
import { hasErrors, type Diagnostic } from "../../../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../../../source/file";
import type { PreprocessOptions } from "../../preprocess/options";
import { preprocess } from "../../preprocess/preprocess";
import { parseSqf } from "../../syntax/parser";
import { Code } from "../values/code";
import { Block, type Source } from "./block";
import { Cells } from "./locals";

/** SQF before preprocessing. */
export interface ScriptText {
  readonly file: SourceFile;
  /** Given when the SQF was compiled from ASL: where a range of `file` came from. */
  readonly sourceOf?: (range: Range) => Span;
}

export interface Compiled {
  /** Absent after an error. */
  readonly code: Code | undefined;
  readonly errors: readonly Diagnostic[];
}

export interface PreprocessedSource extends Source {
  readonly errors: readonly Diagnostic[];
}

export interface ProgramOptions extends PreprocessOptions {
  readonly commands: CommandTable;
}

/** Turns text into code. It holds no state of a run, so that many runs can share what it has compiled. */
export class Program {
  readonly cells = new Cells();
  private readonly preprocessed = new WeakMap<ScriptText, PreprocessedSource>();
  private readonly compiled = new WeakMap<Source, Compiled>();

  constructor(readonly options: ProgramOptions) {}

  preprocess(text: ScriptText): PreprocessedSource {
    let source = this.preprocessed.get(text);
    if (source === undefined) {
      const result = preprocess(text.file, this.options);
      const written = (span: Span): Span =>
        text.sourceOf && span.file === text.file ? text.sourceOf(span) : span;
      source = {
        file: result.output,
        originOf: (range) => written(result.originOf(range).span),
        errors: errorsAt(result.diagnostics, written),
      };
      this.preprocessed.set(text, source);
    }
    return source;
  }

  load(text: ScriptText): Compiled {
    const source = this.preprocess(text);
    return source.errors.length > 0 ? { code: undefined, errors: source.errors } : this.compile(source);
  }

  compile(source: Source): Compiled {
    let compiled = this.compiled.get(source);
    if (compiled === undefined) {
      const { tree, diagnostics } = parseSqf(source.file, this.options.commands);
      const code = hasErrors(diagnostics) ? undefined : new Code(new Block(tree, source, this.cells, false));
      compiled = { code, errors: errorsAt(diagnostics, source.originOf) };
      this.compiled.set(source, compiled);
    }
    return compiled;
  }
}

/** Text that is compiled as it stands. */
export function plainSource(file: SourceFile): Source {
  return { file, originOf: (range) => spanOf(file, range) };
}

function errorsAt(diagnostics: readonly Diagnostic[], written: (span: Span) => Span): Diagnostic[] {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map((error) => ({
      ...error,
      span: written(error.span),
      related: error.related?.map((label) => ({ ...label, span: written(label.span) })),
      edits: undefined,
    }));
}
