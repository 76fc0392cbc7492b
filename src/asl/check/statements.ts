import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import { firstUnreachable } from "../model/flow";
import type { Binder, Block, FunctionDeclaration, Statement, Switch, Try, Unpacking } from "../syntax/ast";
import { splitCaseBody } from "../syntax/conditionals";
import { checkAction, checkWaitUntil } from "./actions";
import { checkConditionalsPair, checkDirective, noteConditionalLocals } from "./directives";
import { checkExpression } from "./expressions";
import { checkFunction } from "./functions";
import { checkFor, checkForeach, checkJump, checkWhile } from "./loops";
import { declare, declareLocal, UNKNOWN_VALUE, type Giving } from "./names";

export function checkStatements(context: CheckContext, statements: readonly Statement[]): void {
  const directivesBefore = context.directives.length;
  for (let index = 0; index < statements.length; index++) checkStatement(context, statements[index]);
  if (context.directives.length > directivesBefore) {
    checkConditionalsPair(context, statements);
    noteConditionalLocals(context, statements);
  }
  const unreachable = statements.length > 1 ? firstUnreachable(statements) : undefined;
  if (unreachable !== undefined) {
    const message = "this code can never run: the statement before it always leaves";
    context.warn("unreachable-code", unreachable, message);
  }
}

export function checkBlock(context: CheckContext, { statements }: Pick<Block, "statements">): void {
  const entered = context.scopes.enter();
  checkStatements(context, statements);
  context.scopes.leave(entered);
}

function checkStatement(context: CheckContext, statement: Statement): void {
  switch (statement.kind) {
    case "evaluation":
    case "assignment":
      return checkAction(context, statement);
    case "declaration": {
      const { binder, value, constant } = statement;
      // A function may call itself through the variable that it is stored in.
      if (value !== undefined && value.kind !== "function") checkExpression(context, value);
      declareVariable(context, binder, value && { kind: "value", value }, constant);
      if (value?.kind === "function") checkExpression(context, value);
      return;
    }
    case "unpacking":
      return checkUnpacking(context, statement);
    case "func":
      return checkFunctionDeclaration(context, statement);
    case "if":
      for (const { condition, body } of statement.branches) {
        checkExpression(context, condition);
        checkBranch(context, body);
      }
      if (statement.otherwise !== undefined) checkBranch(context, statement.otherwise);
      return;
    case "while":
      return checkWhile(context, statement);
    case "for":
      return checkFor(context, statement);
    case "foreach":
      return checkForeach(context, statement);
    case "switch":
      return checkSwitch(context, statement);
    case "try":
      return checkTry(context, statement);
    case "return":
      context.current.returns.push(statement);
      return statement.value && checkExpression(context, statement.value);
    case "throw":
      return checkExpression(context, statement.value);
    case "break":
    case "continue":
      return checkJump(context, statement);
    case "exitwith":
      return checkBlock(context, statement.body);
    case "waituntil":
      return checkWaitUntil(context, statement);
    case "directive":
      return checkDirective(context, statement);
    case "empty":
    case "invalid":
  }
}

function checkUnpacking(context: CheckContext, { binders, value, constant }: Unpacking): void {
  checkExpression(context, value);
  binders.forEach((binder, position) =>
    declareVariable(context, binder, { kind: "element", value, position }, constant),
  );
}

function declareVariable(
  context: CheckContext,
  binder: Binder,
  giving: Giving | undefined,
  constant: boolean,
): void {
  declare(context, binder, giving, constant);
  const { name } = binder;
  const owner = context.current.node;
  if (name.meaning?.kind === "global" && owner !== undefined && owner.quoted === undefined) {
    const message = `\`${name.text}\` is a global, shared by every call and every script`;
    context.warn("global-in-function", name, message, {
      help: `name it \`_${name.text}\` to make it local, or leave out \`${constant ? "const" : "var"}\` if a global is meant`,
    });
  }
}

function checkFunctionDeclaration(
  context: CheckContext,
  { name, value, attributes }: FunctionDeclaration,
): void {
  declare(context, { start: name.start, end: name.end, name, type: undefined }, { kind: "value", value });
  for (const attribute of attributes) context.attributes.push(attribute);
  checkFunction(context, value, "declared");
}

function checkBranch(context: CheckContext, body: Block): void {
  checkBlock(context, body);
  for (const { kind, start } of body.statements) {
    if (kind !== "exitwith") continue;
    const message = "this `exitwith` leaves only the block of its `if`";
    context.warn("exitwith-in-if", { start, end: start + kind.length }, message, {
      lesson: "The statements after the `if` still run.",
      help: "leave the function with `return`, or a loop with `break`",
    });
  }
}

function checkSwitch(context: CheckContext, { subject, directives, cases }: Switch): void {
  checkExpression(context, subject);
  const between: Statement[] = [...directives];
  for (const directive of directives) checkDirective(context, directive);
  context.current.switches++;
  for (const { values = [], body } of cases) {
    for (const value of values) checkExpression(context, value);
    const [statements, after] = splitCaseBody(body.statements);
    checkBlock(context, { statements });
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

function checkTry(context: CheckContext, { body, caught, handler }: Try): void {
  const { scopes } = context;
  checkBlock(context, body);
  // With no name for what was thrown, `_exception` is how the handler reads it.
  if (caught === undefined) return checkBlock(context, handler);
  const entered = scopes.enter();
  declareLocal(context, caught, UNKNOWN_VALUE);
  scopes.gameVariables.push({ start: caught.start, promised: [], others: ["_exception"] });
  checkStatements(context, handler.statements);
  scopes.gameVariables.pop();
  scopes.leave(entered);
}
