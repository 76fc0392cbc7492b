import { basename, dirname, join } from "node:path";
import { KEYWORDS } from "../../asl/syntax/tokens";
import { functionName } from "../../game/globals";
import { CallGraph } from "../../project/index/call-graph";
import { UserFault } from "../../project/files/fault";
import { statusOf } from "../../project/files/read";
import type { Edit } from "../../source/diagnostic";
import { textOf, type Span } from "../../source/file";
import type { FileFacts } from "../../sqf/check";
import { stringLiteral } from "../../source/string-literal";
import { GIVEN_LOCALS, type Located, type Occurrence } from "../names/occurrence";
import { definingPlaces, findScript } from "./definition";
import { placeOf } from "./describe";
import { occurrenceAt, type Question } from "./question";
import { referencesTo, registrationsOf, spanOfLocated } from "./references";
import { assertSameMeaning, mentionsLeft } from "./rename-check";

export interface Renaming {
  readonly edits: readonly Edit[];
  /** The scripts whose names follow from their function's. */
  readonly moves: readonly { readonly from: string; readonly to: string }[];
  /** Strings that hold the old name as a word, and other places that may mean it. They were left as they are. */
  readonly doubts: readonly Span[];
}

interface Renamable {
  readonly target: Occurrence;
  readonly references: readonly Located[];
}

function refuse(reason: string): never {
  throw new UserFault(reason);
}

/** Throws a `UserFault` that says why the name at the cursor has to stay. */
export function renamableAt(question: Question): Renamable {
  const { project, names, cursor } = question;
  const target = occurrenceAt(names, cursor.offset);
  if (target === undefined)
    refuse("Only a variable, a function, a macro, a type or a member can be renamed.");
  const { name, kind } = target;
  if (target.isComputed) refuse(`\`${name}\` is put together by a macro, so it cannot be renamed here.`);
  const references = referencesTo(target, names.file, project);
  const isRegistered = registrationsOf(target, project).length > 0;
  if (kind === "undeclared" && isGiven(name)) refuse(`The game sets \`${name}\`, so its name is fixed.`);
  if (!isRegistered && definingPlaces(references, false).length === 0) {
    refuse(
      `\`${name}\` gets its value outside ${kind === "undeclared" ? "this file" : "the project's code"}, so it cannot be renamed here.`,
    );
  }
  const foreign = references.find(({ file }) => !project.parts.listing.editable.includes(file.path));
  if (foreign !== undefined) {
    refuse(
      `\`${name}\` stands in ${basename(foreign.file.path)}, which a build wrote or which lies outside the project.`,
    );
  }
  if (kind === "local" || kind === "undeclared") assertNotShared(target, question);
  return { target, references };
}

/** @param canMove whether the editor can rename a file */
export function rename(question: Question, newName: string, canMove: boolean): Renaming {
  const { project } = question;
  const { target, references } = renamableAt(question);
  if (newName === target.name) return { edits: [], moves: [], doubts: [] };
  assertFree(target, newName, question);
  assertStaysInLibrary(target, newName, question);
  const written = references.filter(({ occurrence }) => !occurrence.isComputed);
  const edits = written.map((place) => ({ span: spanOfLocated(place), text: newName }));
  assertSameMeaning(references, edits, newName, project);
  const moves: Renaming["moves"][number][] = [];
  for (const { span, script } of registrationsOf(target, project)) {
    const entry = renamedEntry(target.name, newName, span);
    edits.push({ span, text: entry });
    const from = findScript(script, project)?.path;
    const after = span.file.text.slice(span.end);
    if (/^[^}]*\bfile\s*=/i.test(after) || entry.toLowerCase() === textOf(span).toLowerCase()) continue;
    const to = from && join(dirname(from), `fn_${entry}${from.slice(from.lastIndexOf("."))}`);
    if (canMove && from && to && statusOf(to) === undefined) moves.push({ from, to });
    else {
      // The script keeps its name, so the entry has to say where it is.
      const inside = span.end + after.indexOf("{") + 1;
      edits.push({
        span: { file: span.file, start: inside, end: inside },
        text: ` file = ${stringLiteral(script)}; `,
      });
    }
  }
  return { edits, moves, doubts: mentionsLeft(target, edits, question) };
}

function isGiven(name: string): boolean {
  return GIVEN_LOCALS.some((given) => given.toLowerCase() === name.toLowerCase());
}

function assertStaysInLibrary({ name }: Occurrence, newName: string, { project }: Question): void {
  const library = project.parts.compiled.units.flatMap(({ functions }) => functions);
  const isListed = library.some((each) => functionName(each).toLowerCase() === name.toLowerCase());
  if (isListed && !/._fnc_./i.test(newName))
    refuse("Only a name such as `TAG_fnc_name` keeps this function in CfgFunctions.");
}

