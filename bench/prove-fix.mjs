// Runs `asl check --fix` on a copy of each project, and compares every file with its original:
//   node bench/prove-fix.mjs PROJECT...
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const INTERNALS = {
  shippedCommands: "game/commands/table",
  builtInMacros: "preprocess/built-ins",
  preprocess: "preprocess/preprocess",
  parseSqf: "sqf/parse/parser",
  nodesIn: "sqf/syntax/children",
  readSource: "project/files/read",
  createIncludeReader: "project/includes/reader",
};

function loadInternals(folder) {
  const outfile = join(folder, "internals.cjs");
  const lines = Object.entries(INTERNALS).map(([name, path]) => `export { ${name} } from "./src/${path}";`);
  buildSync({
    stdin: { contents: lines.join("\n"), resolveDir: ROOT },
    bundle: true,
    platform: "node",
    outfile,
  });
  return createRequire(import.meta.url)(outfile);
}

/** Each file's bytes, as a string. Of a file that is no script, the size and time will do. */
function contentsOf(project) {
  const paths = readdirSync(project, { recursive: true }).map((name) => join(project, name));
  const contentOf = (path, { size, mtimeMs }) =>
    /\.sqf$/i.test(path) ? readFileSync(path, "latin1") : `${size} ${mtimeMs}`;
  return new Map(
    paths.filter((path) => statSync(path).isFile()).map((path) => [path, contentOf(path, statSync(path))]),
  );
}

/** Each script's tree after preprocessing: all but places, the spelling of commands and `private`. */
function treesOf(
  paths,
  { builtInMacros, shippedCommands, preprocess, parseSqf, nodesIn, readSource, createIncludeReader },
) {
  const changing = [...builtInMacros().keys()].filter((name) => /DATE|TIME|RAND/.test(name));
  const defines = Object.fromEntries(changing.map((name) => [name, "0"]));
  const options = { readInclude: createIncludeReader(), defines };
  const describe = ({ kind, command, word, value, items, body, parts }) =>
    [
      kind,
      command?.key,
      word?.name,
      typeof value === "object" ? "" : value,
      (items ?? body ?? parts)?.length,
    ].join();
  return new Map(
    paths.map((path) => {
      const { output, lacksHeader } = preprocess(readSource(path).file, options);
      return [
        path,
        nodesIn(parseSqf(output, shippedCommands, lacksHeader).tree)
          .map(describe)
          .join("\0"),
      ];
    }),
  );
}

/** What is left of the bytes without the two kinds of edit. It holds the encoding, line ends and comments. */
function withoutEdits(bytes) {
  return bytes.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replaceAll("private _", "_");
}

function check(project, ...flags) {
  const args = [join(ROOT, "dist", "asl.js"), "check", ".", "--format", "json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  const faults = JSON.parse(stdout).filter(({ severity }) => severity !== "hint");
  return {
    fixed: /^Fixed .*/m.exec(stderr)?.[0],
    faults: faults.map(({ file, line, code }) => `${file}:${line} ${code}`),
  };
}

function prove(original, project, internals) {
  cpSync(original, project, {
    recursive: true,
    dereference: true,
    filter: (path) => basename(path) !== ".git",
  });
  const before = contentsOf(project);
  const scripts = [...before.keys()].filter((path) => /\.sqf$/i.test(path));
  const trees = treesOf(scripts, internals);
  const known = new Set(check(project).faults);
  const { fixed, faults } = check(project, "--fix");
  const after = contentsOf(project);
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) => before.get(path) !== after.get(path),
  );
  const failures = {
    "other bytes": changed.filter(
      (path) => withoutEdits(before.get(path) ?? "") !== withoutEdits(after.get(path) ?? ""),
    ),
    "other trees": [...treesOf(scripts, internals)]
      .filter(([path, tree]) => tree !== trees.get(path))
      .map(([path]) => path),
    "new errors and warnings": faults.filter((fault) => !known.has(fault)),
    "fixed by a second run": [check(project, "--fix").fixed].filter((line) => line !== "Fixed nothing"),
  };
  console.log(`${basename(original)}: ${scripts.length} scripts, ${changed.length} changed. ${fixed}`);
  for (const [kind, list] of Object.entries(failures)) console.log(`  ${kind}: ${list.join(", ") || "none"}`);
  return scripts.length > 0 && Object.values(failures).flat().length === 0;
}

if (process.argv.length < 3) {
  console.error("usage: node bench/prove-fix.mjs PROJECT...");
  process.exit(2);
}
const folder = realpathSync(mkdtempSync(join(tmpdir(), "asl-prove-")));
try {
  const internals = loadInternals(folder);
  const results = process.argv
    .slice(2)
    .map((path, index) => prove(path, join(folder, String(index)), internals));
  process.exitCode = results.every(Boolean) ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
