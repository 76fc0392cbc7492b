import type { FunctionSignature } from "../../commands/globals";
import { accepts, describeType, isUnknown, type Generics } from "../../commands/type-relations";
import { CODE, NOTHING } from "../../commands/type-set";
import { counted } from "../../source/wording";
import type { CheckContext } from "../check/context";
import { describePlace } from "../check/globals";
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
  if (
    binding === undefined ||
    types.promisedFor(binding) === undefined ||
    accepts({ types: CODE }, types.of(callee))
  )
    return;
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
  const mayBeNil = (index: number): boolean =>
    !isUnknown(parameters[index].type) &&
    parameters[index].type.detail?.kind !== "generic" &&
    (parameters[index].type.types & NOTHING) !== 0;
  if (
    given < least &&
    parameters.every((parameter, index) => index < given || parameter.optional || mayBeNil(index))
  )
    return;
  const isTyped = !isUnknown(result) || parameters.some(({ type }) => !isUnknown(type));
  const takes = least === most ? counted(most, "argument") : `${least} to ${most} arguments`;
  const { labels, note } = origin();
  const listed = parameters.map(({ name, type, optional }) =>
    [name && name + (optional ? "?" : ""), isUnknown(type) ? "" : describeType(type)]
      .filter(Boolean)
      .join(": "),
  );
  const name = context.textOf(callee);
  context.warn(
    "argument-count",
    callee,
    `\`${name}\` takes ${takes}, but is given ${given}${note ? ` (${note})` : ""}`,
    {
      severity: isTyped ? "error" : "warning",
      related: labels,
      help:
        given < least
          ? "pass the missing values, or give those parameters a default"
          : "remove the extra values",
      notes: [`the signature is ${name}(${listed.join(", ")})`],
    },
  );
}
