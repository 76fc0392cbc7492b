import { arraySyntaxesOf } from "../commands/operands";
import { placesOf } from "../commands/words";
import { libraryFunction } from "./functions";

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
