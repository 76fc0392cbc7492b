/* Which nodes may run code that is not in sight, and that can read and set the locals. */
import type { Command } from "../../game/commands/command";
import { ARRAY, BOOL, CODE, NOTHING, SCALAR, STRING, type TypeSet } from "../../game/types/type-set";
import type { Node } from "../syntax/ast";
import { commandCallOf, macroOf } from "./meaning";

const SIMPLE_VALUES = NOTHING | SCALAR | BOOL | STRING | ARRAY;
/** Commands that set locals or run code without taking any as an operand. */
const TOUCHES_LOCALS =
  /^(params|private|import|getordefaultcall|configclasses|configproperties|diag_codeperformance)$/;

export function isMacro(node: Node): boolean {
  return node.kind === "sqf" || macroOf(node) !== undefined;
}

function takesCode({ unary, binary }: Command, isBinary: boolean): boolean {
  // A form that takes any value, as `str` does, does not run it.
  const isForCode = (types: TypeSet): boolean =>
    (types & CODE) !== 0 && (types & ~(CODE | SIMPLE_VALUES)) === 0;
  return (isBinary ? binary : unary).some(({ left, right }) => left === CODE || isForCode(right));
}

export function mayRunCode(node: Node): boolean {
  const call = commandCallOf(node);
  if (node.kind === "new" || (node.kind === "method" && node.meaning?.kind === "method")) return true;
  if (call === undefined) return isMacro(node) || (node.kind === "call" && node.meaning?.kind === "function");
  return TOUCHES_LOCALS.test(call.command.key) || takesCode(call.command, call.left !== undefined);
}
