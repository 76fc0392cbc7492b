import type { CheckContext } from "../model/context";
import { bindingOf, localsDeclaredBy } from "../model/meaning";
import type { For, Foreach, Statement, While } from "../syntax/ast";
import { checkAction } from "./actions";
import { checkExpression } from "./expressions";
import { assignName, declareLocal, localNamed, UNKNOWN_VALUE } from "./names";
import { checkBlock, checkStatements } from "./statements";

export function checkWhile(context: CheckContext, { start, condition, body }: While): void {
  enterLoop(context, start);
  checkExpression(context, condition);
  checkBlock(context, body);
  context.current.loops--;
}

export function checkFor(context: CheckContext, { start, first, condition, step, body }: For): void {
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
  enterLoop(context, start);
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

export function checkForeach(
  context: CheckContext,
  { start, element, value, collection, body }: Foreach,
): void {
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
  enterLoop(context, start);
  checkStatements(context, body.statements);
  context.current.loops--;
  scopes.gameVariables.pop();
  scopes.leave(entered);
}

export function checkJump(context: CheckContext, jump: Statement): void {
  context.hasJumps = true;
  const { loops, switches, parent } = context.current;
  if (loops > 0 || (jump.kind === "break" && switches > 0)) return;
  const place = jump.kind === "break" ? "a loop or `switch`" : "a loop";
  const message = `\`${jump.kind}\` must be inside ${place}${parent ? " of its own function" : ""}`;
  context.error("misplaced-jump", jump, message, {
    help: "leave a function or script with `return`",
  });
}

function enterLoop(context: CheckContext, start: number): void {
  context.current.loops++;
  context.repeatableStarts.push(start);
}
