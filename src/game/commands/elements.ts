import { parseType } from "../types/notation";
import { ANY, GROUP, OBJECT, STRING, type TypeSet } from "../types/type-set";
import { wordsOf, type ValueType } from "../types/value-type";
import { RESULT_FACTS } from "./data.generated";
import { rowsNamed } from "./sorted-lines";
import { wordsAt } from "./words";

const known = new Map<string, ValueType | undefined>();

/** What a command's array holds, or which words its string can be. */
export function listedResult(key: string): ValueType | undefined {
  if (!known.has(key)) known.set(key, readListed(key));
  return known.get(key);
}

function readListed(key: string): ValueType | undefined {
  const words = wordsAt(key, "result");
  if (words !== undefined) return wordsOf(words);
  const row = rowsNamed(RESULT_FACTS, key).at(0);
  return row && parseType(row[1]);
}

/** The elements that release 2.0 knew. A finding that rests on any other does not stop a build. */
export function releasedElementTypes(key: string): TypeSet {
  if (key === "allgroups") return GROUP;
  if (key === "allmapmarkers" || key === "splitstring") return STRING;
  return /^(alldead(men)?|all(players|units)|crew|nearestobjects|(playable|switchable)?units|vehicles)$/.test(
    key,
  )
    ? OBJECT
    : ANY;
}
