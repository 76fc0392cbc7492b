// Lets `npm start` and `npm test` work on a fresh clone. Uses nothing but Node.
// With flags, which are for `build.mjs`, it always builds.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INPUTS = ["src", "scripts", "data", "types", "grammar.ohm", "package.json"];

function lastChange(path) {
  const status = statSync(path);
  const children = status.isDirectory() ? readdirSync(path) : [];
  return Math.max(status.mtimeMs, ...children.map((name) => lastChange(join(path, name))));
}

// A pull may have brought a new dependency.
const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
if (!["esbuild", ...Object.keys(dependencies)].every((name) => existsSync(join("node_modules", name)))) {
  // During `npm install --global GIT_URL`, npm passes that flag down and so leaves the clone without its tools.
  const local = "--include=dev --ignore-scripts --global=false --location=project --no-audit --no-fund";
  execSync(`npm ci --prefix . ${local}`, { stdio: "inherit" });
}
const flags = process.argv.slice(2);
const isStale = !existsSync("dist/asl.js") || Math.max(...INPUTS.map(lastChange)) > lastChange("dist/asl.js");
if (isStale || flags.length > 0) {
  execFileSync(process.execPath, ["scripts/build.mjs", ...flags], { stdio: "inherit" });
}
