import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver/node";
import { isNewer } from "../../game/commands/command";
import { wordsAt } from "../../game/commands/words";
import { wordsInArray } from "../../game/library/argument-words";
import { EVENT_TAKERS, eventsOf, happensTo, type GameEvent } from "../../game/library/events";
import { describeType, isUnknown } from "../../game/types/type-relations";
import { placeOf } from "../text/places";
import type { Token } from "../text/tokens";
import { rangeOf } from "./protocol";
import type { Question } from "./question";

const COMPARISON = /^([=!]==?|is(not)?equalto)$/;
/** How far before a comparison its command is looked for. */
const MOST_TOKENS = 8;

/** The names of events, or a command's fixed words, in a string where one of them belongs. */
export function fixedWordItems({ cursor, names, project }: Question): CompletionItem[] | undefined {
  const { before: string, offset } = cursor;
  if (!cursor.isInString || string === undefined) return undefined;
  const { commands, gameVersion } = project.options;
  // The editor's own idea of a word ends at a space.
  const range = rangeOf(names.file, { start: string.start + 1, end: offset });
  const item = (label: string, kind: Kind, detail?: string): CompletionItem => ({
    label,
    kind,
    detail,
    textEdit: { range, newText: label },
  });

  const place = placeOf(string, string.language, commands);
  const taker = place && EVENT_TAKERS.get(place.key);
  if (taker !== undefined && (place?.index ?? 0) === taker.place) {
    const target = place?.key.startsWith("display") ? "display" : "control";
    const events = eventsOf(taker.families).filter(
      (event) =>
        !isNewer(event.since, gameVersion) && (event.family !== "user_interface" || happensTo(event, target)),
    );
    const unique = new Map(events.toSorted(ordinaryLast).map((event) => [event.name, event]));
    return [...unique.values()].map((event) => item(event.name, Kind.Event, describeParameters(event)));
  }
  const taken =
    place &&
    ((place.index === undefined ? undefined : wordsInArray(place.key, place.index)) ??
      (place.index ? undefined : wordsAt(place.key, "right")));
  return (taken ?? comparedWords(string))?.map((word) => item(word, Kind.EnumMember));
}

/** Of two events with one name, that of objects is shown. */
function ordinaryLast(a: GameEvent, b: GameEvent): number {
  return Number(a.family === "standard") - Number(b.family === "standard");
}

function describeParameters({ parameters }: GameEvent): string {
  return `[${parameters.map(({ name, type }) => (isUnknown(type) ? name : `${name}: ${describeType(type)}`)).join(", ")}]`;
}

/** For `typeName _a == "…"` and the cases of `switch (typeName _a)`. */
function comparedWords({ previous, opener }: Token): readonly string[] | undefined {
  const isCase = previous?.key === "case";
  if (!isCase && !COMPARISON.test(previous?.key ?? "")) return undefined;
  let token = isCase ? opener?.previous : previous?.previous;
  for (
    let count = 0;
    token !== undefined && count < MOST_TOKENS && !/^([;{}]|&&|\|\||if|switch)$/.test(token.key);
    count++
  ) {
    const words = token.kind === "word" ? wordsAt(token.key, "result") : undefined;
    if (words !== undefined) return words;
    token = token.previous;
  }
  return undefined;
}
