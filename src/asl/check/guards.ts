/* Keeps track of the `is` tests that hold at the code being checked. */
import { TESTABLE } from "../../game/types/samples";
import { ANY, ARRAY, NOTHING } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import { CheckContext } from "../model/context";
import { bindingOf } from "../model/meaning";
import type { Expression, TypeNode, TypeTest } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { annotatedType } from "../types/annotation";
import { noteUsedAs } from "./operands";

export function checkTypeTest(context: CheckContext, { value, type }: TypeTest): void {
  noteUsedAs(context, value, annotatedType(type).types | ARRAY);
  context.annotations.push(type);
  checkTestable(context, type);
}

/** The game tests a type against a value that has it, and looks at no elements. */
export function checkTestable(context: CheckContext, type: TypeNode): void {
  for (const member of type.kind === "unionType" ? type.members : [type]) {
    const { types, detail } = annotatedType(member);
    const declared = detail?.kind === "named" ? context.declaredTypes.find(detail.name) : undefined;
    if (declared !== undefined) {
      context.error("unknown-type", member, `the game cannot test for \`${declared.name}\``, {
        help: `to the game it is a ${declared.kind === "enum" ? "`String`" : "`HashMap`"}; \`_value: ${declared.name}\` is checked when you build`,
      });
    }
    if ((types & ~TESTABLE) === 0 || (types === ANY && !isKnownTypeName(member))) continue;
    context.error("unknown-type", member, `the game cannot test for \`${context.textOf(member)}\``, {
      help:
        types === NOTHING
          ? 'test for nil with `isNil("name")`'
          : "after `is`, name a type such as `Scalar`, `String` or `Object`",
    });
  }
}

function isKnownTypeName(type: TypeNode): boolean {
  return type.kind === "namedType" && /^(any|t\d*)$/i.test(type.name.text);
}

/** Adds what follows from a checked condition being true, or false. Returns what `dropGuards` needs. */
export function addGuards(
  context: CheckContext,
  condition: Expression,
  holds: boolean,
  range: Range,
): number {
  const { length } = context.guards;
  if (context.annotations.length === 0) return length;
  const pending: [Expression, boolean][] = [[condition, holds]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [test, passes] = [withoutBrackets(next[0]), next[1]];
    if (test.kind === "unary" && test.operator === "!") pending.push([test.operand, !passes]);
    if (test.kind === "binary" && test.operator === (passes ? "&&" : "||"))
      pending.push([test.left, passes], [test.right, passes]);
    if (test.kind !== "is") continue;
    const binding = bindingOf(withoutBrackets(test.value));
    if (binding !== undefined)
      context.guards.push({ start: test.end, end: range.end, binding, test, passes });
  }
  return length;
}

export function dropGuards(context: CheckContext, length: number): void {
  if (context.guards.length > length) context.guards.length = length;
}
