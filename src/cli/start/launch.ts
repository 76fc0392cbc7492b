#!/usr/bin/env node
/*
 * Starts the bundled CLI from V8's code cache, since parsing the bundle would cost as much as a small build.
 * The first run of each subcommand writes its cache beside the bundle. Where it cannot, asl only starts slower.
 */
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { BEFORE_CODE_CACHE } from "../code-cache";
import { LARGE_SUBCOMMANDS, SMALL_SUBCOMMANDS } from "./bundles";

const RUNS_OTHER_CODE = [...SMALL_SUBCOMMANDS, "-v", "--version", "-h", "--help"];

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Written at the end, it also holds the functions that were compiled on the way. */
function saveCache(path: string, script: Script): void {
  const temporary = `${path}.${process.pid}`;
  try {
    // Finds out that the folder is read-only before the costly part.
    writeFileSync(temporary, "");
    (process as NodeJS.EventEmitter).emit(BEFORE_CODE_CACHE);
    writeFileSync(temporary, script.createCachedData());
    renameSync(temporary, path);
  } catch {
    try {
      rmSync(temporary, { force: true });
    } catch {
      // A leftover does no harm.
    }
  }
}

const args = process.argv.slice(2).map((each) => each.toLowerCase());
// A folder or a flag's value may have such a name too. That only picks a larger bundle than is needed.
const largeJob = args.find((each) => LARGE_SUBCOMMANDS.includes(each));
const job = largeJob ?? args.find((each) => RUNS_OTHER_CODE.includes(each)) ?? "build";
const bundle = join(__dirname, largeJob === undefined ? "cli-compile.js" : "cli.js");
const path = join(__dirname, `${job}-${process.arch}-${process.version}.cache`);
const cachedData = readCache(path);
// The build makes the bundle one function expression, in ASCII.
const script = new Script(readFileSync(bundle, "latin1"), { filename: bundle, cachedData });
if (cachedData === undefined || script.cachedDataRejected) {
  process.on("exit", (status) => status < 2 && saveCache(path, script));
}
script.runInThisContext()(require, __dirname);
