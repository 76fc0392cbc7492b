import { describePlace, type FunctionSignature, type ParameterSignature } from "../../game/globals";
import { accepts, describeType, isUnknown, type Generics } from "../../game/types/type-relations";
import { ARRAY, CODE, HASHMAP, NOTHING } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import { counted } from "../../source/wording";
import type { CheckContext } from "../model/context";
import { bindingOf, functionOf } from "../model/meaning";
import type { Call, Expression } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { expectType, reportMismatch } from "./expectation";
import type { Inference } from "./inference";
import { originOf, originOfPromise, type Origin } from "./origins";
import { requiredCount, signatureOf, soleDeclaration } from "./signature";

export interface Callee {
  readonly signature: FunctionSignature;
  /** Its generics are its own, and not those of the function that the call is in. */
  readonly isGeneric: boolean;
  /** A wrong number of arguments is an error even without annotations. */
  readonly isStrict?: boolean;
  /** Where the parameter at an index, or else the function, is declared. */
  origin(index?: number): Origin;
}

export function checkFunctionCall(context: CheckContext, types: Inference, node: Call): void {
  const callee = calleeOf(context, types, node.callee);
  if (callee === undefined) checkCallable(context, types, node);
  else checkArguments(context, types, node.callee, callee, node.args.items);
}

/** `spawn(left)(f)` or `call(left)(f)`, where `f` has typed parameters. */
export function checkCallByCommand(
  context: CheckContext,
  types: Inference,
  left: readonly Expression[],
  called: Expression,
): void {
  const callee = called.kind === "name" ? calleeOf(context, types, called) : undefined;
  if (callee === undefined || !hasTypedParameter(callee.signature)) return;
  const only = left.length === 1 ? withoutBrackets(left[0]) : undefined;
  if (only?.kind === "array") checkArguments(context, types, called, callee, only.items);
  // `params` takes any other value as the one argument, and an array that is not written out is not followed.
  else if (only === undefined || (types.of(only).types & (ARRAY | NOTHING)) === 0)
    checkArguments(context, types, called, callee, left);
}

export function hasTypedParameter({ parameters }: FunctionSignature): boolean {
  return parameters.some(({ type }) => !isUnknown(type));
}

export function checkArguments(
  context: CheckContext,
  types: Inference,
  called: Range,
  callee: Callee,
  args: readonly Expression[],
): void {
  checkCount(context, called, callee, args.length);
  const generics: Generics | undefined = callee.isGeneric ? new Map() : undefined;
  callee.signature.parameters.forEach(({ name, type, optional, takenFor }, index) => {
    const argument = args.at(index);
    if (argument !== undefined && takenFor !== undefined)
      checkGuess(context, types, argument, name, takenFor, callee.origin(index));
    if (argument === undefined || isUnknown(type) || (optional && types.of(argument).types === NOTHING))
      return;
    const subject = `${name === "" ? `argument ${index + 1}` : `\`${name}\``} of \`${context.textOf(called)}\``;
    expectType(context, types, { type, subject, origin: callee.origin(index), generics }, argument);
  });
}

/** The other file could not know what this one passes. */
function checkGuess(
  context: CheckContext,
  types: Inference,
  argument: Expression,
  name: string,
  takenFor: "array" | "index",
  { note }: Origin,
): void {
  const [type, typeName] = takenFor === "array" ? [HASHMAP, "HashMap"] : [CODE, "Code"];
  if (types.of(argument).types !== type) return;
  const message = `this is ${typeName}, but its function takes \`${name}\` for an ${takenFor} (${note})`;
  context.warn("unsure-operand", argument, message, {
    help: `annotate that parameter: \`${name}: ${typeName}\``,
  });
}

function calleeOf(context: CheckContext, types: Inference, callee: Expression): Callee | undefined {
  const binding = bindingOf(callee);
  const promised = binding?.annotation && types.promisedFor(binding)?.detail;
  if (binding !== undefined && promised?.kind === "code") {
    const parameters = promised.parameters.map((type) => ({ name: "", type, optional: false }));
    const signature = { parameters, takesAnyCount: false, result: promised.result };
    return { signature, isGeneric: false, origin: () => originOfPromise(context, binding) as Origin };
  }
  const node = functionOf(callee);
  if (node !== undefined) {
    const origin = (index?: number): Origin => {
      const at = index === undefined ? binding?.sources[0].name : node.parameters[index];
      return { labels: context.label(at, "declared here"), isAnnotated: true };
    };
    return { signature: signatureOf(context, node), isGeneric: true, origin };
  }
  const elsewhere = soleDeclaration(context, binding);
  if (elsewhere?.signature === undefined) return undefined;
  const origin = (): Origin => ({
    labels: [],
    note: `declared at ${describePlace(elsewhere.place)}`,
    isAnnotated: true,
  });
  return { signature: elsewhere.signature, isGeneric: true, origin };
}

function checkCallable(context: CheckContext, types: Inference, { callee }: Call): void {
  const binding = bindingOf(callee);
  if (binding === undefined || types.promisedFor(binding) === undefined) return;
  if (accepts({ types: CODE }, types.of(callee))) return;
  const expected = {
    type: { types: CODE },
    subject: "what is called",
    origin: { labels: [], isAnnotated: false },
  };
  reportMismatch(context, expected, callee, types.of(callee), originOf(context, types, callee));
}

/** A function without annotations may test its arguments with `isNil`, so for it a wrong count is a warning. */
function checkCount(
  context: CheckContext,
  callee: Range,
  { signature, origin, isStrict }: Callee,
  given: number,
): void {
  const { parameters, takesAnyCount, result } = signature;
  const [least, most] = [requiredCount(signature), parameters.length];
  if (takesAnyCount || (given >= least && given <= most)) return;
  if (given < least && parameters.slice(given).every(mayBeLeftOut)) return;
  const isTyped = isStrict || !isUnknown(result) || hasTypedParameter(signature);
  const takes = least === most ? counted(most, "argument") : `${least} to ${most} arguments`;
  const { labels, note } = origin();
  const listed = parameters.map(describeParameter);
  const name = context.textOf(callee);
  const message = `\`${name}\` takes ${takes}, but is given ${given}${note ? ` (${note})` : ""}`;
  context.warn("argument-count", callee, message, {
    severity: isTyped ? "error" : "warning",
    related: labels,
    help:
      given < least
        ? "pass the missing values, or give those parameters a default"
        : "remove the extra values",
    notes: [`the signature is ${name}(${listed.join(", ")})`],
  });
}

function mayBeLeftOut({ optional, type }: ParameterSignature): boolean {
  const namesNil = !isUnknown(type) && type.detail?.kind !== "generic" && (type.types & NOTHING) !== 0;
  return optional || namesNil;
}

function describeParameter({ name, type, optional }: ParameterSignature): string {
  const parts = [name && name + (optional ? "?" : ""), isUnknown(type) ? "" : describeType(type)];
  return parts.filter(Boolean).join(": ");
}
