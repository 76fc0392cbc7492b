import { WORD_FACTS } from "./data.generated";
import { rowsNamed } from "./sorted-lines";

const known = new Map<string, ReadonlyMap<string, readonly string[]>>();

export function placesOf(key: string): ReadonlyMap<string, readonly string[]> {
  let places = known.get(key);
  if (places === undefined) {
    places = new Map(rowsNamed(WORD_FACTS, key).map(([, place, words]) => [place, words.split("|")]));
    known.set(key, places);
  }
  return places;
}

/** The fixed words that a command gives, takes as its whole right operand, or gives as `text` through `str`. */
export function wordsAt(key: string, place: "result" | "right" | "text"): readonly string[] | undefined {
  return placesOf(key).get(place);
}

export function takesWords(key: string): boolean {
  return [...placesOf(key).keys()].some((place) => place !== "result" && place !== "text");
}
