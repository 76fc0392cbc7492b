// eslint-disable-next-line no-control-regex -- finding control characters is the point
const UNSAFE = /[\x00-\x1F\x7F-\x9F\u2028-\u202E\u2066-\u2069]/g;

/** One line that cannot move a terminal's cursor, colour it or reorder its text. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (character) => {
    if (character === "\t") return "    ";
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
  });
}

/** The same for a text that keeps its line ends. */
export function harmlessLines(text: string): string {
  return text.split("\n").map(harmless).join("\n");
}
