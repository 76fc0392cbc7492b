// The two ways in which a build takes a file away. Neither may lose what a user wrote.
import { constants, copyFileSync, rmdirSync, unlinkSync } from "node:fs";
import { basename, dirname } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import { errorCode, fileFault, isMissing } from "../files/fault";
import { displayPath, isWithin } from "../files/paths";
import { realPathOf } from "../files/read";
import { whenFree } from "../files/write";

/** Copies `path` to a backup name that is not taken, and says so. */
export function backUp(path: string, wasRecorded: boolean): Diagnostic {
  for (let number = 1; ; number++) {
    const backup = number === 1 ? `${path}.bak` : `${path}.${number}.bak`;
    try {
      copyFileSync(path, backup, constants.COPYFILE_EXCL);
    } catch (error) {
      if (errorCode(error) === "EEXIST") continue;
      throw fileFault("write", backup, error);
    }
    const history = wasRecorded ? "was edited after asl wrote it" : "was not written by asl";
    const message = `${displayPath(path)} ${history}, so it was saved as ${basename(backup)} before being replaced`;
    const help = "move what you need into the .asl file, then delete the backup";
    return { ...fileWarning(path, "output-replaced", message, help), topic: history };
  }
}

export function editedOrphan(path: string): Diagnostic {
  const message = `${displayPath(path)} is no longer built from any source, but it was edited, so it stays`;
  const help = "it is yours now: delete it if it is not needed";
  return { ...fileWarning(path, "output-kept", message, help), topic: "edited" };
}

/** Whether `path` exists and lies in `folder` on the disk too, with every link followed. */
export function isReallyIn(folder: string, path: string): boolean {
  const [realFolder, realPath] = [folder, path].map(realPathOf);
  return realFolder !== undefined && realPath !== undefined && isWithin(realFolder, realPath);
}

export function removeFile(path: string): void {
  try {
    whenFree(() => unlinkSync(path));
  } catch (error) {
    if (!isMissing(error)) throw fileFault("remove", path, error);
  }
}

/** Removes the folders that `path` leaves empty, up to one that `stays`. */
export function pruneAbove(path: string, stays: (folder: string) => boolean): void {
  try {
    for (let folder = dirname(path); !stays(folder); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The folder holds something else.
  }
}

function fileWarning(path: string, code: string, message: string, help: string): Diagnostic {
  return { code, severity: "warning", message, span: { file: { path, text: "" }, start: 0, end: 0 }, help };
}
