import { foldedPath } from "../files/paths";
import type { Provenance } from "../outputs/record";

export interface Output extends Provenance {
  readonly text: string;
  /** A copied header, or the list of functions. */
  readonly isHeader?: boolean;
}

/** What a build means to write. Paths that differ only in case are one file, as on Windows. */
export class Outputs {
  readonly byPath = new Map<string, Output>();
  private readonly folded = new Set<string>();

  add(path: string, output: Output): void {
    this.byPath.set(path, output);
    this.folded.add(foldedPath(path));
  }

  occupies(path: string): boolean {
    return this.folded.has(foldedPath(path));
  }
}
