import { CompletionItemKind as Kind, type CompletionItem } from "vscode-languageserver/node";
import { isSource } from "../../project/files/paths";
import type { Meaning } from "../../sqf/names/operands";
import { gameNamesFor, meaningOfString } from "./game-names";
import { rangeOf } from "./protocol";
import type { Question } from "./question";

const STARTED_KEY = /(?<=\$|["'])STR\w*$/i;

/** Text keys, markers, classes, variable keys and paths, where one of them is being written. */
export function gameNameItems(question: Question): CompletionItem[] | undefined {
  const { cursor, names } = question;
  const { offset, before } = cursor;
  const { text, path } = names.file;
  if (cursor.isInComment || (!cursor.isInString && isSource(path))) return undefined;
  const started = STARTED_KEY.exec(text.slice(Math.max(0, offset - 200), offset))?.[0];
  const meaning: Meaning | undefined = started === undefined ? meaningOfString(question) : { kind: "text" };
  if (meaning === undefined || before === undefined) return undefined;
  // The editor's own idea of a word ends at a backslash.
  const start = started === undefined ? before.start + 1 : offset - started.length;
  const range = rangeOf(names.file, { start, end: offset });
  const kind = meaning.kind === "path" ? Kind.File : meaning.kind === "class" ? Kind.Class : Kind.Value;
  const unique = new Map(gameNamesFor(meaning, question).map((each) => [each.name.toLowerCase(), each]));
  if (unique.size === 0) return undefined;
  return [...unique.values()].map(({ name, detail }) => ({
    label: name,
    kind,
    detail,
    textEdit: { range, newText: name },
  }));
}
