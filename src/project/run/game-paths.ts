import { join } from "node:path";
import { Listings, stepsOf } from "../includes/listings";
import { Mounts, type Mount } from "../includes/mounts";
import { mirrored, type Layout } from "../outputs/layout";
import { pathBelow } from "../files/paths";
import { isFile, readSource } from "../files/read";

/** Finds the files that scripts name. No path leads out of the project. */
export class GamePaths {
  private readonly listings = new Listings();
  private readonly addons: Mounts;
  private readonly known = new Map<string, string | undefined>();

  /** @param mounts tried first; then the addons and include roots that are seen from the first of them */
  constructor(
    private readonly mounts: readonly Mount[],
    roots: readonly string[],
    private readonly layout: Partial<Layout>,
    private readonly mayRead: (path: string) => boolean,
  ) {
    this.addons = new Mounts(roots, this.listings, (path) =>
      isFile(path) ? readSource(path).file.text : undefined,
    );
  }

  /** The file on disk. For an `.sqf` that is built from ASL, whether built yet or not, it is the `.asl`. */
  find(written: string): string | undefined {
    if (!this.known.has(written)) this.known.set(written, this.search(written));
    return this.known.get(written);
  }

  /** Finds a file whose path starts with an unknown prefix that stands for `folder`. */
  findBelow(folder: string, written: string): string | undefined {
    const steps = stepsInside(written) ?? [];
    return steps.map((_, skipped) => this.sourceAt(folder, steps.slice(skipped))).find(Boolean);
  }

  private search(written: string): string | undefined {
    const steps = stepsInside(written);
    if (steps === undefined || this.mounts.length === 0) return undefined;
    for (const mounts of [this.mounts, this.addons.seenFrom(this.mounts[0].folder)]) {
      for (const { folder, prefix } of mounts) {
        if (!prefix.every((step, index) => step.toLowerCase() === steps[index]?.toLowerCase())) continue;
        const path = this.sourceAt(folder, steps.slice(prefix.length));
        if (path !== undefined) return path;
      }
    }
    return undefined;
  }

  private sourceAt(folder: string, steps: readonly string[]): string | undefined {
    const places = [{ folder, steps }];
    const { input, output } = this.layout;
    if (input !== undefined && output !== undefined) {
      const twin = mirrored({ input: output, output: input }, this.spelled(folder, steps, output));
      if (twin !== undefined) places.unshift({ folder: input, steps: stepsOf(pathBelow(input, twin) ?? "") });
    }
    const asAsl = (names: readonly string[]): string[] =>
      names.with(-1, names.at(-1)!.replace(/\.sqf$/i, ".asl"));
    for (const place of places.filter((each) => each.steps.length > 0)) {
      const path = this.fileAt(place.folder, asAsl(place.steps)) ?? this.fileAt(place.folder, place.steps);
      if (path !== undefined) return path;
    }
    return undefined;
  }

  /** Joins a path, spelling the part that leads to `output` as that is spelled. The folder may not exist yet. */
  private spelled(folder: string, steps: readonly string[], output: string): string {
    const leading = stepsOf(pathBelow(folder, output) ?? "");
    return join(
      folder,
      ...steps.map((step, at) => (step.toLowerCase() === leading[at]?.toLowerCase() ? leading[at] : step)),
    );
  }

  private fileAt(folder: string, steps: readonly string[]): string | undefined {
    const path = this.listings.follow(folder, steps);
    return path !== undefined && isFile(path) && this.mayRead(path) ? path : undefined;
  }
}

/** Far more than a path that a file system can hold. */
const MOST_STEPS = 500;

/** The names along a path without any `..`. Nothing if it leaves the folder that it starts at. */
function stepsInside(written: string): string[] | undefined {
  const steps: string[] = [];
  for (const step of stepsOf(written)) {
    if (step !== "..") steps.push(step);
    else if (steps.pop() === undefined) return undefined;
  }
  return steps.length > MOST_STEPS ? undefined : steps;
}
