// Converts a copy of a project and builds it back, and measures what came of that.
//   node bench/convert.mjs PROJECT [--keep FOLDER]
// The trees are compared here once more, by other code than the converter's own proof.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadTypeScript } from "../scripts/load-typescript.mjs";

const HERE = dirname(fileURLToPath(import.meta.url));
const { values, positionals } = parseArgs({ allowPositionals: true, options: { keep: { type: "string" } } });
if (positionals.length !== 1) {
  console.error("usage: node bench/convert.mjs PROJECT [--keep FOLDER]");
  process.exit(2);
}
const { readProgram, readAslUse } = loadTypeScript(join(HERE, "convert-reading.mjs"));
const folder = resolve(values.keep ?? mkdtempSync(join(tmpdir(), "asl-convert-")));
cpSync(positionals[0], folder, { recursive: true, filter: (path) => !/[\\/]\.git$/.test(path) });

const report = `${folder}.memory`;
const cache = `${folder}.cache`;

function asl(...args) {
  const started = performance.now();
  const preload = ["--require", join(HERE, "peak-memory.cjs")];
  const run = spawnSync(
    process.execPath,
    [...preload, join(HERE, "..", "dist", "asl.js"), ...args, "--format", "json"],
    {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
      env: { ...process.env, PEAK_MEMORY_REPORT: report, ASL_CACHE_DIR: cache },
    },
  );
  if (run.status > 1 || run.status === null) throw new Error(`asl ${args.join(" ")}: ${run.stderr}`);
  const seconds = (performance.now() - started) / 1000;
  return {
    ...run,
    seconds,
    megabytes: Number(readFileSync(report, "utf8")) / 1024,
    findings: JSON.parse(run.stdout),
  };
}

function noise({ findings }) {
  // The first build says that it kept the old SQF as backups.
  const own = findings.filter(({ code }) => code !== "output-replaced");
  return ["error", "warning", "hint"]
    .map((severity) => own.filter((each) => each.severity === severity).length)
    .join("/");
}

const share = (part, whole) => `${((100 * part) / Math.max(whole, 1)).toFixed(2)}%`;
const check = asl("check", ".");
const conversion = asl("convert", "-r", ".");
const left = conversion.stderr.split("\n").filter((line) => line.startsWith("left "));
const fragments = left.filter((line) => line.endsWith("another file includes it")).length;
const scripts = readdirSync(folder, { recursive: true })
  .filter((path) => /\.sqf$/i.test(path) && existsSync(join(folder, path.replace(/sqf$/i, "asl"))))
  .map((path) => join(folder, path));
const originals = scripts.map((path) => readProgram(path));
const build = asl("-r", ".", ".");

const sums = { same: 0, before: 0, after: 0, lost: 0, controls: 0, calls: 0, backticks: 0, length: 0 };
scripts.forEach((path, index) => {
  const [before, after] = [originals[index], readProgram(path.replace(/sqf$/i, "sqf"))];
  const text = readFileSync(path.replace(/sqf$/i, "asl"), "utf8").replace(/\r\n?/g, "\n");
  const use = readAslUse(text);
  const squeezed = (comment) => comment.replace(/[\s`']+/g, "");
  const all = squeezed(text);
  if (before.shape === after.shape) sums.same++;
  else console.log(`another tree: ${path.slice(folder.length + 1)}`);
  sums.before += before.size;
  sums.after += after.size;
  sums.lost += before.comments.filter((comment) => !all.includes(squeezed(comment))).length;
  sums.controls += before.controls;
  sums.calls += use.controlCalls;
  sums.backticks += use.inBackticks;
  sums.length += text.length;
});

for (const line of left.filter((each) => !each.endsWith("another file includes it"))) console.log(line);
const standalone = scripts.length + left.length - fragments;
console.table({
  "files converted, without fragments": `${scripts.length} of ${standalone}, ${share(scripts.length, standalone)}`,
  "exit status of the build": build.status,
  "errors/warnings/hints, check and build": `${noise(check)} and ${noise(build)}`,
  "files with the same tree": share(sums.same, scripts.length),
  "values and commands": `${(sums.after / sums.before).toFixed(4)}×`,
  "text in backticks": share(sums.backticks, sums.length),
  "then, do, forEach and exitWith as calls": share(sums.calls, sums.controls),
  "comments lost": sums.lost,
  "time, against the check": `${conversion.seconds.toFixed(1)} s, ${(conversion.seconds / check.seconds).toFixed(1)}×`,
  memory: `${Math.round(conversion.megabytes)} MB`,
});
rmSync(report);
rmSync(cache, { recursive: true, force: true });
if (values.keep === undefined) rmSync(folder, { recursive: true });
