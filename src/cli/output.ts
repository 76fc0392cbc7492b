import { writeSync } from "node:fs";
import { UserFault } from "../project/files/fault";
import { harmless } from "../source/render/harmless";
import { isDocument, type Format } from "./flags";

/** One line on standard error. */
export function printNotice(line: string): void {
  process.stderr.write(`${harmless(line)}\n`);
}

/** A line that sums up. It stays out of standard output when that is JSON or SARIF. */
export function printSummary(line: string, format: Format | undefined): void {
  (isDocument(format) ? process.stderr : process.stdout).write(`${harmless(line)}\n`);
}

/** A summary in ASCII that is all of standard output. Setting up Node's stream would slow a small build by a tenth. */
export function printOnlyLine(line: string): void {
  try {
    writeSync(1, `${line}\n`);
  } catch {
    printSummary(line, "text");
  }
}

/** One line for anything thrown. `ASL_DEBUG` adds the stack of a fault that is our own. */
export function printFault(error: unknown): void {
  if (error instanceof UserFault) return printNotice(`error: ${error.message}`);
  printNotice(`error: a fault in asl itself, please report it: ${String(error)}`);
  if (process.env.ASL_DEBUG) console.error(error);
}

export function usesColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
