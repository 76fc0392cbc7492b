import type * as sqf from "../../sqf/syntax/tree";
import type { Template } from "../syntax/ast";
import { templateTextValue } from "../syntax/literals";
import { lowerExpression } from "./expression";
import type { Lowering } from "./lowering";

/**
 * `format ["Hello %1", value]`. A `%` of the text is passed as a value, since older games have no `%%`,
 * and so are digits that would otherwise lengthen a placeholder's number.
 */
export function lowerTemplate(to: Lowering, node: Template): sqf.Expression {
  const { make } = to;
  if (node.holes.length === 0) return make.string(node, templateTextValue(node.texts[0].text));
  const values: sqf.Expression[] = [];
  const placeholder = (value: sqf.Expression): string => `%${values.push(value)}`;
  const pieces = node.texts.map((piece, index) => {
    const before = index === 0 ? "" : placeholder(lowerExpression(to, node.holes[index - 1]));
    const risky = index === 0 ? /%[%\d]*/g : /^\d[%\d]*|%[%\d]*/g;
    return (
      before + templateTextValue(piece.text).replace(risky, (text) => placeholder(make.string(piece, text)))
    );
  });
  return make.unary(node, "format", make.array(node, [make.string(node, pieces.join("")), ...values]));
}
