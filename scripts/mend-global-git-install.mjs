// During `npm install --global GIT_URL`, npm replaces the package's folder, dependencies and all, with a link to
// its temporary clone, and then deletes the clone. That leaves no `asl`, so this puts the folder back.
import { cpSync, existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

const { npm_config_global, npm_config_global_prefix = "", npm_package_name = "" } = process.env;
const clone = realpathSync(process.cwd());
const modules = process.platform === "win32" ? "node_modules" : "lib/node_modules";
const installed = join(npm_config_global_prefix, modules, npm_package_name);
// npm prepares the clone twice, and sets this variable the first time, while it still needs the link.
const isLastPreparation = process.env._PACOTE_NO_PREPARE_ === undefined;

if (npm_config_global === "true" && isLastPreparation && basename(clone).startsWith("git-clone")) {
  if (existsSync(installed) && lstatSync(installed).isSymbolicLink() && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
    for (const [path, { dev }] of Object.entries(
      JSON.parse(readFileSync("package-lock.json", "utf8")).packages,
    )) {
      if (path !== "" && !dev && existsSync(path)) cpSync(path, join(installed, path), { recursive: true });
    }
  }
}
