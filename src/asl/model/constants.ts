/* Works out constant expressions as the game would, in 32-bit floats. */
import type { Expression, Name } from "../syntax/ast";
import { chainOf } from "../syntax/children";
import { withoutBrackets, writtenNumber, writtenText } from "../syntax/literals";
import { bindingOf, type Binding } from "./meaning";

export type Constant = number | string | boolean;

/** Constants that double one another must not fill the memory. */
const LONGEST_TEXT = 4096;
const DEEPEST = 100;

const known = new WeakMap<Binding, Constant | undefined>();

/** Nothing, if it is no number, string or Boolean that literals and constants settle. */
export function constantValue(expression: Expression, depth = 0): Constant | undefined {
  const node = withoutBrackets(expression);
  switch (node.kind) {
    case "number":
      return writtenNumber(node);
    case "string":
    case "field":
      return writtenText(node);
    case "boolean":
      return node.text === "true";
    case "name":
      return node.meaning?.kind === "macro" ? undefined : valueOfName(node, depth);
    case "unary": {
      const value = constantValue(node.operand, depth);
      if (node.operator === "!") return typeof value === "boolean" ? !value : undefined;
      return typeof value !== "number" ? undefined : node.operator === "-" ? -value : value;
    }
    case "binary": {
      const chain = chainOf(node);
      let value = constantValue(chain[0].left, depth);
      for (const { operator, right } of chain) {
        if (value !== undefined) value = apply(operator, value, constantValue(right, depth));
      }
      return value;
    }
    default:
      return undefined;
  }
}

function valueOfName(name: Name, depth: number): Constant | undefined {
  const binding = bindingOf(name);
  const source = binding?.constant && binding.sources.length === 1 ? binding.sources[0] : undefined;
  // Above its declaration a constant has no value yet.
  if (!binding || source?.kind !== "value" || !source.value || source.value.end > name.start)
    return undefined;
  if (!known.has(binding) && depth < DEEPEST) known.set(binding, constantValue(source.value, depth + 1));
  return known.get(binding);
}

function apply(operator: string, left: Constant, right: Constant | undefined): Constant | undefined {
  if (typeof left === "string" && typeof right === "string")
    return operator === "+" && left.length + right.length <= LONGEST_TEXT ? left + right : undefined;
  if (typeof left !== "number" || typeof right !== "number") return undefined;
  const result = Math.fround(arithmetic(operator, left, right));
  return Number.isFinite(result) ? result : undefined;
}

function arithmetic(operator: string, left: number, right: number): number {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    // How the game treats a sign in a remainder, and rounds a power, is not confirmed.
    case "%":
      return left >= 0 && right > 0 ? left % right : NaN;
    case "^":
      return Number.isInteger(left ** right) && Math.fround(left ** right) === left ** right
        ? left ** right
        : NaN;
    default:
      return NaN;
  }
}
