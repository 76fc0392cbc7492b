import type { Command } from "commander";

/** ASL 1.2.2 took these in any letter case. */
const OLD_SPELLINGS = new Map([
  ["-v", "--version"],
  ["-r", "-r"],
  ["-pretty", "--pretty"],
  ["--pretty", "--pretty"],
  ["-help", "--help"],
  ["--help", "--help"],
]);

/** Puts the subcommand first, `build` if none is named, and respells the flags of ASL 1.2.2. */
export function normalizeArguments(program: Command, given: readonly string[]): string[] {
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
  const names = ["help", ...program.commands.map((command) => command.name())];
  if (firstOperand !== undefined && names.includes(args[firstOperand])) {
    return [args[firstOperand], ...args.toSpliced(firstOperand, 1)];
  }
  return asksProgram ? ["--help"] : ["build", ...args];
}
