import { childrenOf, nodesIn } from "../syntax/children";
import type { Binary, Expression, Statement, Unary } from "../syntax/tree";
import type { Scope } from "./scope";
import { keyOf } from "./shapes";

const LOGIC = ["!", "not", "&&", "and", "||", "or"];
const TESTS_A_FLAG = [...LOGIC, "isnil", "isnull", "getvariable", "missionnamespace", "true", "false"];
const PICKS_A_MODE = ["==", "!=", "isequalto", "isnotequalto", "in", "isnil"];

export function noteWait(scope: Scope, node: Unary | Binary): void {
  // A wait for a lock or for start-up mostly passes at once, which is allowed anywhere.
  const mayPass = node.command.key === "waituntil" && isOnlyFlags(node.right);
  scope.run.waits.push({ node, isConditional: mayPass || isOptional(scope) });
}

/** Whether a caller can keep out of this block, by a flag or a mode. What the game's state decides may always happen. */
export function isOptional(inner: Scope): boolean {
  for (let scope = inner; scope.isBranch && scope.parent !== undefined; scope = scope.parent) {
    if (scope.kind !== "branch") continue;
    const { test } = scope;
    if (test === undefined || isOnlyFlags(test)) return true;
    if (nodesIn(test).some((node) => PICKS_A_MODE.includes(keyOf(node) ?? "") || isFlagAmongTests(node)))
      return true;
  }
  return false;
}

function isOnlyFlags(test: Expression): boolean {
  return nodesIn(test).every((node) => TESTS_A_FLAG.includes(keyOf(node) ?? "!"));
}

function isFlagAmongTests(node: Statement): boolean {
  return LOGIC.includes(keyOf(node) ?? "") && childrenOf(node).some(({ kind }) => kind === "variable");
}
