/** Follows the last character. */
export const END_OF_TEXT = 128;

const encoder = new TextEncoder();
const NOT_ASCII = /[^\0-\x7F]/g;

/**
 * A byte for each UTF-16 unit of the text, with 127 for all beyond ASCII, and then `END_OF_TEXT`.
 * Until the JIT has warmed up, a lexer reads these several times faster than it reads a string.
 */
export function characterCodes(text: string): Uint8Array {
  const codes = new Uint8Array(text.length + 1);
  const { read, written } = encoder.encodeInto(text, codes);
  if (read !== text.length || written !== read) encoder.encodeInto(text.replace(NOT_ASCII, "\x7F"), codes);
  codes[text.length] = END_OF_TEXT;
  return codes;
}
