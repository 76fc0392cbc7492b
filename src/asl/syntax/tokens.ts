import type { Text } from "./ast";

const TOKEN = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|#(?:\\\n|[^\n])*|`[^`]+`|\w+|[^ \t-\r]/gu;

export const KEYWORDS: ReadonlySet<string> = new Set(
  "var if else while switch for foreach func true false case default return try catch exitwith waituntil code".split(
    " ",
  ),
);

/** Splits text that does not parse into rough tokens, without comments. It serves error messages alone. */
export function* roughTokens(source: string, from: number): Generator<Text, undefined> {
  for (let at = from; ;) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(source);
    if (match === null) return;
    const start = match.index;
    at = match[0] === '"' || match[0] === "'" ? (stringEnd(source, start) ?? source.length) : TOKEN.lastIndex;
    const text = source.slice(start, at);
    const isComment =
      text.startsWith("//") || (text.startsWith("/*") && text.length > 3 && text.endsWith("*/"));
    if (!isComment) yield { start, end: at, text };
  }
}

/** The token at or after an offset. At the end of the text it is empty. */
export function tokenAt(source: string, offset: number): Text {
  return roughTokens(source, offset).next().value ?? { start: source.length, end: source.length, text: "" };
}

/** Where the string that opens at `start` ends, if it does. */
export function stringEnd(source: string, start: number): number | undefined {
  const quote = source[start];
  for (let at = start + 1; at < source.length; at++) {
    const escapes = source[at] === quote || (source[at] === "\\" && quote === '"');
    if (escapes && source[at + 1] === quote) at++;
    else if (source[at] === quote) return at + 1;
  }
  return undefined;
}

export function isString(token: Text): boolean {
  return token.text.startsWith('"') || token.text.startsWith("'");
}
