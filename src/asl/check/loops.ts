import { HASHMAP } from "../../game/types/type-set";
import type { CheckContext } from "../model/context";
import { bindingOf, localsDeclaredBy } from "../model/meaning";
import type { Binder, Block, Expression, For, Foreach, RangeLoop, Statement, While } from "../syntax/ast";
import { writtenNumber } from "../syntax/literals";
import { checkAction } from "./actions";
import { checkExpression, checkTest } from "./expressions";
import { addGuards, dropGuards } from "./guards";
import { assignName, declareLocal, localNamed, UNKNOWN_VALUE } from "./names";
import { noteUsedAs } from "./operands";
import { checkParameters } from "./patterns";
import { checkBlock, checkStatements } from "./statements";

export function checkWhile(context: CheckContext, { start, condition, body }: While): void {
  enterLoop(context, start);
  checkTest(context, condition);
  const guards = addGuards(context, condition, true, body);
  checkBlock(context, body);
  dropGuards(context, guards);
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
  if (condition !== undefined) checkTest(context, condition);
  if (step !== undefined) checkAction(context, step);
  checkCountedBody(context, body, first?.binder);
  context.scopes.leave(entered);
}

export function checkRange(
  context: CheckContext,
  { start, counter, first, last, step, body }: RangeLoop,
): void {
  for (const part of [first, last, step]) if (part !== undefined) checkExpression(context, part);
  if (step !== undefined && writtenNumber(step) === 0) {
    context.warn("no-effect", step, "with a step of 0 this loop never gets to its end");
  }
  const entered = context.scopes.enter();
  const zero: Expression = { kind: "number", start: first.start, end: first.end, text: "0" };
  const binding = declareLocal(context, counter, { kind: "value", value: zero });
  // The loop moves it.
  binding.sources.push({ name: counter.name, kind: "update", value: undefined });
  enterLoop(context, start);
  checkCountedBody(context, body, counter);
  context.scopes.leave(entered);
}

function checkCountedBody(context: CheckContext, body: Block, declared: Binder | undefined): void {
  checkBlock(context, body);
  // The game keeps the counter in the body's own scope, where a second local of its name would overwrite it.
  const counter = declared && bindingOf(declared.name);
  const hidesIt = (each: Statement): boolean => localsDeclaredBy(each).some(({ hides }) => hides === counter);
  if (counter !== undefined && body.statements.some(hidesIt)) context.eclipsed.add(counter);
  context.current.loops--;
}

const SET_BY_FOREACH = ["_x", "_foreachindex"];

export function checkForeach(
  context: CheckContext,
  { start, element, pattern = [], value, collection, body }: Foreach,
): void {
  const { scopes } = context;
  checkExpression(context, collection);
  const entered = scopes.enter();
  if (element === undefined) {
    scopes.gameVariables.push({ start, promised: SET_BY_FOREACH, others: [] });
    // The pattern unpacks each element, as if that were read by its index.
    const each: Expression = {
      kind: "index",
      start: collection.start,
      end: collection.end,
      target: collection,
      index: pattern[0].name,
    };
    checkParameters(context, pattern, (binder, position) =>
      declareLocal(context, binder, { kind: "element", value: each, position, fallback: binder.fallback }),
    );
  } else if (value === undefined) {
    declareLocal(context, element, { kind: "element", value: collection });
    scopes.gameVariables.push({ start, promised: SET_BY_FOREACH, others: [] });
  } else {
    noteUsedAs(context, collection, HASHMAP);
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
