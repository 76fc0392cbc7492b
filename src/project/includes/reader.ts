import { dirname, join, resolve, sep } from "node:path";
import type { SourceFile } from "../../source/file";
import type { Header, IncludeReader } from "../../preprocess/options";
import { UserFault } from "../files/fault";
import { Listings, stepsOf } from "./listings";
import { Mounts } from "./mounts";
import { isFile, readSource } from "../files/read";

interface IncludeOptions {
  /** Absolute folders that a path starting with `\` is tried in, before any that are found unaided. */
  readonly roots?: readonly string[];
  /** The code page of a header that is not Unicode. */
  readonly encoding?: string;
  /** The unsaved text of a file, asked at every read. Give the same object for as long as it is unchanged. */
  readonly overlay?: (path: string) => SourceFile | undefined;
  /** Asked about each file that is found. One that it refuses is never opened. */
  readonly mayRead?: (path: string) => boolean;
}

/** An `IncludeReader` that remembers what it found on disk. */
export interface CachingIncludeReader extends IncludeReader {
  /** A reader with the same cache, which adds each path that it reads or tries to `consulted`. */
  recording(consulted: Set<string>): IncludeReader;
  /** Forgets all that it has found. */
  invalidate(): void;
}

interface Resolution {
  readonly path: string | undefined;
  readonly tried: readonly string[];
  /** A relative path leads to a file that may not be read. */
  readonly isRefused?: boolean;
}

export function createIncludeReader(options: IncludeOptions = {}): CachingIncludeReader {
  const headers = new Map<string, Header | undefined>();
  const load = (path: string): Header | undefined => {
    if (!headers.has(path)) headers.set(path, readHeader(path, options.encoding));
    return headers.get(path);
  };
  let resolver = new Resolver(options, load);
  const read = (written: string, from: SourceFile, consulted?: Set<string>): Header | undefined => {
    const { path, tried, isRefused } = resolver.resolve(written, dirname(from.path));
    if (consulted) for (const each of tried) consulted.add(each);
    if (isRefused) return { path: tried[0], text: "", isOutside: true };
    return path === undefined ? undefined : (options.overlay?.(path) ?? load(path));
  };
  const recording =
    (consulted?: Set<string>): IncludeReader =>
    (written, from) =>
      read(written, from, consulted);
  const invalidate = (): void => {
    resolver = new Resolver(options, load);
    headers.clear();
  };
  return Object.assign(recording(), { recording, invalidate });
}

function readHeader(path: string, codePage: string | undefined): Header | undefined {
  try {
    const { file, diagnostics } = readSource(path, codePage);
    return diagnostics.length === 0 ? file : { ...file, diagnostics };
  } catch (error) {
    if (error instanceof UserFault) return undefined;
    throw error;
  }
}

/** Maps written paths to files, for as long as no file comes or goes. */
class Resolver {
  private readonly known = new Map<string, Resolution>();
  private readonly listings = new Listings();
  private readonly mounts: Mounts;

  constructor(
    private readonly options: IncludeOptions,
    load: (path: string) => Header | undefined,
  ) {
    const readText = (path: string): string | undefined => (isFile(path) ? load(path)?.text : undefined);
    this.mounts = new Mounts(options.roots ?? [], this.listings, readText);
  }

  resolve(written: string, folder: string): Resolution {
    const key = `${folder}\0${written}`;
    let resolution = this.known.get(key);
    if (resolution === undefined) this.known.set(key, (resolution = this.search(written, resolve(folder))));
    return resolution;
  }

  private search(written: string, start: string): Resolution {
    const steps = stepsOf(written);
    const isVirtual = /^[\\/]/.test(written);
    const tried: string[] = [];
    for (const { folder, prefix } of isVirtual
      ? this.mounts.seenFrom(start)
      : [{ folder: start, prefix: [] }]) {
      if (!prefix.every((step, index) => step === steps[index]?.toLowerCase())) continue;
      const rest = steps.slice(prefix.length);
      const path = this.listings.follow(folder, rest) ?? join(folder, rest.join(sep));
      tried.push(path);
      if (!isFile(path) && !this.options.overlay?.(path)) continue;
      if (this.options.mayRead?.(path) ?? true) return { path, tried };
      if (!isVirtual) return { path: undefined, tried, isRefused: true };
    }
    return { path: undefined, tried };
  }
}
