import { Conversion } from "../../convert/conversion";
import { notConverted } from "../../convert/convert";
import { settle, type Job } from "../../convert/settle";
import type { DecodedSource } from "../../source/decode";
import { hasErrors } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { surroundingsOf } from "../check/surroundings";
import { Compilation, type ProjectFiles } from "../compilation/compilation";
import { handWritten } from "../compilation/project-files";
import { isAsl } from "../files/paths";
import { readIfPossible, readSource } from "../files/read";
import { styleFor } from "../format/format-file";
import { createIncludeReader } from "../includes/reader";
import { fragmentsOf } from "../index/across-files";
import { GameFiles } from "../names/game-files";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import {
  aslPathOf,
  findScripts,
  reasonInFindings,
  reasonOnDisk,
  type Left,
  type Request,
} from "./candidates";

interface ConvertedFile {
  readonly source: DecodedSource;
  readonly asl: string;
  readonly statementsInBackticks: number;
}

export interface ConvertedProject {
  readonly converted: readonly ConvertedFile[];
  readonly left: readonly Left[];
  /** The paths of what the converted files include. */
  readonly headers: ReadonlySet<string>;
}

/** Converts scripts in the light of their whole project. It writes nothing. Throws a `UserFault` for a bad path. */
export async function convertPaths(
  request: Request,
  settings: Settings,
  onProgress?: (done: number, total: number) => void,
): Promise<ConvertedProject> {
  const options = compileOptions(settings, createIncludeReader(settings));
  const left: Left[] = [];
  const isKept = (reason: Left | undefined): boolean => reason !== undefined && left.push(reason) > 0;
  const asked = findScripts(request, settings).map((path) => readSource(path, settings.encoding));
  const sources = asked.filter((source) => !isKept(reasonOnDisk(request, source)));
  const project = projectRound(request.part, sources, settings);
  const compilation = new Compilation({ ...options, pretty: false });
  const { byFile, written } = compilation.update(project);
  const fragments = fragmentsOf(written);
  const jobs = new Map<DecodedSource, Job>();
  let done = 0;
  const step = (): void => onProgress?.(Math.min(++done, 2 * sources.length) >> 1, sources.length);
  for (const source of sources) {
    const { path } = source.file;
    const findings = byFile.get(path) ?? [];
    step();
    if (
      isKept(
        fragments.has(path) ? { path, reason: "another file includes it" } : reasonInFindings(path, findings),
      )
    )
      continue;
    jobs.set(source, {
      conversion: new Conversion(source.file, options, await styleFor(aslPathOf(request, path))),
      findings,
    });
  }
  const originals = new Set([...jobs.keys()].map(({ file }) => file));
  const staying = project.sqf.filter((file) => !originals.has(file));
  let headers = new Set<string>();
  const finished = settle([...jobs.values()], (drafts, failed) => {
    const asl = [...drafts.map((file) => ({ file, diagnostics: [] })), ...project.asl];
    const built = compilation.update({ ...project, asl, sqf: [...staying, ...failed] }, (round) =>
      round.sources.forEach((source) => (round.compile(source), step())),
    );
    const units = built.units.slice(0, drafts.length);
    headers = new Set(units.flatMap(({ includes }) => includes.flatMap(({ found }) => found?.path ?? [])));
    return units.map(({ file, script }) => ({ script, diagnostics: built.byFile.get(file.path) ?? [] }));
  });
  const converted = [...jobs].flatMap(([source, { conversion }]): ConvertedFile[] => {
    const asl = finished.get(conversion);
    if (asl !== undefined) return [{ source, asl, statementsInBackticks: conversion.statementsInBackticks }];
    left.push({
      path: source.file.path,
      reason: "it does not build back the same",
      errors: [notConverted(source.file)],
    });
    return [];
  });
  return { converted, left: left.sort((a, b) => (a.path < b.path ? -1 : 1)), headers };
}

/** The sources, with all else in their mission or mod. ASL that is about to be replaced is left out. */
function projectRound(part: string, sources: readonly DecodedSource[], settings: Settings): ProjectFiles {
  const around = surroundingsOf([part]);
  const stemOf = (path: string): string => path.slice(0, -".sqf".length);
  const stems = new Set(sources.map(({ file }) => stemOf(file.path)));
  const others = around.sources.filter((path) => !stems.has(stemOf(path)));
  const readAll = (paths: readonly string[]): DecodedSource[] =>
    paths
      .flatMap((path) => readIfPossible(path, settings.encoding) ?? [])
      .filter(({ diagnostics }) => !hasErrors(diagnostics));
  const fileOf = ({ file }: DecodedSource): SourceFile => file;
  return {
    asl: readAll(others.filter(isAsl)),
    sqf: [...sources, ...readAll(handWritten(others))].map(fileOf),
    configs: readAll(around.configs).map(fileOf),
    gameFiles: new GameFiles(() => around.folders, settings),
    partial: !around.isComplete,
  };
}
