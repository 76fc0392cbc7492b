import { basename, join } from "node:path";
import { readOutput } from "../build/apply";
import { Builder, type BuilderHooks, type BuildResult } from "../build/builder";
import type { Target } from "../build/target";
import { isMissing, UserFault } from "../files/fault";
import type { Source } from "../compilation/unit";
import { FileCache } from "../files/file-cache";
import { PROJECT_ENDINGS } from "../compilation/project-files";
import { MISSION_FILES, PREFIX_FILES } from "../includes/mounts";
import { foldersUpFrom, hasExtension, isWithin } from "../files/paths";
import { isFolder, readSource } from "../files/read";
import { SETTINGS_NAME, type Settings } from "../settings/settings";
import { watchFiles, type Watching, type WatchList } from "./watch-files";

export interface Job {
  readonly settings: Settings;
  readonly target: Target;
}

interface WatchHooks extends Pick<BuilderHooks, "onProgress"> {
  /** Reads the settings again. It may throw a `UserFault`. */
  loadJob(): Job;
  /** Is not called for a run that found nothing new. */
  onBuilt(result: BuildResult, job: Job, milliseconds: number): Promise<void>;
  onFault(error: unknown): void;
}

/** Builds `job`, then again after each change, until `stop` is aborted. */
export function watchBuild(job: Job, hooks: WatchHooks, stop: AbortSignal): Promise<void> {
  return watchFiles(new Session(job, hooks), stop);
}

/**
 * An event only says that it is time to look. Each run compares all of the input with what was last built,
 * so events that are merged, reordered or caused by our own writing cannot lead it astray.
 */
class Session implements Watching {
  private sources!: FileCache<Source>;
  private readonly outputs = new FileCache(readOutput);
  private builder: Builder;
  /** What the user was last told. */
  private shown: string | undefined;
  private names = new Set<string>();

  constructor(
    job: Job,
    private readonly hooks: WatchHooks,
  ) {
    this.builder = this.builderFor(job);
  }

  list(): WatchList {
    const { settings, target, consulted } = this.builder;
    const above = foldersUpFrom(target.part).filter(
      (folder) => isWithin(process.cwd(), folder) && folder !== target.part,
    );
    const settingsFiles = [settings.file ?? [], above.map((folder) => join(folder, SETTINGS_NAME))].flat();
    const files = [...settingsFiles, settings.typesPath, ...consulted];
    this.names = new Set(
      [...files, SETTINGS_NAME, ...PREFIX_FILES, ...MISSION_FILES].map((path) =>
        basename(path).toLowerCase(),
      ),
    );
    const outside = files.filter((path) => !isWithin(target.part, path) && !isFolder(path));
    return { folders: [target.part], files: [...new Set(outside)].sort() };
  }

  matters(name: string): boolean {
    return PROJECT_ENDINGS.some((ending) => hasExtension(name, ending)) || this.names.has(name.toLowerCase());
  }

  async run(): Promise<void> {
    const start = performance.now();
    try {
      const job = this.hooks.loadJob();
      const { settings, target } = this.builder;
      if (JSON.stringify(job) !== JSON.stringify({ settings, target })) this.builder = this.builderFor(job);
      const result = this.builder.build();
      const isNew = this.isNews(digestOf(result));
      if (isNew || result.compiled + result.written + result.removed + result.displaced.length > 0) {
        await this.hooks.onBuilt(result, job, performance.now() - start);
      }
      this.builder.saveCache();
    } catch (error) {
      if (!this.lostRace(error) && this.isNews(String(error))) this.hooks.onFault(error);
    }
    this.sources.sweep();
    this.outputs.sweep();
  }

  onFault(fault: UserFault): void {
    this.hooks.onFault(fault);
  }

  private isNews(digest: string): boolean {
    const isNew = digest !== this.shown;
    this.shown = digest;
    return isNew;
  }

  /** A source went away between being listed and being read, and that change brings a run of its own. */
  private lostRace(error: unknown): boolean {
    const cause = error instanceof UserFault ? (error.cause as NodeJS.ErrnoException | undefined) : undefined;
    return (
      isMissing(cause) && cause?.syscall === "open" && isWithin(this.builder.target.part, cause.path ?? "")
    );
  }

  private builderFor({ settings, target }: Job): Builder {
    this.sources = new FileCache<Source>((path) => readSource(path, settings.encoding));
    return new Builder(settings, target, {
      readSource: (path) => this.sources.get(path),
      readOutput: (path) => this.outputs.get(path),
      onProgress: this.hooks.onProgress,
    });
  }
}

function digestOf({ diagnostics, sources }: BuildResult): string {
  return JSON.stringify([
    sources,
    diagnostics.map(({ span, message }) => [span.file.path, span.start, message]),
  ]);
}
