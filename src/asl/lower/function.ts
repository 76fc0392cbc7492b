import { describeType } from "../../game/types/type-relations";
import type { ValueType } from "../../game/types/value-type";
import { leavesWithValue } from "../../sqf/syntax/effects";
import type * as sqf from "../../sqf/syntax/tree";
import type { FunctionFacts } from "../model/context";
import type { Binding } from "../model/meaning";
import type { FunctionDeclaration, FunctionValue } from "../syntax/ast";
import { declaredBy } from "../syntax/children";
import { isAnnotated, signatureOf } from "../types/signature";
import { copyGameVariable } from "./assignment";
import { lowerStatements, withoutValue } from "./block";
import { startOf } from "./builder";
import { inNamedScope, RETURN_SCOPE } from "./jumps";
import { Ending, newFrame, type Lowering } from "./lowering";
import { lowerLateDefault, lowerPattern } from "./pattern";

/**
 * `{ params ["_a", ["_b", 0]]; … }`
 * @param source what its parameters take, if that is not `_this`
 */
export function lowerFunction(to: Lowering, node: FunctionValue, source?: sqf.Expression): sqf.Code {
  const { frame, hoisted } = to;
  const facts = to.checked.functions.get(node);
  to.frame = newFrame(true);
  to.hoisted = [];
  const opening =
    facts?.role === "element"
      ? lowerElementParameter(to, node)
      : [...copySelf(to, facts?.self), ...lowerPattern(to, node.parameters, source)];
  const ending = endingOf(to, node, facts);
  let body = lowerStatements(to, node.body, ending);
  if (to.frame.breaksOut) body = inNamedScope(to, RETURN_SCOPE, node.body, body);
  if (facts !== undefined && needsInnerScope(to, node, facts, body)) body = [to.make.scope(node.body, body)];
  to.frame = frame;
  to.hoisted = hoisted;
  if (opening.length > 0)
    body = (ending === Ending.Script ? opening : withoutValue(to, opening, node.body)).concat(body);
  const isShort =
    node.form === "short" ||
    (body.length === 1 &&
      (node.form === "code" || node.form === "arrow" || facts?.role === "element") &&
      to.isOnOneLine(node));
  return to.make.code(node, body, isShort);
}

/** Every method sets `_self` anew, so a function that is handed to one needs `self` under another name. */
function copySelf({ make }: Lowering, self: Binding | undefined): sqf.Statement[] {
  if (self?.declaration === undefined || self.sqfWord.key === "_self") return [];
  const at = startOf(self.declaration);
  return [make.assignment(at, make.variable(at, self.sqfWord), make.gameVariable(at, "_self"), true)];
}

function endingOf({ checked }: Lowering, node: FunctionValue, facts: FunctionFacts | undefined): Ending {
  if (node.form === "code" || checked.unread.has(node)) return Ending.Script;
  if (node.form === "quoted") return Ending.InlineBody;
  const holder = facts?.holder;
  const isUnread =
    holder?.kind === "local" &&
    holder.references.length > 1 &&
    holder.references.every((name) => name === holder.declaration || checked.unread.has(name)) &&
    !checked.foundByName.has(holder) &&
    !checked.free.has(holder.word.key) &&
    checked.expansions.size === 0;
  return isUnread ? Ending.Script : Ending.Body;
}

/**
 * Leaving the very scope that `select` or `waitUntil` runs would end their loop, and not just this round.
 * The game also ignores the value with which an event handler leaves its own top scope.
 */
function needsInnerScope(
  to: Lowering,
  node: FunctionValue,
  { role, returns }: FunctionFacts,
  body: readonly sqf.Statement[],
): boolean {
  const { breaksOut, exits, breaksOutWithValue } = to.frame;
  if (node.form === "code" && returns.length === 0) return false;
  if ((breaksOut || exits) && (role === "element" || role === "operand")) return true;
  // That a method can give its value so is not confirmed either.
  if (role === "method") return breaksOutWithValue || leavesWithValue(body);
  return (
    to.checked.handlers.length > 0 &&
    (breaksOutWithValue || leavesWithValue(body)) &&
    to.uses.mayBeHandler(node)
  );
}

/** `private _element = _x` */
function lowerElementParameter(to: Lowering, { parameters, body }: FunctionValue): sqf.Statement[] {
  const { make } = to;
  const [first] = parameters;
  if (parameters.length === 1) to.names.readElementAsX(first, body);
  if (first?.isChecked)
    return lowerPattern(to, parameters, make.array(first, [make.gameVariable(first, "_x")]));
  // A second parameter has been reported. Declaring it too spares the user findings that follow from that.
  return parameters.flatMap((each) => [...copyGameVariable(to, each, "_x"), ...lowerLateDefault(to, each)]);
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
    to.checked.textOf(declaredBy(node)),
    ...(parameters.length === 0 ? [] : ["Arguments:"]),
    ...parameters.map(
      ({ name, type, optional }) => `    ${inAngles(type)} ${name}${optional ? " (optional)" : ""}`,
    ),
    `Returns: ${inAngles(result)}`,
  ];
  const { start, end } = startOf(node);
  return lines.map((line) => ({ kind: "comment", start, end, text: `// ${line}` }));
}
