import { ARRAY, CODE, describeTypes, HASHMAP, NOTHING, type TypeSet } from "../../../game/types/type-set";
import type { Rule } from "../rule";
import { nameRange } from "../shapes";

const isContainer = (types: TypeSet): boolean => (types & ~(ARRAY | HASHMAP | CODE | NOTHING)) === 0;

export const arrayComparison: Rule = {
  code: "array-comparison",
  severity: "error",
  summary: "`==` or `!=` is used on an array, a hashmap or code",
  explanation:
    "`==` and `!=` refuse these types, and the script ends. `isEqualTo` and `isNotEqualTo` " +
    "(`===` and `!==` in ASL) compare any two values by their content.",
  example: {
    language: "sqf",
    wrong: 'if (weapons player == []) then { hint "Unarmed" };',
    right: 'if (weapons player isEqualTo []) then { hint "Unarmed" };',
  },
  commands: ["==", "!="],

  mismatch(use, analysis, left, right) {
    const types = [left, right].find(isContainer);
    if (types === undefined) return false;
    const { name } = use.command;
    const remedy =
      name === "==" ? analysis.inLanguage("isEqualTo", "===") : analysis.inLanguage("isNotEqualTo", "!==");
    const what = (types & ARRAY) !== 0 ? "arrays" : describeTypes(types & ~NOTHING);
    analysis.reportInferred(
      this,
      nameRange(use),
      [use.kind === "binary" && types === left ? use.left : use.right],
      {
        message: `\`${name}\` cannot compare ${what}`,
        help: `use \`${remedy}\``,
      },
    );
    return true;
  },
};
