import type { Command } from "commander";
import { withSharedFlags } from "../flags";
import { withRunFlags, withTestFlags } from "../run-flags";

const HINTS = ["--hints", "show each hint, not a count for each code"] as const;
const NO_CACHE = ["--no-cache", "neither use nor keep the results of other runs"] as const;

/** Loads a subcommand's code only when it runs. It gets the operands, then the flags, and gives the exit status. */
function lazily<Args extends unknown[]>(
  load: () => Promise<(...args: Args) => number | Promise<number>>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load())(...args);
  };
}

export function addSubcommands(program: Command): void {
  const build = program
    .command("build")
    .description("compile .asl files to .sqf; the word `build` may be left out")
    .argument("[in]", "a folder or one .asl file")
    .argument("[out]", "the folder to write to, which may be the same")
    .option("-r, --recursive", "also compile the folders inside <in>")
    .option("--pretty", "indented SQF with comments, not line for line; also -pretty")
    .option("-w, --watch", "build again on every change")
    .option("--functions", "a file for each TAG_fnc_name, and CfgFunctions.hpp")
    .option("--prefix <path>", "the output folder's path as the game sees it")
    .option(...HINTS)
    .option(...NO_CACHE);
  withSharedFlags(build).action(lazily(async () => (await import("../commands/build")).build));

  program
    .command("init")
    .description("start a mission with asl.json, a function and a test; overwrites nothing")
    .argument("[dir]", "the mission's folder, or else the working folder")
    .action(lazily(async () => (await import("../commands/init")).init));

  const convert = program
    .command("convert")
    .description("write NAME.asl for each NAME.sqf, proved to build back the same; changes no .sqf")
    .argument("<in>", "a folder or one .sqf file; - converts standard input")
    .argument("[out]", "the folder to write to, or else beside each file")
    .option("-r, --recursive", "also convert the folders inside <in>")
    .option("--force", "replace .asl files that exist");
  withSharedFlags(convert, [
    "types",
    "root",
    "define",
    "exclude",
    "encoding",
    "gameVersion",
    "disable",
    "format",
  ]).action(lazily(async () => (await import("../commands/convert")).convert));

  const check = program
    .command("check")
    .description("find faults in .sqf and .asl files")
    .argument("[paths...]", "files and folders, or else the working folder; - reads SQF from standard input")
    .option(...HINTS)
    .option(...NO_CACHE)
    .option("--fix", "apply the edits that cannot change what the code does")
    .option("--write-baseline <file>", "record today's findings")
    .option("--baseline <file>", "report only the findings that are not recorded there")
    .option("--no-baseline", "report all findings, whatever asl.json says");
  withSharedFlags(check).action(lazily(async () => (await import("../commands/check")).check));

  program
    .command("explain")
    .description("say what a diagnostic means, with a wrong and a right example")
    .argument("[code]", "such as operand-type; without one, all are listed")
    .action(lazily(async () => (await import("../commands/explain")).explain));

  const preprocess = program
    .command("preprocess")
    .description("print SQF as the game sees it, with includes and macros expanded")
    .argument("<file>", "an SQF file or a header; - reads standard input");
  withSharedFlags(preprocess, [
    "root",
    "define",
    "gameVersion",
    "disable",
    "encoding",
    "denyWarnings",
  ]).action(lazily(async () => (await import("../commands/preprocess")).printPreprocessed));

  const fmt = program
    .command("fmt")
    .description("format .asl and .sqf files in place")
    .argument("<paths...>", "files, or folders to search")
    .option("--check", "change nothing, and fail if a file is not formatted");
  withSharedFlags(fmt, ["types", "root", "define", "exclude", "encoding", "format"]).action(
    lazily(async () => (await import("../commands/fmt")).fmt),
  );

  const run = program
    .command("run")
    .description("execute an .sqf or .asl file without the game")
    .argument("[file]", "the script; - reads SQF from standard input");
  withRunFlags(run).action(lazily(async () => (await import("../commands/run")).run));

  const test = program
    .command("test")
    .description("run the tests in *.test.asl and *.test.sqf")
    .argument("[paths...]", "files and folders, or else the working folder");
  withTestFlags(test).action(lazily(async () => (await import("../commands/test")).test));

  const log = program
    .command("log")
    .description("show the script errors in the game's log, at the lines of your sources")
    .argument("[file]", "an .rpt file or a folder of them, or else the game's newest log")
    .option("-w, --watch", "follow the log, through a restart of the game");
  withSharedFlags(log, ["types", "root", "define", "disable", "encoding", "denyWarnings", "format"]).action(
    lazily(async () => (await import("../commands/log")).log),
  );

  program
    .command("lsp")
    .description("start the language server, for an editor")
    .option("--stdio", "talk over standard input and output, which is the only way")
    .option(...NO_CACHE)
    .option("--clientProcessId <id>", "end when this process does; editors add it")
    .action(lazily(async () => (await import("../commands/lsp")).lsp));
}
