import { WORD_FACTS } from "./data.generated";
import { rowsNamed } from "./sorted-lines";

/**
 * The fixed words that a command or a library function takes or gives.
 * @param place `result`, `right`, or a side with an element's name, such as `right.special`
 */
export function wordsAt(key: string, place: string): string[] | undefined {
  return rowsNamed(WORD_FACTS, key)
    .find((row) => row[1] === place)?.[2]
    .split("|");
}

export function takesWords(key: string): boolean {
  return rowsNamed(WORD_FACTS, key).some((row) => row[1] !== "result");
}
