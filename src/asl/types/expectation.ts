import {
  accepts,
  alternativesOf,
  describeType,
  withGenerics,
  type Generics,
} from "../../game/types/type-relations";
import { NOTHING } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import { sidesOf } from "../model/flow";
import type { Expression, Literal } from "../syntax/ast";
import { aslStringValue, withoutBrackets } from "../syntax/literals";
import type { Inference } from "./inference";
import { reportUnknownMember } from "./member-errors";
import { originOf, type Origin } from "./origins";

/** A place where an annotation demands a type. */
export interface Expectation {
  readonly type: ValueType;
  /** What must have the type, such as "`_count`" or "the result of this function". */
  readonly subject: string;
  readonly origin: Origin;
  readonly generics?: Generics;
}

/** @param mayBeNil `??` takes another value in place of nil */
export function expectType(
  context: CheckContext,
  types: Inference,
  expected: Expectation,
  value: Expression,
  mayBeNil = false,
): void {
  const node = withoutBrackets(value);
  const sides = sidesOf(node);
  const isTested = (side: Expression): boolean => node.kind === "fallback" && side === node.value;
  if (sides)
    return sides.forEach((side) => expectType(context, types, expected, side, mayBeNil || isTested(side)));
  if (node.kind === "string" && !mayBeText(context, expected.type, node)) return;
  const found = types.of(node);
  if (mayBeNil && found.types === NOTHING) return;
  if (!accepts(expected.type, found, expected.generics))
    reportMismatch(context, expected, node, found, originOf(context, types, node));
}

/** Reports a string that stands for a member of an enum, and names none. */
export function mayBeText(context: CheckContext, type: ValueType, string: Literal): boolean {
  const name = enumOf(type);
  const members = name === undefined ? undefined : context.declaredTypes.find(name)?.members;
  const text = aslStringValue(string.text);
  if (name === undefined || members === undefined || members.includes(text)) return true;
  reportUnknownMember(
    context,
    { start: string.start + 1, end: string.end - 1, text },
    name,
    "member",
    members,
  );
  return false;
}

/** The enum that a value is of, unless it is nil. */
export function enumOf(type: ValueType): string | undefined {
  const [only, other] = type.detail === undefined ? [] : alternativesOf(type);
  return other === undefined && only?.detail?.kind === "enum" ? only.detail.name : undefined;
}

export function reportMismatch(
  context: CheckContext,
  expected: Expectation,
  at: Range,
  found: ValueType,
  origin?: Origin,
): void {
  const { type, subject, generics } = expected;
  const written = describeType(type);
  const filled =
    generics === undefined || generics.size === 0 ? written : describeType(withGenerics(type, generics));
  const wanted = filled === written || /\bAny\b/.test(filled) ? written : `${written} (here ${filled})`;
  const notes = [expected.origin.note, origin?.note].filter((note) => note !== undefined);
  const where = notes.length === 0 ? "" : ` (${notes.join("; ")})`;
  const message = `${subject} must be ${wanted}, but this is ${describeType(found)}${where}`;
  context.error("type-mismatch", at, message, {
    label: `this is ${describeType(found)}`,
    related: [...expected.origin.labels, ...(origin?.labels ?? [])],
    blocking: false,
  });
}
