import { elementOf } from "../../game/types/type-relations";
import { ANY, BOOL, CODE, SCALAR, type TypeSet } from "../../game/types/type-set";
import { tupleOf } from "../../game/types/value-type";
import type { Binary, Expression, Unary } from "../syntax/tree";
import { noteIndexedRead } from "./arguments";
import { callsOutOfSight, walkEach } from "./loops";
import { constantNumber, evidentTypes } from "./shapes";
import type { Walker } from "./walker";

/** `select` and `#`. An element of an array whose items are known has the type of that item. */
export function walkIndex(walker: Walker, use: Binary, left: TypeSet): TypeSet {
  if (use.right.kind === "code" && use.command.key === "select") return walkEach(walker, use, left);
  const right = walker.operand(use.right, use);
  const result = walker.apply(use, left, right);
  noteIndexedRead(walker.analysis, use);
  if (right === CODE) callsOutOfSight(walker, use.right);
  const items = right === SCALAR || right === BOOL ? unchangedItems(walker, use.left) : undefined;
  if (items === undefined) return result;
  const index = constantNumber(use.right);
  if (index !== undefined && !Number.isInteger(index)) return ANY;
  const { types } = elementOf(tupleOf(items.map((item) => ({ types: evidentTypes(item) }))), index);
  return types === ANY && !walker.analysis.options.asReleased ? result : types;
}

export function walkCount(walker: Walker, use: Unary): TypeSet {
  const result = walker.plain(use, 0);
  unchangedItems(walker, use.right);
  return result;
}

/** The known items of an array that a command has only looked at, and which therefore stay known. */
function unchangedItems(
  { analysis, variables }: Walker,
  node: Expression,
): readonly Expression[] | undefined {
  const items = analysis.knownItems(node);
  const local = items !== undefined && node.kind === "variable" ? variables.find(node.word.key) : undefined;
  if (local !== undefined) local.exposures = 0;
  return items;
}
