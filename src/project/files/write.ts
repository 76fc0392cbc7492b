import {
  accessSync,
  chmodSync,
  constants,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode, fileFault, UserFault } from "./fault";
import { pause } from "./read";

const TEMPORARY_NAME = /^\.asl-(\d+)\.tmp$/;
const BUSY_CODES = ["EBUSY", "EPERM", "EACCES"];
/** In milliseconds; about a second in all. */
const RETRY_PAUSES = [5, 15, 30, 50, 100, 200, 300, 300];

/**
 * Replaces a file in one step, so that a reader sees the old content or the new. Throws a `UserFault`.
 * @param mode permissions to keep from the file that is replaced
 */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.asl-${process.pid}.tmp`);
  try {
    createAfresh(temporary, content);
    if (mode !== undefined) chmodSync(temporary, mode);
    whenFree(() => renameSync(temporary, path));
  } catch (error) {
    discard(temporary);
    throw fileFault("write", path, error);
  }
}

/** Replaces a file of the user's. Keeps a link a link, and the file's permissions, and leaves a read-only file alone. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  try {
    accessSync(path, constants.W_OK);
    writeAtomically(realpathSync(path), bytes, statSync(path).mode);
  } catch (error) {
    throw error instanceof UserFault ? error : fileFault("write", path, error);
  }
}

/** On Windows the game, an editor or a virus scanner may hold a file for a moment. */
export function whenFree(change: () => void): void {
  for (const milliseconds of RETRY_PAUSES) {
    try {
      return change();
    } catch (error) {
      if (!BUSY_CODES.includes(errorCode(error) ?? "")) throw error;
      pause(milliseconds);
    }
  }
  change();
}

/** Removes `path` if it is the temporary file of a write whose process was killed. */
export function clearIfAbandoned(path: string): void {
  const owner = TEMPORARY_NAME.exec(basename(path))?.[1];
  if (owner !== undefined && !isAnotherProcess(Number(owner))) discard(path);
}

/** Never writes through whatever has the name already, which could be a link. */
function createAfresh(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content, { encoding: "utf8", flag: "wx" });
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
    rmSync(path);
    writeFileSync(path, content, { flag: "wx" });
  }
}

function isAnotherProcess(id: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function discard(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The next build tries again.
  }
}
