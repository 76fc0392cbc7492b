import type * as sqf from "../../sqf/syntax/tree";
import { blocksOf, exitsItself } from "../model/flow";
import type { Binary, Block, Branch, If, Statement } from "../syntax/ast";
import { lowerBlock, lowerStatements } from "./block";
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
  for (; exits < most; exits++) {
    const isLastArm = exits === branches.length - 1;
    const branch = isLastArm ? withInnerIfsMerged(branches[exits]) : branches[exits];
    if (!alwaysReturns(branch.body)) break;
    to.frame.exits = true;
    out.push(exitingArm(to, branch, around === Ending.Script ? around : Ending.Result));
  }
  if (exits === branches.length) return;
  const rest = exits === 0 ? branches : branches.slice(exits);
  out.push(isFlattened(node) ? flatChain(to, node, rest, ending) : nestedChain(to, node, rest, 0, ending));
}

function lastOf({ statements }: Block): Statement | undefined {
  return statements.findLast(({ kind }) => kind !== "empty");
}

function alwaysReturns(block: Block): boolean {
  const last = lastOf(block);
  const allArmsDo =
    last?.kind === "if" && last.otherwise !== undefined && blocksOf(last).every(alwaysReturns);
  return (last?.kind === "return" || allArmsDo) && !exitsItself(block);
}

/** `if a { if b { … } }` as `if a && b { … }`, so that a `return` in it can be an `exitWith`. */
function withInnerIfsMerged(branch: Branch): Branch {
  const [only] = branch.body.statements;
  if (branch.body.statements.length !== 1 || only.kind !== "if" || blocksOf(only).length > 1) return branch;
  const [{ condition: right, body }] = only.branches;
  const left = branch.condition;
  const condition: Binary = {
    kind: "binary",
    start: left.start,
    end: right.end,
    operator: "&&",
    left,
    right,
  };
  return withInnerIfsMerged({ ...branch, condition, body });
}

/** `if (condition) exitWith {…}` */
function exitingArm(to: Lowering, branch: Branch, ending: Ending): sqf.Expression {
  return to.make.guarded(
    branch,
    lowerExpression(to, branch.condition),
    "exitWith",
    lowerArm(to, branch.body, ending),
  );
}

/** An empty block gives nothing by itself, so a bare `return` needs no `nil`. */
function lowerArm(to: Lowering, block: Block, ending: Ending): sqf.Code {
  const [only] = block.statements;
  const isBare = block.statements.length === 1 && only.kind === "return" && only.value === undefined;
  return isBare && ending !== Ending.Ignored ? to.make.code(block, []) : lowerBlock(to, block, ending);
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
  const then = lowerArm(to, branch.body, ending);
  const next = index + 1 < branches.length ? nestedChain(to, node, branches, index + 1, ending) : undefined;
  const otherwise =
    next === undefined ? node.otherwise && lowerArm(to, node.otherwise, ending) : make.code(next, [next]);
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
