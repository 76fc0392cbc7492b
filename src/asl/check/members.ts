/* The uses of classes and enums. What a value's type decides is left to `types/check-members.ts`. */
import { HASHMAP } from "../../game/types/type-set";
import { didYouMean, nearNames } from "../../source/wording";
import type { CheckContext } from "../model/context";
import type { DeclaredType } from "../model/declared-types";
import { bindingOf, type Binding } from "../model/meaning";
import type { Field, MethodCall, New, Text } from "../syntax/ast";
import { classAdvice, foreignAdvice } from "../syntax/foreign-names";
import { reportUnknownMember } from "../types/member-errors";
import { checkExpression, checkExpressions } from "./expressions";
import { FILE_ENDING, reportPath } from "./macros";
import { localNamed } from "./names";
import { noteUsedAs } from "./operands";

export function checkField(context: CheckContext, node: Field): void {
  const { target, name } = node;
  const word = target.kind === "name" ? context.options.commands.word(target.text) : undefined;
  const isGlobal = word !== undefined && !word.isLocal && localNamed(context, word) === undefined;
  const enumeration = isGlobal ? context.declaredTypes.enumNamed(word.name) : undefined;
  if (enumeration !== undefined) {
    node.enumeration = enumeration.name;
    if (!enumeration.members.includes(name.text))
      reportUnknownMember(context, name, enumeration.name, "member", enumeration.members);
  } else if (
    isGlobal &&
    FILE_ENDING.test(`.${name.text}`) &&
    !context.free.has(word.key) &&
    context.declaredElsewhere(word.key).length === 0
  ) {
    reportPath(context, node);
  } else {
    checkExpression(context, target);
    noteUsedAs(context, target, HASHMAP);
    context.memberUses.push(node);
  }
}

export function checkCallOfMethod(context: CheckContext, node: MethodCall): void {
  checkExpressions(context, [node.receiver, ...node.args.items]);
  node.meaning = { kind: "method" };
  context.memberUses.push(node);
}

/** For a name that is also a command's. It is the method only where the value's class is known to have it. */
export function meansMethod(context: CheckContext, node: MethodCall): boolean {
  const { text } = node.method;
  const owner = context.declaredTypes.withMember(text).find(({ methods }) => methods.includes(text));
  if (owner === undefined) return false;
  context.contested.add(node);
  const verdict = context.verdictOn?.(node);
  if (verdict === "unsure") {
    const message = `this calls the command \`${text}\`, though \`${owner.name}\` has a method of that name: the value's type is not known`;
    context.warn("unsure-method", node.method, message, {
      help: `annotate the value, as in \`_value: ${owner.name}\`; if the command is meant, annotate that type, or write \`${text}(value)${node.args.items.length > 0 ? "(…)" : ""}\``,
    });
  }
  return verdict === "method";
}

export function checkNew(context: CheckContext, node: New): void {
  checkExpressions(context, node.args.items);
  if (classNamed(context, node.name) === undefined) return;
  context.memberUses.push(node);
  if (context.options.functions || context.current !== context.topLevel || context.current.loops > 0) return;
  const later = context.declaredTypes
    .lineageOf(node.name.text)
    .find((each) => each.node && each.node.start > node.start);
  if (later === undefined) return;
  context.error("called-before-defined", node.name, `\`${later.name}\` is used before it is defined`, {
    related: context.label(later.node?.name, "it exists only once this statement has run"),
    help: "move the class above its first `new`",
    blocking: false,
  });
}

/** Reports a name that is no class's. */
export function classNamed(context: CheckContext, name: Text): DeclaredType | undefined {
  const found = context.declaredTypes.find(name.text);
  if (found?.kind === "class") return found;
  const near = found ? [] : nearTypes(context, name.text, "class");
  const message = found
    ? `\`${found.name}\` is an enum, not a class`
    : `there is no class \`${name.text}\`${near.length > 0 ? `; ${didYouMean(near)}` : ""}`;
  const otherwise =
    classAdvice(name.text) ?? `declare it with \`class ${name.text} { … }\`, in any file of the build`;
  context.error("unknown-type", name, message, {
    help: found
      ? `its values are written like \`${found.name}.${found.members.at(0) ?? "Name"}\``
      : near.length === 1
        ? `write \`${near[0]}\``
        : otherwise,
    edits: near.length === 1 ? context.replace(name, near[0]) : undefined,
  });
  return undefined;
}

function nearTypes({ declaredTypes }: CheckContext, name: string, kind: DeclaredType["kind"]): string[] {
  return nearNames(
    name,
    declaredTypes.all().flatMap((each) => (each.kind === kind ? each.name : [])),
  );
}

/** Reports a global that nothing defines if it is a type's name, a slip for an enum's, or one of JavaScript's with a field. */
export function checkTypeAsValue(context: CheckContext, binding: Binding): void {
  const { word, references } = binding;
  if (word.key.includes("_fnc_")) return;
  const found = context.declaredTypes.find(word.name);
  // Asking whether it is defined ties this file to others, so that comes last.
  if ((found === undefined && context.memberUses.length === 0) || context.isDefined(binding)) return;
  for (const use of context.memberUses) {
    if (use.kind !== "field" || bindingOf(use.target) !== binding) continue;
    const { target, name } = use;
    const help = foreignAdvice(word.name);
    if (help !== undefined) {
      context.error("unknown-member", use, `\`${context.textOf(use)}\` means nothing in ASL`, { help });
      context.explained.add(binding);
      continue;
    }
    const meant = context.declaredTypes.withMember(name.text).filter(({ kind }) => kind === "enum");
    const [near] =
      found?.kind === "enum"
        ? [found.name]
        : nearNames(
            word.name,
            meant.map((each) => each.name),
          );
    if (near === undefined) continue;
    context.error("unknown-type", target, `there is no enum \`${word.name}\`; ${didYouMean([near])}`, {
      edits: context.replace(target, near),
    });
    context.explained.add(binding);
  }
  if (found?.name !== word.name || context.explained.has(binding)) return;
  context.explained.add(binding);
  const help =
    found.kind === "class"
      ? `make an instance with \`new ${found.name}(…)\`; a class has no members of its own`
      : `name one of its members, as in \`${found.name}.${found.members.at(0) ?? "Name"}\``;
  for (const name of references)
    context.error("unknown-type", name, `\`${found.name}\` is a type, not a value`, {
      help,
      blocking: false,
    });
}
