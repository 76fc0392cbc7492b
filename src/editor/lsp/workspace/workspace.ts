import { dirname } from "node:path";
import { rootOf } from "../../../project/check/surroundings";
import { isWithin } from "../../../project/paths";
import { Buffers, type OpenFile } from "./buffers";
import type { Extent } from "./disk";
import { Project } from "./project";

/** Sorts the open files into projects, as `asl check` would. */
export class Workspace {
  readonly buffers = new Buffers();
  folders: readonly string[] = [];
  private readonly projects = new Map<string, Project>();
  private homes = new Map<OpenFile, Project>();

  /** @param onFault is told what keeps a project's settings from being used */
  constructor(private readonly onFault: (message: string) => void) {}

  projectOf(file: OpenFile): Project {
    let project = this.homes.get(file);
    if (project === undefined) {
      const extent = this.extentOf(file);
      const key = JSON.stringify(extent);
      project = this.projects.get(key) ?? new Project(extent, this.buffers, this.onFault);
      this.projects.set(key, project);
      this.homes.set(file, project);
    }
    return project;
  }

  /** Makes the next question look at the disk again. Projects without an open file are let go. */
  distrustDisk(): void {
    const used = new Set(this.buffers.all().map((file) => this.homes.get(file)));
    this.homes = new Map();
    for (const [key, project] of this.projects) {
      if (used.has(project)) project.distrustDisk();
      else this.projects.delete(key);
    }
  }

  private extentOf({ path, isOnDisk }: OpenFile): Extent {
    const folder = this.folders.filter((each) => isWithin(each, path)).sort((a, b) => b.length - a.length)[0];
    if (!isOnDisk) return { kind: "document", root: path, working: this.folders.at(0) ?? process.cwd() };
    const root = rootOf(dirname(path)) ?? folder;
    if (root !== undefined) return { kind: "project", root, working: folder ?? root };
    return { kind: "folder", root: dirname(path), working: dirname(path) };
  }
}
