import { resultType } from "../../game/commands/result";
import { ARRAY, CODE, SCALAR, STRING } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import type * as sqf from "../../sqf/syntax/tree";

/** What the outermost node of passed-through SQF shows of its type. */
export function typeOfSqf(node: sqf.Expression | undefined): ValueType {
  switch (node?.kind) {
    case "number":
    case "string":
      return { types: node.kind === "number" ? SCALAR : STRING };
    case "array":
      return { types: ARRAY };
    case "code":
      return { types: CODE };
    case "nular":
      return resultType(node.command);
    case "unary":
      return resultType(node.command, undefined, typeOfSqf(node.right));
    case "binary":
      return resultType(
        node.command,
        node.left.kind === "binary" ? UNKNOWN : typeOfSqf(node.left),
        typeOfSqf(node.right),
      );
    default:
      return UNKNOWN;
  }
}
