import { resolve } from "node:path";
import type { GlobalDeclaration } from "../../commands/globals";
import type { DecodedSource } from "../../source/decode";
import { hasErrors, type Diagnostic } from "../../source/diagnostic";
import { applyPolicy } from "../../source/policy";
import { checkSqf, type CheckOptions } from "../../sqf/check";
import { excluder } from "../exclude";
import { UserFault } from "../fault";
import { findFiles } from "../find";
import { createIncludeReader } from "../includes";
import { hasExtension } from "../paths";
import { readSource } from "../read";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { checkAcrossFiles, type CheckedFile } from "./across-files";
import { readConfigs } from "./configs";
import { sqfDeclarations } from "./declarations";
import { SOURCE_EXTENSIONS, surroundingsOf } from "./surroundings";

export interface CheckResult {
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
  piped?: DecodedSource,
): Promise<CheckResult> {
  const options = compileOptions(settings, createIncludeReader({ roots: settings.roots }));
  const found = findFiles(paths, { extensions: SOURCE_EXTENSIONS, exclude: settings.exclude });
  const around = surroundingsOf(paths);
  const isOutput = outputTest([...found, ...around.sources], paths);
  const wanted = new Set(found.filter((path) => !isOutput(path)));
  const others = around.sources.filter((path) => !wanted.has(path) && !isOutput(path));

  const files = [...wanted]
    .filter((path) => !isAsl(path))
    .map((path) => checkSource(readSource(path), options));
  if (piped !== undefined) files.push(checkSource(piped, options));
  const fileCount = wanted.size + (piped ? 1 : 0);
  const hasAsl = [...wanted].some(isAsl);
  if (!hasAsl && files.every(isSettled)) return { diagnostics: [], fileCount };

  for (const source of readable(others.filter((path) => !isAsl(path))))
    files.push(checkSource(source, options));
  const configs = readConfigs(
    readable(around.configs).map(({ file }) => file),
    options,
  );
  const aslPaths = [...wanted, ...others].filter(isAsl);
  const declarations =
    aslPaths.length === 0
      ? []
      : sqfDeclarations(
          files.flatMap(({ facts }) => facts),
          configs,
        );
  const compiled = aslPaths.length === 0 ? [] : await compileAll(aslPaths, settings, declarations);
  const { isComplete } = around;
  const settled = checkAcrossFiles({
    ...options,
    files: [...files, ...compiled],
    configs,
    isComplete: isComplete && !piped,
  });

  if (piped !== undefined) wanted.add(piped.file.path);
  const exclusions = paths.map((path) => excluder(settings.exclude, resolve(path)));
  // A fragment's findings come from the files that include it, and a header's likewise.
  const diagnostics = [...settled].flatMap(([path, each]) =>
    each.filter(
      ({ span: { file } }) =>
        wanted.has(file.path) || (wanted.has(path) && !exclusions.some((test) => test(file.path))),
    ),
  );
  return { diagnostics, fileCount };
}

function isAsl(path: string): boolean {
  return hasExtension(path, ".asl");
}

/** An `.sqf` beside the `.asl` that it was built from is checked through that, unless it was named itself. */
function outputTest(sources: readonly string[], named: readonly string[]): (path: string) => boolean {
  const stem = (path: string): string => path.slice(0, -".asl".length);
  const stems = new Set(sources.filter(isAsl).map(stem));
  const exempt = new Set(named.map((path) => resolve(path)));
  return (path) => !isAsl(path) && stems.has(stem(path)) && !exempt.has(path);
}

function checkSource({ file, diagnostics }: DecodedSource, options: CheckOptions): CheckedFile {
  const decoding = applyPolicy(diagnostics, options.severities);
  if (hasErrors(diagnostics)) return { path: file.path, diagnostics: decoding, facts: [] };
  const checked = checkSqf(file, options);
  return { path: file.path, diagnostics: [...decoding, ...checked.diagnostics], facts: [checked.facts] };
}

/** Nothing that other files hold could change what is said of it. */
function isSettled({ diagnostics, facts }: CheckedFile): boolean {
  return diagnostics.length === 0 && facts.every(({ calls }) => calls.length === 0);
}

/** A file that nobody asked about is no reason to fail. */
function readable(paths: readonly string[]): DecodedSource[] {
  return paths.flatMap((path) => {
    try {
      return readSource(path);
    } catch (error) {
      if (error instanceof UserFault) return [];
      throw error;
    }
  });
}

async function compileAll(
  paths: readonly string[],
  settings: Settings,
  declarations: readonly GlobalDeclaration[],
): Promise<CheckedFile[]> {
  const { compileAsl } = await import("../../asl/compile");
  const options = compileOptions(settings, createIncludeReader({ roots: settings.roots }));
  const lookupGlobal = (key: string): GlobalDeclaration[] =>
    declarations.filter(({ name }) => name.toLowerCase() === key);
  return paths.map((path) => ({ path, ...compileAsl(readSource(path).file, { ...options, lookupGlobal }) }));
}
