// Lets `npm start` and `npm test` work on a fresh clone. Uses nothing but Node.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INPUTS = ["src", "scripts", "data", "types", "grammar.ohm", "package.json"];

function lastChange(path) {
  const status = statSync(path);
  const children = status.isDirectory() ? readdirSync(path) : [];
  return Math.max(status.mtimeMs, ...children.map((name) => lastChange(join(path, name))));
}

if (!existsSync("node_modules/esbuild")) {
  // Installing also builds, through the `prepare` script.
  execSync("npm ci --include=dev", { stdio: "inherit" });
}
if (!existsSync("dist/asl.js") || Math.max(...INPUTS.map(lastChange)) > lastChange("dist/asl.js")) {
  execFileSync(process.execPath, ["scripts/build.mjs"], { stdio: "inherit" });
}
