/* Notes what a command's use tells about its operands, for the decisions that need the whole file. */
import { ARRAY, HASHMAP, SCALAR, type TypeSet } from "../../game/types/type-set";
import { addTo } from "../../source/groups";
import { CheckContext } from "../model/context";
import { bindingOf, valuesOf, type CommandCall } from "../model/meaning";
import type { Expression } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";

/** What a command's first operand must be. A test of its type shows that it may be anything. */
const FIRST_OPERAND: ReadonlyMap<string, TypeSet> = new Map([
  ...["get", "getordefault", "getordefaultcall", "keys", "values", "merge"].map(
    (key) => [key, HASHMAP] as const,
  ),
  ...["pushback", "pushbackunique", "append", "resize", "sort", "select"].map((key) => [key, ARRAY] as const),
  ...["isequaltype", "isequaltypeany", "typename"].map((key) => [key, ARRAY | SCALAR] as const),
]);

export function noteUsedAs({ usedAs }: CheckContext, value: Expression, types: TypeSet): void {
  const binding = bindingOf(withoutBrackets(value));
  if (binding !== undefined) usedAs.set(binding, (usedAs.get(binding) ?? 0) | types);
}

export function noteStored(
  context: CheckContext,
  container: Expression,
  value: Expression | undefined,
): void {
  const binding = bindingOf(withoutBrackets(container));
  if (binding !== undefined && value !== undefined) addTo(context.stored, binding, value);
}

export function noteOperands(context: CheckContext, { command: { key }, left, right }: CommandCall): void {
  if (right === undefined) return;
  const first = left ?? right;
  const needed = first.length === 1 ? FIRST_OPERAND.get(key) : undefined;
  if (needed !== undefined) noteUsedAs(context, first[0], needed);
  if (left?.length === 1 && (key === "pushback" || key === "set"))
    noteStored(context, left[0], valuesOf(right).at(-1));
  const unread = key === "spawn" ? right[0] : key === "addaction" ? valuesOf(right).at(1) : undefined;
  if (unread !== undefined) context.unread.add(withoutBrackets(unread));
  const handler = takesHandler(key)
    ? valuesOf(right).at(key === "adduseractioneventhandler" ? 2 : 1)
    : undefined;
  if (handler !== undefined) context.handlers.push(withoutBrackets(handler));
  if (key === "onmapsingleclick" && right.length === 1) context.handlers.push(withoutBrackets(right[0]));
}

/** Whether the command takes an event and the code that handles it. */
export function takesHandler(key: string): boolean {
  return key.endsWith("eventhandler") && key.includes("add");
}

export function noteTestedForNil({ testedForNil }: CheckContext, value: Expression): void {
  const inner = withoutBrackets(value);
  const binding = bindingOf(inner.kind === "fallback" ? withoutBrackets(inner.otherwise) : inner);
  if (binding !== undefined) testedForNil.add(binding);
}
