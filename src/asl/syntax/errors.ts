import { describeStrayCharacter } from "../../source/characters";
import { blockingError, type Details, type Diagnostic } from "../../source/diagnostic";
import { spanOf, type Range, type SourceFile } from "../../source/file";
import { lineAt, lineText } from "../../source/lines";
import type { Text } from "./ast";
import { foreignHabit } from "./habits";
import { isString, KEYWORDS, roughTokens, stringEnd, tokenAt } from "./tokens";

/** Where the parser got stuck, and on what. */
export interface Failure {
  /** A description from the grammar, or a terminal in backticks. */
  readonly expected: string;
  readonly rule: string;
  readonly ruleStart: number;
  /** The end of the last token that fitted. */
  readonly after: number;
  /** The start of the token that does not. */
  readonly at: number;
}

function syntaxError(
  code: string,
  file: SourceFile,
  range: Range,
  message: string,
  details?: Details,
): Diagnostic {
  return blockingError(code, spanOf(file, range), message, details);
}

/** Finds the likeliest cause of a failure in the statement that begins at `start`. */
export function explainFailure(file: SourceFile, failure: Failure, start: number): Diagnostic {
  const found = tokenAt(file.text, failure.at);
  const before = tokensBetween(file.text, start, failure.at);
  const specific = brokenString(file, failure, before, found) ?? brokenToken(file, found);
  if (specific !== undefined) return specific;
  const habit = foreignHabit(file.text, before, found, failure);
  if (habit !== undefined)
    return syntaxError("unexpected-token", file, habit.at, habit.message, { help: habit.help });
  return unclosedBracket(file, failure, before, found) ?? unexpected(file, failure, found);
}

function tokensBetween(source: string, start: number, end: number): Text[] {
  const tokens: Text[] = [];
  for (const token of roughTokens(source, start)) {
    if (token.start >= end) break;
    tokens.push(token);
  }
  return tokens;
}

/** The error for a statement that lacks only its `;`, or nothing if what follows is no new statement. */
export function missingSemicolon(file: SourceFile, failure: Failure): Diagnostic | undefined {
  const { text } = file;
  const found = tokenAt(text, failure.at);
  const following = tokenAt(text, found.end);
  const before = tokensBetween(text, failure.ruleStart, failure.at);
  const isOnNewLine = text.slice(failure.after, failure.at).includes("\n");
  const isName = /^[A-Za-z_]/.test(found.text);
  const endsStatement =
    /^($|[}#@])/.test(found.text) ||
    (isName && isOnNewLine) ||
    (isName && before.length > 1 && (KEYWORDS.has(found.text) || /^[(=]$/.test(following.text)));
  if (!endsStatement || brokenString(file, failure, before, found)) return undefined;
  if (!isOnNewLine && foreignHabit(text, before, found, failure)) return undefined;
  return semicolonNeededAt(file, failure.after);
}

export function semicolonNeededAt(file: SourceFile, offset: number): Diagnostic {
  const end = { start: offset, end: offset };
  return syntaxError("missing-semicolon", file, end, "this statement needs a `;` at its end", {
    label: "expected `;` here",
    help: "add the `;`",
    edits: [{ span: spanOf(file, end), text: ";" }],
  });
}

/** Braces pair up from the inside, so the one left over is rarely the culprit. Indentation tells which is. */
export function unclosedBrace(file: SourceFile, leftOver: number): Diagnostic {
  const indentAt = (offset: number): number =>
    lineText(file, lineAt(file, offset)).replaceAll("\t", "    ").search(/\S/);
  const open: number[] = [];
  let culprit = leftOver;
  for (const token of roughTokens(file.text, leftOver)) {
    if (token.text === "{") open.push(token.start);
    const opening = token.text === "}" ? open.pop() : undefined;
    if (opening !== undefined && indentAt(token.start) < indentAt(opening)) {
      culprit = opening;
      break;
    }
  }
  return syntaxError(
    "unclosed-bracket",
    file,
    { start: culprit, end: culprit + 1 },
    "this `{` is never closed",
    {
      label: "opened here",
      help: "add a `}` where this block should end",
    },
  );
}

function brokenString(
  file: SourceFile,
  failure: Failure,
  before: Text[],
  found: Text,
): Diagnostic | undefined {
  const { text } = file;
  const isUnclosed = (token: Text): boolean => stringEnd(text, token.start) === undefined;
  // A string that lacks its closing quote runs on to the next string's opening one, and the parser sticks there.
  const ranOn = (token: Text): boolean =>
    token.text.includes("\n") && /^[^\s;,)\]]/.test(text.slice(token.end, token.end + 1));
  const endsInBackslash = (token: Text): boolean => /^".*\\"\s*[;,)\]+]/.test(token.text);
  const last = before.at(-1);
  const inTemplate = failure.rule === "Hole" || failure.rule === "Template";
  const suspect = [last, found].find(
    (token) =>
      token &&
      isString(token) &&
      (isUnclosed(token) || (token === last && (ranOn(token) || endsInBackslash(token)))),
  );
  if (inTemplate && (suspect === undefined || suspect === found) && failure.at < text.length) {
    const message =
      failure.rule === "Hole"
        ? `expected ${failure.expected} inside this \`$"…"\``
        : "this `}` closes no `{`";
    const help = "a value goes between `{` and `}`; write `{{` and `}}` for the braces themselves";
    return syntaxError("unexpected-token", file, { start: failure.at, end: failure.at + 1 }, message, {
      help,
    });
  }
  if (suspect === undefined) return undefined;
  const quote = { start: suspect.start, end: suspect.start + 1 };
  const path = endsInBackslash(suspect) ? /^"(.*?\\)"/.exec(suspect.text)?.[1] : undefined;
  return syntaxError("unclosed-string", file, quote, "this string is never closed", {
    label: "opened here",
    help:
      path === undefined
        ? `add the closing \`${suspect.text[0]}\``
        : `\`\\"\` is a quote inside the string. Write a path that ends in a backslash in single quotes: '${path}'`,
  });
}

