import { dirname, join } from "node:path";
import { isSkippedFolder } from "../files/find";
import { foldersUpFrom, isWithin } from "../files/paths";
import { stepsOf, type Listings } from "./listings";

/** A folder on disk, and the path at which the game sees it, in lower case. */
export interface Mount {
  readonly folder: string;
  readonly prefix: readonly string[];
}

export const PREFIX_FILES = ["$PBOPREFIX$", "$PBOPREFIX$.txt"];
/** Older packing tools write these. They serve to find headers, and do not decide the paths that a build writes. */
const ALL_PREFIX_FILES = [...PREFIX_FILES, "PboPrefix.txt", "$PREFIX$"];
export const MISSION_FILES = ["mission.sqm", "description.ext"];
/** What marks the top folder of a mission or an addon. */
export const HOME_FILES = [...MISSION_FILES, ...PREFIX_FILES, "config.cpp"];
export const PROJECT_FILES = ["asl.json", ".git", ".hemtt"];
export const ADDON_FOLDERS = ["addons", "optionals"];
/** Enough for `repository/mod/addons/name`. */
const SEARCH_DEPTH = 3;

/** Works out, without configuration, where a path that starts with `\` may lead. */
export class Mounts {
  private readonly prefixes = new Map<string, string[] | undefined>();

  constructor(
    private readonly roots: readonly string[],
    private readonly listings: Listings,
    private readonly readText: (path: string) => string | undefined,
  ) {}

  /** The likeliest first, so that the wide search at the end is seldom reached. */
  *seenFrom(start: string): Generator<Mount> {
    for (const folder of this.roots) yield { folder, prefix: [] };
    const above = foldersUpFrom(start);
    for (const folder of above) {
      if (this.prefixOf(folder)) yield* this.addonsIn(folder, 0);
      if (this.holdsAny(folder, MISSION_FILES)) yield { folder, prefix: [] };
      for (const name of ADDON_FOLDERS) {
        const addons = this.listings.child(folder, name);
        if (addons !== undefined) yield* this.addonsIn(addons, 1);
      }
      const include = this.listings.child(folder, "include");
      if (include !== undefined) yield { folder: include, prefix: [] };
    }
    const addon = above.find((folder) => this.prefixOf(folder));
    const project = above.find((folder) => this.holdsAny(folder, PROJECT_FILES));
    if (project !== undefined) yield* this.addonsIn(project, SEARCH_DEPTH);
    if (addon !== undefined) yield* this.addonsIn(dirname(addon), 1);
    for (const root of this.roots) yield* this.addonsIn(root, SEARCH_DEPTH);
    if (project === undefined && isWithin(process.cwd(), start))
      yield* this.addonsIn(process.cwd(), SEARCH_DEPTH);
    // An addon without a prefix file goes by its folder's name, and a work drive mirrors the game's paths.
    for (const folder of above.slice(0, -1)) yield { folder, prefix: [] };
  }

  private *addonsIn(folder: string, depth: number): Generator<Mount> {
    const prefix = this.prefixOf(folder);
    if (prefix !== undefined) yield { folder, prefix };
    if (depth === 0) return;
    for (const name of this.listings.names(folder)) {
      // Passing over names with an extension saves trying to list every file.
      if (!/\.\w{1,4}$/.test(name) && !isSkippedFolder(name))
        yield* this.addonsIn(join(folder, name), depth - 1);
    }
  }

  private holdsAny(folder: string, names: readonly string[]): boolean {
    return names.some((name) => this.listings.child(folder, name) !== undefined);
  }

  private prefixOf(folder: string): string[] | undefined {
    if (!this.prefixes.has(folder)) {
      const path = ALL_PREFIX_FILES.map((name) => this.listings.child(folder, name)).find(Boolean);
      this.prefixes.set(folder, parsePrefix((path && this.readText(path)) ?? ""));
    }
    return this.prefixes.get(folder);
  }
}

/** The file holds the bare path, or `prefix=path` among other settings. */
export function parsePrefix(text: string): string[] | undefined {
  const lines = text.split("\n").map((line) =>
    line
      .replace(/\/\/.*|[";]/g, "")
      .trim()
      .toLowerCase(),
  );
  const line = lines.find((each) => /^prefix\s*=/.test(each)) ?? lines.find((each) => /^[^=]+$/.test(each));
  return line === undefined ? undefined : stepsOf(line.replace(/^prefix\s*=\s*/, ""));
}
