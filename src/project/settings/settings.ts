import { dirname, join, resolve } from "node:path";
import { readDump } from "../../game/commands/dump";
import { shippedCommands } from "../../game/commands/table";
import { codePageNamed } from "../../source/code-pages";
import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { applyPolicy, type Severities } from "../../source/policy";
import type { Exclusion } from "../files/exclude";
import { faultAt, UserFault } from "../files/fault";
import { displayPath, foldersUpFrom } from "../files/paths";
import { isFile, isFolder, readSource } from "../files/read";
import { parseSettings } from "./parse";
import type { SettingValues } from "./values";

export const SETTINGS_NAME = "asl.json";

/** `asl.json` and the flags together. Paths are absolute. Plain data, so that it can cross to a worker. */
export interface Settings {
  /** The `asl.json` that was read. */
  readonly file: string | undefined;
  readonly input: string | undefined;
  readonly output: string | undefined;
  readonly recursive: boolean;
  readonly pretty: boolean;
  readonly functions: boolean;
  readonly prefix: string | undefined;
  /** The user's `supportInfo` dump, if it differs from the shipped one. */
  readonly types: UserTypes | undefined;
  /** Where that dump is, or would be. */
  readonly typesPath: string;
  readonly gameVersion: string | undefined;
  readonly roots: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly severities: Severities;
  readonly exclude: readonly Exclusion[];
  readonly denyWarnings: boolean;
  readonly globals: readonly string[];
  /** `supportInfo` lines for the commands that a plugin adds. */
  readonly commands: readonly string[];
  /** The code page of files that are not Unicode, by its standard name. */
  readonly encoding?: string;
  /** The findings that `asl check` does not report. */
  readonly baseline: string | undefined;
  /** Whether results may be kept for later runs. */
  readonly cache: boolean;
  /** Warnings about the settings' own files. */
  readonly diagnostics: readonly Diagnostic[];
}

interface UserTypes {
  readonly path: string;
  readonly entries: string;
  /** Nobody named it: it lay in the working folder. */
  readonly implicit: boolean;
}

/**
 * Reads the `asl.json` found upwards from `start`, a file or folder, and lays `flags` over it: single values
 * win and lists add. Throws a `UserFault` for anything wrong.
 */
export function loadSettings(
  start: string,
  flags: SettingValues & { readonly cache?: boolean } = {},
  working = process.cwd(),
): Settings {
  const diagnostics: Diagnostic[] = [];
  const file = findSettingsFile(resolve(working, start));
  const stored = file === undefined ? {} : parseSettings(readEssential(file, diagnostics));
  const home = file === undefined ? working : dirname(file);
  // A project written on Windows should also build elsewhere.
  const storedPath = (path: string): string => resolve(home, path.replaceAll("\\", "/"));
  const flagPath = (path: string): string => resolve(working, path);
  const pathOf = (key: "input" | "output" | "types" | "baseline"): string | undefined =>
    flags[key] === undefined ? stored[key] && storedPath(stored[key]) : flagPath(flags[key]);
  const typesPath = pathOf("types") ?? join(working, "types");
  const severities = { ...severitiesOf(stored), ...severitiesOf(flags) };
  const defines = Object.entries({ ...stored.defines, ...flags.defines });
  const encoding = flags.encoding ?? stored.encoding;
  return {
    file,
    input: pathOf("input"),
    output: pathOf("output"),
    recursive: flags.recursive ?? stored.recursive ?? false,
    pretty: flags.pretty ?? stored.pretty ?? false,
    functions: flags.functions ?? stored.functions ?? false,
    prefix: flags.prefix ?? stored.prefix,
    types: loadTypes(typesPath, pathOf("types") === undefined, diagnostics),
    typesPath,
    gameVersion: flags.gameVersion ?? stored.gameVersion,
    roots: [...(flags.roots ?? []).map(flagPath), ...(stored.roots ?? []).map(storedPath)].map(existingRoot),
    defines: Object.fromEntries(defines.map(([name, body]) => [name, String(body)])),
    severities,
    exclude: [
      ...(stored.exclude ?? []).map((glob) => ({ glob, folder: home })),
      ...(flags.exclude ?? []).map((glob) => ({ glob, folder: working })),
    ],
    denyWarnings: flags.denyWarnings ?? stored.denyWarnings ?? false,
    globals: [...(stored.globals ?? []), ...(flags.globals ?? [])],
    commands: stored.commands ?? [],
    encoding: encoding && codePageNamed(encoding),
    baseline: pathOf("baseline"),
    cache: flags.cache ?? true,
    diagnostics: applyPolicy(diagnostics, severities),
  };
}

export function findSettingsFile(start: string): string | undefined {
  return foldersUpFrom(start)
    .map((folder) => join(folder, SETTINGS_NAME))
    .find(isFile);
}

function severitiesOf({ rules, disable = [] }: SettingValues): Severities {
  return { ...rules, ...Object.fromEntries(disable.map((code) => [code, "off" as const])) };
}

function existingRoot(root: string): string {
  if (!isFolder(root)) throw new UserFault(`the include root ${displayPath(root)} is not a folder`);
  return root;
}

function loadTypes(path: string, implicit: boolean, warnings: Diagnostic[]): UserTypes | undefined {
  if (implicit && !isFile(path)) return undefined;
  const entries = readDump(readEssential(path, warnings));
  if (typeof entries !== "string") throw faultAt(entries.span, `${entries.message}; ${entries.help}`);
  const isShipped = entries === shippedCommands.entries.toLowerCase();
  return isShipped ? undefined : { path, entries, implicit };
}

function readEssential(path: string, warnings: Diagnostic[]): SourceFile {
  const { file, diagnostics } = readSource(path);
  for (const diagnostic of diagnostics) {
    if (diagnostic.severity === "error") throw faultAt(diagnostic.span, diagnostic.message);
    warnings.push(diagnostic);
  }
  return file;
}
