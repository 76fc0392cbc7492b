import { Conversion } from "../../convert/conversion";
import { notConverted } from "../../convert/convert";
import { settle } from "../../convert/settle";
import type { Style } from "../../format/layout/piece";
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
import { HandWritten } from "../index/hand-written";
import { lazy } from "../names/known-names";
import { Sharing, type SharingHooks } from "../threads/sharing";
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
  hooks: SharingHooks,
): Promise<ConvertedProject> {
  const left: Left[] = [];
  const asked = findScripts(request, settings).map((path) => readSource(path, settings.encoding));
  const sources = withoutLeft(asked, left, (source) => reasonOnDisk(request, source));
  const styles = new Map<DecodedSource, Style>();
  for (const source of sources) styles.set(source, await styleFor(aslPathOf(request, source.file.path)));
  const sharing = new Sharing({ settings, layout: {} }, hooks);
  try {
    const { converted, headers } = convertAll(
      styles,
      projectAround(request.part, sources, settings),
      settings,
      sharing,
      left,
    );
    return { converted, left: left.sort((a, b) => (a.path < b.path ? -1 : 1)), headers };
  } finally {
    sharing.close();
  }
}

/** @param left is given each file that turns out to stay SQF */
function convertAll(
  styles: ReadonlyMap<DecodedSource, Style>,
  project: ProjectFiles,
  settings: Settings,
  sharing: Sharing,
  left: Left[],
): Omit<ConvertedProject, "left"> {
  const options = { ...compileOptions(settings, createIncludeReader(settings)), pretty: false };
  const checked = new HandWritten(options);
  const compilation = new Compilation(options, checked);
  const drafted = lazy(() =>
    [...styles].map(([source, style]) => ({
      source,
      conversion: new Conversion(source.file, options, style),
    })),
  );
  sharing.check(project.sqf, checked.scripts, drafted);
  const { byFile, written } = compilation.update(project);
  const fragments = fragmentsOf(written);
  const all = drafted().map((each) => ({ ...each, findings: byFile.get(each.source.file.path) ?? [] }));
  const jobs = withoutLeft(
    all,
    left,
    ({
      source: {
        file: { path },
      },
      findings,
    }) =>
      fragments.has(path) ? { path, reason: "another file includes it" } : reasonInFindings(path, findings),
  );
  const originals = new Set(jobs.map(({ source }) => source.file));
  const staying = project.sqf.filter((file) => !originals.has(file));
  let headers = new Set<string>();
  const finished = settle(jobs, (drafts, failed) => {
    const asl = [...drafts.map((file) => ({ file, diagnostics: [] })), ...project.asl];
    const built = compilation.update({ ...project, asl, sqf: [...staying, ...failed] }, (round) =>
      sharing.compile(round),
    );
    const units = built.units.slice(0, drafts.length);
    headers = new Set(units.flatMap(({ includes }) => includes.flatMap(({ found }) => found?.path ?? [])));
    return units.map(({ file, script }) => ({ script, diagnostics: built.byFile.get(file.path) ?? [] }));
  });
  const proved = withoutLeft(jobs, left, ({ source: { file }, conversion }) =>
    finished.has(conversion)
      ? undefined
      : { path: file.path, reason: "it does not build back the same", errors: [notConverted(file)] },
  );
  const converted = proved.map(({ source, conversion }) => {
    return {
      source,
      asl: finished.get(conversion)!,
      statementsInBackticks: conversion.statementsInBackticks,
    };
  });
  return { converted, headers };
}

function withoutLeft<Item>(
  items: readonly Item[],
  left: Left[],
  reasonFor: (item: Item) => Left | undefined,
): Item[] {
  return items.filter((item) => {
    const reason = reasonFor(item);
    if (reason !== undefined) left.push(reason);
    return reason === undefined;
  });
}

/** The sources, with all else in their mission or mod. ASL that is about to be replaced is left out. */
function projectAround(part: string, sources: readonly DecodedSource[], settings: Settings): ProjectFiles {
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
