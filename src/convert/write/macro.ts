import { isPasted, isQuoted } from "../../asl/check/macros";
import { PrettyLayout } from "../../sqf/print/layout";
import { printSqf } from "../../sqf/print/printer";
import { holdsSqf } from "../../sqf/syntax/children";
import type { Expression, Statement } from "../../sqf/syntax/tree";
import type { WrittenMacro } from "../read/nodes";
import { write } from "./expression";
import type { Writer } from "./writer";

/** A name, a number or a path, which ASL hands to a macro as it is. */
const PLAIN_TEXT = /^(\w+|[\w.-]*\\[\w.\\-]*|\w[\w/-]*\.\w+|-[\d.]+)$/;

export function writeMacro(writer: Writer, node: WrittenMacro): string {
  const { name, args, places } = node;
  // The compiler puts in the number of the ASL's line.
  if (name === "__LINE__") return writer.backticks(node);
  if (args === undefined) return name;
  if (!writer.isIdiomatic) return writer.backticks(node);
  const hasSpaces = places.length > 1 && places[1].start - places[0].end > 1;
  return `${name}(${args.map((argument, index) => writeArgument(writer, node, argument, index)).join(hasSpaces ? ", " : ",")})`;
}

function writeArgument(
  writer: Writer,
  { known, places }: WrittenMacro,
  node: Expression,
  index: number,
): string {
  const place = places[index];
  const text = writer.textOf(place);
  if (
    node.kind === "variable" &&
    text === node.word.name &&
    node.word.isLocal &&
    writer.variable(text) !== text
  )
    return writer.backticks(place);
  if (PLAIN_TEXT.test(text)) return text;
  const isWhole = node.kind === "macro" || (node.kind === "string" && text[0] === '"');
  const isEvaluated =
    known !== undefined && !isQuoted(known.expansion, index) && !isPasted(known.expansion, index);
  // The compiler puts brackets round an operator, which another definition of the macro may show.
  const keepsShape = node.kind !== "binary" || node.keepsBrackets || known?.macro.hasRivals === false;
  const mayConvert =
    (isWhole || (isEvaluated && keepsShape) || isPrintedAs(node, text)) &&
    !holdsSqf(node, isSplitByPreprocessor);
  return mayConvert ? write(writer, node) : writer.backticks(place);
}

/** Whether the compiler would write it letter for letter, so that it does not matter what the macro does with it. */
function isPrintedAs(node: Expression, text: string): boolean {
  const isOdd = ({ kind }: Statement): boolean => kind === "invalid" || kind === "code" || kind === "macro";
  if (node.kind === "binary" && !node.keepsBrackets) return false;
  if (holdsSqf(node, isOdd)) return false;
  const printed = printSqf(
    { ...node, kind: "code", body: [node], terse: true },
    new PrettyLayout("", []),
  ).trimEnd();
  return printed === text;
}

/** The compiler would move what has a comma out of the argument. */
function isSplitByPreprocessor(node: Statement): boolean {
  return node.kind === "array" ? node.items.length > 1 : node.kind === "string" && node.value.includes(",");
}
