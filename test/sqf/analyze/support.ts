import { shippedCommands } from "../../../src/game/commands/table";
import { sourceFile, textOf } from "../../../src/source/file";
import { checkSqf } from "../../../src/sqf/check";

export function check(text, options = {}, generated = undefined) {
  return checkSqf(sourceFile("test.sqf", text), { commands: shippedCommands, ...options }, generated)
    .diagnostics;
}

/** Each finding as "severity code: marked text". */
export function brief(diagnostics) {
  return diagnostics.map(({ severity, code, span }) => `${severity} ${code}: ${textOf(span)}`);
}

/** The errors and warnings. */
export function faults(text, options = {}) {
  return brief(check(text, options).filter(({ severity }) => severity !== "hint"));
}
