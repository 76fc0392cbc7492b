import type { CompileOptions } from "../asl/compile";
import { DEFAULT_STYLE } from "../format/format";
import type { Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import { formatted, formattedRow } from "./formatting";
import { marked, originsOf } from "./places";
import { differencesAsWritten } from "./prove/as-written";
import { differencesExpanded } from "./prove/expanded";
import { unlessTooDeep } from "./read/depth";
import type { Written } from "./read/nodes";
import { readWritten } from "./read/reader";
import { withoutTables, withTables, type Abridged } from "./tables";
import { writeFile } from "./write/block";
import { Forms, WHOLE_FILE } from "./write/forms";
import { Writer } from "./write/writer";

/** Each draft mends all that was wrong with the last, so only a fault that keeps moving outwards needs many. */
const MOST_DRAFTS = 24;

/** What the compiler made of a draft. */
export interface Built {
  readonly script: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** One file on its way from SQF to ASL. It keeps no tree, so that a whole project can be on its way at once. */
export class Conversion {
  /** The present draft, formatted. */
  asl = "";
  statementsInBackticks = 0;
  readonly aslPath: string;
  private readonly forms = new Forms();
  private readonly abridged: Abridged;
  private drafts = 0;

  constructor(
    readonly original: SourceFile,
    private readonly options: CompileOptions,
    private readonly style = DEFAULT_STYLE,
  ) {
    this.aslPath = `${original.path.replace(/\.sqf$/i, "")}.asl`;
    this.abridged = withoutTables(original, options.commands);
    this.draft(readWritten(this.abridged.file, options));
  }

  /** The draft as it is saved. */
  finished(): string {
    return withTables(this.asl, this.original.text, this.abridged, (row, indent) =>
      formattedRow(row, indent, this.style, this.options),
    );
  }

  /**
   * Holds what the draft built to against the original. Where they differ, the next draft is plainer.
   * @param offset where the draft starts in the text that was built
   */
  review({ script, diagnostics }: Built, offset = 0): "proved" | "redrafted" | "failed" {
    const written = readWritten(this.abridged.file, this.options);
    const faults = unlessTooDeep(() =>
      script === undefined ? this.placesOf(diagnostics, written, offset) : this.differences(written, script),
    ) ?? [WHOLE_FILE];
    if (faults.length === 0) return "proved";
    if (!this.forms.demote(written.tree, faults)) return "failed";
    if (this.drafts >= MOST_DRAFTS) this.forms.giveUp();
    this.draft(written);
    return "redrafted";
  }

  private draft(written: Written): void {
    const writer = this.writer(written);
    const text = unlessTooDeep(() => writeFile(writer));
    if (text === undefined) {
      this.forms.giveUp();
      return this.draft(written);
    }
    this.asl = formatted({ path: this.aslPath, text }, this.style, this.options);
    this.statementsInBackticks = writer.withBackticks.size;
    this.drafts++;
  }

  private differences(written: Written, script: string): number[] {
    const built = { path: this.original.path, text: script };
    const asWritten = differencesAsWritten(written, readWritten(built, this.options)).map(
      (each) => each?.start,
    );
    const found =
      asWritten.length > 0 || !written.isPreprocessed
        ? asWritten
        : differencesExpanded(written.file, built, this.options);
    return found.map((offset) => offset ?? WHOLE_FILE);
  }

  private placesOf(diagnostics: readonly Diagnostic[], written: Written, offset: number): number[] {
    const errors = diagnostics.filter(({ blocking, span }) => blocking && span.file.path === this.aslPath);
    const offsets = errors.map(({ span }) => span.start - offset);
    return offsets.length === 0
      ? [WHOLE_FILE]
      : originsOf(writeFile(this.writer(written, marked)), this.asl, offsets);
  }

  private writer(written: Written, mark?: typeof marked): Writer {
    return new Writer(written, this.forms, this.options.functions ?? false, mark);
  }
}
