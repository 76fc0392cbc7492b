import type { Range } from "../../source/file";
import type {
  Action,
  Assignment,
  Binder,
  Block,
  For,
  Foreach,
  FunctionDeclaration,
  Statement,
  Switch,
  Try,
  WaitUntil,
} from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import type { CheckContext } from "./context";
import { checkConditionalsPair, checkDirective, noteConditionalLocals, splitCaseBody } from "./directives";
import { checkExpression } from "./expressions";
import { firstUnreachable, isCall } from "./flow";
import { checkFunction } from "./functions";
import { bindingOf, localsDeclaredBy } from "./meaning";
import {
  assignName,
  checkMacroTarget,
  declare,
  declareLocal,
  localNamed,
  UNKNOWN_VALUE,
  type Giving,
} from "./names";

export function checkStatements(context: CheckContext, statements: readonly Statement[]): void {
  const directivesBefore = context.directives.length;
  for (let index = 0; index < statements.length; index++) checkStatement(context, statements[index]);
  if (context.directives.length > directivesBefore) {
    checkConditionalsPair(context, statements);
    noteConditionalLocals(context, statements);
  }
  const unreachable = statements.length > 1 ? firstUnreachable(statements) : undefined;
  if (unreachable !== undefined) {
    context.warn(
      "unreachable-code",
      unreachable,
      "this code can never run: the statement before it always leaves",
    );
  }
}

function checkBlock(context: CheckContext, { statements }: Pick<Block, "statements">): void {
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
      checkExpression(context, statement.value);
      return statement.binders.forEach((binder, position) =>
        declareVariable(
          context,
          binder,
          { kind: "element", value: statement.value, position },
          statement.constant,
        ),
      );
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
      context.current.loops++;
      checkExpression(context, statement.condition);
      checkBlock(context, statement.body);
      context.current.loops--;
      return;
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
    context.warn(
      "global-in-function",
      name,
      `\`${name.text}\` is a global, shared by every call and every script`,
      {
        help: `name it \`_${name.text}\` to make it local, or leave out \`${constant ? "const" : "var"}\` if a global is meant`,
      },
    );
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

function checkAction(context: CheckContext, action: Action): void {
  if (action.kind === "assignment") return checkAssignment(context, action);
  const { expression } = action;
  const before = context.diagnostics.length;
  checkExpression(context, expression);
  const owner = context.current.node;
  const isValueOfInlineCode = owner?.quoted !== undefined && owner.body.statements.at(-1) === action;
  if (isCall(expression) || isValueOfInlineCode || context.diagnostics.length > before) return;
  const inner = withoutBrackets(expression);
  const choosesCalls =
    inner.kind === "conditional" || (inner.kind === "binary" && /^(&&|\|\|)$/.test(inner.operator));
  if (choosesCalls || (inner.kind === "name" && context.macros.lacksHeader)) return;
  if (inner.kind === "binary" && /^throw\s*\(/.test(context.textOf(expression))) {
    context.error("no-effect", expression, "`throw(…)` throws only what is in its brackets", {
      help: "put the whole value in the brackets",
    });
    return;
  }
  const isComparison = inner.kind === "binary" && inner.operator === "==";
  const help =
    owner?.body.statements.at(-1) === action
      ? "write `return` before it"
      : isComparison
        ? "assign with a single `=`"
        : undefined;
  context.warn("no-effect", expression, "this value is worked out and then thrown away", { help });
}

function checkAssignment(context: CheckContext, { target, operator, value }: Assignment): void {
  const inner = withoutBrackets(target);
  if (inner.kind !== "name") checkExpression(context, inner);
  if (value !== undefined) checkExpression(context, value);
  if (inner.kind === "name")
    return assignName(context, inner, { kind: operator === "=" ? "value" : "update", value });
  if (inner.kind === "call" && inner.meaning?.kind === "macro")
    return checkMacroTarget(context, inner, inner.meaning.expansion);
  if (inner.kind === "index") return;
  context.error(
    "invalid-target",
    target,
    "only a variable or an element such as `_list[0]` can be assigned",
    {
      help:
        operator === "=" ? "compare with `==`; change an object with a command such as `setPos`" : undefined,
    },
  );
}

function checkBranch(context: CheckContext, body: Block): void {
  checkBlock(context, body);
  for (const { kind, start } of body.statements) {
    if (kind !== "exitwith") continue;
    context.warn(
      "exitwith-in-if",
      { start, end: start + kind.length },
      "this `exitwith` leaves only the block of its `if`",
      {
        lesson: "The statements after the `if` still run.",
        help: "leave the function with `return`, or a loop with `break`",
      },
    );
  }
}

function checkFor(context: CheckContext, { first, condition, step, body }: For): void {
  const entered = context.scopes.enter();
  if (first !== undefined) {
    const { binder, value, hasVar } = first;
    checkExpression(context, value);
    const word = context.options.commands.word(binder.name.text);
    const isInSight =
      localNamed(context, word) !== undefined || context.free.get(word.key)?.declaration !== undefined;
    if (hasVar || binder.type !== undefined || !isInSight)
      declareLocal(context, binder, { kind: "value", value });
    else assignName(context, binder.name, { kind: "value", value });
  }
  context.current.loops++;
  if (condition !== undefined) checkExpression(context, condition);
  if (step !== undefined) checkAction(context, step);
  checkBlock(context, body);
  // The game keeps the counter in the body's own scope, where a second local of its name would overwrite it.
  const counter = first && bindingOf(first.binder.name);
  const hidesIt = (each: Statement): boolean => localsDeclaredBy(each).some(({ hides }) => hides === counter);
  if (counter !== undefined && body.statements.some(hidesIt)) context.eclipsed.add(counter);
  context.current.loops--;
  context.scopes.leave(entered);
}

const SET_BY_FOREACH = ["_x", "_foreachindex"];

function checkForeach(context: CheckContext, { start, element, value, collection, body }: Foreach): void {
  const { scopes } = context;
  checkExpression(context, collection);
  const entered = scopes.enter();
  if (value === undefined) {
    declareLocal(context, element, { kind: "element", value: collection });
    scopes.gameVariables.push({ start, promised: SET_BY_FOREACH, others: [] });
  } else {
    const key = declareLocal(context, element, UNKNOWN_VALUE);
    if (key.word.key === "_y") context.eclipsed.add(key);
    declareLocal(context, value, UNKNOWN_VALUE);
    scopes.gameVariables.push({ start, promised: [], others: [...SET_BY_FOREACH, "_y"] });
  }
  context.current.loops++;
  checkStatements(context, body.statements);
  context.current.loops--;
  scopes.gameVariables.pop();
  scopes.leave(entered);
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

function checkJump(context: CheckContext, jump: Statement): void {
  const { loops, switches, parent } = context.current;
  if (loops > 0 || (jump.kind === "break" && switches > 0)) return;
  const place = jump.kind === "break" ? "a loop or `switch`" : "a loop";
  context.error(
    "misplaced-jump",
    jump,
    `\`${jump.kind}\` must be inside ${place}${parent ? " of its own function" : ""}`,
    {
      help: "leave a function or script with `return`",
    },
  );
}

function checkWaitUntil(context: CheckContext, { actions }: WaitUntil): void {
  for (const action of actions.slice(0, -1)) checkAction(context, action);
  const last = actions[actions.length - 1];
  if (last.kind === "evaluation") return checkExpression(context, last.expression);
  checkAssignment(context, last);
  context.error("invalid-target", last, "`waituntil` must end in a condition, not an assignment", {
    help: "compare with `==`",
  });
}
