import { KEYWORDS } from "../../asl/syntax/tokens";
import { describeType, isUnknown } from "../../game/types/type-relations";
import { textOf, type Range } from "../../source/file";
import { useRange } from "../names/macro-uses";
import type { Occurrence } from "../names/occurrence";
import { definitionsOf } from "./definition";
import {
  codeBlock,
  commentFor,
  describeCommand,
  describeFunction,
  describeDefinition,
  wikiLink,
} from "./describe";
import { gameNamesAt } from "./game-names";
import { inferredType } from "./inferred-type";
import { describeMember, memberAt } from "./members";
import { occurrenceAt, type Question } from "./question";

interface Hover {
  readonly range: Range;
  readonly markdown: string;
}

export function hoverAt(question: Question): Hover | undefined {
  const { project, names, cursor } = question;
  const text = cursor.isInString ? gameNamesAt(question).find(({ detail }) => detail) : undefined;
  if (text?.detail && cursor.before)
    return { range: cursor.before, markdown: codeBlock("text", text.detail) };
  const member = memberAt(question);
  if (member !== undefined) return { range: member, markdown: describeMember(member, question) };
  const target = occurrenceAt(names, cursor.offset);
  if (target === undefined || target.isComputed) {
    const token = cursor.word ?? operatorAt(question);
    const isKeyword =
      token?.language === "asl" && (KEYWORDS.has(token.text) || names.outline.typeNames.has(token.start));
    const command = token && !isKeyword ? project.options.commands.find(token.text) : undefined;
    const isPasted = target !== undefined && token?.previous?.key === "(" && target.name.endsWith(token.text);
    if (token && command && !isPasted)
      return { range: token, markdown: describeCommand(command, token.language) };
  }
  if (target === undefined) return undefined;
  const paragraphs =
    target.kind === "macro" ? describeMacro(target, question) : describeVariable(target, question);
  return { range: target, markdown: paragraphs.filter(Boolean).join("\n\n") };
}

/** In SQF an operator is a command like any other. */
function operatorAt({ cursor }: Question): Question["cursor"]["word"] {
  const token = cursor.before?.next;
  return token?.kind === "mark" && token.language === "sqf" && token.start === cursor.offset
    ? token
    : undefined;
}

function describeMacro({ name, role }: Occurrence, { names, cursor }: Question): (string | undefined)[] {
  const macro = names.macros.find(name);
  if (macro === undefined) return [codeBlock("sqf", name), "This macro is not defined here."];
  const { definition } = macro;
  const isUse = role === "use" && cursor.word !== undefined && cursor.directive === undefined;
  const use = isUse ? textOf({ ...useRange(cursor.word, macro), file: names.file }) : name;
  const expansion = names.macros.expand(use).trim();
  return [
    codeBlock("sqf", definition ? textOf(definition) : name),
    expansion === use
      ? undefined
      : `${macro.varies ? "May expand" : "Expands"} to\n\n${codeBlock("sqf", expansion)}`,
    definition ? describeDefinition(definition) : "A macro of the game or of the settings.",
  ];
}

function describeVariable(target: Occurrence, question: Question): (string | undefined)[] {
  const { project, names } = question;
  const { name, kind, local } = target;
  const definitions = definitionsOf(target, names, project);
  const definition = definitions.find(({ head }) => head !== undefined) ?? definitions.at(0);
  const type = inferredType(target, question);
  const returned =
    type.detail?.kind === "code" && !isUnknown(type.detail.result)
      ? describeType(type.detail.result)
      : undefined;
  const head = definition?.head && { ...definition.head, result: definition.head.result ?? returned };
  const role = local?.isParameter ? "parameter" : kind === "global" ? "global" : "local";
  const title = head
    ? (names.language === "asl" ? "func " : "") + describeFunction(name, head, names.language)
    : `(${role}) ${name}: ${describeType(type)}`;
  const comment = definition && !local?.isParameter ? commentFor(definition.span) : undefined;
  return [
    codeBlock(names.language, title),
    comment && codeBlock("text", comment),
    definition && kind === "global" ? describeDefinition(definition.span) : undefined,
    !definition && /^BIS_fnc_/i.test(name) ? wikiLink(`BIS_fnc_${name.slice("BIS_fnc_".length)}`) : undefined,
  ];
}
