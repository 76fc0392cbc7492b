// The flows of the commands that run other code, or wait.
import { libraryFunction } from "../../game/library/functions";
import { ANY, CODE, SCRIPT, type TypeSet } from "../../game/types/type-set";
import type { Binary, Expression, Unary } from "../syntax/tree";
import { callsOutOfSight } from "./loops";
import { isOptional } from "./waiting";
import { isUnary, rightItems } from "./shapes";
import type { Walker } from "./walker";

export function walkCall(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const { analysis, variables } = walker;
  const { right } = use;
  if (right.kind === "code") {
    const scope = variables.open(use.kind === "unary" ? "block" : "call");
    if (use.kind === "binary") scope.arguments = analysis.values.detailOf(use.left);
    const types = walker.statements(right);
    walker.close();
    walker.apply(use, left, CODE);
    return types;
  }
  const result = walker.plain(use, left);
  const known = analysis.functions.get(analysis.sureValueOf(right));
  if (use.kind === "binary") walker.handOver(use.left);
  callsOutOfSight(walker, right);

  if (use.kind === "unary" || (use.left.kind === "array" && use.left.items.length === 0))
    variables.calledBareAt = variables.calledAt;

  const { scope } = variables;
  const step = { node: right, isConditional: isOptional(scope) };
  const isGlobal = right.kind === "variable" && !right.word.isLocal;
  if (isGlobal) scope.run.calls.push({ ...step, node: right });
  else if (known !== undefined) scope.run.localCalls.push({ ...step, callee: known.run });
  if (use.kind === "binary") noteSite(walker, right, use.left);
  // It passes its own `_this` on.
  else if (scope.hasOwnThis) scope.frame.arguments.otherReads++;

  const listed =
    isGlobal && !analysis.options.asReleased ? libraryFunction(right.word.key)?.result : undefined;
  return known?.result ?? (listed ? analysis.values.refine(use, listed) : result);
}

export function walkSpawn(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const { values, calls } = walker.analysis;
  const given = use.kind === "binary" ? values.detailOf(use.left) : undefined;
  if (given !== undefined && use.right.kind === "code") values.expectArguments(use.right, given);
  if (use.right.kind === "code") walker.spawned = use.right;
  walker.plain(use, left);
  if (use.right.kind === "variable" && !use.right.word.isLocal) calls.push(use.right);
  if (use.kind === "binary") noteSite(walker, use.right, use.left);
  return SCRIPT;
}

export function walkExecVm(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const result = walker.plain(use, left);
  if (use.kind === "binary" && use.right.kind === "string") noteSite(walker, use.right, use.left);
  return result;
}

/** The string in `remoteExec ["TAG_fnc_name"]` calls that function, so it is no sign of a definition. */
export function walkRemote(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const { strings, calls, options, handedNames } = walker.analysis;
  const first = strings.length;
  const result = walker.plain(use, left);
  const name = rightItems(use)?.[0];
  if (name?.kind !== "string") return result;
  const word = options.commands.word(name.value);
  const callee = { kind: "variable", start: name.start, end: name.end, word } as const;
  if (/^[a-z]\w*_fnc_\w+$/i.test(name.value)) {
    strings.splice(first, 1);
    calls.push(callee);
  }
  if (word.command !== undefined || word.isLocal) return result;
  if (use.kind === "binary") noteSite(walker, callee, use.left);
  if (use.command.key === "remoteexeccall")
    handedNames.push({
      callee,
      context: { what: "a call by `remoteExecCall`", way: "remote", isUnscheduled: true },
    });
  return result;
}

function noteSite({ analysis }: Walker, called: Expression, given: Expression): void {
  if (given.kind === "array" ? analysis.mayHoldMacro(given.items) : analysis.values.typesOf(given) === ANY)
    return;
  let callee = called;
  while (callee.kind === "unary" && /^(compile|preprocessfile)/.test(callee.command.key))
    callee = callee.right;
  if (isUnary(called, "compilescript") && callee.kind === "array") callee = callee.items.at(0) ?? callee;
  if (callee.kind !== "variable" && (callee.kind !== "string" || !/\.sqf$/i.test(callee.value))) return;
  const isLocal = callee.kind === "variable" && callee.word.isLocal;
  const frame = isLocal ? analysis.functions.get(analysis.sureValueOf(callee)) : undefined;
  if (frame !== undefined || (!isLocal && (callee === called || callee.kind === "string")))
    analysis.callSites.push({ callee, frame, given });
}
