import { convertSource } from "../../src/convert/convert";
import { DEFAULT_STYLE, formatSource } from "../../src/format/format";
import { shippedCommands } from "../../src/game/commands/table";
import { sourceFile } from "../../src/source/file";

/** The ASL for some SQF, which `asl fmt` must leave as it is. */
export function converted(text, options = {}) {
  const all = { commands: shippedCommands, ...options };
  const { asl, diagnostics } = convertSource(sourceFile("main.sqf", text), all);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  expect(formatSource(sourceFile("main.asl", asl), "asl", DEFAULT_STYLE, all).text).toBe(asl);
  return asl;
}

/** The same on one line, without directives or the line of ignored codes. */
export function brief(text, options) {
  return converted(text, options)
    .replace(/^(\/\/ asl-ignore-file|#define|#include).*\n/gm, "")
    .replace(/\s+/g, " ")
    .trim();
}
