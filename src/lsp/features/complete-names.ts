import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver/node";
import type { Meaning } from "../../sqf/names/operands";
import { gameNamesFor, isAtParent, isInConfig, meaningOfString } from "./game-names";
import { rangeOf } from "./protocol";
import type { Question } from "./question";

const STARTED_KEY = /(?<=\$)(?:ST?|STR\w*)?$|(?<=["'])STR_\w*$/i;
const LONGEST_KEY = 200;

/** Text keys, markers, classes, variable keys and paths, where one of them is being written. */
export function gameNameItems(question: Question): CompletionItem[] | undefined {
  const { cursor, names } = question;
  const started = startedName(question);
  if (started === undefined) return undefined;
  const { meaning, start } = started;
  // The editor's own idea of a word ends at a backslash.
  const range = rangeOf(names.file, { start, end: cursor.offset });
  const kind = meaning.kind === "path" ? Kind.File : meaning.kind === "class" ? Kind.Class : Kind.Value;
  const unique = new Map(gameNamesFor(meaning, question).map((each) => [each.name.toLowerCase(), each]));
  if (unique.size === 0) return undefined;
  // A mission's paths may start with a backslash too, as those of its sounds do.
  const lead = meaning.kind === "path" && names.file.text[start] === "\\" ? "\\" : "";
  return [...unique.values()].map(({ name, detail }) => {
    const label = name.startsWith(lead) ? name : lead + name;
    return { label, kind, detail, textEdit: { range, newText: label } };
  });
}

function startedName(question: Question): { meaning: Meaning; start: number } | undefined {
  const { offset, before, word, isInString, isInComment } = question.cursor;
  if (isInComment || before === undefined || (!isInString && !isInConfig(question))) return undefined;
  const key = STARTED_KEY.exec(question.names.file.text.slice(Math.max(0, offset - LONGEST_KEY), offset));
  if (key !== null) return { meaning: { kind: "text" }, start: offset - key[0].length };
  if (isAtParent(question)) return { meaning: { kind: "class" }, start: word?.start ?? offset };
  const meaning = meaningOfString(question);
  return meaning && { meaning, start: before.start + 1 };
}
