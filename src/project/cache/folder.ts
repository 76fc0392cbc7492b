import { readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { statusOf } from "../files/read";

export const MOST_BYTES = 512 * 2 ** 20;
const MOST_FILES = 200;
/** The folder may be one that holds the user's own files too. */
const OWN_NAME = /^(build|check|findings|editor)-[\da-f]+\.asl-cache(\.\d+)?$/;

/** Nothing for a user who has no home folder. */
export function cacheFolder({ env, platform }: Pick<NodeJS.Process, "env" | "platform"> = process):
  string | undefined {
  if (env.ASL_CACHE_DIR) return resolve(env.ASL_CACHE_DIR);
  if (platform === "win32") return env.LOCALAPPDATA ? join(env.LOCALAPPDATA, "asl", "Cache") : undefined;
  if (platform !== "darwin" && env.XDG_CACHE_HOME?.startsWith("/")) return join(env.XDG_CACHE_HOME, "asl");
  return env.HOME ? join(env.HOME, platform === "darwin" ? "Library/Caches" : ".cache", "asl") : undefined;
}

/** Removes the caches that were written longest ago, until the rest are within bounds. */
export function prune(folder: string, mostBytes = MOST_BYTES): void {
  const files = readdirSync(folder)
    .filter((name) => OWN_NAME.test(name))
    .map((name) => ({ path: join(folder, name), status: statusOf(join(folder, name)) }))
    .sort((a, b) => (b.status?.mtimeMs ?? 0) - (a.status?.mtimeMs ?? 0));
  let bytes = 0;
  files.forEach(({ path, status }, index) => {
    bytes += status?.size ?? 0;
    if (bytes > mostBytes || index >= MOST_FILES) rmSync(path, { force: true });
  });
}
