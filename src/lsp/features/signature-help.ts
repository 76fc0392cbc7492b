import type { SignatureHelp, SignatureInformation } from "vscode-languageserver/node";
import type { FoundMember } from "../../asl/types/classes";
import type { Command } from "../../game/commands/command";
import { describeParameter, parametersOf, usagesOf, type Usage } from "../../game/commands/usage";
import { opensParameters } from "../names/broken-statements";
import type { Occurrence } from "../names/occurrence";
import { aslTakerOf, endsOperand, sqfTakerNamed, sqfTakerOf, type Taker } from "../text/operands";
import type { Token } from "../text/tokens";
import { definitionsOf } from "./definition";
import { commentFor, describeFunction, describeUsage } from "./describe";
import { receiverBefore } from "./inferred-type";
import { checkInProject, headOf, typesFor } from "./members";
import { computedAmong, isInAsl, type Question } from "./question";

const CALLERS = new Set(["call", "spawn", "remoteexec", "remoteexeccall"]);
/** Their operands are blocks and conditions, where a signature would be in the way. */
const CONTROL = new Set(["if", "then", "else", "do", "while", "switch", "case", "private", "exitwith"]);

/** Goes outwards from the cursor to the first call, but not out of a block. */
export function signatureHelpAt(question: Question): SignatureHelp | undefined {
  const { cursor } = question;
  if (cursor.isInComment) return undefined;
  const isAsl = isInAsl(question);
  let help = isAsl ? undefined : helpAfterCommand(question);
  let { position } = cursor;
  for (let { opener } = cursor; !help && opener && opener.key !== "{"; { position, opener } = opener) {
    help = macroHelp(opener, position, question) ?? (isAsl ? aslHelp : sqfHelp)(opener, position, question);
  }
  return help;
}

function macroHelp(
  { key, previous }: Token,
  position: number,
  { names }: Question,
): SignatureHelp | undefined {
  const macro = key === "(" && previous?.kind === "word" ? names.macros.find(previous.text) : undefined;
  if (macro?.parameters === undefined) return undefined;
  return helpOf([signature(`${macro.name}(${macro.parameters.join(", ")})`, macro.parameters, position)], 0);
}

function aslHelp(opener: Token, position: number, question: Question): SignatureHelp | undefined {
  const taker = aslTakerOf(opener);
  if (taker === undefined || opensParameters(opener)) return undefined;
  const member = memberCalledBy(taker.name, question);
  if (member?.signature !== undefined) {
    const head = headOf(member.signature);
    return helpOf([signature(describeFunction(taker.name.text, head, "asl"), head.parameters, position)], 0);
  }
  const callee = calleeNamed(taker.name, question);
  if (callee !== undefined) return functionHelp(callee, position, question);
  const command = question.project.options.commands.find(taker.name.text);
  if (command === undefined || CONTROL.has(command.key) || /^(for|foreach|catch)$/.test(taker.name.text))
    return undefined;
  // One pair of brackets may be all of a unary call or the first half of a binary one.
  const isOpenEnded = taker.left === undefined && taker.side === "right";
  const sideOf = ({ arity }: Usage): Taker["side"] | undefined => {
    if (arity === "binary") return isOpenEnded ? "left" : taker.side;
    return arity === "unary" && (isOpenEnded || command.binary.length === 0 || taker.left?.key === "(")
      ? "right"
      : undefined;
  };
  return commandHelp(command, sideOf, position, true, question);
}

function memberCalledBy({ text, previous }: Token, question: Question): FoundMember | undefined {
  if (previous?.text === "new")
    return checkInProject(question.names.file, question.project)
      .checked.types.classes.constructorsOf(text)
      .at(0);
  if (previous?.key !== "." || typesFor(question).withMember(text).length === 0) return undefined;
  const { type, checked } = receiverBefore(previous, question);
  return checked?.types.classes.membersOf(type, text).at(0);
}

