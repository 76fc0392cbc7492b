// Runs the files in `workloads`, each of which exports a function that takes a `Bench`.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, parse, resolve } from "node:path";
import { Argument, InvalidArgumentError, program } from "commander";
import { Bench } from "./harness.mjs";

const WORKLOADS = new URL("workloads/", import.meta.url);
const names = readdirSync(WORKLOADS).map((file) => parse(file).name);

/** npm runs a script in the package's folder, not where it was typed. */
const path = (given) => resolve(process.env.INIT_CWD ?? "", given);

function count(given) {
  if (!/^[1-9]\d*$/.test(given)) throw new InvalidArgumentError("Write a whole number above 0.");
  return Number(given);
}

program
  .name("npm run bench --")
  .description("Measures whole processes. A row whose peer is not given shows our figures alone.")
  .addArgument(new Argument("[workloads...]", "all unless some are named").choices(names))
  .option("--runs <count>", "how often each process is timed", count, 5)
  .option("--asl122 <file>", "the ASL 1.2.2 executable, with its `types` beside it", path)
  .option("--sqflint <file>", "the sqflint executable", path)
  .option("--sqfvm <file>", "the SQF-VM executable", path)
  .option("--release <file>", "the dist/asl.js of an earlier release", path)
  .option("--antistasi <folder>", "a checkout of A3-Antistasi, to check", path)
  .option(
    "--generator <file>",
    "a script that writes the missions, given a folder and a number of files",
    path,
  )
  .option("--script <file>", "SQF to run in place of supply-lines.sqf", path)
  .option("--cba <folder>", "a checkout of CBA_A3, to check", path)
  .parse();

const { runs, ...peers } = program.opts();
const folder = mkdtempSync(join(tmpdir(), "asl-bench-"));
process.env.ASL_CACHE_DIR = join(folder, "cache");
console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}; medians\n`);
try {
  const bench = new Bench(folder, peers, runs);
  for (const name of program.args.length > 0 ? program.args : names) {
    const { default: workload } = await import(new URL(`${name}.mjs`, WORKLOADS));
    await workload(bench);
  }
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
