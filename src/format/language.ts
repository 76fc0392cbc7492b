import type { CommandTable } from "../game/commands/table";
import type { Diagnostic } from "../source/diagnostic";
import type { SourceFile } from "../source/file";
import { MacroScope } from "../preprocess/macro-scope";
import type { PreprocessOptions } from "../preprocess/options";
import type { Piece } from "./layout/piece";

export interface ReadOptions extends PreprocessOptions {
  readonly commands: CommandTable;
  /** A file that includes this one. It is asked for only if this one makes no sense alone. */
  readonly includerOf?: (file: SourceFile) => SourceFile | undefined;
}

/** What the formatter needs to know of a file in one language. */
export interface Reading {
  readonly diagnostics: readonly Diagnostic[];
  /** Equal for two texts that differ only in white space that means nothing. */
  meaning(): string;
  /** With their brackets paired. */
  pieces(): Piece[];
}

/** The same options with the macros of the file that includes `file`, if one does. */
export function asFragment(file: SourceFile, options: ReadOptions): ReadOptions | undefined {
  const scope = new MacroScope(options);
  const chain = [file];
  for (;;) {
    const next = options.includerOf?.(chain[0]);
    if (next === undefined || chain.some(({ path }) => path === next.path)) break;
    chain.unshift(next);
  }
  if (chain.length === 1) return undefined;
  scope.learn(chain[0], { start: 0, end: chain[0].text.length });
  return { ...options, inherited: scope.macros };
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
