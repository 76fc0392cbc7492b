import { definitionName } from "../../asl/model/declared-types";
import { KEYWORDS } from "../../asl/syntax/tokens";
import { isBuiltInType } from "../../asl/types/annotation";
import { UserFault } from "../../project/files/fault";
import { languageOfPath } from "../../project/files/paths";
import { spanOf, type Span } from "../../source/file";
import type { MemberName } from "../names/members";
import { contentOf, scan, type Token } from "../text/tokens";
import { placeOf } from "./describe";
import { membersIn, referencesToMember, typesFor, type LocatedMember } from "./members";
import type { Question } from "./question";
import type { Renaming } from "./rename";

function refuse(reason: string): never {
  throw new UserFault(reason);
}

export function assertRenamable(target: MemberName): void {
  if (target.kind === "self") refuse("`self` is the instance, so its name is fixed.");
}

export function renameMember(target: MemberName, question: Question, newName: string): Renaming {
  assertRenamable(target);
  if (!/^[A-Za-z_]\w*$/.test(newName))
    refuse("A name holds only A to Z, digits and `_`, and starts with no digit.");
  const references = referencesToMember(target, question);
  if (target.kind === "type") assertTypeIsFree(target, question, newName);
  else assertMemberIsFree(target, references, question, newName);
  const edits = references.map(({ span }) => ({ span, text: newName }));
  return { edits, moves: [], doubts: mentionsLeft(target, references, question) };
}

function assertTypeIsFree({ owner }: MemberName, question: Question, name: string): void {
  if (KEYWORDS.has(name)) refuse(`\`${name}\` is a keyword of ASL.`);
  if (name.startsWith("_")) refuse("A type cannot be local, so its name does not start with `_`.");
  const other = typesFor(question).find(name)?.name;
  if (isBuiltInType(name) || (other !== undefined && other !== owner))
    refuse(`There is already a type \`${name}\`.`);
  for (const { file, occurrences } of question.project.indexed(name)) {
    const rival = occurrences.find((each) => each.name === name);
    if (rival !== undefined) refuse(`\`${name}\` is already in use at ${placeOf(spanOf(file, rival))}.`);
  }
}

function assertMemberIsFree(
  target: MemberName,
  references: readonly LocatedMember[],
  question: Question,
  name: string,
): void {
  const types = typesFor(question);
  const [root] = target.identity.split(".");
  if (name === "new" || name === "func") refuse(`In a class, \`${name}\` is a keyword.`);
  const heirs = types
    .all()
    .filter((each) => each.name === root || types.lineageOf(each.name).some((base) => base.name === root));
  const family = [...heirs, ...types.lineageOf(root)];
  const rival = family.find(({ members }) =>
    members.some((each) => each !== target.text && each.toLowerCase() === name.toLowerCase()),
  );
  if (rival !== undefined) refuse(`\`${rival.name}\` already has a member \`${name}\`.`);
  if (question.project.options.commands.find(name) === undefined) return;
  // After a dot, a command gives way only to a method of a class that is known.
  const isMethod = family.some(({ methods }) => methods.includes(target.text));
  const unsure = references.find(
    ({ name: { isGuess }, span }) =>
      (isGuess || !isMethod) && /^\s*\(/.test(span.file.text.slice(span.end, span.end + 80)),
  );
  if (unsure !== undefined)
    refuse(`\`${name}\` is a command, which the code at ${placeOf(unsure.span)} would call instead.`);
}

/** SQF names a member in a string and a class by its function, and a value of unknown type may have the member. */
function mentionsLeft(
  target: MemberName,
  references: readonly LocatedMember[],
  { project }: Question,
): Span[] {
  const { kind, text, owner } = target;
  const name = kind === "type" ? owner : text;
  const changed = new Set(references.map(({ span }) => `${span.start} ${span.file.path}`));
  const files = project.parts.listing.editable.flatMap((path) => project.parts.read(path) ?? []);
  return files
    .filter((file) => file.text.includes(name))
    .flatMap((file) => {
      const language = languageOfPath(file.path);
      const known = new Set(language === "asl" ? membersIn(file, project).map(({ start }) => start) : []);
      const mayMeanIt = (token: Token): boolean => {
        if (token.kind === "string") return contentOf(token) === name;
        if (kind === "type") return token.key === definitionName(name).toLowerCase();
        return (
          token.text === name &&
          token.previous?.key === "." &&
          !known.has(token.start) &&
          !project.options.commands.find(name)
        );
      };
      return scan(file.text, language)
        .tokens.filter((token) => mayMeanIt(token) && !changed.has(`${token.start} ${file.path}`))
        .map((token) => spanOf(file, token));
    });
}
