import type * as sqf from "../../sqf/syntax/tree";
import { isCall, isFiller, isJump, jumpsOut } from "../model/flow";
import type { Action, Block, Statement } from "../syntax/ast";
import { conditionalOf } from "../syntax/conditionals";
import { withoutBrackets } from "../syntax/literals";
import { lowerAssignment, lowerDeclaration, lowerFunctionDeclaration, lowerUnpacking } from "./assignment";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import { lowerFor } from "./for";
import { lowerIf } from "./if";
import { lowerExitWith, lowerJump } from "./jumps";
import { lowerForeach, lowerWaitUntil, lowerWhile } from "./loops";
import { Ending, type Lowering } from "./lowering";
import { lowerReturn } from "./return";
import { lowerSwitch } from "./switch";
import { lowerTry } from "./try";

/** Whether a statement is the last of its block to run. After `Maybe` stand only conditional ones. */
const enum Last {
  No,
  Maybe,
  Surely,
}

const ENDS_IN_ASSIGNMENT = /(^|[;{])\s*(private\s+)?\w+\s*=[^=][^;]*[;}\s]*$/;

export function lowerBlock(to: Lowering, block: Block, ending: Ending): sqf.Code {
  return to.make.code(block, lowerStatements(to, block, ending));
}

export function lowerStatements(
  to: Lowering,
  { statements }: Pick<Block, "statements">,
  ending: Ending,
): sqf.Statement[] {
  const out: sqf.Statement[] = [];
  const { hoisted } = to;
  const own: sqf.Statement[] = (to.hoisted = []);
  const lasts = ending === Ending.Ignored ? undefined : findLasts(statements);
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const last = lasts === undefined ? Last.No : lasts[index];
    const first = out.length;
    const givesValue = lowerStatement(to, statement, ending, last === Last.Surely, out);
    if (own.length > 0) out.splice(first, 0, ...own.splice(0));
    // SQF would yield the statement's own value, which for an assignment is an error when it is used.
    if (last !== Last.No && ending !== Ending.Script && !givesValue)
      out.push(to.make.nular(startOf(statement), "nil"));
  }
  to.hoisted = hoisted;
  return out;
}

/** Follows what opens a block with `nil`, if no statement of the block need run and so that would give its value. */
export function withoutValue(to: Lowering, opening: sqf.Statement[], block: Block): sqf.Statement[] {
  const last = opening.at(-1);
  if (last === undefined) return opening;
  const { statements } = block;
  if (statements.length > 0 && !isFiller(statements[0])) return opening;
  const [state] = findLasts([{ kind: "invalid", start: block.start, end: block.start }, ...statements]);
  return state === Last.No ? opening : [...opening, to.make.nular(startOf(last), "nil")];
}

function findLasts(statements: readonly Statement[]): Last[] {
  const lasts = new Array<Last>(statements.length).fill(Last.No);
  const afterConditional: Last[] = [];
  let state: Last = Last.Surely;
  for (let index = statements.length - 1; index >= 0; index--) {
    const role = conditionalOf(statements[index]);
    if (role === "close") afterConditional.push(state);
    else if (role === "else") state = afterConditional.at(-1) ?? Last.No;
    else if (role === "open") state = afterConditional.pop() ? Last.Maybe : Last.No;
    else if (!isFiller(statements[index])) {
      lasts[index] = state;
      state = Last.No;
    }
    if (state === Last.No && afterConditional.length === 0) break;
  }
  return lasts;
}

/** Returns whether the statement, were it the last, leaves the block with the right value. */
function lowerStatement(
  to: Lowering,
  node: Statement,
  ending: Ending,
  isLast: boolean,
  out: sqf.Statement[],
): boolean {
  const inner = isLast ? innerEnding(node, ending) : Ending.Ignored;
  switch (node.kind) {
    case "evaluation":
      lowerAction(to, node, out);
      return (
        ending === Ending.InlineBody ||
        isJump(node) ||
        (ending === Ending.Body && isCall(node.expression) && !assignsInMacro(node))
      );
    case "assignment":
      lowerAssignment(to, node, out);
      return false;
    case "declaration":
      lowerDeclaration(to, node, out);
      return false;
    case "unpacking":
      lowerUnpacking(to, node, out);
      return false;
    case "func":
      lowerFunctionDeclaration(to, node, out);
      return false;
    case "if":
      lowerIf(to, node, inner, inner === Ending.Ignored ? ending : Ending.Ignored, out);
      return inner !== Ending.Ignored;
    case "switch":
      lowerSwitch(to, node, inner, out);
      return inner !== Ending.Ignored;
    case "try":
      out.push(lowerTry(to, node, inner));
      return inner !== Ending.Ignored;
    case "while":
      out.push(lowerWhile(to, node));
      return false;
    case "for":
      out.push(lowerFor(to, node));
      return false;
    case "foreach":
      lowerForeach(to, node, out);
      return false;
    case "return":
      lowerReturn(to, node, ending, isLast, out);
      return true;
    case "throw":
      out.push(to.make.unary(node, "throw", lowerExpression(to, node.value)));
      return true;
    case "break":
    case "continue":
      out.push(lowerJump(to, node, node.kind));
      return true;
    case "exitwith":
      out.push(lowerExitWith(to, node, ending));
      return true;
    case "waituntil":
      out.push(lowerWaitUntil(to, node));
      return false;
    case "directive":
      out.push(node);
      return true;
    case "empty":
    case "invalid":
      return true;
  }
}

/** A last statement with a `return` in it hands its own blocks the job of giving the result. */
function innerEnding(last: Statement, ending: Ending): Ending {
  if (last.kind === "return" || !jumpsOut(last, "return")) return Ending.Ignored;
  return ending === Ending.Script ? ending : Ending.Result;
}

export function lowerAction(to: Lowering, node: Action, out: sqf.Statement[]): void {
  if (node.kind === "assignment") lowerAssignment(to, node, out);
  else out.push(lowerExpression(to, node.expression));
}

/** What a statement that is a macro expands to, if that is known. */
function expansionOf(statement: Statement): string {
  const inner = statement.kind === "evaluation" ? withoutBrackets(statement.expression) : undefined;
  const meaning = inner !== undefined && "meaning" in inner ? inner.meaning : undefined;
  return meaning?.kind === "macro" ? (meaning.expansion ?? "") : "";
}

function assignsInMacro(statement: Statement): boolean {
  return ENDS_IN_ASSIGNMENT.test(expansionOf(statement));
}

/** Whether a block may be left by an `exitWith` of its own, which a change of scopes would send elsewhere. */
export function exitsItself({ statements }: Block): boolean {
  return statements.some(
    (statement) => statement.kind === "exitwith" || /exitWith/i.test(expansionOf(statement)),
  );
}
