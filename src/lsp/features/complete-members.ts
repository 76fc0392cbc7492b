import {
  CompletionItemKind as Kind,
  InsertTextFormat,
  type CompletionItem,
} from "vscode-languageserver/node";
import type { CheckedAsl } from "../../asl/check/check";
import { classesOf } from "../../asl/types/classes";
import type { ValueType } from "../../game/types/value-type";
import type { Token } from "../text/tokens";
import { commandItems } from "./complete-commands";
import { receiverBefore } from "./inferred-type";
import { summaryOf, typesFor } from "./members";
import type { Question } from "./question";

/** The members of an enum or an instance, or else the commands that take the value. */
export function itemsAfterDot(
  dot: Token,
  question: Question,
  fits: (name: string) => boolean,
  hasSnippets: boolean,
): CompletionItem[] {
  const { names, cursor } = question;
  const owner = dot.previous?.previous?.key === "." ? undefined : dot.previous;
  const enumeration = owner && typesFor(question).enumNamed(owner.text);
  if (enumeration !== undefined)
    return enumeration.members
      .filter(fits)
      .map((label) => ({ label, kind: Kind.EnumMember, detail: enumeration.name }));
  const { type, checked } = receiverBefore(dot, question);
  if (checked === undefined || classesOf(type).length === 0)
    return commandItems(question, "method", fits, hasSnippets, type.types);
  const hasBrackets = names.file.text[cursor.word?.end ?? cursor.offset] === "(";
  return memberItems(type, checked, hasSnippets && !hasBrackets).filter(({ label }) => fits(label));
}

function memberItems(type: ValueType, checked: CheckedAsl, wantsBrackets: boolean): CompletionItem[] {
  const { declaredTypes } = checked.context;
  const classes = classesOf(type);
  const names = new Set(
    classes.flatMap((each) => declaredTypes.lineageOf(each)).flatMap(({ members }) => members),
  );
  return [...names].map((label) => {
    const [member] = checked.types.classes.membersOf(type, label);
    const item = { label, kind: member.signature ? Kind.Method : Kind.Field, detail: summaryOf(member) };
    if (member.signature === undefined || !wantsBrackets) return item;
    const stops = member.signature.parameters
      .filter(({ optional }) => !optional)
      .map(({ name }, index) => `\${${index + 1}:${name}}`);
    return {
      ...item,
      insertText: `${label}(${stops.join(", ")})`,
      insertTextFormat: InsertTextFormat.Snippet,
    };
  });
}
