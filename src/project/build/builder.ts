import type { Diagnostic } from "../../source/diagnostic";
import { applyPolicy } from "../../source/policy";
import type { IncludeReader } from "../../preprocess/options";
import { Compilation, type CompiledProject, type ProjectFiles, type Round } from "../compilation/compilation";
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

export interface BuilderHooks {
  readonly readSource?: (path: string) => Source;
  readonly readOutput?: OutputReader;
  /** Is told how many characters of source there are, before any is compiled. */
  readonly onStart?: (size: number) => void;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Characters of source below which a worker would still be warming up when the work is done. */
const THREADS_PAY_FROM = 6_000_000;
/** Bounds a chain of sources that each include the output of the next. */
const MOST_PASSES = 8;

/** Builds one target, as often as it is asked to. */
export class Builder {
  /** The paths that the last build's includes read or tried. */
  readonly consulted = new Set<string>();
  private readonly compilation: Compilation;
  private readInclude: IncludeReader = () => undefined;

  constructor(
    readonly settings: Settings,
    readonly target: Target,
    private readonly hooks: BuilderHooks = {},
  ) {
    this.compilation = new Compilation(
      compileOptions(settings, (written, from) => this.readInclude(written, from)),
    );
  }

  async build(): Promise<BuildResult> {
    const { settings, target, hooks } = this;
    const compiled = new Set<string>();
    const changes = { written: 0, headers: 0, removed: 0, warnings: [] as Diagnostic[] };
    for (let pass = 1; ; pass++) {
      this.consulted.clear();
      const readFromDisk = createIncludeReader(settings).recording(this.consulted);
      this.readInclude = readingBothFolders(readFromDisk, target);
      const project = await this.compile(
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

  private async compile(files: ProjectFiles, compiled: Set<string>): Promise<CompiledProject> {
    this.hooks.onStart?.(sizeOf(files.asl));
    const threads = isLarge(files.asl)
      ? new (await import("./threads")).Threads({ settings: this.settings, layout: this.target })
      : undefined;
    try {
      return this.compilation.update(files, (plain) => {
        const round = this.withProgress(plain);
        for (const { file } of round.sources) compiled.add(file.path);
        if (threads !== undefined && isLarge(round.sources)) threads.run(round);
        else round.sources.forEach(round.compile);
      });
    } finally {
      threads?.close();
    }
  }

  private withProgress(round: Round): Round {
    const { onProgress } = this.hooks;
    if (onProgress === undefined) return round;
    let done = 0;
    return {
      ...round,
      compile(source) {
        round.compile(source);
        onProgress(++done, round.sources.length);
      },
      accept(source, unit) {
        round.accept(source, unit);
        onProgress(++done, round.sources.length);
      },
    };
  }
}

function sizeOf(sources: readonly Source[]): number {
  return sources.reduce((sum, source) => sum + source.file.text.length, 0);
}

function isLarge(sources: readonly Source[]): boolean {
  return sources.length > 1 && sizeOf(sources) >= THREADS_PAY_FROM;
}

/** What it includes may be an output that this very build has just changed. */
function includesSqf(unit: Unit): boolean {
  return unit.includes.some((use) => hasExtension(use.written, ".sqf"));
}
