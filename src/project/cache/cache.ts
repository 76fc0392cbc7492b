import {
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type { SourceFile } from "../../source/file";
import { BUILD_ID } from "./build-id.generated";
import type { Settings } from "../settings/settings";
import { restoreText, sha1, withDigests } from "./digests";
import { cacheFolder, MOST_BYTES, prune } from "./folder";
import type { Memory, OfFile } from "./memory";
import { decodeSegments, encodeSegment } from "./segments";

const FORMAT_VERSION = 1;
/** Bounds the memory that writing takes. */
const ENTRIES_PER_SEGMENT = 256;
/** How much of a file may be out of date before it is written anew. */
const MOST_OUTDATED = 1 / 4;

type Entries = [key: string, value: OfFile][];

/** The cache of one job on one project. Nothing if the settings turn it off, or it has no place. */
export function openCache(
  job: "build" | "check" | "findings" | "editor",
  root: string,
  settings: Settings,
): Cache | undefined {
  const folder = settings.cache ? cacheFolder() : undefined;
  if (folder === undefined) return undefined;
  const { pretty, functions, types, commands, gameVersion, defines, severities, globals } = settings;
  const owner = JSON.stringify([
    root,
    pretty,
    functions,
    types?.entries,
    commands,
    gameVersion,
    defines,
    severities,
    globals,
  ]);
  return new Cache(
    join(folder, `${job}-${sha1(owner).toString("hex", 0, 8)}.asl-cache`),
    `asl cache ${FORMAT_VERSION} ${BUILD_ID} ${process.version} ${owner}`,
  );
}

/** Whatever goes wrong with its file costs only time, so no fault leaves this class. */
export class Cache implements Memory {
  private stored: Map<string, OfFile> | undefined;
  /** How many entries the file holds, outdated ones included. Infinity if it cannot be appended to. */
  private count = Infinity;
  private size = 0;
  private readonly used = new Map<string, OfFile>();
  private readonly fresh = new Set<string>();

  /** @param label opens the file. One with another label was made by other code or settings */
  constructor(
    private readonly path: string,
    private readonly label: string,
  ) {}

  recall<Result extends OfFile>(kind: string, file: SourceFile): Result | undefined {
    const key = `${kind} ${file.path}`;
    const result = (this.stored ??= this.load()).get(key);
    if (result === undefined) return undefined;
    restoreText(result.file, file);
    this.used.set(key, result);
    return result as Result;
  }

  keep(kind: string, result: OfFile): void {
    const key = `${kind} ${result.file.path}`;
    this.used.set(key, result);
    this.fresh.add(key);
  }

  save(): void {
    // A long-lived process has by now taken all that it needs.
    this.stored?.clear();
    if (this.fresh.size === 0) return;
    const fresh = [...this.used].filter(([key]) => this.fresh.has(key));
    this.fresh.clear();
    const outdated = this.count + fresh.length - this.used.size;
    try {
      if (outdated > this.used.size * MOST_OUTDATED) this.rewrite();
      else this.write(this.path, constants.O_WRONLY | constants.O_APPEND, fresh);
    } catch {
      this.count = Infinity;
    }
  }

  private load(): Map<string, OfFile> {
    const entries = new Map<string, OfFile>();
    try {
      // Not `isFile`: the cache itself must stay out of the journal.
      if (!statSync(this.path).isFile()) return entries;
      const bytes = readFileSync(this.path);
      const segments = decodeSegments(bytes);
      if (segments.next().value !== this.label) return entries;
      let count = 0;
      for (const segment of segments) {
        for (const [key, value] of (segment as Entries | undefined) ?? []) entries.set(key, value);
        count += (segment as Entries | undefined)?.length ?? Infinity;
      }
      [this.count, this.size] = [count, bytes.length];
    } catch {
      entries.clear();
    }
    return entries;
  }

  /** A second process sees the old file or the new one. */
  private rewrite(): void {
    const { path } = this;
    const temporary = `${path}.${process.pid}`;
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    [this.count, this.size] = [0, 0];
    try {
      this.write(temporary, "wx", [...this.used], this.label);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
    prune(dirname(path));
  }

  private write(path: string, flags: string | number, entries: Entries, label?: string): void {
    // It holds parts of the sources.
    const descriptor = openSync(path, flags, 0o600);
    const put = (segment: unknown): void => {
      for (const bytes of encodeSegment(segment)) {
        if ((this.size += bytes.length) > MOST_BYTES / 2)
          throw new RangeError("the project is too large to cache");
        writeFileSync(descriptor, bytes);
      }
    };
    try {
      if (label !== undefined) put(label);
      for (let first = 0; first < entries.length; first += ENTRIES_PER_SEGMENT) {
        const segment = entries.slice(first, first + ENTRIES_PER_SEGMENT);
        withDigests(
          segment.map(([, { file }]) => file),
          () => put(segment),
        );
      }
      this.count += entries.length;
    } finally {
      closeSync(descriptor);
    }
  }
}
