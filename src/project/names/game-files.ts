import { basename, dirname, join } from "node:path";
import type { SourceFile } from "../../source/file";
import { addTo } from "../../source/groups";
import { findFiles } from "../files/find";
import { asSqfPath, fileNameKey, foldersUpFrom, isAsl, isWithin } from "../files/paths";
import { isFolder, readIfPossible } from "../files/read";
import { Listings } from "../includes/listings";
import { HOME_FILES, MISSION_FILES, parsePrefix, PREFIX_FILES, type Mount } from "../includes/mounts";
import { mirrored, type Layout } from "../outputs/layout";

const ENDINGS =
  ".sqf .asl .sqs .fsm .hpp .h .inc .ext .cpp .sqm stringtable.xml .paa .jpg .jpeg .ogg .ogv .wss .wav .p3d .html";
const EVENT_SCRIPTS = ["init", "initServer", "initPlayerLocal"].flatMap((name) => [
  `${name}.sqf`,
  `${name}.asl`,
]);

/** The folder that a script's relative paths start at. */
export interface Mission {
  readonly folder: string;
  /** It has no `description.ext` and no `mission.sqm`, only a script that the game runs by its name. */
  readonly isGuessed: boolean;
}

/** What a project's folders hold. It looks at the disk only when asked, and each place once. */
export class GameFiles {
  readonly listings = new Listings();
  private readonly missions = new Map<string, Mission | undefined>();
  private readonly texts = new Map<string, SourceFile | undefined>();
  private listed: string[] | undefined;
  private byName: Map<string, string[]> | undefined;
  private mounts: Mount[] | undefined;

  constructor(
    private readonly folders: () => readonly string[],
    private readonly layout: Partial<Layout>,
  ) {}

  /** The scripts, configs, pictures and sounds. */
  paths(): readonly string[] {
    return (this.listed ??= findFiles(this.folders().filter(isFolder), {
      extensions: ENDINGS.split(" "),
      lenient: true,
    }));
  }

  /** The files of this name, anywhere. An ASL source goes by the name of its output. */
  named(name: string): readonly string[] {
    if (this.byName === undefined) {
      this.byName = new Map();
      for (const path of this.paths()) addTo(this.byName, asSqfPath(fileNameKey(path)), path);
    }
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  read(path: string): SourceFile | undefined {
    if (!this.texts.has(path)) this.texts.set(path, readIfPossible(path)?.file);
    return this.texts.get(path);
  }

  /** Each addon of the project, at the path by which the game knows it. */
  addons(): readonly Mount[] {
    return (this.mounts ??= this.named("config.cpp").flatMap((config) => {
      const folder = dirname(config);
      const prefixFile = PREFIX_FILES.map((name) => this.listings.child(folder, name)).find(Boolean);
      const prefix = prefixFile && parsePrefix(this.read(prefixFile)?.text ?? "");
      if (prefix) return prefix.length > 0 ? { folder, prefix } : [];
      const isPart = foldersUpFrom(dirname(folder)).some((above) => this.holdsAny(above, HOME_FILES));
      return isPart ? [] : { folder, prefix: [basename(folder).toLowerCase()] };
    }));
  }

  /** The mission that a file belongs to, or that its output will. */
  missionOf(path: string): Mission | undefined {
    const start = dirname(this.outputOf(path) ?? path);
    if (!this.missions.has(start)) this.missions.set(start, this.findMission(start));
    return this.missions.get(start);
  }

  outputOf(source: string): string | undefined {
    const { input, output } = this.layout;
    return input === undefined || output === undefined ? undefined : mirrored({ input, output }, source);
  }

  /** Whether a build puts a file at this place, though it may not have run yet. */
  willHold(folder: string, steps: readonly string[]): boolean {
    const wanted = join(folder, ...steps).toLowerCase();
    return this.named(steps.at(-1) ?? "").some((source) => {
      // Without a layout, the output of an ASL file may go anywhere.
      if (this.layout.output === undefined) return isAsl(source);
      return asSqfPath(this.outputOf(source) ?? source).toLowerCase() === wanted;
    });
  }

  /** A mission that lacks one of its two files is put together from several folders, any of which may have this file. */
  isInAnotherPart(mission: string, steps: readonly string[]): boolean {
    if (MISSION_FILES.every((name) => this.listings.child(mission, name))) return false;
    return this.named(steps.at(-1) ?? "").some((path) => !isWithin(mission, this.outputOf(path) ?? path));
  }

  private findMission(start: string): Mission | undefined {
    const above = foldersUpFrom(start);
    const home = above.find((folder) => this.holdsAny(folder, HOME_FILES));
    if (home !== undefined)
      return this.holdsAny(home, MISSION_FILES) ? { folder: home, isGuessed: false } : undefined;
    const isInProject = (folder: string): boolean => this.folders().some((root) => isWithin(root, folder));
    const folder = above.findLast((each) => isInProject(each) && this.holdsAny(each, EVENT_SCRIPTS));
    return folder === undefined ? undefined : { folder, isGuessed: true };
  }

  private holdsAny(folder: string, names: readonly string[]): boolean {
    return names.some((name) => this.listings.child(folder, name) !== undefined);
  }
}
