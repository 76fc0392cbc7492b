import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { asl } from "../support/cli";

export const RECORD = ".asl-outputs.json";

export const read = (folder, path) => readFileSync(join(folder, path), "utf8");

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

/** Builds with `--format json`, and gives the status and each finding as "file:line code". */
export function findings(folder, args) {
  const { status, stdout } = asl(folder, [...args, "--format", "json"]);
  return { status, found: JSON.parse(stdout).map(({ file, line, code }) => `${file}:${line} ${code}`) };
}

/** Windows lets only some users make links to files, and no file system there tells cases apart. */
export const testOnLinux = (name, body) => {
  if (process.platform === "linux") test(name, body);
};
