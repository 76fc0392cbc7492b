import { nodesIn } from "../../syntax/children";
import type { Binary, Expression, Statement } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import { constantNumber, isBinary, isSame, isUnary, keyOf } from "../shapes";

/** A counter that reaches the size of an array. */
interface Overrun {
  readonly counter: string;
  readonly array: Expression;
  readonly at: Expression;
}

export const pastEnd: Rule = {
  code: "past-end",
  severity: "warning",
  advisory: true,
  summary: "An index reaches the size of its array, which is one past the end",
  explanation:
    "An array's last index is its size less one, and the end of `for … to` is included. So the last pass of " +
    "`from 0 to count _a` reads nil. An index is rounded, so `random count _a` can be the size too.",
  example: {
    language: "sqf",
    wrong: 'private _all = allUnits;\nfor "_i" from 0 to count _all do { hint name (_all select _i) };',
    right: 'private _all = allUnits;\nfor "_i" from 0 to count _all - 1 do { hint name (_all select _i) };',
  },
  commands: ["do", "select", "#"],

  command(use, analysis) {
    if (use.kind !== "binary") return;
    if (use.command.key !== "do") return checkIndex(use, analysis);
    const overrun = overrunOf(use.left, analysis);
    if (overrun === undefined) return;
    const isCounter = (node: Statement): boolean =>
      node.kind === "variable" && node.word.key === overrun.counter;
    const nodes = nodesIn(use.right);
    const read = nodes.find(
      (node) => isIndexing(node) && isCounter(node.right) && isSame(node.left, overrun.array),
    );
    // A loop that tests its counter, or for nil, may mean to go that far.
    const isTested = nodes.some(
      (node) =>
        keyOf(node) === "isnil" ||
        (node.kind === "binary" &&
          /^([<>]=?|[=!]=)$/.test(node.command.key) &&
          [node.left, node.right].some(isCounter)),
    );
    if (read === undefined || isTested) return;
    analysis.report(this, overrun.at, {
      message: "this loop goes one past the end of the array that it reads",
      related: [analysis.label(read, "the last pass gets nil here")],
      help: analysis.inLanguage(
        "stop at `count … - 1`, or use `forEach`",
        "compare with `<`, or use `foreach`",
      ),
    });
  },
};

function isIndexing(node: Statement): node is Binary {
  return isBinary(node, "select") || isBinary(node, "#");
}

function checkIndex({ left, right }: Binary, analysis: Analysis): void {
  const rounded = isUnary(right, "round") || isUnary(right, "ceil") ? right.right : right;
  const size = isUnary(rounded, "random") ? rounded.right : rounded;
  if (!isUnary(size, "count") || !isSame(size.right, left)) return;
  const isRandom = size !== rounded;
  analysis.report(pastEnd, right, {
    message: `this index ${isRandom ? "can round up to" : "is"} the array's size, which is one past its end`,
    help: isRandom ? "pick an element with `selectRandom`" : "the last element has the index -1",
  });
}

function overrunOf(head: Expression, analysis: Analysis): Overrun | undefined {
  const sized = (counter: string, at: Expression): Overrun | undefined => {
    const size = analysis.valueOf(at);
    return isUnary(size, "count") ? { counter, array: size.right, at } : undefined;
  };
  if (head.kind === "unary") {
    const test =
      head.command.key === "while"
        ? head.right
        : head.right.kind === "array"
          ? head.right.items.at(1)
          : undefined;
    const last = test?.kind === "code" ? test.body.at(-1) : undefined;
    return isBinary(last, "<=") && last.left.kind === "variable"
      ? sized(last.left.word.key, last.right)
      : undefined;
  }
  const step = isBinary(head, "step") ? constantNumber(head.right) : 1;
  const to = isBinary(head, "step") ? head.left : head;
  if (!isBinary(to, "to") || !isBinary(to.left, "from") || !isUnary(to.left.left, "for")) return undefined;
  const name = to.left.left.right;
  if (name.kind !== "string" || step === undefined) return undefined;
  return step === 1 || step < 0
    ? sized(name.value.toLowerCase(), step === 1 ? to.right : to.left.right)
    : undefined;
}
