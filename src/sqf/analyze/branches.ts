// The flows of the commands that run a block only if a condition says so.
import { ANY, ARRAY, CODE, NOTHING, type TypeSet } from "../../game/types/type-set";
import type { Binary, Code, Unary } from "../syntax/tree";
import { callsOutOfSight, condition } from "./loops";
import type { Scope } from "./scope";
import { branchesOf, isAnd, isUnary } from "./shapes";
import type { Walker } from "./walker";

/** From here on in `scope`, the condition of `use` is known to have given `holds`. */
function assume(scope: Scope, use: Unary | Binary, holds: boolean): void {
  if (use.kind !== "binary") return;
  scope.premise = {
    test: isUnary(use.left, "if") ? use.left.right : use.left,
    holds,
    earlier: scope.premise,
  };
  if (scope.kind === "branch") scope.test ??= scope.premise.test;
}

function branch(walker: Walker, code: Code, use: Unary | Binary, holds: boolean): TypeSet {
  assume(walker.variables.open("branch"), use, holds);
  const types = walker.statements(code);
  walker.close();
  return types;
}

export function walkThen(walker: Walker, use: Binary, left: TypeSet): TypeSet {
  const { variables } = walker;
  const { right } = use;
  if (right.kind === "code") {
    const types = branch(walker, right, use, true);
    walker.apply(use, left, CODE);
    return types | NOTHING;
  }
  const branches = branchesOf(right);
  if (branches === undefined) {
    const result = walker.plain(use, left);
    callsOutOfSight(walker, right);
    return result;
  }
  assume(variables.open("branch"), use, true);
  let types = walker.statements(branches[0]);
  const first = variables.takeOutcome();
  walker.close();
  assume(variables.open("branch"), use, false);
  types |= walker.statements(branches[1]);
  const second = variables.takeOutcome();
  walker.close();
  variables.join(first, second);
  if (right.kind === "binary") walker.apply(right, CODE, CODE);
  walker.apply(use, left, ARRAY);
  return types;
}

export function walkExitWith(walker: Walker, code: Code, use: Unary | Binary): TypeSet {
  const types = branch(walker, code, use, true);
  const { scope } = walker.variables;
  scope.exitTypes |= types;
  scope.isPastExit = true;
  assume(scope, use, false);
  if (scope.kind === "function" && (types & (ANY ^ NOTHING)) !== 0 && code.body.length > 0)
    scope.run.exits.push({ use, types });
  return NOTHING;
}

export function walkCase(walker: Walker, code: Code): TypeSet {
  const types = walker.block(code, "branch");
  walker.variables.scope.exitTypes |= types;
  return ANY;
}

export function walkLazy(walker: Walker, use: Binary, left: TypeSet): TypeSet {
  if (use.right.kind !== "code") return walker.plain(use, left);
  condition(walker, use.right, use, branch(walker, use.right, use, isAnd(use)));
  return walker.apply(use, left, CODE);
}
