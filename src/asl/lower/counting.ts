/* Decides when a `for` provably does the same as the game's faster `for "_i" from … to …`. */
import { isMacro, mayRunCode } from "../model/called-code";
import { bindingOf, commandCallOf, expansionOf, macroOf, type Binding } from "../model/meaning";
import type { Action, Expression, For, ForStart, Node } from "../syntax/ast";
import { contains } from "../syntax/children";
import { withoutBrackets, writtenNumber } from "../syntax/literals";
import type { Lowering } from "./lowering";

export interface Counting {
  readonly first: ForStart;
  readonly bound: Expression;
  readonly isInclusive: boolean;
  readonly step: number;
}

/** Above this, 32-bit floats skip whole numbers. */
const LARGEST_EXACT = 2 ** 24;
/** Commands that neither change an array nor let an event handler or another script run. */
const HARMLESS =
  /^(hint|hintsilent|systemchat|diag_log|select|count|param|get|getordefault|getvariable|isequalto|alive|name|typeof|damage|getpos\w*|position|selectrandom)$/;

export function asCounting(to: Lowering, node: For): Counting | undefined {
  const { first, step: action } = node;
  const condition = node.condition && withoutBrackets(node.condition);
  if (first === undefined || action === undefined || condition?.kind !== "binary") return undefined;
  const counter = bindingOf(first.binder.name);
  // Its two sources are the start and the step.
  if (counter?.kind !== "local" || counter.declaration !== first.binder.name || counter.sources.length !== 2)
    return undefined;
  const step = stepOf(action, counter);
  const { operator, left, right: bound } = condition;
  if (step === undefined || bindingOf(withoutBrackets(left)) !== counter) return undefined;
  if (!(step > 0 ? /^<=?$/ : /^>=?$/).test(operator)) return undefined;
  const isInclusive = operator.endsWith("=");
  if ((!isInclusive && !isWhole(first.value)) || Math.abs(writtenNumber(bound) ?? 0) > LARGEST_EXACT)
    return undefined;
  if (isSetUnseen(to, counter, node) || !isSteady(to, bound, counter, node)) return undefined;
  return { first, bound, isInclusive, step };
}

/** The whole number, not 0, by which the action moves the counter. */
function stepOf(action: Action, counter: Binding): number | undefined {
  if (action.kind !== "assignment" || bindingOf(action.target) !== counter) return undefined;
  let { operator, value } = action;
  if (operator === "=") {
    if (value?.kind !== "binary" || bindingOf(value.left) !== counter) return undefined;
    ({ operator, right: value } = value);
  }
  const size = value === undefined ? 1 : writtenNumber(value);
  if (!size || !Number.isInteger(size) || !/^[-+]/.test(operator)) return undefined;
  return operator.startsWith("+") ? size : -size;
}

export function isCount(expression: Expression): boolean {
  const call = commandCallOf(withoutBrackets(expression));
  return call?.command.key === "count" && call.left === undefined;
}

function isWhole(expression: Expression): boolean {
  const inner = withoutBrackets(expression);
  if (inner.kind === "binary")
    return /^[-+*]$/.test(inner.operator) && isWhole(inner.right) && isWhole(inner.left);
  return isCount(inner) || Number.isInteger(writtenNumber(inner));
}

/** Whether a macro, or a function that assigns a name which it never declares, may set the local in the loop. */
function isSetUnseen(to: Lowering, local: Binding, loop: For): boolean {
  const { free, mayHaveMacros, macros } = to.checked;
  if (free.get(local.sqfWord.key)?.sources.length) return contains(loop.body.statements, mayRunCode);
  // What the latest definition assigns is among the sources; another may assign any argument.
  const isGiven = (use: Node): boolean =>
    (macroOf(use)?.macro?.hasRivals === true || expansionOf(use)?.tree === undefined) &&
    contains([use], (node) => node.kind === "name" && node.meaning === local);
  return (
    (mayHaveMacros || to.checked.expansions.size > 0) &&
    contains(
      loop.body.statements,
      (node) => isMacro(node) && (macros.lacksHeader || to.names.isUsedByMacro(local) || isGiven(node)),
    )
  );
}

/** Whether the bound has the same value, and no effect, each time that the condition would work it out. */
function isSteady(to: Lowering, expression: Expression, counter: Binding, loop: For): boolean {
  const bound = withoutBrackets(expression);
  const steady = (part: Expression): boolean => isSteady(to, part, counter, loop);
  if (bound.kind === "number") return true;
  if (bound.kind === "unary") return steady(bound.operand);
  if (bound.kind === "binary")
    return /^[-+*]$/.test(bound.operator) && steady(bound.right) && steady(bound.left);
  const counted = isCount(bound) ? commandCallOf(bound)?.right : undefined;
  if (counted !== undefined)
    return counted.length === 1 && steady(counted[0]) && !contains(loop.body.statements, mayChangeArray);
  if (bound.kind === "name" && bound.meaning?.kind === "macro") {
    return bound.meaning.macro?.varies === false && bound.meaning.expansion?.value?.kind === "number";
  }
  const binding = bindingOf(bound);
  if (binding?.constant) return true;
  // Another script can change a global at any moment, and called code can change its caller's locals.
  if (binding?.kind !== "local" || binding === counter) return false;
  const isAssigned = binding.sources.some(({ name }) => name.start > loop.start && name.start < loop.end);
  return !isAssigned && !contains(loop.body.statements, mayRunCode);
}

function mayChangeArray(node: Node): boolean {
  if (node.kind === "assignment") return withoutBrackets(node.target).kind === "index";
  if (node.kind === "waituntil" || mayRunCode(node)) return true;
  const command = commandCallOf(node)?.command;
  return command !== undefined && !HARMLESS.test(command.key) && !/^(Math|Strings)/.test(command.group ?? "");
}
