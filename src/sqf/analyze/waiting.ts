import { childrenOf, nodesIn } from "../syntax/children";
import type { Binary, Expression, Statement, Unary } from "../syntax/tree";
import type { Scope } from "./scope";
import { keyOf } from "./shapes";

const LOGIC = ["!", "not", "&&", "and", "||", "or"];
const TESTS_A_FLAG = [...LOGIC, "isnil", "isnull", "getvariable", "missionnamespace", "true", "false"];
const TESTS_A_DISPLAY = [...TESTS_A_FLAG, "finddisplay", "displayctrl", "uinamespace"];
const PICKS_A_MODE = ["==", "!=", "isequalto", "isnotequalto", "in", "isnil"];

export function noteWait(scope: Scope, node: Unary | Binary): void {
  // A wait for a lock, for start-up or for a dialog to open mostly passes at once, which is allowed anywhere.
  const mayPass = node.command.key === "waituntil" && (isOnlyFlags(node.right) || awaitsDisplay(node.right));
  scope.run.waits.push({ node, isConditional: mayPass || isOptional(scope) });
}

/** Whether a caller can keep out of this block, by a flag or a mode. What the game's state decides may always happen. */
export function isOptional(scope: Scope): boolean {
  if (!scope.isBranch || scope.parent === undefined) return false;
  return (scope.isOptional ??=
    (scope.kind === "branch" && isChosenByCaller(scope.test)) || isOptional(scope.parent));
}

function isChosenByCaller(test: Expression | undefined): boolean {
  if (test === undefined || isOnlyFlags(test)) return true;
  return nodesIn(test).some((node) => PICKS_A_MODE.includes(keyOf(node) ?? "") || isFlagAmongTests(node));
}

function isOnlyFlags(test: Expression): boolean {
  return nodesIn(test).every((node) => TESTS_A_FLAG.includes(keyOf(node) ?? "!"));
}

function awaitsDisplay(test: Expression): boolean {
  const keys = nodesIn(test).map((node) => keyOf(node) ?? "isnull");
  return (
    keys.every((key) => TESTS_A_DISPLAY.includes(key)) && keys.some((key) => key === "!" || key === "not")
  );
}

function isFlagAmongTests(node: Statement): boolean {
  return LOGIC.includes(keyOf(node) ?? "") && childrenOf(node).some(({ kind }) => kind === "variable");
}
