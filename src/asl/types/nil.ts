import { resultOf } from "../../game/commands/overload";
import { ANY, NOTHING } from "../../game/types/type-set";
import type { ValueType } from "../../game/types/value-type";
import { CheckContext } from "../model/context";
import { outcomesOf } from "../model/flow";
import { bindingOf, commandCallOf, type Binding } from "../model/meaning";
import type { Expression } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { Inference } from "./inference";

/** A variable whose value has come through more others than this is not followed. */
const DEEPEST = 8;

const LITERALS = new Set(["number", "string", "boolean", "array", "function", "hashmap", "template", "new"]);

/** Whether a value is surely there. A command gives nil when an operand is nil, whatever its result's type. */
export function isNeverNil(
  context: CheckContext,
  types: Inference,
  expression: Expression,
  depth = 0,
): boolean {
  const node = withoutBrackets(expression);
  const never = (part: Expression): boolean => depth < DEEPEST && isNeverNil(context, types, part, depth + 1);
  if (LITERALS.has(node.kind)) return true;
  if (node.kind === "fallback") return never(node.otherwise);
  if (node.kind === "field") return node.enumeration !== undefined;
  if ((types.of(node).types & NOTHING) !== 0) return false;
  switch (node.kind) {
    case "unary":
      return never(node.operand);
    case "binary":
      return never(node.right) && never(node.left);
    case "is":
      return never(node.value);
    case "conditional":
      return never(node.condition) && never(node.whenTrue) && never(node.whenFalse);
    case "call":
    case "method": {
      const call = commandCallOf(node);
      // What comes out of a collection may be missing, even where its type is known.
      if (
        call === undefined ||
        (call.right && resultOf(call.left ? call.command.binary : call.command.unary, ANY, ANY) & NOTHING)
      )
        return false;
      return [call.left, call.right].every((side) => side?.length !== 1 || never(side[0]));
    }
    case "name": {
      const binding = bindingOf(node);
      if (binding?.isSelf) return true;
      if (binding?.kind !== "local") return node.meaning?.kind === "command";
      // A callee that assigns the name, and never declares it, may set it to anything.
      if (context.free.has(binding.word.key) || binding.sources.at(0)?.name !== binding.declaration)
        return false;
      const parameter = binding.owner?.parameters.find(({ name }) => name === binding.declaration);
      const startsWithValue =
        parameter &&
        (parameter.fallback ? never(parameter.fallback) : parameter.type && !parameter.isChecked);
      return binding.sources.every(({ name, kind, value, isUnseen }) => {
        if (name === parameter?.name) return startsWithValue;
        return (
          !isUnseen &&
          (kind === "update"
            ? value === undefined || never(value)
            : kind === "value" && value !== undefined && never(value))
        );
      });
    }
    default:
      return false;
  }
}

/** Whether the program shows that a local is meant to be nil at times. */
export function mayBeLeftNil(context: CheckContext, types: Inference, local: Binding): boolean {
  if (local.kind !== "local" || local.isSelf) return false;
  const { declaration, sources, owner } = local;
  const namesNil = (type: ValueType): boolean => type.types !== ANY && (type.types & NOTHING) !== 0;
  const parameter = owner?.parameters.find(({ name }) => name === declaration);
  return (
    sources.at(0)?.name !== declaration ||
    context.testedForNil.has(local) ||
    context.conditionalLocals.has(local) ||
    [...context.namedInString.values()].includes(local) ||
    (parameter?.isChecked === true && parameter.fallback === undefined) ||
    (local.annotation !== undefined && namesNil(types.ofBinding(local))) ||
    [parameter?.fallback, ...sources.map(({ value }) => value)].some(
      (value) => value && outcomesOf(value).some((each) => types.of(each).types === NOTHING),
    )
  );
}
