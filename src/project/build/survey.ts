import { mkdirSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileFault, isMissing } from "../files/fault";
import { foldedPath } from "../files/paths";
import { clearIfAbandoned } from "../files/write";

/** What the output's folders held when a build first looked. One listing saves a system call for each file. */
export class Survey {
  /** Nothing for a folder that does not exist. */
  private readonly listings = new Map<string, Set<string> | undefined>();

  /** Lists a folder, and clears what a killed build left in it. */
  visit(folder: string): Set<string> | undefined {
    if (!this.listings.has(folder)) this.listings.set(folder, listed(folder));
    return this.listings.get(folder);
  }

  /** Ignores case, so it may be wrong in saying yes. */
  mayHold(path: string): boolean {
    return this.visit(dirname(path))?.has(foldedPath(basename(path))) ?? false;
  }

  makeFolderFor(path: string): void {
    const folder = dirname(path);
    if (this.visit(folder) !== undefined) return;
    try {
      mkdirSync(folder, { recursive: true });
    } catch (error) {
      throw fileFault("create", folder, error);
    }
    this.listings.set(folder, new Set());
  }
}

function listed(folder: string): Set<string> | undefined {
  try {
    const names = readdirSync(folder);
    for (const name of names) if (name.endsWith(".tmp")) clearIfAbandoned(join(folder, name));
    return new Set(names.map(foldedPath));
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw fileFault("write to", folder, error);
  }
}
