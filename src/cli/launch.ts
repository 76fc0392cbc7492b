#!/usr/bin/env node
/*
 * Starts the bundled CLI from V8's code cache, since parsing the bundle would cost as much as a small build.
 * The first run of each subcommand writes its cache beside the bundle. Where it cannot, asl only starts slower.
 */
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const BUNDLE = join(__dirname, "cli.js");

function cachePath(args: readonly string[]): string {
  const subcommand = args.find((each) =>
    /^(check|run|test|fmt|lsp|init|explain|preprocess|help|-v|--version|-h|--help)$/.test(each),
  );
  return join(__dirname, `${subcommand ?? "build"}-${process.arch}-${process.version}.cache`);
}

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

const path = cachePath(process.argv.slice(2));
const cachedData = readCache(path);
// The build makes the bundle one function expression, in ASCII.
const script = new Script(readFileSync(BUNDLE, "latin1"), { filename: BUNDLE, cachedData });
if (cachedData === undefined || script.cachedDataRejected) {
  process.on("exit", (status) => status < 2 && saveCache(path, script));
}
script.runInThisContext()(require, __dirname);
