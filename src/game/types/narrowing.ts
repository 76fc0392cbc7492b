import { isUnknown, unionOf } from "./type-relations";
import { ANY, type TypeSet } from "./type-set";
import type { ValueType } from "./value-type";

const TYPE_TESTS = ["typename", "isequaltype", "isequaltypeany"];

/**
 * The types that a variable may have once this command has tested it, or nothing if it is no such test.
 * Code that tests a type expects more than one, so none is certain after it. No branch needs a narrower
 * type either, since a value is refused only when none of its types fits.
 */
export function typesAfterTest(key: string): TypeSet | undefined {
  return TYPE_TESTS.includes(key) ? ANY : undefined;
}

/** What is left of a type where ASL's `is` has shown that the value has one of `tested`, or none of them. */
export function typeAfterIs(type: ValueType, tested: TypeSet, passes: boolean): ValueType {
  if (isUnknown(type)) return passes ? { types: tested } : type;
  const kept = passes ? tested : ~tested;
  const members = type.detail?.kind === "union" ? type.detail.members : [type];
  const left = members.flatMap((member) => {
    const types = member.types & kept;
    return types === 0 ? [] : types === member.types ? member : { types };
  });
  return left.length === 0 ? (passes ? { types: tested } : type) : unionOf(left);
}
