import { describePlace } from "../../game/globals";
import { describeType } from "../../game/types/type-relations";
import type { Label } from "../../source/diagnostic";
import type { CheckContext } from "../model/context";
import { bindingOf, functionOf, type Binding } from "../model/meaning";
import type { Expression } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import type { FoundMember } from "./classes";
import type { Inference } from "./inference";
import { soleDeclaration } from "./signature";

/** Where a type came from: a place in this file, or words about another. */
export interface Origin {
  readonly labels: readonly Label[];
  readonly note?: string;
  /** An annotation is behind it, so the SQF analyzer cannot know it. */
  readonly isAnnotated: boolean;
}

const NOT_ANNOTATED: Origin = { labels: [], isAnnotated: false };
const MOST_STEPS = 8;

export function originOf(context: CheckContext, types: Inference, expression: Expression, steps = 0): Origin {
  const node = withoutBrackets(expression);
  const follow = (next: Expression | undefined): Origin =>
    next === undefined || steps > MOST_STEPS ? NOT_ANNOTATED : originOf(context, types, next, steps + 1);
  const firstAnnotated = (...parts: (Expression | undefined)[]): Origin =>
    parts.map(follow).find((origin) => origin.isAnnotated) ?? NOT_ANNOTATED;
  switch (node.kind) {
    case "name": {
      const binding = bindingOf(node);
      if (binding === undefined) return NOT_ANNOTATED;
      if (binding.isSelf) return { labels: [], isAnnotated: true };
      const guard = types.guardsOf(node).at(-1);
      if (guard !== undefined)
        return { labels: context.label(guard.test, "its type is tested here"), isAnnotated: true };
      const source = binding.sources.at(0);
      const promise = originOfPromise(context, binding);
      if (promise !== undefined || source === undefined) return promise ?? NOT_ANNOTATED;
      const text = `\`${node.text}\` becomes ${describeType(types.ofSource(source))} here`;
      return { labels: context.label(source.value, text), isAnnotated: follow(source.value).isAnnotated };
    }
    case "index":
      return follow(node.target);
    case "field":
      return originOfMember(context, types.classes.membersOf(types.of(node.target), node.name.text).at(0));
    case "new":
      return { labels: [], isAnnotated: true };
    case "fallback":
      return firstAnnotated(node.value, node.otherwise);
    case "unary":
      return follow(node.operand);
    case "binary":
      return firstAnnotated(node.left, node.right);
    case "call":
    case "method":
      if (node.meaning?.kind === "command")
        return firstAnnotated(node.meaning.left?.[0], node.meaning.right?.[0]);
      if (node.kind === "call") return originOfResult(context, node.callee);
      return originOfMember(
        context,
        types.classes.membersOf(types.of(node.receiver), node.method.text).at(0),
      );
    default:
      return NOT_ANNOTATED;
  }
}

export function originOfMember(context: CheckContext, member: FoundMember | undefined): Origin {
  if (member === undefined) return NOT_ANNOTATED;
  const { owner, name, node } = member;
  return {
    labels: context.label(node?.name, `\`${name}\` is declared here`),
    note: owner.place && `\`${owner.name}\` is declared at ${describePlace(owner.place)}`,
    isAnnotated: true,
  };
}

export function originOfPromise(
  context: CheckContext,
  { annotation, word, kind }: Binding,
): Origin | undefined {
  if (annotation !== undefined) {
    return {
      labels: context.label(annotation, `the type of \`${word.name}\` is declared here`),
      isAnnotated: true,
    };
  }
  const elsewhere =
    kind === "global"
      ? context.promisedElsewhere(word.key).find((each) => each.annotated || each.constant)
      : undefined;
  return (
    elsewhere && {
      labels: [],
      note: `\`${word.name}\` is declared at ${describePlace(elsewhere.place)}`,
      isAnnotated: true,
    }
  );
}

function originOfResult(context: CheckContext, callee: Expression): Origin {
  const name = context.textOf(callee);
  const node = functionOf(callee);
  if (node?.result !== undefined)
    return {
      labels: context.label(node.result, `the result of \`${name}\` is declared here`),
      isAnnotated: true,
    };
  if (node !== undefined) {
    return {
      labels: context.label(context.functions.get(node)?.returns.at(0), `\`${name}\` returns it here`),
      isAnnotated: false,
    };
  }
  const binding = bindingOf(callee);
  const elsewhere = soleDeclaration(context, binding);
  if (elsewhere === undefined) return (binding && originOfPromise(context, binding)) ?? NOT_ANNOTATED;
  return {
    labels: [],
    note: `the result of \`${name}\` is declared at ${describePlace(elsewhere.place)}`,
    isAnnotated: true,
  };
}
