import type { Range } from "../../source/file";
import { CheckContext } from "../model/context";
import { isComplete, isJump } from "../model/flow";
import type { Block, Choice, ExitWith, If, Statement, Switch, Try, WaitUntil } from "../syntax/ast";
import { splitCaseBody } from "../syntax/conditionals";
import { checkConditionalsPair, checkDirective } from "./directives";
import { checkExpression, checkTest } from "./expressions";
import { addGuards, dropGuards } from "./guards";
import { declareLocal, UNKNOWN_VALUE } from "./names";
import { checkBlock, checkStatement, checkStatements } from "./statements";

export function checkIf(context: CheckContext, node: If, isValue: boolean): void {
  const before = context.guards.length;
  for (const { condition, body } of node.branches) {
    checkTest(context, condition);
    const guards = addGuards(context, condition, true, body);
    checkBranch(context, body, isValue);
    dropGuards(context, guards);
    addGuards(context, condition, false, node);
  }
  if (node.otherwise !== undefined) checkBranch(context, node.otherwise, isValue);
  dropGuards(context, before);
}

export function checkExitWith(context: CheckContext, { condition, body }: ExitWith, isValue: boolean): void {
  if (condition === undefined) return checkBlock(context, body, isValue);
  checkTest(context, condition);
  const guards = addGuards(context, condition, true, body);
  checkBlock(context, body, true);
  dropGuards(context, guards);
}

/** After a branch that always leaves, its condition is false for the rest of the block. */
export function addGuardsAfter(context: CheckContext, node: If | ExitWith, last: Range): void {
  if (context.annotations.length === 0) return;
  const { condition, body } = node.kind === "if" ? node.branches[0] : node;
  const end = body.statements.at(-1);
  if (condition && (node.kind === "exitwith" || (end && isJump(end))))
    addGuards(context, condition, false, last);
}

/** Checks blocks that give a value. No `break` or `continue` can lead out of one. */
function checkAsValue(context: CheckContext, check: () => void): void {
  const { current } = context;
  const { loops, switches } = current;
  current.loops = current.switches = 0;
  check();
  current.loops = loops;
  current.switches = switches;
}

export function checkChoice(context: CheckContext, { statement }: Choice): void {
  checkAsValue(context, () => checkStatement(context, statement, true));
  if (statement.kind !== "switch" || isComplete(statement)) return;
  const at = { start: statement.start, end: statement.start + "switch".length };
  context.warn("missing-default", at, "this `switch` gives `true` when no case matches", {
    help: "add a `default:` with the value for that",
  });
}

export function checkWaitUntil(context: CheckContext, { start, body }: WaitUntil): void {
  context.repeatableStarts.push(start);
  checkAsValue(context, () => checkBlock(context, body, true));
  const last = body.statements.findLast(({ kind }) => kind !== "empty");
  if (last === undefined) context.error("unexpected-token", body, "`waituntil` must end in a condition");
  if (last?.kind !== "assignment" && last?.kind !== "declaration") return;
  context.error("invalid-target", last, "`waituntil` must end in a condition, not an assignment", {
    help: "compare with `==`",
  });
}

function checkBranch(context: CheckContext, body: Block, isValue: boolean): void {
  checkBlock(context, body, isValue);
  for (const each of body.statements) {
    const { kind, start } = each;
    if (kind !== "exitwith" || each.condition !== undefined) continue;
    const message = "this `exitwith` leaves only the block of its `if`";
    context.warn("exitwith-in-if", { start, end: start + kind.length }, message, {
      lesson: "The statements after the `if` still run.",
      help: "leave the function with `return`, or a loop with `break`",
    });
  }
}

export function checkSwitch(
  context: CheckContext,
  { subject, directives, cases }: Switch,
  isValue: boolean,
): void {
  checkExpression(context, subject);
  const between: Statement[] = [...directives];
  for (const directive of directives) checkDirective(context, directive);
  context.current.switches++;
  for (const { values = [], body } of cases) {
    for (const value of values) checkExpression(context, value);
    const [statements, after] = splitCaseBody(body.statements);
    checkBlock(context, { statements }, isValue);
    for (const directive of after) checkStatement(context, directive);
    between.push(...after);
  }
  context.current.switches--;
  if (between.length > 0) return checkConditionalsPair(context, between);
  const [first, second] = cases.filter((each) => each.values === undefined);
  if (second === undefined) return;
  const keywordOf = ({ start }: Range): Range => ({ start, end: start + "default".length });
  context.error("duplicate-default", keywordOf(second), "this `switch` already has a `default`", {
    related: context.label(keywordOf(first), "the first is here"),
  });
}

export function checkTry(context: CheckContext, { body, caught, handler }: Try, isValue: boolean): void {
  const { scopes } = context;
  checkBlock(context, body, isValue);
  // With no name for what was thrown, `_exception` is how the handler reads it.
  if (caught === undefined) return checkBlock(context, handler, isValue);
  const entered = scopes.enter();
  declareLocal(context, caught, UNKNOWN_VALUE);
  scopes.gameVariables.push({ start: caught.start, promised: [], others: ["_exception"] });
  checkStatements(context, handler.statements, isValue);
  scopes.gameVariables.pop();
  scopes.leave(entered);
}
