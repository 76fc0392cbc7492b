import { doubledComma, missingComma, syntaxError } from "./faults";
import type { Scanner } from "./scanner";
import type { List, Text, Value } from "./tree";

/** How the game's editor writes a line end in a text: `"one" \n "two"`. */
const JOINT = /\s*\\n\s*(?=")/y;
const AFTER_TEXT = /[ \t]*(?:[;,}\n]|\\n|$)/y;
const TWO_COMMAS = /,\s*,/y;
export const STARTS_ENTRY = /\s*(?:class\s+\w+\s*[:{;]|\w+\s*(?:\[\s*\]\s*\+?)?=(?!=))/y;

/** A value that is no array. In a list it ends at a comma too. */
export function readText(scanner: Scanner, isInList: boolean): Text {
  const quote = scanner.text[scanner.at];
  if (quote === '"') return readQuoted(scanner);
  return (quote === "'" && readSingleQuoted(scanner)) || readBare(scanner, isInList);
}

function readQuoted(scanner: Scanner): Text {
  const start = scanner.at;
  let text = readPiece(scanner);
  while (scanner.text[scanner.at] !== ";" && scanner.skip(JOINT)) text += `\n${readPiece(scanner)}`;
  return { kind: "text", text, isQuoted: true, start, end: scanner.at };
}

function readPiece(scanner: Scanner): string {
  const { text, at: start } = scanner;
  const close = closingQuote(text, start);
  const inside = text.slice(start + 1, close < 0 ? undefined : close);
  scanner.at = close + 1;
  // A text may span lines, but one that then ends in the middle of something has run into the next text.
  if (close >= 0 && (!inside.includes("\n") || scanner.sees(AFTER_TEXT))) return inside.replaceAll('""', '"');
  syntaxError(scanner, { start, end: start + 1 }, "this text is never closed", 'end it with `"`');
  const line = text.slice(start, scanner.lineEnd(start)).replace(/[\s;,}]{1,9}$/, "");
  scanner.at = start + line.length;
  return line.slice(1);
}

function readSingleQuoted(scanner: Scanner): Text | undefined {
  const { text, at: start } = scanner;
  const close = closingQuote(text, start);
  scanner.at = close + 1;
  if (close < 0 || !scanner.sees(AFTER_TEXT)) return void (scanner.at = start);
  const inside = text.slice(start + 1, close).replaceAll("''", "'");
  return { kind: "text", text: inside, isQuoted: true, start, end: scanner.at };
}

function closingQuote(text: string, open: number): number {
  const quote = text[open];
  let close = text.indexOf(quote, open + 1);
  while (close >= 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
  return close;
}

/** The game takes all up to the `;` or the end of the line. */
function readBare(scanner: Scanner, isInList: boolean): Text {
  const { text, at: start } = scanner;
  for (let braces = 0; scanner.at < text.length;) {
    const character = text[scanner.at];
    if (character === "\n" || (braces === 0 && (character === ";" || character === "}"))) break;
    if (isInList && braces === 0 && character === ",") break;
    if (character === "(" && opensArguments(scanner)) {
      scanner.skipBrackets();
      continue;
    }
    if (character === "{") braces++;
    else if (character === "}") braces--;
    else if (character === "\\" && text[scanner.at + 1] === "\n") scanner.at++;
    scanner.at++;
  }
  const written = text.slice(start, scanner.at).trimEnd();
  return { kind: "text", text: written, isQuoted: false, start, end: start + written.length };
}

function opensArguments({ text, at, lacksHeader }: Scanner): boolean {
  return text.endsWith("__EVAL", at) || (lacksHeader && /[A-Z\d]/.test(text[at - 1]));
}

/** From a `{`. The game takes a `;` between elements, and a separator after the last. */
export function readList(scanner: Scanner): List {
  const start = scanner.at++;
  const items: Value[] = [];
  scanner.enter();
  for (;;) {
    const next = scanner.peek();
    if (next === "}") {
      scanner.at++;
      break;
    }
    const previous = items.at(-1);
    if (next === "" || (next !== "," && startsEntry(scanner, previous))) {
      syntaxError(scanner, { start, end: start + 1 }, "this array is never closed", "end it with `};`");
      break;
    }
    if (next === "," || next === ";") {
      if (next === "," && scanner.sees(TWO_COMMAS)) doubledComma(scanner);
      scanner.at++;
      continue;
    }
    const item = next === "{" ? readList(scanner) : readText(scanner, true);
    const isJoined = previous && !/[,;]/.test(scanner.text.slice(previous.end, item.start));
    if (isJoined && !mayBeMacro(scanner, previous) && !mayBeMacro(scanner, item))
      missingComma(scanner, previous.end);
    items.push(item);
  }
  scanner.leave();
  return { kind: "list", items, start, end: scanner.at };
}

function startsEntry(scanner: Scanner, previous: Value | undefined): boolean {
  if (scanner.text[scanner.at] !== ";") {
    return previous !== undefined && scanner.sees(STARTS_ENTRY) && scanner.hasLeftLine(previous.end);
  }
  scanner.at++;
  const isEntry = scanner.sees(STARTS_ENTRY) || scanner.peek() === "";
  scanner.at = scanner.text.lastIndexOf(";", scanner.at - 1);
  return isEntry;
}

export function mayBeMacro({ lacksHeader }: Pick<Scanner, "lacksHeader">, value: Value): boolean {
  return lacksHeader && value.kind === "text" && !value.isQuoted && /[A-Za-z]/.test(value.text);
}
