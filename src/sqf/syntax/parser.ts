import type { CommandTable } from "../../game/commands/table";
import type { Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { Lexer } from "./lexer";
import { Fault, Reader } from "./reader";
import { parseDamaged } from "./recovery/recover";
import type { Code } from "./tree";

export interface ParsedSqf {
  readonly tree: Code;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Parses preprocessed SQF, and reports each syntax error once.
 * @param lacksHeader what may be the use of an unknown macro becomes an `invalid` node, without an error
 */
export function parseSqf(file: SourceFile, commands: CommandTable, lacksHeader = false): ParsedSqf {
  if (!lacksHeader) {
    try {
      return { tree: new Reader(new Lexer(file.text, commands)).script(), diagnostics: [] };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  return parseDamaged(file, commands, lacksHeader);
}
