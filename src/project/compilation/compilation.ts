import type { CompileOptions } from "../../asl/compile";
import type { ReadBack } from "../../asl/read-back";
import type { GlobalDeclaration, GlobalLookup } from "../../game/globals";
import { asInBuild, inSourceOrder, stopsBuild, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { applyPolicy } from "../../source/policy";
import type { Memory } from "../cache/memory";
import { isBuiltList, missesBuiltList } from "./cfg-functions";
import { checkAcrossFiles } from "../index/across-files";
import { HandWritten, type HandWrittenFacts } from "../index/hand-written";
import type { Made } from "../index/results";
import { isTestFile } from "../files/paths";
import type { GameFiles } from "../names/game-files";
import { DeclarationIndex } from "./declarations";
import { duplicateFunctions } from "./duplicates";
import { strandedGlobals } from "./stranded";
import { readUnitBack } from "./second-half";
import {
  draftUnit,
  finishUnit,
  namesGameData,
  readsTheSame,
  type Draft,
  type Source,
  type Unit,
} from "./unit";

/** Everything that one build, check or editor workspace sees, each list sorted by path. */
export interface ProjectFiles {
  readonly asl: readonly Source[];
  /** Hand-written, not what a build wrote. */
  readonly sqf: readonly SourceFile[];
  /** Each `description.ext` and `config.cpp`; for a check, each `mission.sqm` and stringtable too. */
  readonly configs: readonly SourceFile[];
  /** Given by a build, which reads those of its mission or mod only if the ASL names what they define. */
  readonly readGameData?: () => SourceFile[];
  readonly gameFiles?: GameFiles;
  /** The project has files that are not listed, so what seems undefined may be defined there. */
  readonly partial: boolean;
}

export interface CompiledProject {
  /** One for each ASL file, in the same order. */
  readonly units: readonly Unit[];
  /** Those of the units and those that only the whole project shows, in source order and as a build reports them. */
  readonly diagnostics: readonly Diagnostic[];
  /** The same as a check reports them, by the file that gave rise to them, and those of the hand-written SQF as well. */
  readonly byFile: ReadonlyMap<string, readonly Diagnostic[]>;
  readonly written: HandWrittenFacts;
  /** The paths of the ASL files that have no valid output. */
  readonly failed: ReadonlySet<string>;
}

/** One pass over the files that are out of date. */
export interface Round {
  readonly sources: readonly Source[];
  compile(source: Source): void;
  /** The same in two steps, between which another thread can read the SQF back. */
  draft(source: Source): Draft;
  finish(draft: Draft, read?: Made<ReadBack>): void;
}

/** Compiles ASL files that know of each other's globals, and on each update only those that a change affects. */
export class Compilation {
  private readonly known = new Map<string, Unit>();
  private readonly index = new DeclarationIndex();

  /** `options.readInclude` is asked again at each update, so invalidate its cache before. */
  constructor(
    readonly options: CompileOptions,
    private readonly handWritten = new HandWritten(options),
    private readonly memory?: Memory,
  ) {}

  /** @param run compiles every source of a round; the default does so in turn, in this thread */
  update(
    files: ProjectFiles,
    run = (round: Round): void => round.sources.forEach(round.compile),
  ): CompiledProject {
    this.keepOnly(files.asl);
    const written = this.handWritten.update(files.sqf, files.configs, !files.readGameData);
    this.index.set("sqf", written.declarations());
    const edited = files.asl.filter((source) => this.isEdited(source));
    if (edited.length > 0) run(this.roundOf(edited));
    // Declarations depend on their own file alone, so a second round settles everything.
    const misinformed = files.asl.filter((source) => this.isMisinformed(source));
    if (misinformed.length > 0) run(this.roundOf(misinformed));
    const units = files.asl.map((source) => this.known.get(source.file.path)!);
    return this.conclude(units, written, files);
  }

  /** What the other files declare as of the last update, for compiling one file again with its trees. */
  lookupFor(path: string): GlobalLookup {
    return this.index.lookupFor(path);
  }

  private conclude(units: readonly Unit[], written: HandWrittenFacts, given: ProjectFiles): CompiledProject {
    const duplicates = duplicateFunctions(units.filter((unit) => !isTestFile(unit.file.path)));
    const compiled = units.map((unit) => ({ ...unit, path: unit.file.path }));
    const files = [...written.files, ...compiled];
    // The list that a build writes is one build behind; the units know better.
    const functions = written.configs.functions.filter(({ span }) => !isBuiltList(span.file));
    const gameData = units.some(namesGameData) ? given.readGameData?.() : undefined;
    const checked = gameData ? this.handWritten.checkConfigs(gameData) : written.configs;
    const configs = { ...written.configs, functions, files: checked.files };
    const { gameFiles } = given;
    const project = { ...this.options, files, configs, gameFiles, isComplete: () => !given.partial };
    const byFile = checkAcrossFiles(project);
    for (const { path } of units.length > 0 ? configs.files : [])
      byFile.set(path, byFile.get(path)?.filter((each) => !missesBuiltList(each)) ?? []);
    const stranded = applyPolicy(strandedGlobals(units, project), this.options.severities);
    for (const found of [...duplicates, ...stranded]) byFile.get(found.span.file.path)?.push(found);
    // Neither of two definitions is known to be the right one.
    const failed = new Set(
      duplicates.flatMap(({ related = [] }) => related.map(({ span }) => span.file.path)),
    );
    for (const { file, diagnostics: own } of units) {
      const settled = byFile.get(file.path) ?? [];
      // An error has cost the file its output, so it is shown even if another file explains it.
      if (stopsBuild(own) && !stopsBuild(settled)) byFile.set(file.path, [...own]);
      if (stopsBuild(own) || stopsBuild(settled)) failed.add(file.path);
    }
    const diagnostics = inSourceOrder(asInBuild(units.flatMap(({ file }) => byFile.get(file.path) ?? [])));
    return { units, diagnostics, byFile, written, failed };
  }

  private keepOnly(sources: readonly Source[]): void {
    const paths = new Set(sources.map((source) => source.file.path));
    for (const path of this.known.keys()) {
      if (paths.has(path)) continue;
      this.known.delete(path);
      this.index.set(path, []);
    }
  }

  private isEdited(source: Source): boolean {
    const { path } = source.file;
    const known = this.known.get(path);
    const unit = known ?? this.memory?.recall<Unit>("unit", source.file);
    if (unit === undefined) return true;
    // Even an outdated unit is the best guess at what the file declares, which spares its users a second round.
    if (known === undefined) this.declare(path, unit.declarations);
    this.known.set(path, unit);
    return !readsTheSame(unit, source, this.options);
  }

  private isMisinformed({ file: { path } }: Source): boolean {
    const { answers, diagnostics } = this.known.get(path)!;
    return !this.index.stillGives(answers, path, diagnostics.length > 0);
  }

  private roundOf(sources: readonly Source[]): Round {
    const { options } = this;
    const draft = (source: Source): Draft => {
      const drafted = draftUnit(source, options, this.lookupFor(source.file.path));
      this.declare(source.file.path, drafted.declarations);
      return drafted;
    };
    const finish = (drafted: Draft, read = readUnitBack(drafted.unread, options)): void => {
      const unit = finishUnit(drafted, read, options);
      this.known.set(unit.file.path, unit);
      this.memory?.keep("unit", unit);
    };
    return { sources, compile: (source) => finish(draft(source)), draft, finish };
  }

  private declare(path: string, declarations: readonly GlobalDeclaration[]): void {
    // A build leaves tests out, so no other file may rely on them.
    if (!isTestFile(path)) this.index.set(path, declarations);
  }
}
