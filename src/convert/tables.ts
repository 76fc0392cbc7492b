/*
 * Generated data, such as a road network, can be most of a project. Its rows hold only literals that are written
 * alike in both languages, so they are taken out while the code round them is converted, and then put back.
 */
import type { CommandTable } from "../game/commands/table";
import type { Range, SourceFile } from "../source/file";
import { Lexer, Token } from "../sqf/syntax/lexer";
import { scan } from "./read/scan";

/** In characters. */
const SMALLEST_TABLE = 16_384;
const DEEPEST_ROW = 16;
const LITERAL = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?(?![\w.])|true\b|false\b|"[^"\\\n]*"(?!")/y;
const STAND_IN = /^([ \t]*)\[0xA51AB1E(\d+)\]$/gm;

export interface Abridged {
  /** With a stand-in for the rows of each table. */
  readonly file: SourceFile;
  readonly tables: readonly (readonly Range[])[];
}

export function withoutTables(file: SourceFile, commands: CommandTable): Abridged {
  const tables: Range[][] = [];
  if (file.text.length < SMALLEST_TABLE || file.text.includes("0xA51AB1E")) return { file, tables };
  const { code } = scan(file);
  let text = "";
  let copied = 0;
  const assigned = new Set<string>();
  let name = "";
  for (const lexer = new Lexer(code, commands); lexer.token !== Token.End; lexer.next()) {
    // What the compiler infers from a table matters to code that uses it.
    if (lexer.token === Token.Word && assigned.has((name = lexer.word.key))) return { file, tables: [] };
    const isValue = lexer.previousEnd === 0 || code[lexer.previousEnd - 1] === "=";
    const table = lexer.token === Token.OpenSquare && isValue ? tableAt(file.text, lexer.start) : undefined;
    if (table === undefined || table.end - lexer.start < SMALLEST_TABLE) continue;
    text += `${file.text.slice(copied, lexer.start)}[\n[0xA51AB1E${tables.push(table.rows) - 1}]\n]`;
    assigned.add(name);
    lexer.end = copied = table.end;
  }
  return {
    file: tables.length === 0 ? file : { path: file.path, text: text + file.text.slice(copied) },
    tables,
  };
}

/** @param layOut cuts a row that is too long for its line */
export function withTables(
  asl: string,
  source: string,
  { tables }: Abridged,
  layOut: (row: string, indent: string) => string,
): string {
  if (tables.length === 0) return asl;
  return asl.replace(STAND_IN, (_, indent: string, number: string) =>
    tables[Number(number)]
      .map(({ start, end }, index, rows) =>
        layOut(spaced(source.slice(start, end)) + (index < rows.length - 1 ? "," : ""), indent),
      )
      .join("\n"),
  );
}

function spaced(row: string): string {
  if (!/["\s]/.test(row)) return row.replaceAll(",", ", ");
  return row.replace(/"[^"]*"|,|\s+/g, (token) => (token === "," ? ", " : token[0] === '"' ? token : ""));
}

/** The rows of the array at `open`, if it holds only arrays of literals, each on one line. */
function tableAt(text: string, open: number): { rows: Range[]; end: number } | undefined {
  const rows: Range[] = [];
  let [depth, start, wantsValue] = [1, open, true];
  for (let at = open + 1, previous = "["; at < text.length && depth <= DEEPEST_ROW; at++) {
    const character = text[at];
    if (character === " " || character === "\t" || (character === "\n" && depth === 1)) continue;
    if (character === "]") {
      if (previous === ",") return undefined;
      if (--depth === 0) return { rows, end: at + 1 };
      if (depth === 1) rows.push({ start, end: at + 1 });
    } else if (wantsValue === (character === ",")) return undefined;
    else if (character === "[") start = depth++ === 1 ? at : start;
    else if (character !== ",") {
      LITERAL.lastIndex = at;
      if (depth === 1 || !LITERAL.test(text)) return undefined;
      at = LITERAL.lastIndex - 1;
    }
    wantsValue = character === "," || character === "[";
    previous = character;
  }
  return undefined;
}
