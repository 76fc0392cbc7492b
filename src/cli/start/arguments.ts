import { resolve } from "node:path";
import type { Command } from "commander";
import { findFiles } from "../../project/files/find";
import { isFile, statusOf } from "../../project/files/read";

/** ASL 1.2.2 took these in any letter case. */
const OLD_SPELLINGS = new Map([
  ["-v", "--version"],
  ["-r", "-r"],
  ["-pretty", "--pretty"],
  ["--pretty", "--pretty"],
  ["-help", "--help"],
  ["--help", "--help"],
]);

/** These win over a folder of the same name, as in 2.0.0. Add nothing here: any later subcommand gives way. */
const RESERVED_NAMES = [
  "help",
  "build",
  "init",
  "check",
  "explain",
  "preprocess",
  "fmt",
  "run",
  "test",
  "lsp",
];

/** Puts the subcommand first, `build` if none is named, and respells the flags of ASL 1.2.2. */
export function normalizeArguments(program: Command, given: readonly string[], folder = "."): string[] {
  const valued = program.commands.flatMap((command) => command.options).filter((option) => option.required);
  const args = [...given];
  let firstOperand: number | undefined;
  let asksProgram = false;
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    const argument = (args[at] = OLD_SPELLINGS.get(args[at].toLowerCase()) ?? args[at]);
    if (argument === "--version") return [argument];
    if (argument === "--help" || argument === "-h") asksProgram = true;
    else if (valued.some((option) => option.long === argument || option.short === argument)) at++;
    else if (!/^-./.test(argument)) firstOperand ??= at;
  }
  if (firstOperand !== undefined && namesSubcommand(program, args[firstOperand], args, folder)) {
    return [args[firstOperand], ...args.toSpliced(firstOperand, 1)];
  }
  return asksProgram ? ["--help"] : ["build", ...args];
}

function namesSubcommand(program: Command, name: string, args: string[], folder: string): boolean {
  if (RESERVED_NAMES.includes(name)) return true;
  if (!program.commands.some((command) => command.name() === name)) return false;
  return !(holdsSources(resolve(folder, name)) && fitsBuild(program, args, folder));
}

function holdsSources(path: string): boolean {
  if (!statusOf(path)?.isDirectory()) return false;
  return findFiles([path], { extensions: [".asl"], lenient: true }).length > 0;
}

/** What a build would refuse is left to the subcommand: other flags, a third operand, or a file to write into. */
function fitsBuild(program: Command, args: string[], folder: string): boolean {
  const trial = program
    .createCommand()
    .exitOverride()
    .configureOutput({ outputError() {} });
  const build = program.commands.find((command) => command.name() === "build")!;
  for (const { flags } of build.options) trial.option(flags);
  try {
    const { operands, unknown } = trial.parseOptions(args);
    const [, output, extra] = operands;
    return unknown.length === 0 && extra === undefined && !(output && isFile(resolve(folder, output)));
  } catch {
    // A flag lacks its value, which the build will report.
    return true;
  }
}
