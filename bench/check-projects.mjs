// Runs `asl check .` in each project, and prints its findings, the length of its text and its cold CPU time:
//   node bench/check-projects.mjs [--against OTHER/dist/asl.js] [--runs 5] PROJECT...
// It fails if a text is longer than 30 lines and 16 for each error and warning.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { CLI, median } from "./harness.mjs";

const CPU_TIME_HOOK = fileURLToPath(new URL("cpu-time.cjs", import.meta.url));
const { values, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: { against: { type: "string" }, runs: { type: "string", default: "5" } },
});
const scratch = mkdtempSync(join(tmpdir(), "asl-bench-"));

function check(cli, project, ...flags) {
  const report = join(scratch, "microseconds");
  const env = { ...process.env, CPU_TIME_REPORT: report, ASL_CACHE_DIR: join(scratch, "cache") };
  rmSync(env.ASL_CACHE_DIR, { recursive: true, force: true });
  const { status, error, stdout, stderr } = spawnSync(
    process.execPath,
    ["--require", CPU_TIME_HOOK, cli, "check", ".", ...flags],
    { cwd: project, env, encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  if (status !== 0 && status !== 1) throw new Error(`${project}: ${error?.message ?? stderr.slice(0, 2000)}`);
  return { stdout, stderr, seconds: Number(readFileSync(report, "utf8")) / 1e6 };
}

function measure(project) {
  const { stdout, stderr } = check(CLI, project);
  const lines = (stdout + stderr).trimEnd().split("\n").length;
  const files = /^Checked (\d+)/m.exec(stdout + stderr)[1];
  const clis = values.against === undefined ? [CLI] : [CLI, resolve(values.against)];
  const rounds = Array.from({ length: Number(values.runs) }, () =>
    clis.map((cli) => check(cli, project, "--format", "json")),
  );
  const findings = JSON.parse(rounds[0][0].stdout);
  const [errors, warnings, hints] = ["error", "warning", "hint"].map(
    (severity) => findings.filter((each) => each.severity === severity).length,
  );
  const mostLines = 30 + 16 * (errors + warnings);
  if (lines > mostLines) process.exitCode = 1;
  const [ours, other] = clis.map((_, index) => median(rounds.map((round) => round[index].seconds)));
  const times = [`${ours.toFixed(1)} s`, other === undefined ? "" : `${(ours / other).toFixed(2)}×`];
  return [basename(resolve(project)), files, errors, warnings, hints, lines, mostLines, ...times];
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
try {
  printRow(["Project", "Files", "Errors", "Warnings", "Hints", "Lines", "At most", "CPU time", "Ratio"]);
  printRow(Array(9).fill("---"));
  for (const project of projects) printRow(measure(project));
} finally {
  rmSync(scratch, { recursive: true });
}
