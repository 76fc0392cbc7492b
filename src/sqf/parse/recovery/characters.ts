import { describeStrayCharacter } from "../../../source/characters";
import type { Edit } from "../../../source/diagnostic";
import { LIMITS } from "../../../source/limits";
import { lineAt } from "../../../source/lines";
import { Token } from "../../syntax/lexer";
import type { Draft } from "./draft";

const STRING_OR_CURLY_QUOTED = /"[^"]*"|'[^']*'|[“”„«][^\n"“”»]{0,2000}["“”»]|[‘’][^\n'‘’]{0,2000}['‘’]/g;

/** For characters that mean something in other languages. */
const HELP: Readonly<Record<string, string>> = {
  "&": 'write `&&` for "and"',
  "|": 'write `||` for "or"',
  "?": "SQF has no `? :`; write `if (condition) then {a} else {b}`",
  ".": "SQF has no fields or methods; a path or a file name goes in quotes",
  "\\": 'a path goes in quotes, and a quote inside a string is doubled (`""`), not escaped',
};

/** Text between curly quotes is one mistake, and is read on as the string that was meant. */
export function mendCurlyQuotes(draft: Draft): void {
  for (const { 0: quoted, index: start } of draft.text.matchAll(STRING_OR_CURLY_QUOTED)) {
    if (quoted[0] === '"' || quoted[0] === "'") continue;
    const end = start + quoted.length;
    const { message, help, replacement = '"' } = describeStrayCharacter(quoted, 0);
    const edits = [draft.edit(start, start + 1, replacement), draft.edit(end - 1, end, replacement)];
    draft.diagnostics.push(
      draft.error("stray-character", { start, end: start + 1 }, message, { help, edits }),
    );
    draft.patch(start, end, `"${" ".repeat(quoted.length - 2)}"`);
    draft.guesses.push(start);
  }
  draft.applyPatches();
}

/** Reports characters that no token starts with: once a line, unless they have different remedies. */
export function mendStrayCharacters(draft: Draft): void {
  // What stands beside an unclosed string may have been meant to be in it.
  const stringLines = new Set(
    draft.diagnostics
      .filter(({ code }) => code === "unclosed-string")
      .map(({ span }) => lineAt(span.file, span.start)),
  );
  let reportedUntil = -1;
  let lastReplacement: string | undefined;
  let edits: Edit[] = [];
  for (const lexer = draft.lexer(); lexer.token !== Token.End; lexer.next()) {
    const { start, end } = lexer;
    if (lexer.token !== Token.Stray || draft.macroUses.has(start)) continue;
    const {
      message,
      help = HELP[draft.text[start]],
      replacement,
    } = describeStrayCharacter(draft.text, start);
    const isNew = start >= reportedUntil || replacement !== lastReplacement;
    if (isNew && !stringLines.has(lineAt(draft.file, start))) {
      edits = [];
      const more = { help, edits: replacement === undefined ? undefined : edits };
      draft.diagnostics.push(draft.error("stray-character", { start, end }, message, more));
      reportedUntil = draft.lineAround(start).end;
      lastReplacement = replacement;
    }
    if (draft.diagnostics.length > LIMITS.syntaxErrors || edits.length > LIMITS.chainLength) {
      draft.abandonFrom(start);
      break;
    }
    edits.push(draft.edit(start, end, replacement ?? ""));
    draft.patch(start, end, replacement === '"' || replacement === "'" ? "" : replacement);
    if (replacement !== " ") draft.guesses.push(start);
  }
  draft.applyPatches();
}
