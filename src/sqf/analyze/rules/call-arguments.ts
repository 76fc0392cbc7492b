import { libraryFunction } from "../../../game/library/functions";
import { ANY, BOOL, describeTypes, HASHMAP, NOTHING, SCALAR } from "../../../game/types/type-set";
import type { Diagnostic } from "../../../source/diagnostic";
import type { Span } from "../../../source/file";
import { counted } from "../../../source/wording";
import { callAt, eventCall, ownFunctions, signatureIn } from "../collect-calling";
import type { CallFacts, ParameterFacts, Signature } from "../function-facts";
import type { Rule } from "../rule";

export const callArguments: Rule = {
  code: "call-arguments",
  severity: "warning",
  advisory: true,
  summary: "A function is given arguments that it cannot use",
  explanation:
    "What a function of the project takes is learnt from its `params`, `param` and `_this select`, and from the " +
    "commands that it gives each argument to. The common `BIS_fnc_…` and `CBA_fnc_…` are known too. Calls by " +
    "`call`, `spawn`, `execVM` and `remoteExec` are checked, and so is a function that handles an event. " +
    "A variable or a last Boolean that is never read is only a hint. Scripts named `test_…` are left alone.",
  example: {
    language: "sqf",
    wrong:
      'TAG_fnc_heal = { params ["_unit", "_left"]; _unit setDamage _left };\n[0, player] call TAG_fnc_heal;',
    right:
      'TAG_fnc_heal = { params ["_unit", "_left"]; _unit setDamage _left };\n[player, 0] call TAG_fnc_heal;',
  },

  fileEnded(analysis) {
    for (const { frame, context, at, isWrittenHere } of analysis.handed) {
      const signature = frame && context.parameters && signatureIn(frame, analysis);
      const call = signature && eventCall(context.what, analysis.span(at), context);
      const fault = call && argumentFault(call, isWrittenHere ? statedOnly(signature) : signature);
      if (fault !== undefined) analysis.report(this, fault.span, fault);
    }
    if (analysis.callSites.length === 0) return;
    const own = ownFunctions(analysis);
    for (const site of analysis.callSites) {
      const frame =
        site.frame ?? (site.callee.kind === "variable" ? own.get(site.callee.word.key) : undefined);
      const signature = frame && signatureIn(frame, analysis);
      const call = signature && callAt(site, analysis);
      if (call === undefined || signature === undefined) continue;
      const fault = argumentFault(call, analysis.generated ? beyondCompiler(signature) : signature);
      if (fault !== undefined) analysis.report(this, fault.span, fault);
    }
  },
};

/** A block that stands in its command was walked with the event's types, so its uses of them are checked. */
function statedOnly(signature: Signature): Signature {
  const parameters = signature.parameters.map((each) => (each.usedBy ? { ...each, types: ANY } : each));
  return { ...signature, parameters };
}

/** Where ASL calls ASL, the compiler has counted the arguments, and has looked for a hashmap that is indexed as an array. */
export function beyondCompiler({ parameters }: Signature): Signature {
  const relaxed = parameters.map((each) => ({
    ...each,
    types: each.usedBy === "select" || each.usedBy === "#" ? each.types | HASHMAP : each.types,
    isRequired: false,
  }));
  return { parameters: relaxed, takesMore: true, needsArray: false };
}

/** That of a common function of the game or of CBA, by its name in lower case. */
export function librarySignature(key: string): Signature | undefined {
  const parameters = libraryFunction(key)?.parameters?.map(({ name, type, optional }) => ({
    name,
    types: type.types,
    isRequired: !optional && type.types !== ANY,
  }));
  // Newer versions add parameters.
  return parameters && { parameters, takesMore: true, needsArray: false };
}

/** The first thing that is wrong with a call. */
export function argumentFault(
  { callee, span, args, form }: CallFacts,
  signature: Signature,
): Diagnostic | undefined {
  const { parameters, takesMore, needsArray } = signature;
  const fault = (at: Span, message: string, help?: string): Diagnostic => {
    const { code, severity, advisory } = callArguments;
    return {
      code,
      severity,
      advisory,
      span: at,
      message,
      help,
      notes: [`it takes [${parameters.map(describe).join(", ")}]`],
    };
  };
  if (form === "value" && needsArray)
    return fault(span, `\`${callee}\` needs its arguments in an array`, "put the value in square brackets");
  for (const [index, given] of args.slice(0, parameters.length).entries()) {
    const { name, types, usedBy, mayBeUnused } = parameters[index];
    if (mayBeUnused && given.kind === "blank") continue;
    if (given.span === undefined || (given.types & (types | NOTHING)) !== 0) continue;
    const subject = `argument ${index + 1} of ${callee.includes(" ") ? callee : `\`${callee}\``}${name && `, \`${name}\`,`}`;
    const need = `must be ${describeTypes(types)}${usedBy ? ` for \`${usedBy}\`` : ""}`;
    return fault(
      given.span,
      `${subject} ${need}, but ${form === "event" ? "the event gives" : "this is"} ${describeTypes(given.types)}`,
    );
  }
  if (form === "event") return undefined;
  const missing = parameters.findIndex(({ isRequired }, index) => isRequired && index >= args.length);
  if (missing >= 0) {
    const message = `\`${callee}\` is given ${counted(args.length, "argument")}, but needs \`${parameters[missing].name}\` as argument ${missing + 1}`;
    return fault(span, message, "pass it, or give that parameter a default");
  }
  if (takesMore || args.length <= parameters.length) return undefined;
  const isStrict = parameters.some(({ types, usedBy }) => types !== ANY && usedBy === undefined);
  // A position is often given whole to a function that reads only x and y.
  if (
    args.length === 3 &&
    parameters.length === 2 &&
    args.every(({ types }) => types === SCALAR) &&
    !isStrict
  )
    return undefined;
  const message = `\`${callee}\` reads ${counted(parameters.length, "argument")}, but is given ${args.length}`;
  const found = fault(
    args[parameters.length].span ?? span,
    message,
    "remove the extra values, or check their order",
  );
  // A variable that is left over does no harm, but a constant was written to have an effect.
  const extra = args.slice(parameters.length);
  const isMeant = isStrict || extra.some(({ kind }) => kind !== "computed");
  // One Boolean at the end is nearly always a switch that the function has lost.
  const isOldSwitch = extra.length === 1 && extra[0].types === BOOL;
  return isMeant && !isOldSwitch ? found : { ...found, severity: "hint" };
}

function describe({ name, types }: ParameterFacts): string {
  return `${name || "…"}${types === ANY ? "" : `: ${describeTypes(types)}`}`;
}
