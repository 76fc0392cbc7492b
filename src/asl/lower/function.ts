import { describeType } from "../../game/types/type-relations";
import type { ValueType } from "../../game/types/value-type";
import type * as sqf from "../../sqf/syntax/tree";
import type { FunctionDeclaration, FunctionValue, Parameter } from "../syntax/ast";
import { isConstant } from "../syntax/literals";
import { isAnnotated, signatureOf } from "../types/signature";
import { copyGameVariable, variableOf } from "./assignment";
import { lowerStatements, withoutValue } from "./block";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import { inNamedScope, RETURN_SCOPE } from "./jumps";
import { Ending, newFrame, type Lowering } from "./lowering";

/** `{ params ["_a", ["_b", 0]]; … }` */
export function lowerFunction(to: Lowering, node: FunctionValue): sqf.Code {
  const { frame, hoisted } = to;
  const role = to.checked.functions.get(node)?.role;
  to.frame = newFrame();
  to.hoisted = [];
  const opening = role === "element" ? lowerElementParameter(to, node) : lowerParameters(to, node.parameters);
  let body = lowerStatements(to, node.body, node.quoted === undefined ? Ending.Body : Ending.InlineBody);
  if (to.frame.breaksOut) body = inNamedScope(to, RETURN_SCOPE, node.body, body);
  // Leaving the very scope that `select` or `waitUntil` runs would end their loop, and not just this round.
  const leavesEarly = to.frame.breaksOut || to.frame.exits;
  if (leavesEarly && (role === "element" || role === "operand")) body = [to.make.scope(node.body, body)];
  to.frame = frame;
  to.hoisted = hoisted;
  return to.make.code(node, opening.length === 0 ? body : withoutValue(to, opening, node.body).concat(body));
}

/** `private _element = _x` */
function lowerElementParameter(to: Lowering, { parameters }: FunctionValue): sqf.Statement[] {
  // A second parameter has been reported. Declaring it too spares the user findings that follow from that.
  return parameters.flatMap((each) => [...copyGameVariable(to, each, "_x"), ...lowerLateDefault(to, each)]);
}

/** `params […]` for the parameters from `first` on, then the defaults that are not constants. */
function lowerParameters(to: Lowering, all: readonly Parameter[], first = 0): sqf.Statement[] {
  if (first === all.length) return [];
  const { make } = to;
  const long = all.findIndex(
    ({ fallback }, index) => index >= first && fallback && to.mustStayInPlace(fallback),
  );
  const parameters = all.slice(first, long < 0 ? all.length : long + 1);
  const late: sqf.Statement[] = [];
  const entries = parameters.map((parameter): sqf.Expression => {
    const { name, fallback } = parameter;
    const entry = make.string(name, variableOf(to, name).word.name);
    if (fallback !== undefined && isConstant(fallback))
      return make.array(parameter, [entry, lowerExpression(to, fallback)]);
    if (fallback !== undefined) late.push(...lowerLateDefault(to, parameter));
    return entry;
  });
  const at = { start: parameters[0].start, end: parameters[parameters.length - 1].end };
  const skipped = new Array<sqf.Expression>(first).fill(make.string(startOf(at), ""));
  const params = make.unary(at, "params", make.array(at, skipped.concat(entries)));
  return [params, ...late, ...lowerParameters(to, all, first + parameters.length)];
}

/** `if (isNil "_b") then {_b = …}`, since `params` works out every default whether it is needed or not. */
function lowerLateDefault(to: Lowering, parameter: Parameter): sqf.Statement[] {
  const { make } = to;
  if (parameter.fallback === undefined) return [];
  const target = variableOf(to, parameter.name);
  const isMissing = make.unary(parameter, "isNil", make.string(parameter.name, target.word.name));
  const fill = make.assignment(parameter, target, lowerExpression(to, parameter.fallback), false);
  return [...to.hoisted.splice(0), make.guarded(parameter, isMissing, "then", make.lazy(fill))];
}

/** Under `-pretty`, the comment that gives an annotated function's signature. */
export function signatureComment(to: Lowering, node: FunctionDeclaration): sqf.Statement[] {
  if (!to.pretty || !isAnnotated(node.value)) return [];
  const { parameters, result } = signatureOf(to.checked, node.value);
  const inAngles = (type: ValueType): string => {
    const text = describeType(type);
    return type.detail?.kind === "tuple" && text.startsWith("<") ? text : `<${text}>`;
  };
  const lines = [
    node.name.text,
    ...(parameters.length === 0 ? [] : ["Arguments:"]),
    ...parameters.map(
      ({ name, type, optional }) => `    ${inAngles(type)} ${name}${optional ? " (optional)" : ""}`,
    ),
    `Returns: ${inAngles(result)}`,
  ];
  const { start, end } = startOf(node);
  return lines.map((line) => ({ kind: "comment", start, end, text: `// ${line}` }));
}
