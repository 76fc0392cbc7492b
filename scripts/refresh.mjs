// Writes `types` and the tables in `data` from checkouts of their public sources. A table whose sources are not all
// given is left alone. With `--check`, writes nothing and fails if a table would change.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadTypeScript } from "./load-typescript.mjs";

const startedIn = process.env.INIT_CWD ?? process.cwd();
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { SOURCES, TABLES } = loadTypeScript("scripts/refresh/tables.ts");

function usage() {
  const flags = Object.entries(SOURCES).map(([name, what]) => `  --${name} PATH`.padEnd(22) + what);
  const sets = new Set(TABLES.map(({ sources }) => `  ${sources.map((name) => `--${name}`).join(" ")}`));
  return ["npm run refresh -- [--check] SOURCES", ...flags, "Give at least one of these sets:", ...sets].join(
    "\n",
  );
}

function refresh() {
  const options = Object.fromEntries(Object.keys(SOURCES).map((name) => [name, { type: "string" }]));
  const { values } = parseArgs({ options: { ...options, check: { type: "boolean" } } });
  const ready = TABLES.filter(({ sources }) => sources.every((name) => name in values));
  if (ready.length === 0) throw new Error(`no table has all of its sources\n${usage()}`);
  // All are made before any is written, so that a faulty source changes nothing.
  const files = ready.flatMap(({ sources, write }) =>
    Object.entries(write(...sources.map((name) => resolve(startedIn, values[name])))),
  );
  for (const [path, text] of files) {
    const isSame = existsSync(path) && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text;
    if (!isSame && values.check) process.exitCode = 1;
    else if (!isSame) writeFileSync(path, text);
    console.log(`${path}: ${isSame ? "unchanged" : values.check ? "would change" : "written"}`);
  }
}

try {
  refresh();
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
