import { givesNothing } from "../../sqf/syntax/effects";
import type * as sqf from "../../sqf/syntax/tree";
import { mayBeUnseenMacro } from "../check/macros";
import { isCall, isFiller, isJump, jumpsOut } from "../model/flow";
import { expansionOf } from "../model/meaning";
import type { Action, Block, Choice, Statement } from "../syntax/ast";
import { conditionalOf, isInclude } from "../syntax/conditionals";
import { withoutBrackets } from "../syntax/literals";
import { lowerAssignment, lowerDeclaration, lowerFunctionDeclaration, lowerVariables } from "./assignment";
import { startOf } from "./builder";
import { lowerClass } from "./class";
import { lowerExpression } from "./expression";
import { lowerFor, lowerRange } from "./for";
import { lowerIf } from "./if";
import { lowerExitWith, lowerJump } from "./jumps";
import { lowerForeach, lowerWaitUntil, lowerWhile } from "./loops";
import { Ending, type Lowering } from "./lowering";
import { asStatement, macroText } from "./macro";
import { lowerUnpacking } from "./pattern";
import { lowerReturn } from "./return";
import { lowerSwitch } from "./switch";
import { lowerTry } from "./try";

/** Whether a statement is the last of its block to run. After `Maybe` stand only conditional ones. */
const enum Last {
  No,
  Maybe,
  Surely,
}

export function lowerBlock(to: Lowering, block: Block, ending: Ending): sqf.Code {
  const isValue = block.statements.length === 1 && (block.statements[0] as Action).endsAt === "brace";
  return to.make.code(block, lowerStatements(to, block, ending), isValue && to.isOnOneLine(block));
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
    const needsNil = last !== Last.No && ending !== Ending.Script && !givesValue;
    if (needsNil && !endsInNothing(out, statement.kind === "return" ? 0 : first))
      out.push(to.make.nular(startOf(statement), "nil"));
  }
  to.hoisted = hoisted;
  return out;
}

/** @param from where the statements begin that are sure to run */
function endsInNothing(out: readonly sqf.Statement[], from: number): boolean {
  return out.length > from && givesNothing(out[out.length - 1]);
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
    // An included file may hold code, which must not run after a `return`.
    else if (isInclude(statements[index])) state &&= Last.Maybe;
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
        isJump(node) ||
        ((ending === Ending.InlineBody || (ending === Ending.Body && isCall(node.expression))) &&
          !expansionOf(withoutBrackets(node.expression))?.endsInAssignment)
      );
    case "assignment":
      lowerAssignment(to, node, out);
      return false;
    case "declaration":
      lowerDeclaration(to, node, out);
      return false;
    case "variables":
      lowerVariables(to, node, node.binders, out);
      return false;
    case "unpacking":
      lowerUnpacking(to, node, out);
      return false;
    case "func":
      lowerFunctionDeclaration(to, node, out);
      return false;
    case "class":
      out.push(lowerClass(to, node));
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
    case "with":
      out.push(
        to.make.binary(
          node,
          to.make.unary(node, "with", lowerExpression(to, node.namespace)),
          "do",
          lowerBlock(to, node.body, inner),
        ),
      );
      return inner !== Ending.Ignored;
    case "range":
      out.push(lowerRange(to, node));
      return false;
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
      if (isLast && node.value === undefined) return false;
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
    case "enum":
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
  if (node.kind === "assignment") return lowerAssignment(to, node, out);
  const lowered = lowerExpression(to, node.expression);
  // A name that ends its line without a `;` is a macro whose header is missing.
  const isUnseen =
    lowered.kind === "variable" &&
    node.endsAt === "line" &&
    mayBeUnseenMacro(to.checked.macros.lacksHeader, lowered.word.name);
  const use = isUnseen ? macroText(lowered, lowered.word.name) : lowered;
  out.push(use.kind === "macro" ? asStatement(node, use) : use);
}

/** `if`, `switch` or `try` as a value, which SQF has too. */
export function lowerChoice(to: Lowering, node: Choice): sqf.Expression {
  const out: sqf.Statement[] = [];
  to.choices.add(node.statement);
  lowerStatement(to, node.statement, Ending.Ignored, false, out);
  return out.length === 1 ? (out[0] as sqf.Expression) : to.make.scope(node, out);
}