/** The cursor is in the operand after a command's name, and in no brackets of that operand. */
function helpAfterCommand(question: Question): SignatureHelp | undefined {
  const { cursor, project } = question;
  const { commands } = project.options;
  const name = cursor.isInString ? cursor.before?.previous : cursor.before;
  if (name?.kind !== "word" || endsOperand(name, commands)) return undefined;
  return sqfCommandHelp(sqfTakerNamed(name, commands), 0, false, question);
}

function sqfHelp(opener: Token, position: number, question: Question): SignatureHelp | undefined {
  const taker = sqfTakerOf(opener, question.project.options.commands);
  if (taker === undefined) return undefined;
  const { next } = taker.name;
  const name = next?.key === "[" ? next.next : next;
  const callee =
    taker.side === "left" && CALLERS.has(taker.name.key) && name ? calleeNamed(name, question) : undefined;
  return (
    (callee && functionHelp(callee, position, question)) ??
    sqfCommandHelp(taker, position, opener.key === "[", question)
  );
}

function sqfCommandHelp(
  { name, side, left }: Taker,
  position: number,
  isList: boolean,
  question: Question,
): SignatureHelp | undefined {
  const command = question.project.options.commands.find(name.text);
  if (command === undefined || CONTROL.has(command.key)) return undefined;
  const isBinary =
    command.unary.length === 0 || (command.binary.length > 0 && (side === "left" || left !== undefined));
  return commandHelp(
    command,
    ({ arity }) => ((arity === "binary") === isBinary ? side : undefined),
    position,
    isList,
    question,
  );
}

/** @param sideOf the side of a form that the cursor is on, or nothing for a form that does not fit */
function commandHelp(
  command: Command,
  sideOf: (form: Usage) => Taker["side"] | undefined,
  position: number,
  isList: boolean,
  question: Question,
): SignatureHelp | undefined {
  const language = isInAsl(question) ? "asl" : "sqf";
  const fitting = usagesOf(command).flatMap((form) => {
    const side = sideOf(form);
    if (side === undefined) return [];
    const [left, right] = [parametersOf(form.left), parametersOf(form.right)];
    const own = side === "left" ? left : right;
    const hasRoom = position < own.length || own.at(-1)?.name === "...";
    const hasShape = language === "asl" || Array.isArray(form[side]) === isList;
    const active = (side === "left" ? 0 : left.length) + Math.min(position, own.length - 1);
    const label = describeUsage(command.name, form, language);
    return {
      fit: Number(hasRoom) * 2 + Number(hasShape),
      ...signature(label, [...left, ...right].map(describeParameter), active),
    };
  });
  if (fitting.length === 0) return undefined;
  const best = Math.max(...fitting.map(({ fit }) => fit));
  const signatures = fitting.map(({ label, parameters, activeParameter }) => ({
    label,
    parameters,
    activeParameter,
  }));
  return helpOf(
    signatures,
    fitting.findIndex(({ fit }) => fit === best),
  );
}

/** The variable at a token: a word, a string that names it, or a macro that makes it. */
function calleeNamed({ start, kind }: Token, { names }: Question): Occurrence | undefined {
  const at = kind === "string" ? start + 1 : start;
  const written = names.occurrences.find(
    (each) => each.start === at && each.kind !== "macro" && !each.isComputed,
  );
  return (
    written ??
    computedAmong(
      names.occurrences.filter((each) => each.start === at),
      at,
    )
  );
}

function functionHelp(
  callee: Occurrence,
  position: number,
  { names, project }: Question,
): SignatureHelp | undefined {
  const { head, span } = definitionsOf(callee, names, project).find((each) => each.head !== undefined) ?? {};
  if (head === undefined || span === undefined) return undefined;
  const label = describeFunction(callee.name, head, names.language);
  return helpOf([{ ...signature(label, head.parameters, position), documentation: commentFor(span) }], 0);
}

function signature(
  label: string,
  parameters: readonly string[],
  activeParameter: number,
): SignatureInformation {
  return { label, parameters: parameters.map((text) => ({ label: text })), activeParameter };
}

function helpOf(signatures: SignatureInformation[], activeSignature: number): SignatureHelp {
  return { signatures, activeSignature, activeParameter: signatures[activeSignature].activeParameter };
}
