import { dirname } from "node:path";
import { rootOf } from "../../project/check/surroundings";
import { isWithin } from "../../project/files/paths";
import { Buffers, type OpenFile } from "./buffers";
import type { Extent } from "./disk";
import { Project } from "./project";

/** Sorts the open files into projects, as `asl check` would. */
export class Workspace {
  readonly buffers = new Buffers();
  folders: readonly string[] = [];
  private readonly projects = new Map<string, Project>();
  private readonly homes = new Map<OpenFile, Project>();

  /** @param onFault is told what keeps a project's settings from being used */
  constructor(
    private readonly onFault: (message: string) => void,
    private readonly usesCache: boolean,
  ) {}

  projectOf(file: OpenFile): Project {
    let project = this.homes.get(file);
    if (project === undefined) {
      const extent = this.extentOf(file);
      project = this.projects.get(JSON.stringify(extent)) ?? this.addProject(extent);
      this.homes.set(file, project);
    }
    return project;
  }

  /** Makes the next question look at the disk again. */
  distrustDisk(): void {
    this.homes.clear();
    for (const project of this.projects.values()) project.distrustDisk();
  }

  /** A project without open files is let go only now, since an editor often closes one file to open the next. */
  private addProject(extent: Extent): Project {
    const used = new Set(this.buffers.all().map((file) => JSON.stringify(this.extentOf(file))));
    for (const key of this.projects.keys()) if (!used.has(key)) this.projects.delete(key);
    const project = new Project(extent, this.buffers, this.onFault, this.usesCache);
    this.projects.set(JSON.stringify(extent), project);
    return project;
  }

  private extentOf({ path, isOnDisk }: OpenFile): Extent {
    const folder = this.folders.filter((each) => isWithin(each, path)).sort((a, b) => b.length - a.length)[0];
    if (!isOnDisk) return { kind: "document", root: path, working: this.folders.at(0) ?? process.cwd() };
    const root = rootOf(dirname(path)) ?? folder;
    if (root !== undefined) return { kind: "project", root, working: folder ?? root };
    return { kind: "folder", root: dirname(path), working: dirname(path) };
  }
}
