import type * as sqf from "../../sqf/syntax/tree";
import type { Foreach, WaitUntil, While } from "../syntax/ast";
import { copyGameVariable, store } from "./assignment";
import { lowerStatements } from "./block";
import { lowerExpression } from "./expression";
import { lowerLoop } from "./jumps";
import { Ending, type Lowering } from "./lowering";
import { lowerPattern } from "./pattern";

/** `while {condition} do {…}` */
export function lowerWhile(to: Lowering, node: While): sqf.Expression {
  const { make } = to;
  const head = make.unary(node, "while", make.lazy(lowerExpression(to, node.condition)));
  return lowerLoop(to, node, true, (body) => make.binary(node, head, "do", make.code(node.body, body)));
}

/** `{private _element = _x; …} forEach collection` */
export function lowerForeach(to: Lowering, node: Foreach, out: sqf.Statement[]): void {
  const { make } = to;
  let collection = lowerExpression(to, node.collection);
  // SQF writes the collection after the body.
  if (to.mustStayInPlace(node.collection)) collection = store(to, "_items", node, collection, out);
  const { element, pattern, value } = node;
  if (element !== undefined && value?.name.text.toLowerCase() !== "_x")
    to.names.readElementAsX(element, node.body);
  const opening = pattern
    ? lowerPattern(to, pattern, make.gameVariable(pattern[0], "_x"))
    : [...copyGameVariable(to, element, "_x"), ...copyGameVariable(to, value, "_y")];
  out.push(
    lowerLoop(to, node, true, (body) =>
      make.binary(node, make.code(node, opening.concat(body)), "forEach", collection),
    ),
  );
}

/** `waitUntil {a = a + 1; condition}` */
export function lowerWaitUntil(to: Lowering, node: WaitUntil): sqf.Expression {
  const body = lowerStatements(to, node.body, Ending.Ignored);
  return to.make.unary(node, "waitUntil", to.make.code(node, body, !node.hasBraces || to.isOnOneLine(node)));
}
