import { resolve } from "node:path";
import { hasErrors, inSourceOrder, type Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";
import { applyPolicy } from "../../source/policy";
import type { Source } from "../compilation/unit";
import { excluder } from "../files/exclude";
import { createIncludeReader } from "../includes/reader";
import { readingBothFolders } from "../outputs/layout";
import { isAsl, isSource } from "../files/paths";
import { readIfPossible, readSource } from "../files/read";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { checkAcrossFiles } from "../index/across-files";
import { HandWritten } from "../index/hand-written";
import { GameFiles } from "../names/game-files";
import { selectFiles } from "./selection";
import { surroundingsOf } from "./surroundings";

interface CheckResult {
  readonly diagnostics: readonly Diagnostic[];
  readonly fileCount: number;
}

/**
 * Checks the sources at `paths`, and `piped` SQF if there is any. The rest of their project is read as well,
 * so that a file gets the same findings alone as with the others. Throws a `UserFault` for a bad path.
 */
export async function checkPaths(
  paths: readonly string[],
  settings: Settings,
  piped?: Source,
  onProgress?: (done: number, total: number) => void,
): Promise<CheckResult> {
  const reader = createIncludeReader(settings);
  const read = (path: string): Source => readSource(path, settings.encoding);
  const options = compileOptions(settings, readingBothFolders(reader, settings));
  const around = surroundingsOf(paths);
  const selection = selectFiles(paths, around, settings);
  const asked = selection.scripts;
  const configs = selection.configs.map(read);
  const wanted = new Set([...asked, ...selection.configs, ...(piped ? [piped.file.path] : [])]);
  const sqf = [...asked.filter((path) => !isAsl(path)).map(read), ...(piped ? [piped] : [])];
  const encodingFaults = applyPolicy(
    [...sqf, ...configs].flatMap(({ diagnostics }) => diagnostics),
    settings.severities,
  );

  const written = new HandWritten(options);
  const standsAlone = (source: Source): boolean => {
    const { diagnostics, facts } = written.check(source.file);
    const { calls, names } = facts[0];
    const usesNames = calls.length + names.references.length + names.globals.length > 0;
    return diagnostics.length === 0 && !usesNames && (source === piped || isSource(source.file.path));
  };
  if (configs.length === 0 && !asked.some(isAsl) && sqf.filter(isText).every(standsAlone)) {
    return { diagnostics: encodingFaults, fileCount: wanted.size };
  }

  const rest = readable(selection.otherScripts, settings);
  const files = {
    asl: [...asked.filter(isAsl).map(read), ...rest.filter(({ file }) => isAsl(file.path))],
    sqf: [...sqf, ...rest.filter(({ file }) => !isAsl(file.path))].filter(isText).map(({ file }) => file),
    configs: [...configs, ...readable(selection.otherConfigs, settings)].map(({ file }) => file),
    gameFiles: new GameFiles(() => around.folders, settings),
    partial: !around.isComplete || piped !== undefined,
  };
  let done = 0;
  const counting =
    <Item>(work: (item: Item) => unknown) =>
    (item: Item): void => {
      work(item);
      const total = files.sqf.length + files.asl.length;
      onProgress?.(Math.min(++done, total), total);
    };
  // `written` keeps each result for the update below.
  if (onProgress) files.sqf.forEach(counting((file) => written.check(file)));
  const found: [string, readonly Diagnostic[]][] = [];
  if (files.asl.length === 0) {
    const facts = written.update(files.sqf, files.configs);
    const project = { ...options, ...facts, gameFiles: files.gameFiles, isComplete: () => !files.partial };
    for (const entry of checkAcrossFiles(project)) found.push(entry);
  } else {
    const { Compilation } = await import("../compilation/compilation");
    const project = new Compilation(options, written).update(files, (round) =>
      round.sources.forEach(counting(round.compile)),
    );
    for (const entry of project.byFile) found.push(entry);
  }

  // A finding in a fragment or a header comes from a file that includes it.
  const exclusions = paths.map((path) => excluder(settings.exclude, resolve(path)));
  const isShown = (from: string, at: string): boolean =>
    wanted.has(at) || (wanted.has(from) && !exclusions.some((isExcluded) => isExcluded(at)));
  const shown = found.flatMap(([from, diagnostics]) =>
    diagnostics.filter(({ span }) => isShown(from, span.file.path)),
  );
  return { diagnostics: [...encodingFaults, ...withEachHeaderOnce(shown)], fileCount: wanted.size };
}

/** One warning says that a header is missing, however many files include it. */
function withEachHeaderOnce(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const sorted = inSourceOrder(diagnostics);
  const byHeader = new Map<string, Diagnostic[]>();
  for (const each of sorted)
    if (each.code === "missing-header") addTo(byHeader, each.message.toLowerCase(), each);
  return sorted.flatMap((each) => {
    const uses = each.code === "missing-header" ? byHeader.get(each.message.toLowerCase())! : [each];
    if (uses.length === 1) return each;
    return each === uses[0]
      ? { ...each, notes: [...(each.notes ?? []), `it is included in ${uses.length} places`] }
      : [];
  });
}

function isText({ diagnostics }: Source): boolean {
  return !hasErrors(diagnostics);
}

/** A file that nobody asked about is no reason to fail. */
function readable(paths: readonly string[], { encoding }: Settings): Source[] {
  return paths.flatMap((path) => readIfPossible(path, encoding) ?? []);
}
