import { describePlace, type FunctionSignature, type ParameterSignature } from "../../commands/globals";
import { accepts, describeType, isUnknown, type Generics } from "../../commands/type-relations";
import { CODE, NOTHING } from "../../commands/type-set";
import { counted } from "../../source/wording";
import type { CheckContext } from "../check/context";
import { bindingOf } from "../check/meaning";
import type { Call } from "../syntax/ast";
import { expectType, reportMismatch } from "./expectation";
import type { Inference } from "./inference";
import { originOf, originOfPromise, type Origin } from "./origins";
import { functionOf, requiredCount, signatureOf, soleDeclaration } from "./signature";

interface Callee {
  readonly signature: FunctionSignature;
  /** Its generics are its own, and not those of the function that the call is in. */
  readonly isGeneric: boolean;
  /** Where the parameter at an index, or else the function, is declared. */
  origin(index?: number): Origin;
}

export function checkFunctionCall(context: CheckContext, types: Inference, node: Call): void {
  const callee = calleeOf(context, types, node);
  if (callee === undefined) return checkCallable(context, types, node);
  checkCount(context, node, callee);
  const generics: Generics | undefined = callee.isGeneric ? new Map() : undefined;
  callee.signature.parameters.forEach(({ name, type, optional }, index) => {
    const argument = node.args.items.at(index);
    if (argument === undefined || isUnknown(type) || (optional && types.of(argument).types === NOTHING))
      return;
    const subject = `${name === "" ? `argument ${index + 1}` : `\`${name}\``} of \`${context.textOf(node.callee)}\``;
    expectType(context, types, { type, subject, origin: callee.origin(index), generics }, argument);
  });
}

function calleeOf(context: CheckContext, types: Inference, { callee }: Call): Callee | undefined {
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
function checkCount(context: CheckContext, { callee, args }: Call, { signature, origin }: Callee): void {
  const { parameters, takesAnyCount, result } = signature;
  const given = args.items.length;
  const [least, most] = [requiredCount(signature), parameters.length];
  if (takesAnyCount || (given >= least && given <= most)) return;
  if (given < least && parameters.slice(given).every(mayBeLeftOut)) return;
  const isTyped = !isUnknown(result) || parameters.some(({ type }) => !isUnknown(type));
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
