// Formats a copy of a project with the built CLI, and checks every SQF file against its original:
//   node scripts/prove-formatter.mjs PATH
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const INTERNALS = [
  "project/files/find",
  "project/includes/reader",
  "project/files/read",
  "preprocess/preprocess",
];
/** Built-in macros whose values differ from one reading to the next. */
const CHANGING_MACROS = [
  "LINE",
  "TIME",
  "TIME_UTC",
  "TIMESTAMP_UTC",
  "DATE_ARR",
  "DATE_STR",
  "DATE_STR_ISO8601",
].concat([8, 16, 32, 64].flatMap((bits) => [`RAND_INT${bits}`, `RAND_UINT${bits}`]));
/** Written apart from the formatter's own lexer, so that the two cannot share a mistake. */
const TOKEN = /"[^"]*"|'[^']*'|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\w$]+|[=!<>]=|>>|&&|\|\||\S/gi;

function loadInternals(folder) {
  const outfile = join(folder, "internals.cjs");
  const contents = INTERNALS.map((path) => `export * from "./src/${path}";`).join("\n");
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: "node", outfile });
  return createRequire(import.meta.url)(outfile);
}

/** Each file's preprocessed tokens, and its text without white space, which holds the comments too. */
function contentsOf(project, { findFiles, createIncludeReader, readSource, preprocess }) {
  const defines = Object.fromEntries(CHANGING_MACROS.map((name) => [`__${name}__`, "0"]));
  const options = { readInclude: createIncludeReader(), defines, exactWhiteSpace: true };
  return findFiles([project], { extensions: [".sqf"] }).map((path) => {
    const { file } = readSource(path);
    const tokens = preprocess(file, options).output.text.match(TOKEN) ?? [];
    return { path, content: [file.text.replace(/\s/g, ""), ...tokens].join("\0"), tokens: tokens.length };
  });
}

function fmt(project, ...flags) {
  const args = [join(ROOT, "dist", "asl.js"), "fmt", ".", "--format", "json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  console.log(`${["asl fmt", ...flags].join(" ")}: ${stderr.trim()}`);
  return JSON.parse(stdout);
}

function prove(original, folder) {
  const project = join(folder, "project");
  cpSync(original, project, {
    recursive: true,
    dereference: true,
    filter: (path) => basename(path) !== ".git",
  });
  const internals = loadInternals(folder);
  const before = contentsOf(project, internals);
  for (const { file, line, message } of fmt(project)) console.log(`  untouched: ${file}:${line}: ${message}`);
  const after = contentsOf(project, internals);
  const altered = before.filter(({ content }, index) => content !== after[index].content);
  const unstable = fmt(project, "--check").filter(({ code }) => code === "not-formatted");
  for (const { path } of altered) console.log(`  other tokens: ${path}`);
  for (const { file } of unstable) console.log(`  changes again: ${file}`);
  const tokens = before.reduce((sum, file) => sum + file.tokens, 0);
  console.log(
    `${before.length} files, ${tokens} tokens: ${altered.length} altered, ${unstable.length} unstable`,
  );
  return before.length > 0 && altered.length + unstable.length === 0;
}

if (process.argv.length !== 3) {
  console.error("usage: node scripts/prove-formatter.mjs PATH");
  process.exit(2);
}
const folder = realpathSync(mkdtempSync(join(tmpdir(), "asl-prove-")));
try {
  process.exitCode = prove(process.argv[2], folder) ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
