import type { Diagnostic } from "../../../source/diagnostic";
import type { SourceFile } from "../../../source/file";
import type { CommandTable } from "../../../game/commands/table";

const ERRORS_SHOWN = 3;
const FEWEST_ERRORS = 6;
const STRING_OR_WORD = /"[^"\n]*"|[\p{L}\w]+/gu;
const CLASS_LINE = /^\s*class\s+\w+\s*(?:[:{;]|$)/m;
const SQL = /^(CREATE (TABLE|DATABASE)|INSERT INTO) [^"\n]*`/m;

/** JSON may parse as SQF, where `:` is a command, and then fails only for its types. */
export function startsAsJson(text: string): boolean {
  return /^[\s[]*\{\s*"[^"\n]*"\s*:/.test(text);
}

/**
 * For notes, a list, markup or a config that was saved as a script: its first errors, and a note that stands
 * for all the others. Nothing for a text that looks like code, however faulty.
 */
export function asNotCode(
  errors: readonly Diagnostic[],
  file: SourceFile,
  commands: CommandTable,
): Diagnostic[] | undefined {
  if (errors.length < FEWEST_ERRORS) return undefined;
  const isConfig = CLASS_LINE.test(file.text);
  const lines = file.text.split("\n").filter((line) => /[\p{L}\w]/u.test(line));
  const likeCode = lines.filter((line) => looksLikeCode(line, isConfig, commands));
  if (likeCode.length * 4 >= lines.length && !SQL.test(file.text) && !startsAsJson(file.text))
    return undefined;
  const note = `this file ${isConfig ? "looks like a config" : "does not look like SQF"}, so the rest of it was not read as code; leave it out with \`--exclude\`, or rename it`;
  // With a topic of its own, it is not folded into an earlier error that lacks the note.
  const last = errors[ERRORS_SHOWN - 1];
  return [
    ...errors.slice(0, ERRORS_SHOWN - 1),
    { ...last, topic: note, notes: [...(last.notes ?? []), note] },
  ];
}

/** It has a local, or is made of little but commands and values, or ends as a statement or an element does. */
function looksLikeCode(line: string, isConfig: boolean, commands: CommandTable): boolean {
  const words = (line.match(STRING_OR_WORD) ?? [])
    .filter((each) => /^[\p{L}_]/u.test(each))
    .map((name) => commands.word(name));
  if (words.some(({ isLocal }) => isLocal)) return true;
  if (isConfig) return false;
  const known = words.filter(({ command }) => command !== undefined).length;
  return known * 2 >= words.length || (/[;,[{]\s*$/.test(line) && words.length - known < 4);
}
