import { blockingError, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile } from "../../source/file";
import { parseTypeSet, type TypeSet } from "../types/type-set";

const COMMAND_ENTRY = /^(n:\S+|u:\S+ \S+|b:\S+ \S+ \S+)$/;
const HOW_TO_DUMP =
  'make the file with `copyToClipboard (supportInfo "" joinString endl)` in the debug console';

/** The command that an entry such as `b:OBJECT setdir SCALAR` is about. */
export function entryKey(entry: string): string {
  const start = entry.startsWith("b") ? entry.indexOf(" ") + 1 : 2;
  const end = entry.indexOf(" ", start);
  return end < 0 ? entry.slice(start) : entry.slice(start, end);
}

export function entryOperands(entry: string): { left: TypeSet; right: TypeSet } {
  const words = entry.slice(2).split(" ");
  return {
    left: words.length === 3 ? parseTypeSet(words[0]) : 0,
    right: words.length > 1 ? parseTypeSet(words[words.length - 1]) : 0,
  };
}

/**
 * Reads a `supportInfo` dump, one entry a line or the one-line array that `str` gives.
 * Returns the command entries in lower case, a line each, sorted by command.
 */
export function readDump(file: SourceFile): string | Diagnostic {
  const isArray = /^\s*"?\[/.test(file.text);
  const entries: { key: string; line: string }[] = [];
  for (const match of file.text.matchAll(isArray ? /[^\s",[\]][^"\n]*/g : /\S.*/g)) {
    const entry = match[0].trim().replace(/\s+/g, " ").toLowerCase();
    if (COMMAND_ENTRY.test(entry)) {
      entries.push({ key: entryKey(entry), line: `${entry}\n` });
    } else if (!entry.startsWith("t:")) {
      const message = "this is not a `supportInfo` entry, such as `u:hint STRING`";
      return invalidDump(file, match.index, match.index + match[0].length, message);
    }
  }
  if (entries.length === 0) return invalidDump(file, 0, 0, "this `supportInfo` dump lists no commands");
  entries.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  return entries.map((entry) => entry.line).join("");
}

function invalidDump(file: SourceFile, start: number, end: number, message: string): Diagnostic {
  return blockingError("invalid-types-file", { file, start, end }, message, { help: HOW_TO_DUMP });
}
