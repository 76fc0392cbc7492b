import { basename, dirname, join, resolve } from "node:path";
import type { Header, IncludeReader } from "../../preprocess/options";
import { recordFinder } from "./record";
import { hasExtension, isWithin, pathBelow } from "../files/paths";

/** The folder of the sources, and the folder that mirrors it. */
export interface Layout {
  readonly input: string;
  readonly output: string;
}

/** The place in the output of a file in the input. Nothing for any other file, such as one already there. */
export function mirrored({ input, output }: Layout, path: string): string | undefined {
  const below = pathBelow(input, path);
  if (below === undefined || (input !== output && isWithin(input, output) && isWithin(output, path))) {
    return undefined;
  }
  return resolve(output, below);
}

/** Where the SQF of an ASL file goes. */
export function scriptPath({ input, output }: Layout, source: string): string {
  return `${join(output, pathBelow(input, source) ?? "").slice(0, -".asl".length)}.sqf`;
}

/**
 * The game resolves an `#include` from the output, where it sees copies of the input's headers beside those
 * that users keep in the output. This reader sees the same, and takes the original in place of each copy.
 */
export function readingBothFolders(read: IncludeReader, { input, output }: Partial<Layout>): IncludeReader {
  if (input === undefined || output === undefined || input === output) return read;
  const entriesOf = recordFinder();
  const isCopy = (path: string): boolean =>
    !hasExtension(path, ".sqf") &&
    isWithin(output, path) &&
    entriesOf(path).some((each) => each.sources.length > 0);
  const original = (found: Header | undefined): Header | undefined =>
    found && isCopy(found.path) ? undefined : found;
  return (written, from) => {
    const found = original(read(written, from));
    if (found !== undefined) return found;
    const twin =
      mirrored({ input, output }, from.path) ?? mirrored({ input: output, output: input }, from.path);
    if (twin !== undefined) return original(read(written, { path: twin, text: from.text }));
    // A config stands outside both folders, and names the copy.
    const source = mirrored(
      { input: output, output: input },
      resolve(dirname(from.path), written.replaceAll("\\", "/")),
    );
    return source === undefined ? undefined : read(basename(source), { path: source, text: "" });
  };
}
