import { resolve } from "node:path";
import type { CompileOptions as CoreOptions } from "../../asl/compile";
import { readDump } from "../../game/commands/dump";
import { CommandTable, shippedCommands } from "../../game/commands/table";
import type { Diagnostic as CoreDiagnostic } from "../../source/diagnostic";
import { sourceFile, type Language, type SourceFile } from "../../source/file";
import { faultAt } from "../files/fault";
import { findingOf } from "./finding";
import { createIncludeReader } from "../includes/reader";
import { languageOfPath } from "../files/paths";
import { checkOptions } from "./options";
import type { CheckOptions, CompileOptions, Diagnostic } from "./types";

/** One call's arguments in the form that the core takes. */
interface Input {
  readonly file: SourceFile;
  readonly options: CoreOptions;
  /** Names the main file as the caller did. */
  publish(diagnostics: readonly CoreDiagnostic[]): Diagnostic[];
}

/** Throws for a wrong argument, as opposed to a fault in the source. */
export function inputOf(source: string, given: CompileOptions, language: Language): Input {
  checkOptions(given);
  const {
    path = `input.${language}`,
    types,
    roots = [],
    rules,
    gameVersion,
    defines = {},
    globals,
    pretty,
    functions,
  } = given;
  if (typeof source !== "string") throw new TypeError("the source must be a string");
  const file = sourceFile(resolve(path), source);
  const commands = types === undefined ? shippedCommands : commandsOf(types);
  const readInclude = createIncludeReader({ roots: roots.map((root) => resolve(root)) });
  const macros = Object.fromEntries(Object.entries(defines).map(([name, body]) => [name, String(body)]));
  return {
    file,
    options: {
      commands,
      readInclude,
      severities: rules,
      gameVersion,
      defines: macros,
      globals,
      pretty,
      functions,
    },
    publish: (diagnostics) =>
      diagnostics.map((each) => findingOf(each, each.span.file.path === file.path ? path : undefined)),
  };
}

export function languageOf(given: CheckOptions): Language {
  checkOptions(given);
  return given.language ?? languageOfPath(given.path ?? "");
}

function commandsOf(dump: string): CommandTable {
  const entries = readDump(sourceFile("types", dump));
  if (typeof entries !== "string") throw faultAt(entries.span, entries.message);
  return new CommandTable(entries);
}
