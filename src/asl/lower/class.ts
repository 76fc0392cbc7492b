/*
 * A class is a function that gives its definition for `createHashMapObject`. The game would share the arrays of
 * a definition that is kept, so each instance gets a new one.
 */
import type { Range } from "../../source/file";
import type * as sqf from "../../sqf/syntax/tree";
import { definitionName } from "../model/declared-types";
import { bindingOf } from "../model/meaning";
import type { ClassDeclaration, Member, MethodCall, New, Text } from "../syntax/ast";
import { isConstant } from "../syntax/literals";
import type { FoundMember } from "../types/classes";
import { startOf } from "./builder";
import { lowerExpression, lowerExpressions, unknownValue } from "./expression";
import { lowerFunction } from "./function";
import { newFrame, type Lowering } from "./lowering";

/** `Convoy_fnc_definition = {[["#type", "Convoy"], ["trucks", []], ["#create", {…}], ["enlist", {…}]]}` */
export function lowerClass(to: Lowering, node: ClassDeclaration): sqf.Statement {
  const holder = to.make.gameVariable(node.name, definitionName(node.name.text));
  return to.make.assignment(node, holder, lowerDefinition(to, node), false);
}

export function lowerDefinition(to: Lowering, node: ClassDeclaration): sqf.Code {
  const { make, frame, hoisted } = to;
  const { name, base, members } = node;
  const pair = (at: Range, key: string, value: sqf.Expression): sqf.Expression =>
    make.array(at, [make.string(startOf(at), key), value]);
  const entryOf = (member: Member): sqf.Expression[] => {
    if (member.role === "field")
      return member.value ? [pair(member, member.name.text, lowerExpression(to, member.value))] : [];
    return [
      pair(member, member.role === "method" ? member.name.text : "#create", lowerFunction(to, member.value)),
    ];
  };
  to.frame = newFrame(true);
  to.hoisted = [];
  const entries = [
    pair(name, "#type", make.string(name, name.text)),
    ...(base ? [pair(base, "#base", definitionOf(to, base))] : []),
    ...members.flatMap(entryOf),
  ];
  const body = [...to.hoisted, make.array(node, entries)];
  to.frame = frame;
  to.hoisted = hoisted;
  return make.code(node, body, !to.pretty);
}

function definitionOf(to: Lowering, name: Text): sqf.Expression {
  const found = to.checked.declaredTypes.find(name.text);
  return found?.kind === "class"
    ? to.make.unary(name, "call", to.make.gameVariable(name, definitionName(found.name)))
    : unknownValue(to, name);
}

/** `createHashMapObject [call Convoy_fnc_definition, [a, b]]` */
export function lowerNew(to: Lowering, node: New): sqf.Expression {
  const { make, types } = to;
  const { name, args } = node;
  const given = make.array(args, lowerExpressions(to, args.items));
  const create = (...values: sqf.Expression[]): sqf.Expression =>
    make.unary(node, "createHashMapObject", make.array(node, [definitionOf(to, name), ...values]));
  if (args.items.length === 0 && types.classes.constructorsOf(name.text).every(takesNothing)) return create();
  const hasPlainFields = to.checked.declaredTypes
    .lineageOf(name.text)
    .every((each) => types.classes.shapeOf(each).hasPlainFields);
  const isSteady = args.items.every(
    (each) => isConstant(each) || each.kind === "function" || bindingOf(each)?.kind === "local",
  );
  // The arguments come before the first values of the fields.
  return hasPlainFields || isSteady
    ? create(given)
    : make.binary(node, given, "call", make.lazy(create(make.gameVariable(name, "_this"))));
}

/** `instance call ["name", [a, b]]` */
export function lowerMethodCall(to: Lowering, node: MethodCall): sqf.Expression {
  const { make, types } = to;
  const { receiver, method, args } = node;
  const found = types.classes.membersOf(types.of(receiver), method.text);
  // Without arguments the method may see its caller's `_this`.
  const needsNone = args.items.length === 0 && found.length > 0 && found.every(takesNothing);
  const instance = lowerExpression(to, receiver);
  const given = needsNone ? [] : [make.array(args, lowerExpressions(to, args.items))];
  const call = make.array({ start: method.start, end: args.end }, [
    make.string(method, method.text),
    ...given,
  ]);
  return make.binary(node, instance, "call", call);
}

function takesNothing({ signature }: FoundMember): boolean {
  return signature?.parameters.length === 0 && !signature.takesAnyCount;
}
