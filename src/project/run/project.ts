import { dirname } from "node:path";
import type { CompileOptions } from "../../asl/compile";
import { errorsAmong } from "../../source/diagnostic";
import type { IncludeReader } from "../../preprocess/options";
import { Program, type ScriptText } from "../../sqf/run/engine/program";
import { compileFault } from "../../sqf/run/faults/fault";
import { FunctionLibrary } from "../../sqf/run/function-library";
import { LIBRARY } from "../../sqf/run/library/library";
import type { ProjectFiles, WorldOptions } from "../../sqf/run/engine/world";
import { readRecord } from "../outputs/record";
import { readConfigs } from "../index/configs";
import type { Source } from "../compilation/unit";
import { createIncludeReader } from "../includes/reader";
import { readingBothFolders } from "../outputs/layout";
import { hasExtension, isAsl, isWithin } from "../files/paths";
import { readSource } from "../files/read";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { AslSources } from "./asl-sources";
import { boundaryOf } from "./boundary";
import { extentOf, type Extent, type RunSettings } from "./extent";
import { GamePaths } from "./game-paths";
import { hostServices } from "./host";

/** A mission or mod on disk, as the interpreter sees it. */
export class Project implements ProjectFiles {
  readonly program: Program;
  readonly asl: AslSources;
  readonly functions: FunctionLibrary;
  private readonly paths: GamePaths;
  private readonly sources = new Map<string, Source>();
  private readonly scripts = new Map<string, ScriptText>();

  constructor(
    readonly extent: Extent,
    private readonly settings: RunSettings,
    optionsWith: (readInclude: IncludeReader) => CompileOptions,
  ) {
    const { input, output, roots, encoding } = settings;
    const mayRead = boundaryOf(extent, roots);
    const options = optionsWith(
      readingBothFolders(createIncludeReader({ roots, mayRead, encoding }), settings),
    );
    const built = extent.sources.filter((path) => isAsl(path) && (!input || isWithin(input, path)));
    const functions =
      options.functions || extent.configs.some((config) => isLibraryOf(built, dirname(config)));
    this.program = new Program(options, LIBRARY);
    this.asl = new AslSources(built, { ...options, functions }, encoding);
    this.paths = new GamePaths(extent.mounts, roots, { input, output }, mayRead);
    const configs = readConfigs(
      extent.configs.map((path) => readSource(path, encoding).file),
      options,
    );
    const registered = configs.functions.map((entry) => ({
      ...entry,
      script: () => {
        const path =
          this.paths.find(entry.script) ?? this.paths.findBelow(dirname(entry.span.file.path), entry.script);
        return path === undefined ? undefined : this.scriptAt(path);
      },
      path: entry.script,
    }));
    // The ASL comes first, as what an earlier build registered may be out of date.
    this.functions = new FunctionLibrary([...this.asl.library(), ...registered], this.program);
  }

  exists(written: string): boolean {
    return this.paths.find(written) !== undefined;
  }

  text(written: string): string | undefined {
    const path = this.paths.find(written);
    if (path === undefined) return undefined;
    const { file, errors } = hasExtension(written, ".sqf")
      ? this.scriptAt(path)
      : this.scriptOf(this.sourceAt(path), false);
    if (errors?.length) throw compileFault(errors);
    return file.text;
  }

  script(written: string): ScriptText | undefined {
    const path = this.paths.find(written);
    return path === undefined ? undefined : this.scriptAt(path);
  }

  scriptAt(path: string): ScriptText {
    if (!this.scripts.has(path)) this.scripts.set(path, this.scriptOf(this.sourceAt(path)));
    return this.scripts.get(path)!;
  }

  scriptOf(source: Source, compiles = isAsl(source.file.path)): ScriptText {
    return compiles
      ? this.asl.scriptOf(source)
      : { file: source.file, errors: errorsAmong(source.diagnostics) };
  }

  /** For one run. */
  worldOptions(): WorldOptions {
    return { ...hostServices(), files: this, findFunction: (key) => this.functions.find(key) };
  }

  private sourceAt(path: string): Source {
    if (!this.sources.has(path)) this.sources.set(path, readSource(path, this.settings.encoding));
    return this.sources.get(path)!;
  }
}

/** The project of a script in the folder `start`. See `extentOf` for `home`. */
export function openProject(start: string, settings: Settings, home?: string): Project {
  return new Project(extentOf(start, settings, home), settings, (read) => compileOptions(settings, read));
}

/** Sources that were built with `--functions` are compiled the same way, and so replace that build's output. */
function isLibraryOf(sources: readonly string[], folder: string): boolean {
  const entries = [...readRecord(folder).values()];
  return entries.some((entry) => entry.function !== undefined && sources.includes(entry.sources[0]));
}
