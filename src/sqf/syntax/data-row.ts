const PLAIN_VALUE = /-?\d{1,20}(?:\.\d{1,20})?|true|false/y;
const DEEPEST = 8;

/** Where the array at `start` ends, if it is well formed and holds only plain numbers, Booleans and such arrays. */
export function endOfDataRow(text: string, start: number): number | undefined {
  let depth = 0;
  let previous: "opener" | "comma" | "value" = "comma";
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === " " || character === "\t" || character === "\n" || character === "\r") continue;
    if (character === ",") {
      if (previous !== "value") return undefined;
      previous = "comma";
    } else if (character === "]") {
      if (previous === "comma") return undefined;
      if (--depth === 0) return at + 1;
      previous = "value";
    } else if (previous === "value") {
      return undefined;
    } else if (character === "[") {
      if (++depth > DEEPEST) return undefined;
      previous = "opener";
    } else {
      PLAIN_VALUE.lastIndex = at;
      if (!PLAIN_VALUE.test(text)) return undefined;
      at = PLAIN_VALUE.lastIndex - 1;
      previous = "value";
    }
  }
  return undefined;
}
