import { libraryFunction } from "../library/functions";
import { WORD_FACTS } from "./data.generated";
import { arraySyntaxesOf } from "./operands";
import { rowsNamed } from "./sorted-lines";

const known = new Map<string, ReadonlyMap<string, readonly string[]>>();

function placesOf(key: string): ReadonlyMap<string, readonly string[]> {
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

/** The fixed words for an element of a command's right operand, or for an argument of a library function. */
export function wordsInArray(key: string, index: number): readonly string[] | undefined {
  const places = placesOf(key);
  const parameter = libraryFunction(key)?.parameters?.at(index);
  if (parameter !== undefined) return places.get(`left.${parameter.name}`);
  const lists = arraySyntaxesOf(key).flatMap(({ right }) => {
    const words = places.get(`right.${right.slots?.at(index)?.name}`);
    return words === undefined ? [] : [words];
  });
  return lists.length > 1 ? [...new Set(lists.flat())] : lists.at(0);
}

export function takesWords(key: string): boolean {
  return [...placesOf(key).keys()].some((place) => place !== "result" && place !== "text");
}
