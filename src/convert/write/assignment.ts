import type { Assignment, Binary, Expression } from "../../sqf/syntax/tree";
import { LOCAL_NAME } from "../read/control";
import { asUnary } from "../read/nodes";
import { write } from "./expression";
import { asFunction } from "./function";
import { Binds, type Writer } from "./writer";

const UPDATING = new Set(["+", "-", "*", "/", "%"]);

export function writeAssignment(writer: Writer, node: Assignment): string {
  const { target, value, isPrivate } = node;
  if (isPrivate && !target.word.isLocal) return `${writer.backticks(node)};`;
  const name = writeTarget(writer, node);
  const declared = value.kind === "code" && writer.isIdiomatic ? asFunction(writer, value) : undefined;
  if (declared === undefined) return `${writeAction(writer, node)};`;
  // `func` declares a local anew, and under `--functions` gives a global a file of its own.
  const mayDeclare = target.word.isLocal ? isPrivate : !writer.movesFunctions && !name.startsWith("`");
  return mayDeclare ? `func ${name}${declared}` : `${name} = func${declared};`;
}

/** An assignment without its `;`. */
export function writeAction(writer: Writer, node: Assignment): string {
  const { target, value, isPrivate } = node;
  const name = writeTarget(writer, node);
  const isUpdate =
    !isPrivate &&
    writer.isIdiomatic &&
    value.kind === "binary" &&
    UPDATING.has(value.command.key) &&
    writer.textOf(value.left).toLowerCase() === target.word.key;
  if (isUpdate) return `${name} ${value.command.key}= ${write(writer, value.right)}`;
  return `${isPrivate ? "var " : ""}${name} = ${write(writer, value)}`;
}

function writeTarget(writer: Writer, { target }: Assignment): string {
  const { name } = target.word;
  // The game takes a number here: `0 = …` discards a result.
  if (/^[\d.$]/.test(name)) return writer.backticks(target);
  return name.includes("(") || name === name.toUpperCase() ? name : writer.variable(name);
}

/** `private "_a"` and `private ["_a", "_b"]` */
export function writeDeclaration(writer: Writer, node: Expression): string | undefined {
  const list = asUnary(node, "private")?.right;
  if (list === undefined || (list.kind === "array" && list.items.length < 2)) return undefined;
  const items = list.kind === "array" ? list.items : [list];
  const names = items.flatMap((each) =>
    each.kind === "string" && LOCAL_NAME.test(each.value) ? each.value : [],
  );
  return names.length === items.length
    ? `var ${names.map((each) => writer.variable(each)).join(", ")}`
    : undefined;
}

/** `_list set [0, 1]` */
export function writeElementAssignment(writer: Writer, node: Binary | undefined): string | undefined {
  if (node?.right.kind !== "array" || node.right.items.length !== 2 || node.left.kind === "array")
    return undefined;
  const [index, value] = node.right.items;
  return `${write(writer, node.left, Binds.Postfix)}[${write(writer, index)}] = ${write(writer, value)}`;
}
