/* Finds and describes classes, enums and their members. */
import { checkAsl, type CheckedAsl } from "../../asl/check/check";
import { DeclaredTypes } from "../../asl/model/declared-types";
import type { Block } from "../../asl/syntax/ast";
import { parseAsl } from "../../asl/syntax/parse";
import type { FoundMember } from "../../asl/types/classes";
import type { FunctionSignature } from "../../game/globals";
import { describeType, isUnknown } from "../../game/types/type-relations";
import { isAsl } from "../../project/files/paths";
import { spanOf, type SourceFile, type Span } from "../../source/file";
import { memberNames, type MemberName } from "../names/members";
import type { FunctionHead } from "../names/outline";
import { touches } from "../text/cursor";
import type { Snapshot } from "../workspace/snapshot";
import { codeBlock, commentFor, describeDefinition, describeFunction } from "./describe";
import type { Question } from "./question";

export interface LocatedMember {
  readonly span: Span;
  readonly name: MemberName;
}

/** Reads a file with all that the project's other files declare. */
export function checkInProject(
  file: SourceFile,
  { options, parts }: Snapshot,
): { checked: CheckedAsl; program: Block } {
  const { program } = parseAsl(file);
  return {
    program,
    checked: checkAsl(file, program, { ...options, lookupGlobal: parts.compilation.lookupFor(file.path) }),
  };
}

/** The classes and enums that a file can use. */
export function typesFor({ project, names }: Question): DeclaredTypes {
  const types = new DeclaredTypes(project.parts.compilation.lookupFor(names.file.path));
  for (const node of names.outline.types) types.add(node);
  return types;
}

export function membersIn(file: SourceFile, project: Snapshot): MemberName[] {
  const { checked, program } = checkInProject(file, project);
  return memberNames(checked, program);
}

export function memberAt(question: Question): MemberName | undefined {
  const { project, names, cursor } = question;
  const { word } = cursor;
  if (word?.language !== "asl" || (word.previous?.key !== "." && !names.outline.typeNames.has(word.start)))
    return undefined;
  return membersIn(names.file, project).find((each) => touches(each, cursor.offset));
}

export function referencesToMember(target: MemberName, { project, names }: Question): LocatedMember[] {
  const word = new RegExp(`\\b${target.kind === "member" ? target.text : target.owner}\\b`, "i");
  const others = project.parts.listing.editable.filter((path) => isAsl(path) && path !== names.file.path);
  return [names.file, ...others.flatMap((path) => project.parts.read(path) ?? [])]
    .filter(({ text }) => word.test(text))
    .flatMap((file) =>
      membersIn(file, project)
        .filter(({ identity, kind }) => identity === target.identity && kind !== "self")
        .map((name) => ({ span: spanOf(file, name), name })),
    );
}

/** The declaration that the name leads to, which for a member is the nearest. */
export function declarationOfMember(target: MemberName, question: Question): Span | undefined {
  return referencesToMember(target, question).find(
    ({ name }) => name.isDeclaration && name.owner === target.owner,
  )?.span;
}

export function describeMember(target: MemberName, question: Question): string {
  const { kind, owner, text } = target;
  const { context, types } = checkInProject(question.names.file, question.project).checked;
  const declared = context.declaredTypes.find(owner);
  let title = `class ${owner}${declared?.base === undefined ? "" : ` : ${declared.base}`}`;
  if (kind === "self") return codeBlock("asl", `self: ${owner}`);
  if (declared?.kind === "enum")
    title =
      kind === "type" ? `enum ${owner} { ${declared.members.join(", ")} }` : `${owner}.${text} // "${text}"`;
  else {
    const member =
      kind === "type" ? types.classes.constructorsOf(owner).at(0) : types.classes.member(owner, text);
    if (member !== undefined)
      title =
        kind === "type"
          ? `${title}\n${describeFunction(`new ${owner}`, headOf(member.signature!), "asl")}`
          : summaryOf(member);
  }
  const span = declarationOfMember(target, question);
  const comment = span && commentFor(span);
  return [codeBlock("asl", title), comment && codeBlock("text", comment), span && describeDefinition(span)]
    .filter(Boolean)
    .join("\n\n");
}

export function summaryOf({ owner, name, type, signature }: FoundMember): string {
  const fullName = `${owner.name}.${name}`;
  return signature
    ? `func ${describeFunction(fullName, headOf(signature), "asl")}`
    : `(field) ${fullName}: ${describeType(type)}`;
}

export function headOf({ parameters, result }: FunctionSignature): FunctionHead {
  return {
    parameters: parameters.map(
      ({ name, type, optional }) =>
        name + (optional ? "?" : "") + (isUnknown(type) ? "" : `: ${describeType(type)}`),
    ),
    result: isUnknown(result) ? undefined : describeType(result),
    end: 0,
  };
}
