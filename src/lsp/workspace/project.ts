import { parse } from "node:path";
import type { CompileOptions } from "../../asl/compile";
import { openCache } from "../../project/cache/cache";
import { HandWritten } from "../../project/index/hand-written";
import { Compilation } from "../../project/compilation/compilation";
import type { Source } from "../../project/compilation/unit";
import { excluder } from "../../project/files/exclude";
import { UserFault } from "../../project/files/fault";
import { createIncludeReader, type CachingIncludeReader } from "../../project/includes/reader";
import { GameFiles } from "../../project/names/game-files";
import { readingBothFolders } from "../../project/outputs/layout";
import { hasExtension } from "../../project/files/paths";
import { compileOptions } from "../../project/settings/options";
import { loadSettings, type Settings } from "../../project/settings/settings";
import { hasErrors, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { applyPolicy } from "../../source/policy";
import { checkSqf } from "../../sqf/check";
import type { Buffers, OpenFile } from "./buffers";
import { Disk, type Extent, type Listing } from "./disk";
import { Snapshot, type Indexed } from "./snapshot";

const CACHE_SAVED_AFTER_MILLISECONDS = 50;

/** All that lasts for as long as the settings stay the same. */
interface Setup {
  readonly settings: Settings;
  readonly reader: CachingIncludeReader;
  readonly options: CompileOptions;
  readonly compilation: Compilation;
  readonly names: Map<string, Indexed>;
  readonly isExcluded: (path: string) => boolean;
}

/** One mission or mod, checked again as far as each edit makes necessary. */
export class Project {
  private readonly disk: Disk;
  private setup: Setup | undefined;
  private listing: Listing | undefined;
  private gameFiles: GameFiles | undefined;
  private latest: { readonly sources: readonly Source[]; readonly snapshot: Snapshot } | undefined;
  private fault: string | undefined;

  constructor(
    private readonly extent: Extent,
    private readonly buffers: Buffers,
    private readonly onFault: (message: string) => void,
    private readonly usesCache: boolean,
  ) {
    this.disk = new Disk(extent, buffers);
  }

  distrustDisk(): void {
    this.listing = this.latest = this.gameFiles = undefined;
  }

  /** The project as it is now. */
  snapshot(): Snapshot {
    const sources = this.buffers.all().map(({ source }) => source);
    const { latest } = this;
    if (
      latest?.sources.length === sources.length &&
      sources.every((each, at) => each === latest.sources[at])
    ) {
      return latest.snapshot;
    }
    const setup = this.listing && this.setup ? this.setup : this.reload();
    const listing = (this.listing ??= this.disk.list());
    const sourcesOf = (paths: readonly string[]): Source[] =>
      paths.flatMap((path) => this.disk.read(path) ?? []);
    const textsOf = (paths: readonly string[]): SourceFile[] =>
      sourcesOf(paths).flatMap(({ file, diagnostics }) => (hasErrors(diagnostics) ? [] : file));
    const [sqf, configs] = [textsOf(listing.sqf), sourcesOf(listing.configs).map(({ file }) => file)];
    const partial = this.extent.kind !== "project";
    const { root } = this.extent;
    const gameFiles = (this.gameFiles ??= new GameFiles(() => (partial ? [] : [root]), setup.settings));
    const snapshot = new Snapshot({
      ...setup,
      gameFiles,
      listing,
      compiled: setup.compilation.update({ asl: sourcesOf(listing.asl), sqf, configs, gameFiles, partial }),
      read: (path) => this.disk.read(path)?.file,
      isOpen: (path) => this.buffers.at(path) !== undefined,
    });
    this.latest = { sources, snapshot };
    return snapshot;
  }

  /** What `asl check` says of a file: what is in it, and what it brings to light in its headers. */
  diagnosticsOf({ path, source }: OpenFile): Diagnostic[] {
    const { compiled, options, isExcluded } = this.snapshot().parts;
    const isSqf = hasExtension(path, ".sqf");
    const found = isSqf ? applyPolicy(source.diagnostics, options.severities) : [];
    // What a build wrote is no part of the project, so it is checked alone.
    const own = compiled.byFile.get(path) ?? (isSqf ? checkSqf(source.file, options).diagnostics : []);
    const fromIncluders = [...compiled.byFile].flatMap(([from, diagnostics]) =>
      from === path ? [] : diagnostics.filter(({ span }) => span.file.path === path),
    );
    const isShown = ({ span: { file } }: Diagnostic): boolean => file.path === path || !isExcluded(file.path);
    return isExcluded(path) ? [] : found.concat(own, fromIncluders).filter(isShown);
  }

  private reload(): Setup {
    const settings = this.readSettings();
    if (this.setup !== undefined && JSON.stringify(settings) === JSON.stringify(this.setup.settings)) {
      const { reader, names } = this.setup;
      reader.invalidate();
      for (const [path, indexed] of names) {
        if (indexed.names && !this.buffers.at(path)) names.set(path, { ...indexed, names: undefined });
      }
      return this.setup;
    }
    const overlay = (path: string): SourceFile | undefined => this.buffers.at(path)?.source.file;
    const reader = createIncludeReader({ ...settings, overlay });
    this.disk.useCodePage(settings.encoding);
    const options = compileOptions(settings, readingBothFolders(reader, settings));
    const cache =
      this.usesCache && this.extent.kind === "project"
        ? openCache("editor", this.extent.root, settings)
        : undefined;
    const compilation = new Compilation(options, new HandWritten(options, cache), cache);
    // The cache serves the next start, so it is written once, after the first answers have gone out.
    setTimeout(() => cache?.save(), CACHE_SAVED_AFTER_MILLISECONDS).unref();
    const isExcluded = excluder(settings.exclude, this.extent.root);
    return (this.setup = { settings, reader, options, compilation, names: new Map(), isExcluded });
  }

  /** While `asl.json` is faulty, the last sound settings hold, or else the defaults. */
  private readSettings(): Settings {
    const { kind, root, working } = this.extent;
    try {
      const settings = loadSettings(kind === "document" ? working : root, {}, working);
      this.fault = undefined;
      return settings;
    } catch (error) {
      if (!(error instanceof UserFault)) throw error;
      if (error.message !== this.fault) this.onFault((this.fault = error.message));
      const top = parse(root).root;
      return this.setup?.settings ?? loadSettings(top, {}, top);
    }
  }
}
