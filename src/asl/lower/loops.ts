import type * as sqf from "../../sqf/syntax/tree";
import type { Binder, Foreach, While } from "../syntax/ast";
import { variableOf } from "./assignment";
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
export function lowerForeach(to: Lowering, node: Foreach): sqf.Expression {
  const { make } = to;
  const collection = lowerExpression(to, node.collection);
  const bind = (binder: Binder | undefined, name: string): sqf.Statement[] => {
    const target = binder && variableOf(to, binder.name);
    if (binder === undefined || target === undefined || target.word.key === name) return [];
    return [make.assignment(binder, target, make.gameVariable(binder, name), true)];
  };
  const opening = [...bind(node.element, "_x"), ...bind(node.value, "_y")];
  return lowerLoop(to, node, true, (body) =>
    make.binary(node, make.code(node, opening.concat(body)), "forEach", collection),
  );
}
