import { passedOnType } from "../../game/commands/result";
import { elementOf, unionOf } from "../../game/types/type-relations";
import { ANY, ARRAY, type TypeSet } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import type { Binary, Expression, Unary } from "../syntax/tree";
import { noteIndexedRead, noteParameter, takesFromThis } from "./arguments";
import { declareNamed } from "./bindings";
import { hasDefault, parameterName, parameterTypes } from "./parameters";
import { constantNumber, evidentTypes, rightItems } from "./shapes";
import type { Walker } from "./walker";

export function walkParams(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const { variables, analysis } = walker;
  const { scope } = variables;
  const isOwn = takesFromThis(use) && scope.hasOwnThis;
  if (use.right.kind !== "array") {
    scope.frame.hasComputedLocals = true;
    if (isOwn) scope.frame.arguments.otherReads++;
    return walker.plain(use, left);
  }
  const entries = use.right.items;
  for (const entry of entries) {
    if (entry.kind === "array") {
      entry.items.forEach((item, index) => {
        if (index > 0 || item.kind !== "string") walker.operand(item, entry);
      });
    } else if (entry.kind !== "string") walker.operand(entry, use.right);
  }
  const written = use.kind === "binary" && use.left.kind === "array" ? use.left.items : [];
  const isReassigned = variables.find("_this")?.scope.frame === scope.frame;
  const source =
    use.kind === "binary" ? analysis.values.detailOf(use.left) : isReassigned ? undefined : scope.arguments;
  if (isOwn && use.kind === "binary" && !isReassigned) scope.frame.arguments.otherReads--;
  entries.forEach((entry, index) => {
    const name = parameterName(entry);
    const stated =
      entry === name && index < written.length ? evidentTypes(written[index]) : parameterTypes(entry);
    const taken =
      source !== undefined && (source.types & ARRAY) !== 0
        ? takenType(walker, entry, elementOf(source, index))
        : UNKNOWN;
    const local = name && declareNamed(walker, name, "parameter", stated === ANY ? taken.types : stated);
    if (local !== undefined && taken.detail !== undefined) variables.setShape(local, taken);
    if (local !== undefined) local.hasDefault = hasDefault(entry);
    if (isOwn && !isReassigned) noteParameter(scope, index, entry, local);
  });
  return walker.apply(use, left, evidentTypes(use.right));
}

/** What an entry gets from an element of this type, which may be missing. */
function takenType({ analysis }: Walker, entry: Expression, element: ValueType): ValueType {
  const fallback = entry.kind === "array" ? entry.items.at(1) : undefined;
  return fallback === undefined ? element : unionOf([element, analysis.values.of(fallback)]);
}

export function walkParam(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const result = walker.plain(use, left);
  const { values, variables, options } = walker.analysis;
  noteIndexedRead(walker.analysis, use);
  if (options.asReleased || result !== ANY) return result;
  const stated = parameterTypes(use.right);
  const source =
    use.kind === "unary" && !variables.scope.frame.arguments.isReplaced
      ? variables.scope.arguments
      : undefined;
  if (stated !== ANY || source === undefined) return stated;
  return values.refine(
    use,
    passedOnType(use.command, source, values.of(use.right), constantNumber(rightItems(use)?.at(0))) ??
      UNKNOWN,
  );
}
