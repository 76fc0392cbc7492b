import type { CommandTable } from "../../game/commands/table";
import type { SourceFile } from "../../source/file";
import { Lexer } from "../syntax/lexer";
import { Fault, Reader } from "../syntax/reader";
import { parseDamaged, type ParsedSqf } from "./recovery/recover";

/**
 * Parses preprocessed SQF, and reports each syntax error once.
 * @param lacksHeader what may be the use of an unknown macro becomes an `invalid` node, without an error
 * @param skimsTables the tree is only analyzed, and can do without the numbers far down a long table
 */
export function parseSqf(
  file: SourceFile,
  commands: CommandTable,
  lacksHeader = false,
  skimsTables = false,
): ParsedSqf {
  if (!lacksHeader) {
    try {
      return { tree: new Reader(new Lexer(file.text, commands), skimsTables).script(), diagnostics: [] };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  return parseDamaged(file, commands, lacksHeader);
}
