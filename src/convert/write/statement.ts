import { givesNothing } from "../../sqf/syntax/effects";
import type { Expression, Statement } from "../../sqf/syntax/tree";
import type { Control } from "../read/control";
import { asBinary, isOpen } from "../read/nodes";
import { writeAssignment, writeDeclaration, writeElementAssignment } from "./assignment";
import { writeBlock } from "./block";
import { isReturnable, meansValue, returnsFromArms } from "./ending";
import { write } from "./expression";
import { Form } from "./forms";
import { writeCode } from "./function";
import { asConditional, writeExit, writeIf } from "./if";
import { writeLoop } from "./loops";
import { writeUnpacking } from "./pattern";
import { writeSwitch } from "./switch";
import { writeTry } from "./try";
import { Binds, Ending, type Place, type Writer } from "./writer";

export function writeStatement(writer: Writer, node: Statement, place: Place, isLast: boolean): string {
  if (node.kind === "directive" || node.kind === "comment")
    return writer.isIdiomatic
      ? writer.comments.verbatim(node)
      : `${writer.backticks(node).replace(/`$/, "\n`")}`;
  if (node.kind === "invalid" || writer.form === Form.Raw) return writer.backticks(node) + terminator(node);
  if (node.kind === "assignment") return writeAssignment(writer, node);
  const labelled = asBinary(node, ":");
  // ASL has no way to write `:` outside a usual `switch`. Backticks that end their line get no `;`.
  if (labelled?.right.kind === "code" && writer.isIdiomatic)
    return `${writer.backticks({ start: node.start, end: labelled.nameStart + 1 })}\n${writeCode(writer, labelled.right)};`;
  const expression = node as Expression;
  const { ending } = place;
  const control = writer.controlOf(node);
  const givesResult = isLast && (ending === Ending.Result || ending === Ending.Body) && !givesNothing(node);
  if (
    givesResult &&
    control !== undefined &&
    !asConditional(writer, control) &&
    returnsFromArms(writer, node)
  )
    return writeControl(writer, control, { ending: Ending.Result }, isLast);
  const isLastCall = ending === Ending.Body && control === undefined && !meansValue(node);
  if (givesResult && !isLastCall && isReturnable(writer, node)) return `return ${write(writer, expression)};`;
  const endsValue = isLast && (ending === Ending.Value || ending === Ending.CaseValue);
  const isValue = endsValue && meansValue(node);
  if (control?.kind === "exit") return writeExit(writer, control, place, isLast);
  if (control !== undefined && !(isValue && asConditional(writer, control))) {
    const inner = endsValue ? Ending.Value : Ending.Statements;
    return writeControl(writer, control, { ending: inner, mayJump: place.mayJump }, isLast);
  }
  if (givesResult) return `${write(writer, expression)};`;
  return (
    writeSimple(writer, expression, place) + (isValue && ending === Ending.Value ? "" : terminator(node))
  );
}

/** @param arms the place of its blocks */
export function writeControl(writer: Writer, control: Control, arms: Place, isLast: boolean): string {
  const { ending } = arms;
  switch (control.kind) {
    case "if":
      return writeIf(writer, control, arms);
    case "exit":
      return writeExit(writer, control, arms, true);
    case "switch":
      return writeSwitch(writer, control, { ending });
    case "try":
      return writeTry(writer, control, { ending });
    case "with":
      return `with ${write(writer, control.namespace)} ${writeBlock(writer, control.body, { ending })}`;
    case "wait":
      return `waituntil ${writeBlock(writer, control.body, { ending: Ending.Value })}`;
    default:
      return writeLoop(writer, control, isLast);
  }
}

function writeSimple(writer: Writer, node: Expression, place: Place): string {
  if (node.kind === "nular" && (node.command.key === "break" || node.command.key === "continue"))
    return place.mayJump && writer.isIdiomatic ? node.command.name : `${node.command.name}()`;
  const special = writer.isIdiomatic
    ? (writeUnpacking(writer, node) ??
      writeDeclaration(writer, node) ??
      writeElementAssignment(writer, asBinary(node, "set")))
    : undefined;
  return special ?? write(writer, node, Binds.Choice);
}

function terminator(node: Statement): string {
  return isOpen(node) ? "" : ";";
}
