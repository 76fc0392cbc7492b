import type { Span } from "../../source/file";
import { positionAt } from "../../source/lines";
import { displayPath } from "./paths";

/** Wrong usage or a file system fault. The CLI shows its message as one line and ends with status 2. */
export class UserFault extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program holds it open",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  ELOOP: "its links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file, not a folder",
  EPERM: "permission denied, or another program holds it open",
  EROFS: "the disk is read-only",
};

/** The code of an error from the operating system, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isMissing(error: unknown): boolean {
  return errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
}

/** Words an error of `node:fs` as "cannot read x: permission denied". */
export function fileFault(verb: string, path: string, error: unknown): UserFault {
  const reason = CAUSES[errorCode(error) ?? ""] ?? (error as Error).message;
  return new UserFault(`cannot ${verb} ${displayPath(path)}: ${reason}`, { cause: error });
}

/** A fault in a file that the whole run depends on. */
export function faultAt({ file, start }: Pick<Span, "file" | "start">, message: string): UserFault {
  const { line, column } = positionAt(file, start);
  return new UserFault(`${displayPath(file.path)}:${line}:${column}: ${message}`);
}
