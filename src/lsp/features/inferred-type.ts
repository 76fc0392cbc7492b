import type { CheckedAsl } from "../../asl/check/check";
import { bindingOf } from "../../asl/model/meaning";
import { walk } from "../../asl/syntax/children";
import { KEYWORDS } from "../../asl/syntax/tokens";
import { isUnknown } from "../../game/types/type-relations";
import { ANY, type TypeSet } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import type { SourceFile } from "../../source/file";
import { checkSqf } from "../../sqf/check";
import { isSameName, type Occurrence } from "../names/occurrence";
import type { Local } from "../names/outline";
import type { Token } from "../text/tokens";
import type { Snapshot } from "../workspace/snapshot";
import { handlerParameterType } from "./handler-parameters";
import { checkInProject } from "./members";
import type { Question } from "./question";

export function inferredType(target: Occurrence, question: Question): ValueType {
  const { names } = question;
  const inferred = names.language === "sqf" ? sqfType(target, question) : aslType(target, question);
  return (isUnknown(inferred) && unchangedParameterType(target.local, question)) || inferred;
}

function unchangedParameterType(local: Local | undefined, question: Question): ValueType | undefined {
  const isAssigned = question.names.occurrences.some(
    (each) => each.local === local && each.role === "assignment",
  );
  return isAssigned ? undefined : handlerParameterType(local, question);
}

function aslType(target: Occurrence, { project, names }: Question): ValueType {
  // The statement at the cursor may not parse, but a variable has one type wherever it stands.
  const starts = new Set(
    names.occurrences.filter((each) => isSameName(each, target)).map(({ start }) => start),
  );
  const { checked, program } = checkInProject(names.file, project);
  let found: ValueType | undefined;
  walk(program.statements, (node) => {
    const binding =
      (node.kind === "name" || node.kind === "call") && starts.has(node.start) ? bindingOf(node) : undefined;
    return (found ??= binding && checked.types.ofBinding(binding)) === undefined;
  });
  return (
    found ??
    project.parts.compilation.lookupFor(names.file.path)(target.name.toLowerCase()).at(0)?.type ??
    UNKNOWN
  );
}

/** The ASL value before a dot. */
interface Receiver {
  readonly type: ValueType;
  readonly checked?: CheckedAsl;
}

/** The text is half typed, so it is mended: by a name after the dot, or else by making the value its line's only statement. */
export function receiverBefore(dot: Token, question: Question): Receiver {
  const { project, names } = question;
  const { path, text } = names.file;
  const last = dot.previous;
  if (last === undefined) return { type: UNKNOWN };
  let first = last.partner ?? last;
  for (let link = linkBefore(first); link !== undefined; link = linkBefore(first))
    first = link.partner ?? link;
  let lead = first;
  while (lead.previous !== undefined && !/^[;{}]$/.test(lead.previous.key)) lead = lead.previous;
  const lineEnd = text.includes("\n", dot.end) ? text.indexOf("\n", dot.end) : text.length;
  const closers = text.slice(dot.end, lineEnd).replace(/\{[^{}]*\}|[^}]/g, "");
  const alone = `${text.slice(0, lead.start)}${text.slice(first.start, dot.end)}`;
  const found =
    receiverAt({ path, text: `${text.slice(0, dot.end)}x${text.slice(dot.end)}` }, dot.end, project) ??
    receiverAt({ path, text: `${alone}x;${closers}${text.slice(lineEnd)}` }, alone.length, project);
  if (first !== last || (found !== undefined && !isUnknown(found.type))) return found ?? { type: UNKNOWN };
  return { type: unchangedParameterType(names.outline.find(last.key, last.start), question) ?? UNKNOWN };
}

/** @param start where the name after the dot starts */
function receiverAt(file: SourceFile, start: number, project: Snapshot): Receiver | undefined {
  const { checked, program } = checkInProject(file, project);
  let found: Receiver | undefined;
  walk(program.statements, (node) => {
    if (node.kind === "field" && node.name.start === start)
      found = { type: checked.types.of(node.target), checked };
    if (node.kind === "method" && node.method.start === start)
      found = { type: checked.types.of(node.receiver), checked };
  });
  return found;
}

/** In a chain such as `a.b(c)[0]`, the last token of the part before `token`. */
function linkBefore({ key, previous }: Token): Token | undefined {
  if (previous?.key === ".") return previous.previous;
  if (previous?.text === "new" && /^\w/.test(key)) return previous;
  const continues =
    (key === "(" || key === "[") && previous !== undefined && /^([)\]]|\w+)$/.test(previous.key);
  return continues && !KEYWORDS.has(previous.text) ? previous : undefined;
}

/** A syntax error makes the analyzer forget types, so then the last value that was written counts. */
function sqfType(target: Occurrence, { project, names }: Question): ValueType {
  const observed = new Map<string, TypeSet>();
  const { diagnostics } = checkSqf(names.file, {
    ...project.options,
    observeTypes({ file, start, end }, types) {
      const quotes = /["']/.test(file.text[start]) ? 1 : 0;
      if (file.path === names.file.path) observed.set(`${start + quotes} ${end - quotes}`, types);
    },
  });
  const typesAt = ({ start, end }: Occurrence): TypeSet | undefined => observed.get(`${start} ${end}`);
  const isBroken = (typesAt(target) ?? ANY) === ANY && diagnostics.some(({ blocking }) => blocking);
  const isWrite = (each: Occurrence): boolean => each.role !== "use" && isSameName(each, target);
  const latest = isBroken
    ? names.occurrences.findLast((each) => each.start <= target.start && isWrite(each))
    : target;
  return { types: (latest && typesAt(latest)) ?? ANY };
}
