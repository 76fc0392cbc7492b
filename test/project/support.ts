import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { read } from "../support/cli";

export const BUILD = ["-r", "in", "out"];
export const CLEAN = { status: 0, found: [] };
export const RECORD = ".asl-outputs.json";

/** The files below a folder, sorted, with forward slashes and without the record. */
export function filesIn(folder, below = "") {
  return readdirSync(join(folder, below), { recursive: true })
    .filter((path) => statSync(join(folder, below, path)).isFile() && !path.endsWith(RECORD))
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

export function contentsOf(folder) {
  return Object.fromEntries(filesIn(folder).map((path) => [path, read(folder, path)]));
}

/** Windows lets only some users make links to files, and no file system there tells cases apart. */
export const testOnLinux = (name, body) => {
  if (process.platform === "linux") test(name, body);
};