/** The class name that `CfgFunctions` needs for the new name. */
function renamedEntry(oldName: string, newName: string, entry: Span): string {
  const prefix = oldName.slice(0, oldName.toLowerCase().indexOf("_fnc_") + "_fnc_".length);
  const isPlain = /\bclass\s+$/.test(entry.file.text.slice(Math.max(0, entry.start - 80), entry.start));
  if (!isPlain || (prefix + textOf(entry)).toLowerCase() !== oldName.toLowerCase()) {
    refuse(`A macro registers \`${oldName}\` at ${placeOf(entry)}, so it cannot be renamed here.`);
  }
  if (!newName.toLowerCase().startsWith(prefix.toLowerCase()) || newName.length === prefix.length) {
    refuse(`CfgFunctions gives this function its tag, so the new name must start with \`${prefix}\`.`);
  }
  return newName.slice(prefix.length);
}

/** Scope is dynamic in the game: code that is called or included sees its caller's locals. */
function assertNotShared({ name, kind }: Occurrence, { project, names }: Question): void {
  const key = name.toLowerCase();
  const isBorrowed = (occurrences: readonly Occurrence[]): Occurrence | undefined => {
    const undeclared = occurrences.filter(
      (each) => each.kind === "undeclared" && each.name.toLowerCase() === key,
    );
    return undeclared.at(0)?.role === "use" && !isGiven(name) ? undeclared[0] : undefined;
  };
  const shared = (span: Span): never =>
    refuse(
      `\`${name}\` is also used at ${placeOf(span)}, where it may be this variable. Pass it as an argument first.`,
    );
  const own = kind === "local" ? isBorrowed(names.occurrences) : undefined;
  if (own !== undefined) shared({ ...own, file: names.file });
  const { includes, includer } = project.indexOf(names.file);
  const facts = project.facts();
  const graph = new CallGraph(facts, project.written.configs);
  const callees = new Set<string>();
  /** Never holds, so that the search goes on. */
  const collect = ({ path, borrowed }: FileFacts): boolean => {
    if (borrowed.includes(key)) callees.add(path);
    return false;
  };
  for (const each of facts.filter(({ path }) => path === names.file.path)) {
    graph.someCallee(each, collect);
  }
  const linked = [
    ...includes.flatMap(({ found }) => found ?? []),
    ...[...callees].flatMap((path) => project.parts.read(path) ?? []),
  ];
  for (const file of includer ? [includer, ...linked] : linked) {
    const other = file.path === names.file.path ? undefined : isBorrowed(project.indexOf(file).occurrences);
    if (other !== undefined) shared({ ...other, file });
  }
}

function assertFree(target: Occurrence, name: string, { project, names }: Question): void {
  if (!/^[A-Za-z_]\w*$/.test(name))
    refuse("A name holds only A to Z, digits and `_`, and starts with no digit.");
  const { key, isLocal, command } = project.options.commands.word(name);
  if (command !== undefined) refuse(`\`${command.name}\` is a command.`);
  if (KEYWORDS.has(name)) refuse(`\`${name}\` is a keyword of ASL.`);
  if (names.macros.find(name) !== undefined) refuse(`\`${name}\` is a macro.`);
  if (isGiven(name) && key !== target.name.toLowerCase()) refuse(`The game sets \`${name}\`.`);
  if (target.kind === "global" && isLocal)
    refuse("A name that starts with `_` is a local's, and this is a global.");
  if ((target.kind === "undeclared" || target.local?.needsUnderscore) && !isLocal) {
    refuse("Without a `_` at its start, this local would become a global.");
  }
  const taken = (span: Span): never => refuse(`\`${name}\` is already in use at ${placeOf(span)}.`);
  if (key === target.name.toLowerCase() && target.kind !== "macro") return;
  if (target.local !== undefined) {
    const { block } = target.local;
    const overlaps = ({ local }: Occurrence): boolean =>
      local !== undefined &&
      local.name.toLowerCase() === key &&
      local.block.start < block.end &&
      block.start < local.block.end;
    const rival = names.occurrences.find(overlaps);
    if (rival !== undefined) taken({ ...rival, file: names.file });
  } else if (target.kind !== "undeclared") {
    const isRival = (other: Occurrence): boolean =>
      target.kind === "global" && other.kind === "global"
        ? other.name.toLowerCase() === key
        : !other.local && other.name === name;
    for (const { file, occurrences } of project.indexed(name)) {
      const rival = occurrences.find(isRival);
      if (rival !== undefined) taken({ ...rival, file });
    }
    for (const { span } of registrationsOf({ ...target, name }, project)) taken(span);
    if (project.options.globals?.some((each) => each.toLowerCase() === key))
      refuse(`\`${name}\` is listed under \`globals\` in asl.json.`);
  }
}
