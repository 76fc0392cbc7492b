import type { Diagnostic } from "../../source/diagnostic";
import { applyPolicy } from "../../source/policy";
import type { IncludeReader } from "../../preprocess/options";
import { Compilation, type CompiledProject, type ProjectFiles } from "../compilation/compilation";
import type { Source, Unit } from "../compilation/unit";
import { createIncludeReader } from "../includes/reader";
import { readingBothFolders } from "../outputs/layout";
import { hasExtension } from "../files/paths";
import { readSource } from "../files/read";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { applyPlan, readOutput, type OutputReader } from "./apply";
import { readInputs } from "./inputs";
import { planBuild } from "./plan";
import { readRecord } from "../outputs/record";
import type { Target } from "./target";
import { openCache, type Cache } from "../cache/cache";
import { HandWritten } from "../index/hand-written";
import { Sharing, sizeOf, type SharingHooks } from "../threads/sharing";

export interface BuildResult {
  readonly diagnostics: readonly Diagnostic[];
  /** Warnings about files of the user's that were in the way. The next build does not repeat them. */
  readonly displaced: readonly Diagnostic[];
  readonly sources: number;
  /** How many sources gave their outputs; the others have an error. */
  readonly built: number;
  /** How many sources were compiled, not taken from an earlier build. */
  readonly compiled: number;
  readonly written: number;
  /** How many of the written files are headers. */
  readonly headers: number;
  readonly removed: number;
}

export interface BuilderHooks extends SharingHooks {
  readonly readSource?: (path: string) => Source;
  readonly readOutput?: OutputReader;
  /** Is told how many characters of source are about to be compiled. */
  readonly onStart?: (size: number) => void;
}

/** Bounds a chain of sources that each include the output of the next. */
const MOST_PASSES = 8;

/** Builds one target, as often as it is asked to. */
export class Builder {
  /** The paths that the last build's includes read or tried. */
  readonly consulted = new Set<string>();
  private compilation: Compilation | undefined;
  private cache: Cache | undefined;
  private readInclude: IncludeReader = () => undefined;

  constructor(
    readonly settings: Settings,
    readonly target: Target,
    private readonly hooks: BuilderHooks = {},
  ) {}

  build(): BuildResult {
    const { settings, target, hooks } = this;
    const compiled = new Set<string>();
    const changes = { written: 0, headers: 0, removed: 0, warnings: [] as Diagnostic[] };
    for (let pass = 1; ; pass++) {
      this.consulted.clear();
      const readFromDisk = createIncludeReader(settings).recording(this.consulted);
      this.readInclude = readingBothFolders(readFromDisk, target);
      const project = this.compile(
        readInputs(
          target,
          settings,
          hooks.readSource ?? ((path) => readSource(path, settings.encoding)),
          this.consulted,
        ),
        compiled,
      );
      const record = readRecord(target.output);
      const plan = planBuild(project, record, target, settings, readFromDisk);
      const { written, headers, removed, diagnostics } = applyPlan(
        plan,
        record,
        target,
        hooks.readOutput ?? readOutput,
      );
      changes.written += written;
      changes.headers += headers;
      changes.removed += removed;
      changes.warnings = changes.warnings.concat(diagnostics);
      if (written + removed > 0 && pass < MOST_PASSES && project.units.some(includesSqf)) continue;
      return {
        diagnostics: [
          ...settings.diagnostics,
          ...project.diagnostics,
          ...applyPolicy(plan.diagnostics, settings.severities),
        ],
        displaced: applyPolicy(changes.warnings, settings.severities),
        sources: project.units.length,
        built: plan.built,
        compiled: compiled.size,
        written: changes.written,
        headers: changes.headers,
        removed: changes.removed,
      };
    }
  }

  /** Keeps what has been compiled for later runs. */
  saveCache(): void {
    this.cache?.save();
  }

  private compile(files: ProjectFiles, compiled: Set<string>): CompiledProject {
    const { settings, target, hooks } = this;
    const sharing = new Sharing({ settings, layout: target }, hooks);
    this.compilation ??= this.newCompilation(files);
    try {
      return this.compilation.update(files, (round) => {
        hooks.onStart?.(sizeOf(round.sources.map(({ file }) => file)));
        for (const { file } of round.sources) compiled.add(file.path);
        sharing.compile(round);
      });
    } finally {
      sharing.close();
    }
  }

  private newCompilation({ asl, sqf }: ProjectFiles): Compilation {
    const { settings, target } = this;
    const options = compileOptions(settings, (written, from) => this.readInclude(written, from));
    // After an edit of a project's only file, nothing could be used again.
    if (asl.length + sqf.length > 1) this.cache = openCache("build", target.part, settings);
    return new Compilation(options, new HandWritten(options, this.cache), this.cache);
  }
}

/** What it includes may be an output that this very build has just changed. */
function includesSqf(unit: Unit): boolean {
  return unit.includes.some((use) => hasExtension(use.written, ".sqf"));
}
