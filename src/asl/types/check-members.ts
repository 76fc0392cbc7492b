/* Holds each use of a field, a method or `new` to its class. */
import type { FunctionSignature } from "../../game/globals";
import { accepts, describeType } from "../../game/types/type-relations";
import { CODE } from "../../game/types/type-set";
import { UNKNOWN } from "../../game/types/value-type";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import { bindingOf } from "../model/meaning";
import type { Expression, Field, MethodCall, New } from "../syntax/ast";
import { checkArguments } from "./check-calls";
import { classesOf, type FoundMember } from "./classes";
import { expectType } from "./expectation";
import type { Inference } from "./inference";
import { checkLooseMember, reportUnknownMember } from "./member-errors";
import { originOfMember, type Origin } from "./origins";

const NO_PARAMETERS: FunctionSignature = { parameters: [], takesAnyCount: false, result: UNKNOWN };

export function checkMemberUse(
  context: CheckContext,
  types: Inference,
  node: Field | MethodCall | New,
): void {
  if (node.kind === "new") {
    const called = { start: node.start, end: node.name.end };
    const [nearest] = types.classes.constructorsOf(node.name.text) as (FoundMember | undefined)[];
    return checkCall(context, types, called, nearest?.signature ?? NO_PARAMETERS, nearest, node.args.items);
  }
  const [owner, name] = node.kind === "field" ? [node.target, node.name] : [node.receiver, node.method];
  const type = types.of(owner);
  const [classes, binding] = [classesOf(type), bindingOf(owner)];
  if (binding !== undefined && context.explained.has(binding)) return;
  if (classes.length === 0) return checkLooseMember(context, node, type);
  const found = types.classes.membersOf(type, name.text);
  if (found.length === 0) {
    const lineages = classes.flatMap((each) => context.declaredTypes.lineageOf(each));
    // A base that is missing has been reported, and may have it.
    if (lineages.some(({ base }) => base && !context.declaredTypes.find(base))) return;
    return reportUnknownMember(context, name, classes.join(" | "), node.kind, [
      ...new Set(lineages.flatMap(({ members }) => members)),
    ]);
  }
  if (found.length > 1) return;
  if (node.kind === "method") checkMethodCall(context, types, node, found[0]);
  else if (found[0].signature !== undefined) {
    context.error("unknown-member", name, `\`${name.text}\` is a method, so it can only be called`, {
      help: `add the brackets; to hand it on, write \`() => ${context.textOf(node)}()\``,
    });
  }
}

function checkMethodCall(
  context: CheckContext,
  types: Inference,
  { method, args }: MethodCall,
  member: FoundMember,
): void {
  const { signature, type } = member;
  if (signature !== undefined) return checkCall(context, types, method, signature, member, args.items);
  if (type.detail?.kind === "code") {
    const parameters = type.detail.parameters.map((each) => ({ name: "", type: each, optional: false }));
    checkCall(context, types, method, { ...NO_PARAMETERS, parameters }, member, args.items);
  } else if (!accepts({ types: CODE }, type)) {
    context.error(
      "unknown-member",
      method,
      `\`${method.text}\` is a field that holds ${describeType(type)}, so it cannot be called`,
      {
        help: "leave the brackets out",
      },
    );
  }
}

function checkCall(
  context: CheckContext,
  types: Inference,
  called: Range,
  signature: FunctionSignature,
  member: FoundMember | undefined,
  args: readonly Expression[],
): void {
  const origin = (): Origin => originOfMember(context, member);
  checkArguments(context, types, called, { signature, isGeneric: true, isStrict: true, origin }, args);
}

export function checkFieldAssignment(
  context: CheckContext,
  types: Inference,
  { target, name }: Field,
  value: Expression,
): void {
  const found = types.classes.membersOf(types.of(target), name.text);
  if (found.length === 1 && found[0].signature === undefined) expectInField(context, types, found[0], value);
}

export function expectInField(
  context: CheckContext,
  types: Inference,
  field: FoundMember,
  value: Expression,
): void {
  const expected = {
    type: field.type,
    subject: `the field \`${field.name}\``,
    origin: originOfMember(context, field),
    generics: new Map(),
  };
  expectType(context, types, expected, value);
}
