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
import { openCache } from "../cache/cache";
import { LastFindings } from "../cache/last-findings";
import { keepingJournal, type Observation } from "../files/journal";
import type { SharingHooks } from "../threads/sharing";
import { checkProject } from "./check-project";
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
export function checkPaths(
  paths: readonly string[],
  settings: Settings,
  piped?: Source,
  hooks: SharingHooks = {},
): Promise<CheckResult> {
  return keepingJournal((journal) => checkWith(journal, paths, settings, piped, hooks));
}

async function checkWith(
  journal: readonly Observation[],
  paths: readonly string[],
  settings: Settings,
  piped: Source | undefined,
  hooks: SharingHooks,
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

  // After an edit of a project's only file, nothing could be used again.
  const isLone = asked.length + selection.otherScripts.length <= 1;
  const root = (around.folders.length > 0 ? around.folders : asked).join();
  const cache = isLone ? undefined : openCache("check", root, settings);
  const written = new HandWritten(options, cache);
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
  const store = isLone || piped ? undefined : openCache("findings", root, settings);
  const last = store && new LastFindings(store, JSON.stringify([process.cwd(), paths, settings]), journal);
  let shown = last?.recall();
  if (shown === undefined) {
    const found = await checkProject(files, { settings, options, written, cache }, hooks);
    shown = withEachHeaderOnce(askedFor(found, wanted, paths, settings));
    last?.keep(shown);
    cache?.save();
  }
  return { diagnostics: [...encodingFaults, ...shown], fileCount: wanted.size };
}

/** A finding in a fragment or a header comes from a file that includes it. */
function askedFor(
  found: ReadonlyMap<string, readonly Diagnostic[]>,
  wanted: ReadonlySet<string>,
  paths: readonly string[],
  { exclude }: Settings,
): Diagnostic[] {
  const exclusions = paths.map((path) => excluder(exclude, resolve(path)));
  const isShown = (from: string, at: string): boolean =>
    wanted.has(at) || (wanted.has(from) && !exclusions.some((isExcluded) => isExcluded(at)));
  return [...found].flatMap(([from, diagnostics]) =>
    diagnostics.filter(({ span }) => isShown(from, span.file.path)),
  );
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
