import type { CheckContext, FunctionRole } from "../model/context";
import { firstUnreachable } from "../model/flow";
import { bindingOf, commandCallOf } from "../model/meaning";
import type {
  Binder,
  Block,
  Expression,
  FunctionDeclaration,
  FunctionValue,
  Statement,
  Unpacking,
} from "../syntax/ast";
import { declaredBy } from "../syntax/children";
import { withoutBrackets } from "../syntax/literals";
import { checkAction } from "./actions";
import { addGuardsAfter, checkExitWith, checkIf, checkSwitch, checkTry, checkWaitUntil } from "./branches";
import { checkTypeDeclaration } from "./classes";
import { checkConditionalsPair, checkDirective, noteConditionalLocals } from "./directives";
import { checkExpression } from "./expressions";
import { checkFunction } from "./functions";
import { dropGuards } from "./guards";
import { checkFor, checkForeach, checkJump, checkRange, checkWhile } from "./loops";
import { declare, type Giving } from "./names";
import { checkParameters } from "./patterns";

/** @param hasValue the block's value is used, so its last statement may be a bare one */
export function checkStatements(
  context: CheckContext,
  statements: readonly Statement[],
  hasValue = false,
): void {
  const directivesBefore = context.directives.length;
  const guards = context.guards.length;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const isLast = mayBeLast(statements, index);
    checkStatement(context, statement, hasValue && isLast);
    if (isLast) continue;
    if (statement.kind === "if" || statement.kind === "exitwith")
      addGuardsAfter(context, statement, statements[statements.length - 1]);
    else if (statement.kind === "evaluation") noteUnreadCall(context, statement.expression);
  }
  dropGuards(context, guards);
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

/** Where a directive follows, it may leave out the rest. */
function mayBeLast(statements: readonly Statement[], index: number): boolean {
  let next = index + 1;
  while (statements[next]?.kind === "empty") next++;
  return (
    next >= statements.length ||
    statements[next].kind === "directive" ||
    (statements[next].kind === "break" && next === statements.length - 1)
  );
}

function noteUnreadCall(context: CheckContext, call: Expression): void {
  if (call.kind === "call" && call.callee.kind === "name" && call.callee.meaning?.kind === "local")
    context.unread.add(call.callee);
  // `forEach` gives what its code gave last.
  const loop = commandCallOf(call);
  if (loop?.command.key === "foreach" && loop.left?.length === 1)
    context.unread.add(withoutBrackets(loop.left[0]));
}

export function checkBlock(
  context: CheckContext,
  { statements }: Pick<Block, "statements">,
  hasValue = false,
): void {
  const entered = context.scopes.enter();
  checkStatements(context, statements, hasValue);
  context.scopes.leave(entered);
}

export function checkStatement(context: CheckContext, statement: Statement, isValue = false): void {
  switch (statement.kind) {
    case "evaluation":
    case "assignment":
      return checkAction(context, statement, isValue);
    case "variables":
      return statement.binders.forEach((binder) => declareVariable(context, binder, undefined, false));
    case "declaration": {
      const { binder, value, constant } = statement;
      // A function may call itself through the variable that it is stored in.
      if (value !== undefined && value.kind !== "function") checkExpression(context, value);
      declareVariable(context, binder, value && { kind: "value", value }, constant);
      if (value?.kind === "function") checkHeldFunction(context, value, "value", declaredBy(binder));
      return;
    }
    case "unpacking":
      return checkUnpacking(context, statement);
    case "func":
      return checkFunctionDeclaration(context, statement);
    case "class":
    case "enum":
      return checkTypeDeclaration(context, statement);
    case "if":
      return checkIf(context, statement, isValue);
    case "range":
      return checkRange(context, statement);
    case "with":
      checkExpression(context, statement.namespace);
      return checkBlock(context, statement.body, isValue);
    case "while":
      return checkWhile(context, statement);
    case "for":
      return checkFor(context, statement);
    case "foreach":
      return checkForeach(context, statement);
    case "switch":
      return checkSwitch(context, statement, isValue);
    case "try":
      return checkTry(context, statement, isValue);
    case "return":
      context.current.returns.push(statement);
      return statement.value && checkExpression(context, statement.value);
    case "throw":
      return checkExpression(context, statement.value);
    case "break":
    case "continue":
      return checkJump(context, statement);
    case "exitwith":
      return checkExitWith(context, statement, isValue);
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
  checkParameters(context, binders, (binder, position) =>
    declareVariable(
      context,
      binder,
      { kind: "element", value, position, fallback: binder.fallback },
      constant,
    ),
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
  if (
    name.meaning?.kind === "global" &&
    owner !== undefined &&
    owner.quoted === undefined &&
    owner.form !== "code"
  ) {
    const message = `\`${name.text}\` is a global, shared by every call and every script`;
    context.warn("global-in-function", name, message, {
      help: `name it \`_${name.text}\` to make it local, or leave out \`${constant ? "const" : "var"}\` if a global is meant`,
    });
  }
}

function checkFunctionDeclaration(
  context: CheckContext,
  { name, macro, value, attributes }: FunctionDeclaration,
): void {
  declare(
    context,
    { start: name.start, end: name.end, name, macro, type: undefined },
    { kind: "value", value },
  );
  for (const attribute of attributes) context.attributes.push(attribute);
  checkHeldFunction(context, value, "declared", macro ?? name);
}

function checkHeldFunction(
  context: CheckContext,
  value: FunctionValue,
  role: FunctionRole,
  holder: Expression,
): void {
  checkFunction(context, value, role);
  const facts = context.functions.get(value);
  if (facts !== undefined) facts.holder = bindingOf(holder);
}
