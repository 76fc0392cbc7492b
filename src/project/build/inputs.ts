import { kindOfName } from "../../config/kinds";
import { rootOf } from "../check/surroundings";
import type { ProjectFiles } from "../compilation/compilation";
import type { Source } from "../compilation/unit";
import { handWritten, PROJECT_ENDINGS, readProjectFiles } from "../compilation/project-files";
import { findFiles } from "../files/find";
import { displayPath, isAsl, isTestFile, SOURCE_EXTENSIONS } from "../files/paths";
import { isFolder } from "../files/read";
import { GameFiles } from "../names/game-files";
import { lazy } from "../names/known-names";
import type { Settings } from "../settings/settings";
import { findGameRoot } from "./game-root";
import type { Target } from "./target";

/** @param consulted is given each file outside the input that the result comes to rest on */
export function readInputs(
  target: Target,
  { exclude }: Settings,
  read: (path: string) => Source,
  consulted: Set<string>,
): ProjectFiles {
  const search = { extensions: PROJECT_ENDINGS, recursive: target.reach === "tree", exclude };
  const paths = findFiles([target.part], search).filter((path) => !isTestFile(path));
  const gameFiles = new GameFiles(
    lazy(() => [target.input, rootOf(findGameRoot(target.output)?.folder ?? target.output) ?? target.output]),
    target,
  );
  return {
    ...readProjectFiles(paths, true, read),
    gameFiles,
    readGameData: () =>
      gameFiles.paths().flatMap((path) => {
        if (kindOfName(path) === undefined) return [];
        consulted.add(path);
        return gameFiles.read(path) ?? [];
      }),
    // This searches the disk, so it waits until a finding depends on it.
    get partial() {
      return target.reach === "file" || hasOtherCode(target, new Set(paths));
    },
  };
}

/** Why a build found no source, for the user. */
export function explainNoSources({ part, reach }: Target, { exclude }: Settings): string | undefined {
  const finds = (recursive: boolean, applied: Settings["exclude"]): boolean =>
    findFiles([part], { extensions: [".asl"], recursive, exclude: applied, lenient: true }).some(
      (path) => !isTestFile(path),
    );
  const [disguised] = findFiles([part], {
    extensions: [".asl.txt"],
    recursive: reach === "tree",
    lenient: true,
  });
  if (reach !== "file" && disguised !== undefined)
    return `${displayPath(disguised)} ends in .txt, which Windows may hide: rename it`;
  if (reach === "folder" && finds(true, exclude))
    return "there are some in its subfolders, which -r includes";
  return exclude.length > 0 && finds(reach === "tree", []) ? "all of them are excluded" : undefined;
}

/** Whether the input, or the mission or addon that the output is in, holds scripts that the build does not see. */
function hasOtherCode({ input, output }: Target, seen: ReadonlySet<string>): boolean {
  const folders = [input, findGameRoot(output)?.folder ?? output].filter(isFolder);
  const all = findFiles(folders, { extensions: SOURCE_EXTENSIONS, lenient: true });
  const code = [...all.filter(isAsl), ...handWritten(all)];
  return code.some((path) => !seen.has(path) && !isTestFile(path));
}
