import { Command, CommanderError, type Help } from "commander";
import { errorCode } from "../../project/files/fault";
import { VERSION } from "../../version.generated";
import { normalizeArguments } from "./arguments";
import { printFault, printNotice } from "../output";
import { expandOperands } from "./patterns";
import { addSubcommands } from "./subcommands";

const USAGE_FAULT = 2;

function createProgram(): Command {
  const program = new Command("asl")
    .description("Compiles ASL to SQF for Arma 3, and checks, runs and formats both.")
    .usage("[-r] [-pretty] [-w] <in> <out>\n       asl <command> [options]")
    .version(`asl version ${VERSION}`, "-v, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show a command's options")
    .enablePositionalOptions()
    .configureOutput({ outputError: (text) => printNotice(text.trim().replaceAll("\n", " ")) })
    .hook("preAction", (_, subcommand) => expandOperands(subcommand))
    .exitOverride();
  addSubcommands(program);
  return program.addHelpText(
    "after",
    () => `\n${buildOptionsHelp(program.commands[0], program.createHelp())}`,
  );
}

function buildOptionsHelp(build: Command, help: Help): string {
  const width = help.longestOptionTermLength(build, help);
  const lines = build.options.map((option) => `  ${option.flags.padEnd(width)}  ${option.description}`);
  return ["Options of a build:", ...lines].join("\n");
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : USAGE_FAULT;
  } else {
    printFault(error);
    process.exitCode = USAGE_FAULT;
  }
}

process.on("uncaughtException", (error) => {
  // The reader has left, as `head` does. The work still ends in order, with its own status.
  if (errorCode(error) === "EPIPE" || errorCode(error) === "EOF") return;
  fail(error);
  process.exit();
});

const program = createProgram();
program.parseAsync(normalizeArguments(program, process.argv.slice(2)), { from: "user" }).catch(fail);
