// Follows the elements of arrays through the commands that pass them on or change them.
import { passedOnType } from "../../game/commands/result";
import { elementOf } from "../../game/types/type-relations";
import { ANY, ARRAY, type TypeSet } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import type { Binary, CommandUse, Expression, Unary } from "../syntax/tree";
import type { Plan } from "./dispatch";
import { constantNumber, rightItems } from "./shapes";
import { holdsArrays } from "./values";
import type { Walker } from "./walker";

/** With more, a change makes all be forgotten, which keeps the work linear. */
const MOST_SHAPES = 64;

/** The result of a use, given the `result` that the command table has for it. */
export function refinedResult(walker: Walker, use: CommandUse, plan: Plan, result: TypeSet): TypeSet {
  const { values, options } = walker.analysis;
  if (options.asReleased) return result;
  if (plan.listed !== undefined)
    return plan.listed.types === result ? values.refine(use, plan.listed) : result;
  if (use.kind === "nular") return result;
  const source = values.detailOf(use.kind === "binary" ? use.left : use.right);
  if (source?.types !== ARRAY || (use.kind === "unary" && use.command.key === "param")) return result;
  const position = constantNumber(use.command.key === "param" ? rightItems(use)?.at(0) : use.right);
  const passed =
    use.kind === "binary"
      ? passedOnType(use.command, source, values.of(use.right), position)
      : passedOnType(use.command, undefined, source);
  return passed === undefined || passed.types === ANY ? result : values.refine(use, passed);
}

/** `set`, `pushBack` and their kin. */
export function walkChange(walker: Walker, use: Unary | Binary, left: TypeSet): TypeSet {
  const result = walker.plain(use, left);
  const { variables, analysis } = walker;
  const target = use.kind === "binary" ? use.left : use.right;
  const changed = analysis.values.detailOf(target);
  if (changed !== undefined && keepsShape(walker, use, changed)) return result;
  const own = target.kind === "variable" ? variables.find(target.word.key) : undefined;
  if (own !== undefined) variables.dropShape(own);
  // Another local may share the array, or hold it.
  const areTooMany = variables.shaped.size > MOST_SHAPES;
  for (const local of variables.shaped) {
    if (areTooMany || local.shape === changed || (local.shape !== undefined && holdsArrays(local.shape)))
      variables.dropShape(local);
  }
  return result;
}

function keepsShape({ analysis: { values } }: Walker, use: Unary | Binary, array: ValueType): boolean {
  const isList = array.detail?.kind === "list";
  const fits = (value: Expression | undefined, position?: number): boolean => {
    const { types } = elementOf(array, position);
    return value !== undefined && types !== ANY && (values.typesOf(value) & (~types | ARRAY)) === 0;
  };
  switch (use.command.key) {
    case "set": {
      const [index, value] = rightItems(use) ?? [];
      const position = constantNumber(index);
      return (isList || position !== undefined) && fits(value, position);
    }
    case "pushback":
    case "pushbackunique":
      return isList && fits(use.right);
    case "append":
    case "insert":
      return false;
    default:
      return isList;
  }
}
