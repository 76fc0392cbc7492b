import { takesHandler } from "../../asl/check/operands";
import type { Command } from "../../game/commands/command";
import { syntaxesOf } from "../../game/commands/facts";
import { BOOL } from "../../game/types/type-set";
import type { Binary, Expression, Unary } from "../../sqf/syntax/tree";
import { isUnseen } from "../read/nodes";
import { LOGIC } from "./booleans";
import { write, writeOperand } from "./expression";
import { asFunction, writeCode, writeElementFunction } from "./function";
import { asHashMap, asTemplate, writeItems } from "./literal";
import { Binds, postfix, withoutKeyword, type Phrase, type Writer } from "./writer";

const RUNS_FOR_EACH = new Set(["select", "apply", "findif"]);
const listsArguments = new Map<string, boolean>();

export function writeUnaryCommand(writer: Writer, node: Unary): Phrase {
  const { command, right } = node;
  const { key } = command;
  const literal = !writer.isIdiomatic
    ? undefined
    : key === "format"
      ? asTemplate(writer, right)
      : key === "createhashmapfromarray"
        ? asHashMap(writer, right)
        : undefined;
  return postfix(
    literal ?? `${key === "with" ? "With" : withoutKeyword(command.name)}(${writeArguments(writer, node)})`,
  );
}

export function writeBinaryCommand(writer: Writer, node: Binary): Phrase {
  const { command, left, right } = node;
  const { key } = command;
  if (key === ":") return postfix(writer.backticks(node));
  const short =
    key === "#" || writer.isIdiomatic ? (asIndex(writer, node) ?? asFunctionCall(writer, node)) : undefined;
  if (short !== undefined) return postfix(short);
  const name = LOGIC.has(key) ? (LOGIC.get(key) === "&&" ? "and" : "or") : command.name;
  if (key.startsWith("foreach") || key === "count")
    return postfix(`${writeOperand(writer, right, Binds.Postfix)}.${name}(${writeLoopCode(writer, left)})`);
  // A dot after a number would read as its point.
  const isNumber =
    left.kind === "number" ||
    (left.kind === "unary" && left.right.kind === "number" && left.command.key === "-");
  if (isNumber) return postfix(`${name}(${write(writer, left)})(${writeArguments(writer, node)})`);
  const receiver = left.kind === "code" ? writeCode(writer, left) : writeOperand(writer, left, Binds.Postfix);
  const gap = writer.comments.between(left.end, node.nameStart);
  return postfix(`${receiver}${gap}.${name}(${writeArguments(writer, node)})`);
}

/** `_list[0]` and `_map["key"]` */
function asIndex(writer: Writer, { command: { key }, left, right }: Binary): string | undefined {
  const isTest =
    (right.kind === "unary" || right.kind === "binary" || right.kind === "nular") &&
    right.command[right.kind].every(({ result }) => result === BOOL);
  const isPosition = key === "select" && right.kind !== "code" && right.kind !== "array" && !isTest;
  if (!isPosition && key !== "#" && !(key === "get" && right.kind === "string")) return undefined;
  if (!writer.isIdiomatic)
    return `${writeOperand(writer, left, Binds.Postfix)}.select(${writeOperand(writer, right, Binds.Choice)})`;
  return `${writeOperand(writer, left, Binds.Postfix)}[${writeOperand(writer, right, Binds.Choice)}]`;
}

/** `f(a, b)` */
function asFunctionCall(writer: Writer, { command, left, right }: Binary): string | undefined {
  const isNamed =
    (right.kind === "variable" && !isUnseen(right, writer.written)) ||
    (right.kind === "macro" && right.isOperand);
  return command.key === "call" && left.kind === "array" && isNamed
    ? `${write(writer, right)}(${writeItems(writer, left)})`
    : undefined;
}

/** The code that `select` and its kin run. ASL would take a variable for a function, and hand it the element. */
function writeLoopCode(writer: Writer, code: Expression): string {
  return code.kind === "code"
    ? writeElementFunction(writer, code).text
    : code.kind === "macro" && !code.isOperand
      ? write(writer, code)
      : writer.backticks(code);
}

function writeArguments(writer: Writer, node: Unary | Binary): string {
  const { command, right } = node;
  const { key } = command;
  const runsIt = node.kind === "binary" && RUNS_FOR_EACH.has(key);
  if (runsIt && (key !== "select" || right.kind === "code")) return writeLoopCode(writer, right);
  if (right.kind === "code") {
    const spawned = key === "spawn" && writer.isIdiomatic ? asFunction(writer, right, true) : undefined;
    if (spawned !== undefined) return `func${spawned}`;
    if (key !== "call" || node.kind === "unary") return writeCode(writer, right);
  }
  const { isInHandlerCall } = writer;
  writer.isInHandlerCall = takesHandler(key);
  const isSpread = right.kind === "array" && right.items.length > 1 && takesList(command, node.kind);
  const text = isSpread ? writeItems(writer, right) : writeOperand(writer, right, Binds.Choice);
  writer.isInHandlerCall = isInHandlerCall;
  return text;
}

/** Whether its array is a list of arguments, as opposed to one value such as a position. */
function takesList({ key }: Command, arity: "unary" | "binary"): boolean {
  let known = listsArguments.get(arity + key);
  if (known === undefined) {
    known = syntaxesOf(key).some(
      ({ left, right }) => (left === undefined) === (arity === "unary") && Array.isArray(right),
    );
    listsArguments.set(arity + key, known);
  }
  return known;
}
