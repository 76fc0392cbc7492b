import type { FunctionSignature, GlobalDeclaration } from "../../game/globals";
import { CODE } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import type { CheckContext } from "../model/context";
import { bindingOf, type Binding } from "../model/meaning";
import type { Expression, FunctionValue } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { annotatedType } from "./annotation";

/** What a function's own text promises. A result that is not annotated is unknown here. */
export function signatureOf(context: CheckContext, node: FunctionValue): FunctionSignature {
  return {
    parameters: node.parameters.map(({ name, type, fallback }) => ({
      name: name.text,
      type: type === undefined ? UNKNOWN : annotatedType(type),
      optional: fallback !== undefined,
    })),
    takesAnyCount: context.functions.get(node)?.readsThis ?? true,
    result: node.result === undefined ? UNKNOWN : annotatedType(node.result),
  };
}

export function isAnnotated({ parameters, result }: FunctionValue): boolean {
  return result !== undefined || parameters.some((parameter) => parameter.type !== undefined);
}

export function requiredCount({ parameters }: FunctionSignature): number {
  return parameters.findLastIndex((parameter) => !parameter.optional) + 1;
}

export function codeType(signature: FunctionSignature, result: ValueType): ValueType {
  const parameters = signature.parameters.map((parameter) => parameter.type);
  return { types: CODE, detail: { kind: "code", parameters, required: requiredCount(signature), result } };
}

/** The function that a variable always holds, if this file gives it one and nothing else. */
export function functionIn({ sources, kind }: Binding): FunctionValue | undefined {
  if (kind === "undeclared" || sources.length !== 1) return undefined;
  const source = sources[0];
  return source.kind === "value" && source.value?.kind === "function" ? source.value : undefined;
}

export function functionOf(expression: Expression): FunctionValue | undefined {
  const inner = withoutBrackets(expression);
  if (inner.kind === "function") return inner;
  const binding = bindingOf(inner);
  return binding && functionIn(binding);
}

/** The one declaration in another file of a global that this file never sets. */
export function soleDeclaration(
  context: CheckContext,
  binding: Binding | undefined,
): GlobalDeclaration | undefined {
  if (binding?.kind !== "global" || binding.sources.length > 0) return undefined;
  const found = context.declaredElsewhere(binding.word.key);
  return found.length === 1 ? found[0] : undefined;
}
