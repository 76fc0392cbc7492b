import { counted } from "../../../source/wording";
import type { Expression } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import { constantNumber, rightItems } from "../shapes";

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
  commands: ["select", "#", "set", "count"],

  command(use, analysis) {
    if (use.kind === "nular") return;
    const { key } = use.command;
    const array = key === "count" || use.kind === "unary" ? use.right : use.left;
    const size = knownSize(array, analysis, key !== "set");
    const indexNode = key === "set" ? rightItems(use)?.[0] : use.right;
    const index = size === undefined ? undefined : constantNumber(indexNode);
    if (size === undefined || indexNode === undefined || index === undefined || !Number.isInteger(index))
      return;
    if (index >= -size && (index < size || key === "set")) return;
    analysis.report(this, indexNode, {
      severity: index === size ? "warning" : "error",
      message: `index ${index} is outside this array of ${counted(size, "element")}`,
      help: size === 0 ? undefined : `its indexes are 0 to ${size - 1}, or -${size} to -1 from the end`,
    });
  },
};

/** The size of a literal, or of a local's literal that nothing can have changed since. */
function knownSize(node: Expression, analysis: Analysis, leavesUnchanged: boolean): number | undefined {
  if (node.kind === "array") return node.items.length;
  const { variables } = analysis;
  const local = node.kind === "variable" ? variables.find(node.word.key) : undefined;
  // The one exposure is the read by this very command.
  if (local?.value?.kind !== "array" || local.exposures !== 1) return undefined;
  if (local.isVolatile || !variables.holdsSince(local, variables.calledAt)) return undefined;
  if (leavesUnchanged) local.exposures = 0;
  return local.value.items.length;
}
