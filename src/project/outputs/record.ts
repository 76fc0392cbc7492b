// The record is a file that users can edit, merge or damage, so nothing read from it is taken on trust.
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
// Node has this in `zlib`, which takes longer to load than a small file takes to compile.
import { str as crc32 } from "crc-32";
import { foldersUpFrom, isWithin } from "../files/paths";
import { readPlainText } from "../files/read";

export const RECORD_NAME = ".asl-outputs.json";
const RECORD_VERSION = 1;

/** An entry of `CfgFunctions`. */
export interface Registration {
  readonly tag: string;
  readonly name: string;
  /** As the game sees it. */
  readonly file: string;
  /** Its place among the functions of its source, which decides the order of init functions. */
  readonly order: number;
  readonly preInit: boolean;
  readonly postInit: boolean;
}

export interface Provenance {
  /** The ASL files that call for this output. `CfgFunctions.hpp` lists none. */
  readonly sources: readonly string[];
  readonly function?: Registration;
}

export interface Recorded extends Provenance {
  /** Of what we wrote. Holds both the old and the new one while a build is replacing the file. */
  readonly checksums: readonly string[];
}

/** By the absolute path of each output. */
export type OutputRecord = ReadonlyMap<string, Recorded>;

/** Covers the name too, so that an edited entry cannot pass for another file. Git may convert line ends. */
export function checksumOf(path: string, text: string): string {
  const plain = text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
  const checksum = crc32(plain, crc32(basename(path).toLowerCase())) >>> 0;
  return `${plain.length.toString(16)}-${checksum.toString(16)}`;
}

/** Leaves out whatever is not well formed or lies outside `folder`. */
export function readRecord(folder: string): OutputRecord {
  const record = new Map<string, Recorded>();
  const stored = parsedRecord(join(folder, RECORD_NAME));
  if (stored?.version !== RECORD_VERSION) return record;
  for (const [name, entry] of Object.entries(stored.outputs ?? {})) {
    const path = resolve(folder, name);
    if (isAbsolute(name) || name.includes("\0") || path === folder || !isWithin(folder, path)) continue;
    if (!isWellFormed(entry)) continue;
    const sources = entry.sources.map((source) => resolve(folder, source));
    record.set(path, { sources, checksums: entry.checksums, function: entry.function });
  }
  return record;
}

/** An entry a line, sorted, so that it merges well under version control. */
export function printRecord(folder: string, record: OutputRecord): string {
  const fromFolder = relativeTo(folder);
  const lines = [...record].map(([path, entry]) => {
    const stored = {
      sources: entry.sources.map(fromFolder),
      checksums: entry.checksums,
      function: entry.function,
    };
    return `${JSON.stringify(fromFolder(path))}: ${JSON.stringify(stored)}`;
  });
  return `{"version": ${RECORD_VERSION}, "outputs": {\n${lines.sort().join(",\n")}\n}}\n`;
}

/** Finds a file's entries in the records of the folders above it, reading each record once. */
export function recordFinder(): (path: string) => Recorded[] {
  const byFolder = new Map<string, OutputRecord>();
  return (path) =>
    foldersUpFrom(dirname(path)).flatMap((folder) => {
      if (!byFolder.has(folder)) byFolder.set(folder, readRecord(folder));
      return byFolder.get(folder)?.get(path) ?? [];
    });
}

function relativeTo(folder: string): (path: string) => string {
  const ways = new Map<string, string>();
  return (path) => {
    const parent = dirname(path);
    if (!ways.has(parent)) ways.set(parent, join(relative(folder, parent), "/").replaceAll("\\", "/"));
    return parent === folder ? basename(path) : ways.get(parent) + basename(path);
  };
}

function parsedRecord(path: string): { version?: unknown; outputs?: object } | undefined {
  try {
    const text = readPlainText(path);
    return text === undefined ? undefined : JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

function isWellFormed(entry: Partial<Recorded> | null): entry is Recorded {
  if (!isTextList(entry?.sources) || !isTextList(entry?.checksums)) return false;
  if (entry?.function === undefined) return true;
  const { tag, name, file, order }: Partial<Registration> = entry.function ?? {};
  return (
    typeof order === "number" &&
    isTextList([tag, name, file]) &&
    /^\w+ \w+ .+$/.test(`${tag} ${name} ${file}`)
  );
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}
