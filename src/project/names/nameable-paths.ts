import { asSqfPath, isTestFile, pathBelow } from "../files/paths";
import { stepsOf } from "../includes/listings";
import type { GameFiles } from "./game-files";

/** The game finds these by their names, and no script names them. */
const NEVER_NAMED = /\.(ext|cpp|sqm|xml)$/i;

/** Each file that a script at `from` can name, with the path that it would write. */
export function nameablePaths(from: string, files: GameFiles): { written: string; path: string }[] {
  const mission = files.missionOf(from);
  const starts = [
    ...(mission ? [{ folder: mission.folder, lead: [] }] : []),
    ...files.addons().map(({ folder, prefix }) => ({ folder, lead: ["", ...prefix] })),
  ];
  return files.paths().flatMap((path) => {
    if (NEVER_NAMED.test(path) || isTestFile(path)) return [];
    const seen = asSqfPath(files.outputOf(path) ?? path);
    for (const { folder, lead } of starts) {
      const below = pathBelow(folder, seen);
      if (below !== undefined) return { written: [...lead, ...stepsOf(below)].join("\\"), path };
    }
    return [];
  });
}
