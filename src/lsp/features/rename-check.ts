import { UserFault } from "../../project/files/fault";
import { languageOfPath } from "../../project/files/paths";
import type { Edit } from "../../source/diagnostic";
import type { SourceFile, Span } from "../../source/file";
import type { IncludeReader } from "../../preprocess/options";
import { readNames } from "../names/file-names";
import type { Located, Occurrence } from "../names/occurrence";
import type { Local } from "../names/outline";
import { scan } from "../text/tokens";
import type { Snapshot } from "../workspace/snapshot";
import { placeOf } from "./describe";
import type { Question } from "./question";

/** Reads the files as they would be after the edits. Throws a `UserFault` if any name would change its meaning. */
export function assertSameMeaning(
  references: readonly Located[],
  edits: readonly Edit[],
  newName: string,
  project: Snapshot,
): void {
  const edited = applied(edits);
  const current = (file: SourceFile): SourceFile => edited.get(file.path) ?? file;
  const readInclude: IncludeReader = (written, from) => {
    const header = project.options.readInclude?.(written, from);
    return header && current(header);
  };
  const renamed = new Set(references.map(({ occurrence }) => occurrence));
  for (const file of new Map(references.map(({ file }) => [file.path, file])).values()) {
    const { occurrences, includer } = project.indexOf(file);
    const after = readNames(
      current(file),
      { ...project.optionsFor(file), readInclude },
      includer && current(includer),
    );
    const expected = meaningsOf(occurrences, (each) => (renamed.has(each) ? newName : each.name));
    const actual = meaningsOf(after.occurrences, ({ name }) => name);
    const renamedTo = expected[occurrences.findIndex((each) => renamed.has(each))];
    const differs = occurrences.find(
      (each, index) =>
        expected[index] !== actual[index] || (expected[index] === renamedTo) !== renamed.has(each),
    );
    if (differs === undefined && actual.length === expected.length) continue;
    const place = placeOf({ start: 0, end: 0, ...differs, file });
    throw new UserFault(
      differs?.isComputed
        ? `The macro at ${place} makes the name \`${differs.name}\`, and would not follow.`
        : `With the name \`${newName}\`, the code at ${place} would mean something else.`,
    );
  }
}

/** Equal texts for equal things, in a form that two readings of a file can compare. */
function meaningsOf(
  occurrences: readonly Occurrence[],
  nameOf: (occurrence: Occurrence) => string,
): string[] {
  const numbers = new Map<Local, number>();
  return occurrences.map((occurrence) => {
    const { kind, local } = occurrence;
    if (local === undefined)
      return `${kind} ${kind === "macro" ? nameOf(occurrence) : nameOf(occurrence).toLowerCase()}`;
    if (!numbers.has(local)) numbers.set(local, numbers.size);
    return `${kind} ${numbers.get(local)}`;
  });
}

/** The edits of each file are in source order. */
function applied(edits: readonly Edit[]): Map<string, SourceFile> {
  const drafts = new Map<string, { file: SourceFile; text: string; copied: number }>();
  for (const { span, text } of edits) {
    const draft = drafts.get(span.file.path) ?? { file: span.file, text: "", copied: 0 };
    draft.text += span.file.text.slice(draft.copied, span.start) + text;
    draft.copied = span.end;
    drafts.set(span.file.path, draft);
  }
  return new Map(
    [...drafts].map(([path, { file, text, copied }]) => [
      path,
      { path, text: text + file.text.slice(copied) },
    ]),
  );
}

/** A string may be code, a name that is looked up, or prose. Only its author knows. */
export function mentionsLeft(
  target: Occurrence,
  edits: readonly Edit[],
  { project, names }: Question,
): Span[] {
  if (target.kind === "macro" || (target.local && !target.name.startsWith("_"))) return [];
  const word = new RegExp(`\\b${target.name}\\b`, "gi");
  const changed = new Set(edits.map(({ span }) => `${span.start} ${span.file.path}`));
  const { listing, read } = project.parts;
  const everywhere = [...listing.editable, ...listing.missions];
  const files = target.kind === "global" ? everywhere.flatMap((path) => read(path) ?? []) : [names.file];
  const { start, end } = target.local?.block ?? { start: 0, end: Infinity };
  const isNamed = new Set(target.kind === "global" ? [] : names.occurrences.map((each) => each.start));
  return files
    .filter(({ text }) => text.search(word) >= 0)
    .flatMap((file) =>
      scan(file.text, languageOfPath(file.path))
        .tokens.filter((token) => token.kind === "string" && token.start >= start && token.end <= end)
        .flatMap((string) => [...string.text.matchAll(word)].map(({ index }) => string.start + index))
        .filter((at) => !changed.has(`${at} ${file.path}`) && !isNamed.has(at))
        .map((at) => ({ file, start: at, end: at + target.name.length })),
    );
}
