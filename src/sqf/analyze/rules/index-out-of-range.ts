import { listedResult } from "../../../game/commands/elements";
import { counted } from "../../../source/wording";
import { toIndex } from "../../../game/array-index";
import type { Expression } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import { constantNumber, keyOf, rightItems } from "../shapes";

export const indexOutOfRange: Rule = {
  code: "index-out-of-range",
  severity: "error",
  summary: "A constant index lies outside an array of known size",
  explanation:
    "Indexes count from 0, or from -1 at the end. Reading just past the end gives nil, which is a warning; " +
    "any further is an error. `set` grows an array, but not backwards. `param` reads safely.",
  example: {
    language: "sqf",
    wrong: "private _position = [10, 20];\nhint str (_position select 3);",
    right: "private _position = [10, 20];\nhint str (_position select -1);",
  },
  commands: ["select", "#", "set"],

  command(use, analysis) {
    if (use.kind !== "binary") return;
    const isSet = use.command.key === "set";
    const indexNode = isSet ? rightItems(use)?.[0] : use.right;
    const written = constantNumber(indexNode);
    if (indexNode === undefined || written === undefined) return;
    const index = toIndex(written);
    const size = analysis.knownItems(use.left)?.length ?? listedSize(use.left, analysis);
    if (size === undefined || (index >= -size && (index < size || isSet))) return;
    analysis.report(this, indexNode, {
      severity: index === size ? "warning" : "error",
      message: `index ${written}${index === written ? "" : `, which rounds to ${index},`} is outside this array of ${counted(size, "element")}`,
      help: size === 0 ? undefined : `its indexes are 0 to ${size - 1}, or -${size} to -1 from the end`,
    });
  },
};

/** The size of what a command such as `getPos` gives. */
function listedSize(node: Expression, analysis: Analysis): number | undefined {
  const detail = node.kind === "array" ? undefined : analysis.values.detailOf(node)?.detail;
  if (detail?.kind !== "tuple") return undefined;
  return listedResult(keyOf(analysis.sureValueOf(node)) ?? "") === undefined
    ? undefined
    : detail.elements.length;
}
