/* Holds a class to its own annotations and to its base. */
import type { FunctionSignature } from "../../game/globals";
import { accepts, describeType, isUnknown } from "../../game/types/type-relations";
import { NOTHING } from "../../game/types/type-set";
import { counted } from "../../source/wording";
import type { CheckContext } from "../model/context";
import type { ClassDeclaration, FieldDeclaration, Member, MethodDeclaration } from "../syntax/ast";
import { expectInField } from "./check-members";
import type { FoundMember } from "./classes";
import { fieldsSetBy } from "./fields-set";
import type { Inference } from "./inference";
import { originOfMember } from "./origins";
import { requiredCount, signatureOf } from "./signature";

export function checkClassTypes(context: CheckContext, types: Inference, node: ClassDeclaration): void {
  const { name, base, members } = node;
  if (context.declaredTypes.find(name.text)?.node !== node) return;
  const hasBase =
    base !== undefined && context.declaredTypes.lineageOf(base.text).every((each) => each.node !== node);
  const construction = members.find((each): each is MethodDeclaration => each.role === "constructor");
  const set = construction ? fieldsSetBy(context, node, construction) : new Set<string>();
  for (const member of members) {
    if (member.role === "constructor") {
      for (const chained of hasBase ? types.classes.constructorsOf(base.text).slice(0, 1) : [])
        checkChain(context, member, chained);
      continue;
    }
    const own = types.classes.member(name.text, member.name.text);
    const inherited = hasBase ? types.classes.member(base.text, member.name.text) : undefined;
    if (own?.node !== member) continue;
    if (inherited !== undefined) checkOverride(context, member, own, inherited);
    if (member.role !== "field") continue;
    if (member.value !== undefined) expectInField(context, types, own, member.value);
    else if (inherited === undefined && set?.has(own.name) === false)
      checkMayBeNil(context, member, own, construction);
  }
}

function checkMayBeNil(
  context: CheckContext,
  { name }: FieldDeclaration,
  { type }: FoundMember,
  construction: MethodDeclaration | undefined,
): void {
  if (!isUnknown(type) && (type.types & NOTHING) !== 0) return;
  const message = construction
    ? `\`new\` can end without setting the field \`${name.text}\``
    : `nothing sets the field \`${name.text}\`: it has no first value, and the class has no \`new\``;
  const orNil = isUnknown(type) ? `${name.text} = nil;` : `${name.text}: ${describeType(type)} | Nil;`;
  context.error("unset-field", name, message, {
    related: context.label(construction?.name, "it must be set on every way through this"),
    help: `give it a first value, set \`self.${name.text}\` in \`new\`, or declare it as \`${orNil}\``,
    blocking: false,
  });
}

function report(
  context: CheckContext,
  { name }: Member,
  inherited: FoundMember,
  message: string,
  help: string,
  lesson?: string,
): void {
  const { labels, note } = originOfMember(context, inherited);
  context.error("invalid-override", name, message, {
    related: labels,
    notes: note ? [note] : [],
    help,
    lesson,
    blocking: false,
  });
}

/** Code that knows only the base must still work. */
function checkOverride(
  context: CheckContext,
  member: Member,
  own: FoundMember,
  inherited: FoundMember,
): void {
  const theirs = `\`${inherited.owner.name}.${inherited.name}\``;
  const fail = (problem: string, help: string): void => report(context, member, inherited, problem, help);
  if ((own.signature === undefined) !== (inherited.signature === undefined))
    return fail(
      `${theirs} is a ${inherited.signature ? "method" : "field"}, so this must be one too`,
      "give it another name",
    );
  if (own.signature === undefined || inherited.signature === undefined) {
    if (!accepts(inherited.type, own.type))
      fail(
        `${theirs} is ${describeType(inherited.type)}, but this is ${describeType(own.type)}`,
        "give it the same type, or another name",
      );
    return;
  }
  const most = inherited.signature.parameters.length;
  const problem =
    own.signature.parameters.length > most
      ? `${theirs} has ${counted(most, "parameter")}, so this cannot have more`
      : (misfit(inherited.signature, own.signature, theirs, "this") ??
        (accepts(inherited.signature.result, own.signature.result, new Map())
          ? undefined
          : `${theirs} gives ${describeType(inherited.signature.result)}, but this gives ${describeType(own.signature.result)}`));
  if (problem !== undefined)
    fail(
      problem,
      "a method that overrides another is called in its place: give it the same signature, or another name",
    );
}

function checkChain(context: CheckContext, member: MethodDeclaration, chained: FoundMember): void {
  const theirs = `the \`new\` of \`${chained.owner.name}\``;
  const wanted = chained.signature as FunctionSignature;
  const problem = misfit(signatureOf(context, member.value), wanted, "this `new`", theirs);
  if (problem === undefined) return;
  const listed = wanted.parameters.map(({ name, type }) =>
    isUnknown(type) ? name : `${name}: ${describeType(type)}`,
  );
  report(
    context,
    member,
    chained,
    problem,
    `start with the base's parameters: \`new(${listed.join(", ")}, …)\``,
    "The game runs the constructor of the base first, and gives both the same arguments.",
  );
}

/** Why the arguments for one function may not do for another. */
function misfit(
  given: FunctionSignature,
  taker: FunctionSignature,
  giverName: string,
  takerName: string,
): string | undefined {
  const [needed, sure] = [requiredCount(taker), requiredCount(given)];
  if (needed > sure)
    return `${takerName} needs ${counted(needed, "argument")}, but ${giverName} may be given ${sure === 0 ? "none" : `only ${sure}`}`;
  const index = taker.parameters.findIndex(
    ({ type }, at) => at < given.parameters.length && !accepts(type, given.parameters[at].type, new Map()),
  );
  if (index < 0) return undefined;
  return `argument ${index + 1} is ${describeType(given.parameters[index].type)} for ${giverName}, but ${describeType(taker.parameters[index].type)} for ${takerName}`;
}
