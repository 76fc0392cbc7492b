import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { endsInAssignment } from "../model/expansion";
import { blocksOf, exitsItself, jumpsOut } from "../model/flow";
import type { Block, ExitWith, Loop, Statement } from "../syntax/ast";
import { lowerBlock, lowerStatements } from "./block";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import { isFlattened } from "./if";
import { Ending, type Lowering } from "./lowering";

// `breakOut` takes the nearest scope of a name, so one name serves each kind of jump at every depth.
export const RETURN_SCOPE = "asl_return";
export const BREAK_SCOPE = "asl_break";
const CONTINUE_SCOPE = "asl_continue";

type Jump = "break" | "continue";

export function breakOut(to: Lowering, at: Range, scope: string): sqf.Expression {
  return to.make.unary(at, "breakOut", to.make.string(at, scope));
}

export function lowerJump(to: Lowering, at: Range, jump: Jump): sqf.Expression {
  const isNamed = jump === "break" ? to.frame.namedBreak : to.frame.namedContinue;
  return isNamed
    ? breakOut(to, at, jump === "break" ? BREAK_SCOPE : CONTINUE_SCOPE)
    : to.make.nular(at, jump);
}

/** Starts the statements with `scopeName`. A scope has one name, so if they give one they get their own scope. */
export function inNamedScope(
  to: Lowering,
  scope: string,
  at: Range,
  statements: sqf.Statement[],
): sqf.Statement[] {
  const { make } = to;
  const hasName = statements.some((each) => each.kind === "unary" && each.command.key === "scopename");
  return [
    make.unary(startOf(at), "scopeName", make.string(startOf(at), scope)),
    ...(hasName ? [make.scope(at, statements)] : statements),
  ];
}

/**
 * Lowers a loop's body and has `build` make the loop of it. The game's own `break` and `continue` are known to
 * work only through `then` blocks; elsewhere, and if `hasOwnJumps` is false, scopes are named.
 */
export function lowerLoop(
  to: Lowering,
  node: Loop,
  hasOwnJumps: boolean,
  build: (body: sqf.Statement[]) => sqf.Expression,
): sqf.Expression {
  if (!to.checked.hasJumps) return build(lowerStatements(to, node.body, Ending.Ignored));
  const { frame, make } = to;
  const { namedBreak, namedContinue } = frame;
  const { body } = node;
  const mayUseOwn = hasOwnJumps && to.mayUse("break");
  const needsName = ({ statements }: Block, jump: Jump): boolean =>
    statements.some((each) => (mayUseOwn ? passesMoreThanIfs(each, jump) : jumpsOut(each, jump)));
  frame.namedContinue = needsName(body, "continue");
  // The scope for `continue` lies inside the loop's own, and would stop what means to leave that.
  const block = frame.namedContinue ? withExitsAsBreaks(body) : withBreaksAsExits(body);
  frame.namedBreak = frame.namedContinue
    ? block.statements.some((each) => jumpsOut(each, "break"))
    : needsName(block, "break");
  const statements = lowerStatements(to, block, Ending.Ignored);
  const loop = build(
    frame.namedContinue ? [make.scope(body, inNamedScope(to, CONTINUE_SCOPE, body, statements))] : statements,
  );
  const result = frame.namedBreak ? make.scope(node, inNamedScope(to, BREAK_SCOPE, node, [loop])) : loop;
  frame.namedBreak = namedBreak;
  frame.namedContinue = namedContinue;
  return result;
}

function passesMoreThanIfs(statement: Statement, jump: Jump): boolean {
  if (statement.kind !== "if" || isFlattened(statement))
    return statement.kind !== jump && jumpsOut(statement, jump);
  return blocksOf(statement).some((block) => block.statements.some((each) => passesMoreThanIfs(each, jump)));
}

/** Directly in a loop's body, `if c { …; break; }` is `if (c) exitWith {…}`, which every game version has. */
function withBreaksAsExits(body: Block): Block {
  const statements = body.statements.map((each): Statement => {
    if (each.kind !== "if" || blocksOf(each).length > 1) return each;
    const [{ condition, body: arm }] = each.branches;
    const rest = arm.statements.slice(0, -1);
    const hasOtherJumps = rest.some((inner) => jumpsOut(inner, "break") || jumpsOut(inner, "continue"));
    if (arm.statements.at(-1)?.kind !== "break" || hasOtherJumps || exitsItself(arm)) return each;
    return {
      kind: "exitwith",
      start: each.start,
      end: each.end,
      condition,
      body: { ...arm, statements: rest },
    };
  });
  return { ...body, statements };
}

/** Directly in a loop's body, `exitwith {…}` ends the loop. */
function withExitsAsBreaks(body: Block): Block {
  const statements = body.statements.map((each) =>
    each.kind === "exitwith" ? { ...each, body: endingInBreak(each.body) } : each,
  );
  return { ...body, statements };
}

function endingInBreak(block: Block): Block {
  const { statements } = withExitsAsBreaks(block);
  return { ...block, statements: [...statements, { kind: "break", start: block.end - 1, end: block.end }] };
}

/** `if (condition) exitWith {…}`, or `if (true) exitWith {…}` */
export function lowerExitWith(to: Lowering, node: ExitWith, ending: Ending): sqf.Expression {
  const { make } = to;
  to.frame.exits ||= ending === Ending.Body || ending === Ending.Script;
  if (node.condition === undefined) {
    return make.guarded(
      node,
      make.nular(startOf(node), "true"),
      "exitWith",
      lowerBlock(to, node.body, ending),
    );
  }
  const condition = lowerExpression(to, node.condition);
  const givesResult = ending !== Ending.Ignored && ending !== Ending.Script;
  const returns = node.body.statements.some((each) => jumpsOut(each, "return"));
  const block = lowerBlock(
    to,
    node.body,
    !givesResult ? ending : returns ? Ending.InlineBody : Ending.Ignored,
  );
  // The block gives its value as in SQF, except that a function never ends on an assignment.
  const needsNil = givesResult && to.frame.isFunction && endsInAssignment(block);
  const body = needsNil ? { ...block, body: [...block.body, make.nular(startOf(node), "nil")] } : block;
  return make.guarded(node, condition, "exitWith", body);
}
