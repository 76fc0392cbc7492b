import { basename, dirname, join } from "node:path";
import { traceable, type CompileOptions, type GeneratedSqf } from "../../asl/compile";
import { translateAsl } from "../../asl/translate";
import { spanOf, type SourceFile, type Span } from "../../source/file";
import { lineAt } from "../../source/lines";
import { Compilation } from "../compilation/compilation";
import { findFiles } from "../files/find";
import { asSqfPath, fileNameKey, hasExtension, isTestFile } from "../files/paths";
import { isFolder, readIfPossible } from "../files/read";
import { createIncludeReader } from "../includes/reader";
import { mirrored, readingBothFolders } from "../outputs/layout";
import { recordFinder } from "../outputs/record";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import type { Quote } from "./parser";
import { lineRange, QuoteFinder } from "./quote";

export interface Origin {
  readonly span: Span;
  /** The code that the log quotes stands there. */
  readonly isConfirmed: boolean;
  /** The script has fewer lines, so `span` is its last. */
  readonly isPastEnd?: boolean;
}

/** A text that the game may have run, and the way back to what the user wrote. */
interface Version {
  readonly file: SourceFile;
  toSource(span: Span): Span;
  finder?: QuoteFinder;
}

/** Leads from a line of a script to the line that the user wrote, which is in the ASL if the script was built. */
export class Origins {
  private readonly entriesOf = recordFinder();
  private readonly versions = new Map<string, Version[]>();
  private readonly options: CompileOptions;
  private compilation: Compilation | undefined;

  constructor(
    private readonly root: string,
    private readonly settings: Settings,
  ) {
    this.options = compileOptions(settings, readingBothFolders(createIncludeReader(settings), settings));
  }

  /** Nothing if there is no such script, and no source that would build it. */
  of(path: string, line: number, quote?: Quote): Origin | undefined {
    if (!this.versions.has(path)) this.versions.set(path, this.versionsOf(path));
    const versions = this.versions.get(path)!;
    for (const version of quote ? versions : []) {
      const found = (version.finder ??= new QuoteFinder(version.file, this.options)).find(quote!, line);
      if (found !== undefined) return { span: version.toSource(found), isConfirmed: true };
    }
    if (versions.length === 0) return undefined;
    const [{ file, toSource }] = versions;
    const { start, end } = lineRange(file, line);
    // The statement that starts a line may span many, so its first character stands for it.
    const first = toSource({ file, start, end: Math.min(end, start + 1) });
    const span = spanOf(first.file, lineRange(first.file, lineAt(first.file, first.start)));
    return { span, isConfirmed: false, isPastEnd: line > lineAt(file, file.text.length) };
  }

  /** The likeliest first. */
  private versionsOf(path: string): Version[] {
    const { input, output } = this.settings;
    const twin = input && output && mirrored({ input: output, output: input }, path);
    const onDisk = this.read(path);
    const entry = this.entriesOf(path).find(({ sources }) => sources.length > 0);
    if (onDisk === undefined) return twin ? this.unbuilt(twin) : [];
    if (entry === undefined) return [asWritten(onDisk)];
    const [source] = entry.sources;
    const isCopy = entry.function === undefined && fileNameKey(asSqfPath(source)) !== fileNameKey(path);
    if (isCopy) return [asWritten(this.read(twin || join(dirname(source), basename(path))) ?? onDisk)];
    const file = this.read(source);
    if (file === undefined) return [asWritten(onDisk)];
    const { tag, name } = entry.function ?? {};
    const built = this.built(file, name && `fn_${tag}_${name}.sqf`);
    const current = built.find((version) => version.file.text === onDisk.text);
    if (current !== undefined) return [current];
    // The source has changed since the build. Its quoted code may still be found, and else the line must do.
    const isPretty = this.settings.pretty && built.length > 0;
    return isPretty ? built : [asWritten(file), ...built];
  }

  /** @param twin the place in the input that mirrors an output which is not on disk */
  private unbuilt(twin: string): Version[] {
    if (!hasExtension(twin, ".sqf")) return [this.read(twin) ?? []].flat().map(asWritten);
    const name = fileNameKey(twin);
    const files = findFiles([dirname(twin)], { extensions: [".asl"], recursive: false, lenient: true })
      .filter((path) => !isTestFile(path))
      .flatMap((path) => this.read(path) ?? []);
    const script = files.find(({ path }) => fileNameKey(asSqfPath(path)) === name);
    if (script !== undefined) return this.built(script, undefined);
    const mayHoldFunction = this.settings.functions && name.startsWith("fn_");
    return mayHoldFunction ? files.flatMap((file) => this.built(file, name)) : [];
  }

  /** The flags of the build are not recorded, so this gives the SQF in each layout, that of the settings first. */
  private built(file: SourceFile, functionFile: string | undefined): Version[] {
    const { pretty, functions } = this.settings;
    const lookupGlobal = this.project().lookupFor(file.path);
    const wanted = functionFile?.toLowerCase();
    return (wanted ? [true] : [functions, !functions]).flatMap((functions) =>
      [pretty, !pretty].flatMap((pretty) => {
        const outputs = translateAsl(file, { ...this.options, pretty, functions, lookupGlobal });
        const generated = wanted
          ? outputs.functions.find(({ tag, name }) =>
              [`fn_${name}.sqf`, `fn_${tag}_${name}.sqf`].some((each) => each.toLowerCase() === wanted),
            )
          : outputs.script;
        return generated === undefined ? [] : asBuilt(file, traceable(file, generated));
      }),
    );
  }

  /** What one source compiles to depends on the globals of the others. */
  private project(): Compilation {
    if (this.compilation === undefined) {
      const { input = this.root, exclude, encoding } = this.settings;
      const paths = findFiles([input].filter(isFolder), { extensions: [".asl"], exclude, lenient: true });
      const asl = paths
        .filter((path) => !isTestFile(path))
        .flatMap((path) => readIfPossible(path, encoding) ?? []);
      this.compilation = new Compilation(this.options);
      this.compilation.update({ asl, sqf: [], configs: [], partial: true });
    }
    return this.compilation;
  }

  private read(path: string): SourceFile | undefined {
    return readIfPossible(path, this.settings.encoding)?.file;
  }
}

function asWritten(file: SourceFile): Version {
  return { file, toSource: (span) => span };
}

function asBuilt({ path }: SourceFile, generated: GeneratedSqf): Version {
  // With the source's path, its includes are found where the source's are.
  const file = { path, text: generated.text };
  return { file, toSource: (span) => (span.file === file ? generated.sourceOf(span) : span) };
}
