import { checkAsl } from "../../asl/check/check";
import { bindingOf } from "../../asl/model/meaning";
import type { Node } from "../../asl/syntax/ast";
import { walk } from "../../asl/syntax/children";
import { parseAsl } from "../../asl/syntax/parse";
import { KEYWORDS } from "../../asl/syntax/tokens";
import type { Inference } from "../../asl/types/inference";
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
  const found = firstType(names.file, project, (node, types) => {
    const binding =
      (node.kind === "name" || node.kind === "call") && starts.has(node.start) ? bindingOf(node) : undefined;
    return binding && types.ofBinding(binding);
  });
  return (
    found ??
    project.parts.compilation.lookupFor(names.file.path)(target.name.toLowerCase()).at(0)?.type ??
    UNKNOWN
  );
}

/** The types of the ASL value before the `.` at the cursor. Its line is rewritten to a statement that parses. */
export function receiverTypes(question: Question): TypeSet {
  const { project, names, cursor } = question;
  const { file } = names;
  const last = cursor.before?.previous;
  if (last === undefined) return ANY;
  let first = last.partner ?? last;
  for (let link = linkBefore(first); link !== undefined; link = linkBefore(first))
    first = link.partner ?? link;
  let lead = first;
  while (lead.previous !== undefined && !/^[;{}]$/.test(lead.previous.key)) lead = lead.previous;
  const lineEnd = file.text.indexOf("\n", cursor.offset);
  const rest = lineEnd < 0 ? "" : file.text.slice(lineEnd);
  const text = `${file.text.slice(0, lead.start)}${file.text.slice(first.start, last.end)};${rest}`;
  const type = firstType({ path: file.path, text }, project, (node, types) =>
    node.kind === "evaluation" && node.start === lead.start ? types.of(node.expression) : undefined,
  );
  if (first !== last || (type !== undefined && !isUnknown(type))) return type?.types ?? ANY;
  return unchangedParameterType(names.outline.find(last.key, last.start), question)?.types ?? ANY;
}

/** In a chain such as `a.b(c)[0]`, the last token of the part before `token`. */
function linkBefore({ key, previous }: Token): Token | undefined {
  if (previous?.key === ".") return previous.previous;
  const continues =
    (key === "(" || key === "[") && previous !== undefined && /^([)\]]|\w+)$/.test(previous.key);
  return continues && !KEYWORDS.has(previous.text) ? previous : undefined;
}

function firstType(
  file: SourceFile,
  { options, parts }: Snapshot,
  typeOf: (node: Node, types: Inference) => ValueType | undefined,
): ValueType | undefined {
  const { program } = parseAsl(file);
  const { types } = checkAsl(file, program, {
    ...options,
    lookupGlobal: parts.compilation.lookupFor(file.path),
  });
  let found: ValueType | undefined;
  walk(program.statements, (node) => (found ??= typeOf(node, types)) === undefined);
  return found;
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