function brokenToken(file: SourceFile, found: Text): Diagnostic | undefined {
  if (found.text.startsWith("/*")) {
    const opening = { start: found.start, end: found.start + 2 };
    return syntaxError("unclosed-comment", file, opening, "this comment is never closed", {
      help: "end it with `*/`",
    });
  }
  if (found.text === "`" && !file.text.startsWith("```", found.start)) {
    return syntaxError("stray-character", file, found, "this backtick is never closed", {
      help: 'SQF stands between two backticks; for a string write `"text"`, or `$"text {value}"` to fill in values',
    });
  }
  return /^[^ -~]|^[`~]/.test(found.text) ? strayCharacter(file, found.start) : undefined;
}

function strayCharacter(file: SourceFile, start: number): Diagnostic {
  const { length, message, help, replacement } = describeStrayCharacter(file.text, start);
  const range = { start, end: start + length };
  const edits = replacement === undefined ? undefined : [{ span: spanOf(file, range), text: replacement }];
  return syntaxError("stray-character", file, range, message, { help, edits });
}

function unclosedBracket(
  file: SourceFile,
  failure: Failure,
  before: Text[],
  found: Text,
): Diagnostic | undefined {
  const closer = /^`([)\]}])`$/.exec(failure.expected)?.[1];
  const isOnNewLine = file.text.slice(failure.after, failure.at).includes("\n");
  const endsStatement = /^($|[;{})\]])/.test(found.text) || (isOnNewLine && KEYWORDS.has(found.text));
  if (closer === undefined || !endsStatement) return undefined;
  const opener = "([{"[")]}".indexOf(closer)];
  const open: Text[] = [];
  for (const token of before) {
    if (token.text === opener) open.push(token);
    if (token.text === closer) open.pop();
  }
  const opening = open.at(-1);
  if (opening === undefined) return undefined;
  const end = spanOf(file, { start: failure.after, end: failure.after });
  return syntaxError("unclosed-bracket", file, opening, `this \`${opener}\` is never closed`, {
    label: "opened here",
    related: [{ span: end, text: `expected \`${closer}\` by here` }],
  });
}

function unexpected(file: SourceFile, { expected, rule, after }: Failure, found: Text): Diagnostic {
  if (found.text === "") {
    return syntaxError(
      "unexpected-token",
      file,
      { start: after, end: after },
      `expected ${expected}, but the text ends here`,
    );
  }
  if (expected === "a statement" && /^[})\]]$/.test(found.text)) {
    return syntaxError("unexpected-token", file, found, `this \`${found.text}\` closes nothing`, {
      help: "delete it, or look above for a bracket that is missing or closed too early",
    });
  }
  const isList =
    /^(Arguments|ArrayLiteral|HashMap|Parameters|Pattern|EnumBody)$/.test(rule) &&
    file.text[after - 1] !== ",";
  const wanted = isList && expected.startsWith("`") ? `\`,\` or ${expected}` : expected;
  const shown = isString(found) ? "a string" : `\`${found.text.split("\n")[0].slice(0, 40)}\``;
  return syntaxError("unexpected-token", file, found, `expected ${wanted}, but found ${shown}`, {
    label: `expected ${wanted}`,
  });
}
