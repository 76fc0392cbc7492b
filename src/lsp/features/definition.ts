import { scriptAt } from "../../project/index/declarations";
import { asSqfPath, fileNameKey } from "../../project/files/paths";
import type { SourceFile, Span } from "../../source/file";
import type { FileNames } from "../names/file-names";
import type { Located, Occurrence } from "../names/occurrence";
import type { FunctionHead } from "../names/outline";
import type { Snapshot } from "../workspace/snapshot";
import { gameNamesAt } from "./game-names";
import { occurrenceAt, type Question } from "./question";
import { referencesTo, registrationsOf, spanOfLocated } from "./references";

interface Definition {
  /** Empty, at the file's start, for a function that is a script. */
  readonly span: Span;
  readonly head: FunctionHead | undefined;
}

export function definitionsAt(question: Question): Span[] {
  const { project, names, cursor } = question;
  const path =
    cursor.directive &&
    /^#\s*include\s*["'<]([^"'>\n]*)/.exec(
      names.file.text.slice(cursor.directive.start, cursor.directive.end),
    );
  const header = path && project.options.readInclude?.(path[1], names.file);
  if (header) return [startOf(header)];
  const target = occurrenceAt(names, cursor.offset);
  const spans = target === undefined ? [] : definitionsOf(target, names, project).map(({ span }) => span);
  // On the name of a macro, that macro is meant, and not the key that it makes.
  if (spans.length > 0) return spans;
  const objects = project.written.configs.files.flatMap((config) => config.objects);
  const named = [
    ...gameNamesAt(question),
    ...objects.filter(({ name }) => name.toLowerCase() === target?.name.toLowerCase()),
  ];
  if (named.length > 0) return named.map(({ span }) => span);
  const string = cursor.isInString ? /^.(.*\.sqf).$/i.exec(cursor.before?.text ?? "") : null;
  const script = string && findScript(string[1], project);
  return script ? [startOf(script)] : [];
}

export function definitionsOf(target: Occurrence, names: FileNames, project: Snapshot): Definition[] {
  if (target.kind === "macro") {
    const macro = names.macros.find(target.name);
    // One that is defined once needs no look at the rest of the project.
    if (macro?.definition && !macro.varies)
      return [{ span: nameIn(macro.definition, macro.name), head: undefined }];
  }
  const ofScript = (script: string | undefined, otherwise: Definition): Definition => {
    const file = script === undefined ? undefined : findScript(script, project);
    return file === undefined ? otherwise : { span: startOf(file), head: project.indexOf(file).head };
  };
  const registered = registrationsOf(target, project).map(({ span, script }) =>
    ofScript(script, { span, head: undefined }),
  );
  const places = definingPlaces(referencesTo(target, names.file, project), registered.length > 0);
  const own = target.kind === "local" || target.kind === "undeclared" ? places.slice(0, 1) : places;
  const written = own.map((place) =>
    ofScript(place.occurrence.script, { span: spanOfLocated(place), head: place.occurrence.head }),
  );
  const unique = new Map(
    [...registered, ...written].map((each) => [`${each.span.start} ${each.span.file.path}`, each]),
  );
  return [...unique.values()];
}

/** Plain assignments count only where nothing says more clearly what the name is. */
export function definingPlaces(references: readonly Located[], isRegistered: boolean): Located[] {
  const clear = references.filter(
    ({ occurrence: { role, head, script } }) => role === "declaration" || head || script,
  );
  return clear.length > 0 || isRegistered
    ? clear
    : references.filter(({ occurrence }) => occurrence.role === "assignment");
}

/** The source of a script whose path is given as the game sees it. */
export function findScript(script: string, project: Snapshot): SourceFile | undefined {
  const { listing, read } = project.parts;
  const candidates = [...listing.sqf, ...listing.asl]
    .map((source) => ({ source, path: asSqfPath(source) }))
    .filter(({ path }) => fileNameKey(path) === fileNameKey(script));
  const found = scriptAt(script, candidates);
  return found && read(found.source);
}

function startOf(file: SourceFile): Span {
  return { file, start: 0, end: 0 };
}

function nameIn({ file, start }: Span, macro: string): Span {
  const at = file.text.indexOf(macro, file.text.indexOf("define", start) + "define".length);
  return { file, start: at, end: at + macro.length };
}
