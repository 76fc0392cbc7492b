import { dirname } from "node:path";
import { recordFinder } from "../../project/outputs/record";
import { DATA_EXTENSIONS, isGameData } from "../../project/index/configs";
import type { Source } from "../../project/compilation/unit";
import { FileCache } from "../../project/files/file-cache";
import { handWritten } from "../../project/compilation/project-files";
import { findFiles } from "../../project/files/find";
import { hasExtension, isAsl, isSource, isWithin, SOURCE_EXTENSIONS } from "../../project/files/paths";
import { isFolder, readIfPossible } from "../../project/files/read";
import type { Buffers } from "./buffers";

/** Which files belong together. */
export interface Extent {
  /** A whole project, the files of one folder that lies in none, or one document that is not on disk. */
  readonly kind: "project" | "folder" | "document";
  readonly root: string;
  /** Stands in for the working folder of the command line. */
  readonly working: string;
}

/** Paths, sorted. */
export interface Listing {
  readonly asl: readonly string[];
  /** Not what a build wrote. */
  readonly sqf: readonly string[];
  /** With the stringtables, each `mission.sqm` and the open headers that hold config. */
  readonly configs: readonly string[];
  /** Each `mission.sqm`, which only the game's editor writes. */
  readonly missions: readonly string[];
  /** Every file in which a name may stand and that is the user's to edit, headers too. */
  readonly editable: readonly string[];
}

const EXTENSIONS = [...SOURCE_EXTENSIONS, ...DATA_EXTENSIONS, ".inc"];

/** A project's files as they were on disk at the last `list`, with unsaved buffers laid over them. */
export class Disk {
  private cache = new FileCache(readIfPossible);
  private sources = new Map<string, Source | undefined>();

  constructor(
    private readonly extent: Extent,
    private readonly buffers: Buffers,
  ) {}

  /** Forgets what was read, which another code page may read differently. */
  useCodePage(codePage: string | undefined): void {
    this.cache = new FileCache((path) => readIfPossible(path, codePage));
  }

  list(): Listing {
    this.cache.sweep();
    this.sources = new Map();
    const { kind, root } = this.extent;
    const search = { extensions: EXTENSIONS, recursive: kind === "project", lenient: true };
    const found = kind !== "document" && isFolder(root) ? findFiles([root], search) : [];
    const open = this.buffers.all().map(({ path }) => path);
    const paths = [...new Set([...found, ...open.filter((path) => this.holds(path))])].sort();
    const asl = paths.filter(isAsl);
    const sqf = asl.length > 0 ? handWritten(paths) : paths.filter((path) => hasExtension(path, ".sqf"));
    const entriesOf = recordFinder();
    const missions = paths.filter((path) => hasExtension(path, ".sqm"));
    const others = paths.filter(
      (path) =>
        !isSource(path) &&
        !missions.includes(path) &&
        !hasExtension(path, ".xml") &&
        entriesOf(path).length === 0,
    );
    return {
      asl,
      sqf,
      missions,
      configs: paths.filter((path) => isGameData(path) || this.buffers.at(path)?.isConfig),
      editable: [...asl, ...sqf, ...others].sort(),
    };
  }

  read(path: string): Source | undefined {
    const open = this.buffers.at(path);
    if (open !== undefined) return open.source;
    if (!this.sources.has(path)) this.sources.set(path, this.cache.get(path));
    return this.sources.get(path);
  }

  private holds(path: string): boolean {
    const { kind, root } = this.extent;
    return kind === "project" ? isWithin(root, path) : root === (kind === "folder" ? dirname(path) : path);
  }
}
