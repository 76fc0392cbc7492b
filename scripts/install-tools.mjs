// Folders such as `playground` have a package.json of their own, which keeps their tools out of `npm install`.
import { execSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

/** Installs what the lock file in `folder` lists, unless that has been done. It runs none of the packages' scripts. */
export function installTools(folder, flags = "") {
  const installed = `${folder}/node_modules/.package-lock.json`;
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(`${folder}/package-lock.json`).mtimeMs)
    return;
  execSync(`npm ci --include=dev --ignore-scripts --no-audit --no-fund ${flags}`, {
    stdio: "inherit",
    cwd: folder,
  });
}
