import type { Command } from "commander";
import { UserFault } from "../../project/files/fault";
import { displayPath } from "../../project/files/paths";
import { expandPattern } from "../../project/files/patterns";

/** The operands that name something to read. */
const INPUTS = ["paths", "file", "in"];

/** Replaces each pattern among the operands of a subcommand that is about to run by what it matches. */
export function expandOperands(command: Command): void {
  command.registeredArguments.forEach((argument, index) => {
    const given: string | string[] | undefined = command.processedArgs[index];
    if (given === undefined || !INPUTS.includes(argument.name())) return;
    command.processedArgs[index] = Array.isArray(given)
      ? given.flatMap(expandPattern)
      : theOne(given, command);
  });
}

function theOne(pattern: string, command: Command): string {
  const [first, ...others] = expandPattern(pattern);
  if (others.length === 0) return first;
  const matched = `${displayPath(first)} and ${others.length} more`;
  throw new UserFault(`\`asl ${command.name()}\` reads one path, but ${pattern} matches ${matched}`);
}
