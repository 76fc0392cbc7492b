import { BOOL, CODE } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import { lineAt } from "../../source/lines";
import { numberValue } from "../../sqf/syntax/lexer";
import type * as sqf from "../../sqf/syntax/tree";
import { mayBeUnseenMacro } from "../check/macros";
import { outcomesOf } from "../model/flow";
import { bindingOf } from "../model/meaning";
import type { Binary, Conditional, Expression, Group, HashMapLiteral, Index, Name } from "../syntax/ast";
import { chainOf, contains } from "../syntax/children";
import { aslStringValue, isConstant, withoutBrackets } from "../syntax/literals";
import { COMMAND_OF_OPERATOR } from "../syntax/operators";
import { lowerChoice } from "./block";
import { lowerCall } from "./call";
import { lowerNew } from "./class";
import { lowerFallback } from "./fallback";
import { lowerFunction } from "./function";
import type { Lowering } from "./lowering";
import { lowerInlineSqf, lowerMacro, macroText } from "./macro";
import { lowerTemplate } from "./template";
import { lowerTypeTest } from "./type-test";

export function lowerExpression(to: Lowering, node: Expression): sqf.Expression {
  const { make } = to;
  switch (node.kind) {
    case "name":
      return asHandler(to, node, lowerName(to, node));
    case "number":
      return make.number(node, numberValue(node.text), node.text);
    case "string":
      return make.string(node, to.checked.namedInString.get(node)?.sqfWord.name ?? aslStringValue(node.text));
    case "binary":
      return lowerBinary(to, node);
    case "call":
    case "method":
      return asHandler(to, node, lowerCall(to, node));
    case "index":
      return lowerIndex(to, node, lowerExpression(to, node.target), lowerExpression(to, node.index));
    case "field":
      if (node.enumeration !== undefined) return make.string(node, node.name.text);
      return make.binary(
        node,
        lowerExpression(to, node.target),
        "get",
        make.string(node.name, node.name.text),
      );
    case "new":
      return lowerNew(to, node);
    case "fallback":
      return lowerFallback(to, node);
    case "group":
      return lowerGroup(to, node);
    case "is":
      return lowerTypeTest(to, node);
    case "choice":
      return lowerChoice(to, node);
    case "sqf":
      return lowerInlineSqf(node);
    case "boolean":
      return make.nular(node, node.text);
    case "unary":
      return make.unary(node, node.operator, lowerExpression(to, node.operand));
    case "array":
      return make.array(node, lowerExpressions(to, node.items));
    case "function":
      return lowerFunction(to, node);
    case "conditional":
      return lowerConditional(to, node);
    case "template":
      return lowerTemplate(to, node);
    case "hashmap":
      return lowerHashMap(to, node);
    case "path":
      return macroText(node, node.text);
  }
}

export function lowerExpressions(to: Lowering, nodes: readonly Expression[]): sqf.Expression[] {
  return nodes.map((node) => lowerExpression(to, node));
}

function lowerName(to: Lowering, node: Name): sqf.Expression {
  const { meaning } = node;
  switch (meaning?.kind) {
    case "global": {
      const value = to.checked.copiedConstants.get(node);
      if (value === undefined) return to.make.variable(node, meaning.sqfWord);
      return to.make.constant(node, value);
    }
    case "local":
    case "undeclared":
      return to.make.variable(node, meaning.sqfWord);
    case "command":
      return to.make.nular(node, meaning.command);
    case "macro":
      // The game would count the lines of the output, which `-pretty` moves.
      if (node.text === "__LINE__") return to.make.number(node, lineAt(to.checked.file, node.start));
      return lowerMacro(to, node, node, meaning, undefined);
    case "text":
      return macroText(node, node.text);
    case undefined:
      return unknownValue(to, node);
  }
}

/** Another file's function cannot know that it is a handler here, so it is called from one: `{call name}`. */
function asHandler({ checked, make }: Lowering, node: Expression, lowered: sqf.Expression): sqf.Expression {
  const binding = checked.handlers.length > 0 ? bindingOf(node) : undefined;
  if (
    binding?.kind !== "global" ||
    !checked.promisedElsewhere(binding.word.key).some(({ signature }) => signature?.returnsEarly)
  )
    return lowered;
  const isHandler = checked.handlers
    .flatMap(outcomesOf)
    .some((each) => each === node || bindingOf(each)?.sources.some(({ value }) => value === node));
  return isHandler ? make.lazy(make.unary(node, "call", lowered)) : lowered;
}

/** Stands for something that was reported as wrong, so that the analyzer can go on and say nothing about it. */
export function unknownValue(to: Lowering, node: Range): sqf.Expression {
  return to.make.variable(node, to.checked.options.commands.word("asl_unknown"));
}

function lowerBinary(to: Lowering, node: Binary): sqf.Expression {
  const chain = chainOf(node);
  let result = lowerExpression(to, chain[0].left);
  for (let index = 0; index < chain.length; index++) {
    const link = chain[index];
    const { operator } = link;
    const value = lowerExpression(to, link.right);
    const isLazy = (operator === "&&" || operator === "||") && !needsNoBraces(to, link.right);
    const name = operator.length < 3 ? operator : (COMMAND_OF_OPERATOR.get(operator) ?? operator);
    result =
      operator === "!==" && !to.mayUse(name)
        ? to.make.unary(link, "!", to.make.binary(link, result, "isEqualTo", value))
        : to.make.binary(link, result, name, isLazy ? to.make.lazy(value) : value);
  }
  return result;
}

function needsNoBraces(to: Lowering, right: Expression): boolean {
  const inner = withoutBrackets(right);
  if (inner.kind === "function" || isConstant(inner)) return true;
  const binding = bindingOf(inner);
  if (binding === undefined && inner.kind !== "sqf") return false;
  const { types } = to.types.of(inner);
  return types === CODE || (types === BOOL && binding?.kind === "local" && to.isNeverNil(inner));
}

/** A macro whose header is missing looks like a variable, and may stand for a sum that needs the brackets. */
function lowerGroup(to: Lowering, { inner }: Group): sqf.Expression {
  const lowered = lowerExpression(to, inner);
  const { lacksHeader } = to.checked.macros;
  const mayNeedThem =
    lacksHeader &&
    contains(
      [inner],
      (node) => node.kind === "name" && node.meaning?.kind === "global" && mayBeUnseenMacro(true, node.text),
    );
  return mayNeedThem ? { ...lowered, keepsBrackets: true } : lowered;
}

/** `target select index`, or `target get index` for a hashmap. */
export function lowerIndex(
  to: Lowering,
  node: Index,
  target: sqf.Expression,
  index: sqf.Expression,
): sqf.Expression {
  return to.make.binary(node, target, to.evidence.isHashMapAccess(node) ? "get" : "select", index);
}

/** `if (c) then {a} else {b}` */
function lowerConditional(to: Lowering, node: Conditional): sqf.Expression {
  const { make } = to;
  const [condition, whenTrue, whenFalse] = lowerExpressions(to, [
    node.condition,
    node.whenTrue,
    node.whenFalse,
  ]);
  return make.choice(node, condition, whenTrue, whenFalse);
}

/** `createHashMapFromArray [[key, value], …]` */
function lowerHashMap(to: Lowering, node: HashMapLiteral): sqf.Expression {
  const { make } = to;
  if (node.entries.length === 0) return make.nular(node, "createHashMap");
  const pairs = node.entries.map((entry) =>
    make.array(entry, lowerExpressions(to, [entry.key, entry.value])),
  );
  return make.unary(node, "createHashMapFromArray", make.array(node, pairs));
}
