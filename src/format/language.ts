import type { CommandTable } from "../game/commands/table";
import type { Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import { MacroScope } from "../preprocess/macro-scope";
import type { PreprocessOptions } from "../preprocess/options";
import type { Piece } from "./layout/piece";

export interface ReadOptions extends PreprocessOptions {
  readonly commands: CommandTable;
}

/** What the formatter needs to know of a file in one language. */
export interface Reading {
  readonly diagnostics: readonly Diagnostic[];
  /** Equal for two texts that differ only in white space that means nothing. */
  meaning(): string;
  /** With their brackets paired. */
  pieces(): Piece[];
}

/** Every macro that the file may use anywhere, even one that it undefines again. */
export function macrosOf(
  file: SourceFile,
  options: ReadOptions,
): { has(name: string): boolean; lacksHeader: boolean } {
  const scope = new MacroScope(options);
  scope.learn(file, { start: 0, end: file.text.length });
  const own = new Set(
    [...file.text.matchAll(/#[ \t]*(?:define|undef)[ \t]+(\w+)/g)].map((match) => match[1]),
  );
  return { has: (name) => own.has(name) || scope.find(name) !== undefined, lacksHeader: scope.lacksHeader };
}
