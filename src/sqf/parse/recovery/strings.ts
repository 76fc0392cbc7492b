import { LIMITS } from "../../../source/limits";
import { Token } from "../../syntax/lexer";
import type { Draft } from "./draft";
import { maskMacroUses } from "./unknown-macros";

const STRING_OR_COMMENT = /"[^"]*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const AFTER_A_STRING = /^[\s;,)\]}+]?$/;
const LINE_END_MARKS = " )]};,{";

/**
 * A string that lacks its closing quote runs on to the next quote, and turns the rest of the file inside
 * out. This finds where that began, and ends the string with its line.
 */
export function mendUnclosedStrings(draft: Draft): void {
  for (let open = findUnclosed(draft, 0); open !== undefined;) {
    const { end } = draft.lineAround(open);
    reportUnclosed(draft, open, draft.text.slice(open, end));
    draft.hasLostText = true;
    const rest = draft.text.slice(end);
    if (/^[ \t]*#[a-z]/m.test(rest) || draft.diagnostics.length >= LIMITS.syntaxErrors) {
      draft.abandonFrom(open);
      draft.applyPatches();
      break;
    }
    let stringEnd = end;
    while (LINE_END_MARKS.includes(draft.text[stringEnd - 1])) stringEnd--;
    draft.patch(open, stringEnd, "0");
    draft.guesses.push(open);
    // The preprocessor took the code below for a string, and so left its comments and macros in.
    for (const { 0: found, index } of rest.matchAll(STRING_OR_COMMENT)) {
      if (found[0] === "/") draft.patch(end + index, end + index + found.length);
    }
    draft.applyPatches();
    maskMacroUses(draft, end);
    open = findUnclosed(draft, end);
  }
}

/** The opening quote of the first string from `from` on that is not closed where it should be. */
function findUnclosed(draft: Draft, from: number): number | undefined {
  const { text } = draft;
  const lexer = draft.lexer();
  /** The first string of several lines whose closing quote looks more like an opening one. */
  let doubtful: number | undefined;
  /** The last string of one line that runs straight into other text, as in `["a, "b"]`. */
  let crowded: number | undefined;
  for (lexer.skipTo(from); lexer.token !== Token.End;) {
    const { token, start, end } = lexer;
    lexer.next();
    if (token !== Token.String && token !== Token.UnclosedString) continue;
    const isCrowded = !AFTER_A_STRING.test(text.charAt(end));
    if (crowded !== undefined && !draft.isOneLine(crowded, start)) crowded = undefined;
    if (token === Token.UnclosedString) return doubtful ?? crowded ?? start;
    const continues = lexer.token === Token.Word && Boolean(lexer.word.command?.binary.length);
    if (draft.isOneLine(start, end)) {
      if (isCrowded && !continues) crowded ??= start;
    } else if (isCrowded || crowded !== undefined) {
      doubtful ??= crowded ?? start;
      if (!continues) return doubtful;
    }
  }
  return undefined;
}

function reportUnclosed(draft: Draft, start: number, line: string): void {
  const quote = line[0];
  const lesson = /[“”»’]/.test(line)
    ? "A curly quote, as forums and word processors write it, does not end a string."
    : line.includes(`\\${quote}`)
      ? `A backslash escapes nothing in SQF. To put a quote in a string, double it: \`${quote}${quote}\`.`
      : quote === "'"
        ? "Single quotes do not protect `//` or `/*` from the preprocessor; double quotes do."
        : undefined;
  const more = { help: `end it with \`${quote}\``, lesson };
  draft.diagnostics.push(
    draft.error("unclosed-string", { start, end: start + 1 }, "this string is never closed", more),
  );
}
