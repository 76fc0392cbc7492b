import type * as sqf from "../../sqf/syntax/tree";
import type { Try } from "../syntax/ast";
import { copyGameVariable } from "./assignment";
import { lowerBlock, lowerStatements, withoutValue } from "./block";
import { Ending, type Lowering } from "./lowering";

/** `try {…} catch {private _e = _exception; …}` */
export function lowerTry(to: Lowering, node: Try, ending: Ending): sqf.Expression {
  const { make } = to;
  const { caught, handler } = node;
  const body = lowerBlock(to, node.body, ending);
  const statements = lowerStatements(to, handler, ending);
  const copy = copyGameVariable(to, caught, "_exception");
  const opening = ending === Ending.Result || to.choices.has(node) ? withoutValue(to, copy, handler) : copy;
  return make.binary(
    node,
    make.unary(node, "try", body),
    "catch",
    make.code(handler, opening.concat(statements)),
  );
}
