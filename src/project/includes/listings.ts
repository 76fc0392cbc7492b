import { dirname, join } from "node:path";
import { addTo } from "../../source/groups";
import { readFolder } from "../files/read";

/** Finds files as the game does, in any letter case, reading each folder once. */
export class Listings {
  /** By folder, the names in it, by their lower case. */
  private readonly known = new Map<string, Map<string, string[]>>();

  /** The path of what `folder` holds under `name`. The exact spelling wins where there are several. */
  child(folder: string, name: string): string | undefined {
    const spellings = this.listingOf(folder).get(name.toLowerCase());
    return spellings && join(folder, spellings.includes(name) ? name : spellings[0]);
  }

  /** Nothing for a file, or a folder that cannot be read. */
  names(folder: string): string[] {
    return [...this.listingOf(folder).values()].flat();
  }

  follow(folder: string, steps: readonly string[]): string | undefined {
    let path: string | undefined = folder;
    for (const step of steps) path &&= step === ".." ? dirname(path) : this.child(path, step);
    return path;
  }

  private listingOf(folder: string): Map<string, string[]> {
    let listing = this.known.get(folder);
    if (listing === undefined) {
      this.known.set(folder, (listing = new Map()));
      for (const name of namesIn(folder)) addTo(listing, name.toLowerCase(), name);
    }
    return listing;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readFolder(folder)
      .map(({ name }) => name)
      .sort();
  } catch {
    return [];
  }
}

/** The names along a path that is written with either slash. */
export function stepsOf(path: string): string[] {
  return path.split(/[\\/]/).filter((step) => step !== "" && step !== ".");
}
