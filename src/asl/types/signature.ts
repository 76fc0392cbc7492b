import type { FunctionSignature, GlobalDeclaration } from "../../game/globals";
import { CODE } from "../../game/types/type-set";
import { UNKNOWN, type ValueType } from "../../game/types/value-type";
import type { CheckContext } from "../model/context";
import type { Binding } from "../model/meaning";
import type { FunctionValue } from "../syntax/ast";
import { annotatedType } from "./annotation";

/** What a function's own text promises. A result that is not annotated is unknown here. */
export function signatureOf(context: CheckContext, node: FunctionValue): FunctionSignature {
  const written = writtenSignature(context, node);
  return isAnnotated(node) ? context.declaredTypes.resolvedSignature(written) : written;
}

/** The same with classes and enums as names, so that it depends on no other file. */
export function writtenSignature(context: CheckContext, node: FunctionValue): FunctionSignature {
  return {
    parameters: node.parameters.map(({ name, type, fallback, isChecked }) => ({
      name: name.text,
      type: type === undefined ? UNKNOWN : annotatedType(type),
      optional: fallback !== undefined || isChecked,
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

/** The one declaration in another file of a global that this file never sets. */
export function soleDeclaration(
  context: CheckContext,
  binding: Binding | undefined,
): GlobalDeclaration | undefined {
  if (binding?.kind !== "global" || binding.sources.length > 0) return undefined;
  const found = context.promisedElsewhere(binding.word.key);
  return found.length === 1 ? found[0] : undefined;
}
