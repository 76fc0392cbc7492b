import { ANY, type TypeSet } from "./type-set";

const TYPE_TESTS = ["typename", "isequaltype", "isequaltypeany"];

/**
 * The types that a variable may have once this command has tested it, or nothing if it is no such test.
 * Code that tests a type expects more than one, so none is certain after it. No branch needs a narrower
 * type either, since a value is refused only when none of its types fits.
 */
export function typesAfterTest(key: string): TypeSet | undefined {
  return TYPE_TESTS.includes(key) ? ANY : undefined;
}
