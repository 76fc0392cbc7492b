import type { Block, Expression, Node, Statement, Switch } from "../syntax/ast";
import { contains } from "../syntax/children";
import { conditionalOf } from "../syntax/conditionals";
import { withoutBrackets } from "../syntax/literals";
import { expansionOf } from "./meaning";

const NO_BLOCKS: readonly Block[] = [];
const CALLS: ReadonlySet<Node["kind"]> = new Set(["call", "method", "new", "sqf"] as const);

/** The blocks that are part of a statement, without those of functions. */
export function blocksOf(statement: Node): readonly Block[] {
  switch (statement.kind) {
    case "if":
      return statement.branches.map((branch) => branch.body).concat(statement.otherwise ?? []);
    case "switch":
      return statement.cases.map((each) => each.body);
    case "try":
      return [statement.body, statement.handler];
    case "while":
    case "for":
    case "range":
    case "foreach":
    case "with":
    case "exitwith":
      return [statement.body];
    default:
      return NO_BLOCKS;
  }
}

function isLoop({ kind }: Statement): boolean {
  return kind === "while" || kind === "for" || kind === "range" || kind === "foreach";
}

/** Whether the statement holds a jump of this kind that leads out of it. */
export function jumpsOut(statement: Statement, jump: "return" | "break" | "continue"): boolean {
  if (statement.kind === jump) return true;
  const catchesIt =
    jump !== "return" && (isLoop(statement) || (jump === "break" && statement.kind === "switch"));
  return (
    !catchesIt && blocksOf(statement).some((block) => block.statements.some((each) => jumpsOut(each, jump)))
  );
}

/** Whether it is a call, whose value a function yields if it is the last statement. */
export function isCall(expression: Expression): boolean {
  const inner = withoutBrackets(expression);
  if (CALLS.has(inner.kind)) return true;
  return inner.kind === "name" && (inner.meaning?.kind === "command" || inner.meaning?.kind === "macro");
}

/** Whether working it out calls a function, a command or a macro, and so may have an effect. */
export function holdsCall(expressions: readonly Expression[]): boolean {
  return contains(expressions, ({ kind }) => CALLS.has(kind) || kind === "choice");
}

export function isJump(statement: Statement): boolean {
  const { kind } = statement;
  return (
    kind === "return" || kind === "throw" || kind === "break" || kind === "continue" || isThrowCall(statement)
  );
}

function isThrowCall(statement: Statement): boolean {
  if (statement.kind !== "evaluation" || statement.expression.kind !== "call") return false;
  const call = statement.expression.meaning;
  return call?.kind === "command" && call.command.key === "throw" && call.left === undefined;
}

/** Whether control can surely not run off the end of the statements. Where directives choose, it is trusted. */
export function neverEnds(statements: readonly Statement[]): boolean {
  for (const statement of statements) {
    if (statement.kind === "exitwith") {
      const leaves = neverEnds(statement.body.statements);
      if (!leaves || statement.condition === undefined) return leaves;
    }
    if (jumpsOut(statement, "break")) return false;
    if (leavesForGood(statement)) return true;
  }
  return false;
}

function leavesForGood(statement: Statement): boolean {
  const allBlocksDo = (): boolean => blocksOf(statement).every((block) => neverEnds(block.statements));
  switch (statement.kind) {
    case "if":
      return statement.otherwise !== undefined && allBlocksDo();
    case "try":
    case "with":
      return allBlocksDo();
    case "switch": {
      const { cases } = statement;
      const shares = (index: number): boolean =>
        index < cases.length - 1 && cases[index].body.statements.every(isFiller);
      return (
        isComplete(statement) &&
        cases.every((each, index) => shares(index) || neverEnds(each.body.statements))
      );
    }
    case "while":
    case "for": {
      const condition = statement.condition && withoutBrackets(statement.condition);
      const isEndless =
        condition === undefined || (condition.kind === "boolean" && condition.text === "true");
      return (
        isEndless &&
        !statement.body.statements.some((each) => each.kind === "exitwith" || jumpsOut(each, "break"))
      );
    }
    default:
      return isJump(statement);
  }
}

/** Whether some case always runs. Where the labels are members of an enum, the checker demands them all. */
export function isComplete({ cases }: Switch): boolean {
  const isMember = (label: Expression): boolean => label.kind === "field" && label.enumeration !== undefined;
  return (
    cases.some(({ values }) => values === undefined) ||
    (cases.length > 0 && cases.every(({ values }) => values?.every(isMember)))
  );
}

/** A statement that does nothing when the script runs. */
export function isFiller({ kind }: Statement): boolean {
  return kind === "empty" || kind === "directive" || kind === "enum";
}

/** The first statement that follows a jump with no conditional between them. */
export function firstUnreachable(statements: readonly Statement[]): Statement | undefined {
  let jumped = false;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (jumped && conditionalOf(statement) !== undefined) jumped = false;
    // C programmers end every case with `break`, also after a `return`.
    else if (jumped && !isFiller(statement) && statement.kind !== "break") return statement;
    else jumped ||= isJump(statement);
  }
  return undefined;
}

/** Whether a block may be left by an `exitWith` of its own, which a change of scopes would send elsewhere. */
export function exitsItself({ statements }: Pick<Block, "statements">): boolean {
  return statements.some(
    (each) =>
      each.kind === "exitwith" ||
      (each.kind === "evaluation" && expansionOf(withoutBrackets(each.expression))?.exits),
  );
}

/** The expressions that may give a value its own: the sides of a choice or of `??`, or else the value itself. */
export function outcomesOf(expression: Expression): Expression[] {
  return sidesOf(expression)?.flatMap(outcomesOf) ?? [withoutBrackets(expression)];
}

/** Nothing for a value that chooses between no others. */
export function sidesOf(expression: Expression): Expression[] | undefined {
  const node = withoutBrackets(expression);
  if (node.kind === "conditional") return [node.whenTrue, node.whenFalse];
  if (node.kind === "fallback") return [node.value, node.otherwise];
  return node.kind === "choice" ? lastValuesOf(node.statement) : undefined;
}

function lastValuesOf(statement: Statement): Expression[] {
  if (statement.kind === "evaluation") return [statement.expression];
  return blocksOf(statement).flatMap(({ statements }) => {
    const last = statements.findLast((each) => !isFiller(each) && each.kind !== "break");
    return statements.filter((each) => each === last || each.kind === "exitwith").flatMap(lastValuesOf);
  });
}
