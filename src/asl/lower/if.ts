import type * as sqf from "../../sqf/syntax/tree";
import type { Block, Branch, If } from "../syntax/ast";
import { exitsItself, lowerBlock, lowerStatements } from "./block";
import { lowerExpression } from "./expression";
import { Ending, type Lowering } from "./lowering";

/** SQF has no `else if`, so each arm nests one deeper. A chain with more arms than this is laid flat. */
const MOST_NESTED_ARMS = 6;

export function isFlattened({ branches }: If): boolean {
  return branches.length > MOST_NESTED_ARMS;
}

/**
 * @param ending that of the arms
 * @param around that of the block around the `if`, where an arm that returns may leave it with `exitWith`
 */
export function lowerIf(to: Lowering, node: If, ending: Ending, around: Ending, out: sqf.Statement[]): void {
  const { branches, otherwise } = node;
  let exits = 0;
  const most = around === Ending.Ignored ? 0 : branches.length - (otherwise === undefined ? 0 : 1);
  for (; exits < most && alwaysReturns(branches[exits].body); exits++) {
    to.frame.exits = true;
    out.push(exitingArm(to, branches[exits], around === Ending.Script ? around : Ending.Result));
  }
  if (exits === branches.length) return;
  const rest = exits === 0 ? branches : branches.slice(exits);
  out.push(isFlattened(node) ? flatChain(to, node, rest, ending) : nestedChain(to, node, rest, 0, ending));
}

function alwaysReturns(block: Block): boolean {
  return block.statements.findLast(({ kind }) => kind !== "empty")?.kind === "return" && !exitsItself(block);
}

/** `if (condition) exitWith {…}` */
function exitingArm(to: Lowering, branch: Branch, ending: Ending): sqf.Expression {
  return to.make.guarded(
    branch,
    lowerExpression(to, branch.condition),
    "exitWith",
    lowerBlock(to, branch.body, ending),
  );
}

/** `if (a) then {…} else {if (b) then {…} else {…}}` */
function nestedChain(
  to: Lowering,
  node: If,
  branches: readonly Branch[],
  index: number,
  ending: Ending,
): sqf.Expression {
  const { make } = to;
  const branch = branches[index];
  const at = { start: branch.start, end: node.end };
  const condition = lowerExpression(to, branch.condition);
  const then = lowerBlock(to, branch.body, ending);
  const next = index + 1 < branches.length ? nestedChain(to, node, branches, index + 1, ending) : undefined;
  const otherwise =
    next === undefined ? node.otherwise && lowerBlock(to, node.otherwise, ending) : make.code(next, [next]);
  return make.guarded(
    at,
    condition,
    "then",
    otherwise === undefined ? then : make.binary(at, then, "else", otherwise),
  );
}

/** `call {if (a) exitWith {…}; if (b) exitWith {…}; …}` */
function flatChain(to: Lowering, node: If, branches: readonly Branch[], ending: Ending): sqf.Expression {
  const arms: sqf.Statement[] = branches.map((branch) => exitingArm(to, branch, ending));
  const otherwise = node.otherwise === undefined ? [] : lowerStatements(to, node.otherwise, ending);
  if (otherwise.length === 0 && ending === Ending.Result) otherwise.push(to.make.nular(branches[0], "nil"));
  return to.make.scope({ start: branches[0].start, end: node.end }, arms.concat(otherwise));
}
