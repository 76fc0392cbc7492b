// During `npm install --global GIT_URL`, npm links the global package to its temporary clone, unpacks through
// that link and then deletes the clone, which leaves no `asl`. An empty folder in place of the link mends that.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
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
  }
}
