import type { CommandTable } from "../../../game/commands/table";
import { hasErrors, movedDiagnostic, type Diagnostic } from "../../../source/diagnostic";
import { spanOf, type Range, type SourceFile, type Span } from "../../../source/file";
import type { PreprocessOptions } from "../../../preprocess/options";
import { preprocess } from "../../../preprocess/preprocess";
import { parseSqf } from "../../parse/parser";
import { compileFault, Fault } from "../faults/fault";
import { COST, type Meter } from "../faults/limits";
import { fromBytes } from "../values/bytes";
import { Block, type Source } from "./block";
import type { Library } from "./library";
import { Cells } from "./locals";

/** SQF before preprocessing. */
export interface ScriptText {
  readonly file: SourceFile;
  /** Given when the SQF was compiled from ASL: where a range of `file` came from. */
  readonly sourceOf?: (range: Range) => Span;
  /** Why there is no SQF: the file cannot be read, or its ASL does not compile. */
  readonly errors?: readonly Diagnostic[];
}

interface PreprocessedSource extends Source {
  readonly diagnostics: readonly Diagnostic[];
}

interface ProgramOptions extends PreprocessOptions {
  readonly commands: CommandTable;
}

const MOST_KNOWN_BYTES = 32 * 1024 * 1024;

/**
 * Turns text into code, and throws a fault if it does not compile. It holds no state of a run, so that many
 * runs can share what it has compiled.
 */
export class Program {
  readonly cells = new Cells();
  private readonly preprocessed = new WeakMap<ScriptText, PreprocessedSource>();
  private readonly compiled = new WeakMap<Source, Block | Fault>();
  private readonly strings = new Map<string, PreprocessedSource>();
  private knownBytes = 0;

  constructor(
    readonly options: ProgramOptions,
    readonly library: Library,
  ) {}

  load(text: ScriptText): Block {
    return this.compile(this.preprocess(text));
  }

  preprocess(text: ScriptText): PreprocessedSource {
    if (text.errors?.length) throw compileFault(text.errors);
    let source = this.preprocessed.get(text);
    if (source === undefined) {
      const result = preprocess(text.file, { ...this.options, exactWhiteSpace: true });
      const written = (span: Span): Span =>
        text.sourceOf && span.file === text.file ? text.sourceOf(span) : span;
      source = {
        file: result.output,
        originOf: (range) => written(result.originOf(range).span),
        diagnostics: result.diagnostics.map((each) => movedDiagnostic(each, written)),
      };
      this.preprocessed.set(text, source);
    }
    if (hasErrors(source.diagnostics)) throw compileFault(source.diagnostics);
    return source;
  }

  /** Lets code that is later compiled from `bytes` report its errors in the file that they came from. */
  remember(bytes: string, source: PreprocessedSource): void {
    if (this.strings.has(bytes)) return void this.strings.set(bytes, source);
    this.knownBytes += bytes.length + 1024;
    if (this.knownBytes > MOST_KNOWN_BYTES) {
      this.strings.clear();
      this.knownBytes = 0;
    }
    this.strings.set(bytes, source);
  }

  compileString(bytes: string, meter: Meter): Block {
    let source = this.strings.get(bytes);
    if (source === undefined) {
      meter.spend(COST.compile + bytes.length * COST.compiledByte);
      const file = { path: "<compiled string>", text: fromBytes(bytes) };
      source = { file, originOf: (range) => spanOf(file, range), diagnostics: [] };
      this.remember(bytes, source);
    }
    return this.compile(source);
  }

  compile(source: PreprocessedSource): Block {
    let compiled = this.compiled.get(source);
    if (compiled === undefined) {
      const { tree, diagnostics } = parseSqf(source.file, this.options.commands);
      // The preprocessor's warnings, such as a missing header, may be the reason for a syntax error.
      compiled = hasErrors(diagnostics)
        ? compileFault([
            ...source.diagnostics,
            ...diagnostics.map((each) => movedDiagnostic(each, source.originOf)),
          ])
        : new Block(tree, source, this, false);
      this.compiled.set(source, compiled);
    }
    if (compiled instanceof Fault) throw compiled;
    return compiled;
  }
}
