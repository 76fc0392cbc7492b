import { ANY, ARRAY, BOOL, CODE, SCALAR, STRING, type TypeSet } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import type { Binary, Code, CommandUse, Expression, Statement, Unary } from "../syntax/tree";

/** Keeps a failed test of the name from narrowing away the node's whole kind. */
type Named = { readonly hasThatName: true };

export function isUnary(node: Statement | undefined, key: string): node is Unary & Named {
  return node?.kind === "unary" && node.command.key === key;
}

export function isBinary(node: Statement | undefined, key: string): node is Binary & Named {
  return node?.kind === "binary" && node.command.key === key;
}

/** The command at the top of a statement, in lower case. */
export function keyOf(node: Statement | undefined): string | undefined {
  if (node === undefined) return undefined;
  const { kind } = node;
  return kind === "binary" || kind === "unary" || kind === "nular" ? node.command.key : undefined;
}

export function nameRange(use: CommandUse): Range {
  return { start: use.nameStart, end: use.nameStart + use.command.name.length };
}

/** The items of a command's right operand, if that is written as an array. */
export function rightItems(use: CommandUse): readonly Expression[] | undefined {
  return use.kind !== "nular" && use.right.kind === "array" ? use.right.items : undefined;
}

/** The value of `3` or `-3`. */
export function constantNumber(node: Expression | undefined): number | undefined {
  if (node?.kind === "number") return node.value;
  return isUnary(node, "-") && node.right.kind === "number" ? -node.right.value : undefined;
}

/** The type that a node has by its look alone. */
export function evidentTypes(node: Expression): TypeSet {
  switch (node.kind) {
    case "string":
      return STRING;
    case "array":
      return ARRAY;
    case "code":
      return CODE;
    case "nular":
      return node.command.key === "true" ? BOOL : node.command.nular[0].result;
    default:
      return constantNumber(node) === undefined ? ANY : SCALAR;
  }
}

/** Whether a node's type is the same whatever the variables hold. */
export function hasFixedType(node: Statement): boolean {
  if (node.kind !== "unary" && node.kind !== "binary") return node.kind !== "variable";
  const forms = node.command[node.kind];
  return forms.every(({ result }) => result === forms[0].result && result !== ANY);
}

/** The types among `items`, by their look. */
export function evidentTypesOf(items: readonly Expression[]): TypeSet {
  let types = 0;
  for (let index = 0; index < items.length && types !== ANY; index++) types |= evidentTypes(items[index]);
  return types || ANY;
}

/** The two blocks of `{…} else {…}` or `[{…}, {…}]`. */
export function branchesOf(node: Expression): readonly [Code, Code] | undefined {
  const pair = isBinary(node, "else") ? [node.left, node.right] : node.kind === "array" ? node.items : [];
  return pair.length === 2 && pair[0].kind === "code" && pair[1].kind === "code"
    ? [pair[0], pair[1]]
    : undefined;
}

/** The statements that can give a block its value: its last, and those of `exitWith`, `if` and `switch`. */
export function resultsOf(code: Code): Statement[] {
  const results: Statement[] = [];
  const pending = [code];
  for (const { body } of pending) {
    for (const statement of body) {
      const isLast = statement === body.at(-1);
      const blocks = blocksOf(statement);
      if (isLast && blocks.length === 0) results.push(statement);
      else if (isLast || ["exitwith", ":", "default"].includes(keyOf(statement) ?? ""))
        pending.push(...blocks);
    }
  }
  return results;
}

const YIELDS_ITS_BLOCK = ["then", "exitwith", "do", ":", "default", "call", "catch"];

function blocksOf(node: Statement): readonly Code[] {
  if (node.kind !== "unary" && node.kind !== "binary") return [];
  if (!YIELDS_ITS_BLOCK.includes(node.command.key)) return [];
  return node.right.kind === "code" ? [node.right] : (branchesOf(node.right) ?? []);
}

/** The statements between the braces of `switch … do {…}`. */
export function switchBody(use: CommandUse): readonly Statement[] | undefined {
  return use.kind === "binary" && isUnary(use.left, "switch") && use.right.kind === "code"
    ? use.right.body
    : undefined;
}

/** The comparison that says the same with its operands swapped. */
export function mirrored(key: string): string {
  return key.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));
}

export const LOGICAL_OPERATORS = ["&&", "and", "||", "or"];

export function isAnd({ command: { key } }: Binary): boolean {
  return key === "&&" || key === "and";
}

/** A longer row of `&&` is compared only with its end, which keeps the work linear. */
const MOST_TERMS = 12;

/** The tests in a row of `&&`, or of `||`, with or without braces. */
export function termsOf(node: Expression, areAnded: boolean): Expression[] {
  const terms: Expression[] = [];
  const pending: Statement[] = [node];
  for (let next, steps = 0; steps < 2 * MOST_TERMS && (next = pending.pop()); steps++) {
    if (next.kind === "code" && next.body.length === 1) pending.push(next.body[0]);
    else if (
      next.kind === "binary" &&
      LOGICAL_OPERATORS.includes(next.command.key) &&
      isAnd(next) === areAnded
    )
      pending.push(next.left, next.right);
    else if (next.kind === "unary" || next.kind === "binary") terms.push(next);
  }
  return terms;
}

const GIVES_ANOTHER_EACH_TIME = /random|^(call|spawn|deleteat|pushback)/;

/** Whether two small expressions are written alike, and so have the same value. */
export function isSame(a: Expression, b: Expression, depth = 0): boolean {
  if (depth > 8) return false;
  switch (a.kind) {
    case "variable":
      return b.kind === "variable" && a.word.key === b.word.key;
    case "number":
    case "string":
      return b.kind === a.kind && a.value === b.value;
    case "array":
      return (
        b.kind === "array" &&
        a.items.length === b.items.length &&
        a.items.every((item, at) => isSame(item, b.items[at], depth + 1))
      );
    case "nular":
      return b.kind === "nular" && a.command === b.command;
    case "unary":
    case "binary":
      if (b.kind !== a.kind || a.command !== b.command || GIVES_ANOTHER_EACH_TIME.test(a.command.key))
        return false;
      return (
        isSame(a.right, b.right, depth + 1) &&
        (a.kind === "unary" || isSame(a.left, (b as Binary).left, depth + 1))
      );
    default:
      return false;
  }
}

export function isExpression(node: Statement): node is Expression {
  return node.kind !== "assignment" && node.kind !== "directive" && node.kind !== "comment";
}
