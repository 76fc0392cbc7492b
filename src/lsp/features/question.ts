import type { SourceFile } from "../../source/file";
import type { FileNames } from "../names/file-names";
import type { Occurrence } from "../names/occurrence";
import { cursorAt, touches, type Cursor } from "../text/cursor";
import type { Snapshot } from "../workspace/snapshot";

/** A place in an open file that the editor asks about. */
export interface Question {
  readonly project: Snapshot;
  readonly names: FileNames;
  readonly cursor: Cursor;
}

export function questionAt(project: Snapshot, file: SourceFile, offset: number): Question {
  const names = project.namesOf(file);
  return { project, names, cursor: cursorAt(names.scan, file.text, offset) };
}

/** Directives and backticks hold SQF, also in an ASL file. */
export function isInAsl({ names, cursor }: Question): boolean {
  return (cursor.language ?? names.language) === "asl";
}

/** The name that is written at an offset, or else the one that a macro makes there, as in `FUNC(name)`. */
export function occurrenceAt({ occurrences }: FileNames, offset: number): Occurrence | undefined {
  const here = occurrences.filter((each) => touches(each, offset));
  return here.findLast(({ isComputed }) => !isComputed) ?? computedAmong(here, offset);
}

export function computedAmong(occurrences: readonly Occurrence[], offset: number): Occurrence | undefined {
  const here = occurrences.filter(
    (each) => each.isComputed && each.kind === "global" && touches(each, offset),
  );
  const innermost = here.filter(({ start }) => start === here.at(-1)?.start);
  return innermost.find(({ script }) => script !== undefined) ?? innermost.at(0);
}
