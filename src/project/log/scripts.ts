import { basename, dirname, join } from "node:path";
import { findGameRoot, gamePrefix } from "../build/game-root";
import { rootOf } from "../check/surroundings";
import { isSkippedFolder } from "../files/find";
import { isWithin, pathBelow } from "../files/paths";
import { isFile, readSource } from "../files/read";
import { Listings, stepsOf } from "../includes/listings";
import { MISSION_FILES, Mounts, type Mount } from "../includes/mounts";
import { readRecord, RECORD_NAME } from "../outputs/record";
import type { Settings } from "../settings/settings";

export interface Candidate {
  /** In the output folder it may not exist, if nothing has been built. */
  readonly path: string;
  /** The log names another mission, which may still be a copy of this one. */
  readonly isDoubtful: boolean;
}

/** Enough for `repository/missions/Name.Altis/compiled`. */
const SEARCH_DEPTH = 3;
const MISSION_NAME = /^.+\.\w+$/;
const RUNNING_MISSION = /^__cur_[ms]p\b/i;
const MISSIONS_FOLDER = /^((mp|user)?missions|campaigns)$/i;

/** Leads from a path in the log to the files of the project that it may mean. */
export class ProjectScripts {
  readonly root: string;
  private readonly listings = new Listings();
  private readonly folders: readonly string[];
  /** Where a path inside a mission may start. */
  private readonly missions: Mount[] = [];
  /** The same for any other path. */
  private readonly addons: Mount[];

  constructor(
    start: string,
    private readonly settings: Settings,
  ) {
    const { input, output, prefix } = settings;
    this.root = rootOf(start, this.listings) ?? start;
    const home = output && findGameRoot(output)?.folder;
    this.folders = [this.root, input, output, home].filter((each) => each !== undefined);
    const built = output === undefined ? [] : [mountAt(output, gamePrefix(output, prefix))];
    const outputs = [...this.search(home ?? this.root, SEARCH_DEPTH), ...built];
    this.missions.push({ folder: this.root, prefix: [] }, ...outputs);
    const mounts = new Mounts([], this.listings, (path) =>
      isFile(path) ? readSource(path).file.text : undefined,
    );
    this.addons = [...outputs, ...mounts.seenFrom(home ?? this.root)];
  }

  candidates(written: string): Candidate[] {
    const steps = stepsOf(written);
    const isAbsolute = /^([a-z]:|[\\/]{2})/i.test(written);
    const missionsAt = steps.findIndex((step) => MISSIONS_FOLDER.test(step));
    if (!isAbsolute && missionsAt !== 0 && !written.startsWith("/")) {
      return this.filesAt(steps, written.startsWith("\\") ? this.addons : [...this.missions, ...this.addons]);
    }
    // Any folder along the path may be the mission's. Its name tells, or else the form `Name.Terrain`.
    const inMission = steps.slice(0, -1).flatMap((step, at) =>
      this.missions.flatMap((mount) => {
        const name = basename(findGameRoot(mount.folder)?.folder ?? mount.folder);
        const isSure = RUNNING_MISSION.test(step) || plainName(step) === plainName(name);
        if (!isSure && !(MISSION_NAME.test(step) && at > missionsAt)) return [];
        const isDoubtful = !isSure && MISSION_NAME.test(name);
        return this.filesAt(steps.slice(at + 1), [mount]).map(({ path }) => ({ path, isDoubtful }));
      }),
    );
    // With file patching the game reads an addon from the disk, and some tools put their own folders first.
    const prefixed = this.addons.filter(({ prefix }) => prefix.length > 1);
    const inAddon = steps.flatMap((_, at) => this.filesAt(steps.slice(at), prefixed));
    const onDisk = isFile(written) && this.holds(written) ? [{ path: written, isDoubtful: false }] : [];
    return [...onDisk, ...inMission, ...inAddon];
  }

  private filesAt(steps: readonly string[], mounts: readonly Mount[]): Candidate[] {
    const { input, output } = this.settings;
    return mounts.flatMap(({ folder, prefix }) => {
      if (!prefix.every((step, index) => step === steps[index]?.toLowerCase())) return [];
      const rest = steps.slice(prefix.length);
      const path = this.listings.follow(folder, rest);
      if (path !== undefined) return isFile(path) && this.holds(path) ? [{ path, isDoubtful: false }] : [];
      if (folder !== output || input === undefined || rest.length === 0) return [];
      const sources = this.listings.follow(input, rest.slice(0, -1));
      const below = sources && pathBelow(input, sources);
      return below === undefined ? [] : [{ path: join(output, below, rest.at(-1)!), isDoubtful: false }];
    });
  }

  private holds(path: string): boolean {
    return this.folders.some((folder) => isWithin(folder, path));
  }

  /** The missions and the outputs of builds in a folder. */
  private *search(folder: string, depth: number): Generator<Mount> {
    if (MISSION_FILES.some((name) => this.listings.child(folder, name))) yield { folder, prefix: [] };
    if (this.listings.child(folder, RECORD_NAME)) yield mountAt(folder, recordedPrefix(folder));
    if (depth === 0) return;
    for (const name of this.listings.names(folder)) {
      if (!isSkippedFolder(name)) yield* this.search(join(folder, name), depth - 1);
    }
  }
}

function mountAt(folder: string, prefix: string): Mount {
  return { folder, prefix: stepsOf(prefix.toLowerCase()) };
}

/** The entries of functions show a `--prefix` that only the build was told. */
function recordedPrefix(output: string): string {
  for (const [path, entry] of readRecord(output)) {
    if (entry.function === undefined) continue;
    const depth = stepsOf(pathBelow(output, dirname(path)) ?? "").length + 1;
    return stepsOf(entry.function.file).slice(0, -depth).join("\\");
  }
  return gamePrefix(output, undefined);
}

/** The game writes `%20` for a space in the name of a mission's folder. */
function plainName(name: string): string {
  try {
    return decodeURIComponent(name).toLowerCase();
  } catch {
    return name.toLowerCase();
  }
}
