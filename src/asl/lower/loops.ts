import type * as sqf from "../../sqf/syntax/tree";
import type { Foreach, WaitUntil, While } from "../syntax/ast";
import { copyGameVariable, store } from "./assignment";
import { lowerAction } from "./block";
import { lowerExpression } from "./expression";
import { lowerLoop } from "./jumps";
import type { Lowering } from "./lowering";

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
  const opening = [...copyGameVariable(to, node.element, "_x"), ...copyGameVariable(to, node.value, "_y")];
  out.push(
    lowerLoop(to, node, true, (body) =>
      make.binary(node, make.code(node, opening.concat(body)), "forEach", collection),
    ),
  );
}

/** `waitUntil {a = a + 1; condition}` */
export function lowerWaitUntil(to: Lowering, node: WaitUntil): sqf.Expression {
  const body: sqf.Statement[] = [];
  for (const action of node.actions) lowerAction(to, action, body);
  return to.make.unary(node, "waitUntil", to.make.code(node, body, true));
}
