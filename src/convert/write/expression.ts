import { holdsSqf } from "../../sqf/syntax/children";
import type { Binary, Expression, Unary } from "../../sqf/syntax/tree";
import { controlOf } from "../read/control";
import { isUnseen, needsItsBrackets, type WrittenMacro } from "../read/nodes";
import { writeBinaryCommand, writeUnaryCommand } from "./command";
import { isChoice } from "./ending";
import { Form } from "./forms";
import { writeCodeValue } from "./function";
import { asConditional, writeConditional } from "./if";
import { writeItems, writeNumber, writeString } from "./literal";
import { writeMacro } from "./macro";
import { asOperator, asSign } from "./operator";
import { writeControl } from "./statement";
import { Binds, Ending, postfix, type Phrase, type Writer } from "./writer";

/** @param least how tightly it must hold together to need no brackets */
export function write(writer: Writer, node: Expression, least = Binds.Choice): string {
  if (node.kind === "number") return writeNumber(node.text);
  const { text, binds } = phraseOf(writer, node);
  return binds < least ? `(${text})` : text;
}

/** The operand of a command, where brackets that are left out would change what a macro's text joins up with. */
export function writeOperand(writer: Writer, node: Expression, least: Binds): string {
  // The compiler itself puts brackets round a macro that has arguments.
  const keeps = node.kind !== "macro" && needsItsBrackets(node, writer.written);
  return keeps ? `(${write(writer, node)})` : write(writer, node, least);
}

function phraseOf(writer: Writer, node: Expression): Phrase {
  if (
    writer.form === Form.Guarded &&
    node.kind !== "string" &&
    !holdsSqf(node, ({ kind }) => kind === "code")
  )
    return postfix(writer.backticks(node));
  switch (node.kind) {
    case "number":
      return postfix(writeNumber(node.text));
    case "string":
      return postfix(writeString(writer, node));
    case "variable":
      return postfix(writer.variable(node.word.name));
    case "nular":
      return postfix(node.command.name);
    case "array":
      return postfix(`[${writeItems(writer, node)}]`);
    case "code":
      return postfix(writeCodeValue(writer, node));
    case "macro":
      return postfix(writeMacro(writer, node as WrittenMacro));
    case "invalid":
      return postfix(writer.backticks(node));
    default:
      return writeUse(writer, node);
  }
}

function writeUse(writer: Writer, node: Unary | Binary): Phrase {
  const control = writer.form <= Form.Plain ? controlOf(node) : undefined;
  if (control !== undefined && isChoice(control)) {
    const parts = asConditional(writer, control);
    if (parts !== undefined) return writeConditional(writer, parts);
    return { text: writeControl(writer, control, { ending: Ending.Value }, true), binds: Binds.Choice };
  }
  if (hasLooseMacro(writer, node)) return postfix(writer.backticks(node));
  if (node.kind === "unary") return asSign(writer, node) ?? writeUnaryCommand(writer, node);
  return asOperator(writer, node) ?? writeBinaryCommand(writer, node);
}

/** The compiler would put brackets round such an operand, and only the missing header knows if they change it. */
function hasLooseMacro({ written }: Writer, node: Unary | Binary): boolean {
  const isLoose = (side: Expression): boolean =>
    side.kind === "macro" && !side.keepsBrackets && isUnseen(side, written);
  return written.lacksHeader && (isLoose(node.right) || (node.kind === "binary" && isLoose(node.left)));
}
