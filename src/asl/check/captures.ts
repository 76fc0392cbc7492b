/* Finds function values that will run where an outer local of theirs is gone, or is another call's. */
import type { Range } from "../../source/file";
import type { Capture, CheckContext } from "../model/context";
import { bindingOf, commandCallOf, type Binding } from "../model/meaning";
import type { Block, Expression, Node } from "../syntax/ast";
import { walk } from "../syntax/children";
import { withoutIndexes } from "../syntax/literals";
import { functionOf } from "../types/signature";

const HAS_SCOPE: ReadonlySet<Node["kind"]> = new Set([
  "if",
  "while",
  "for",
  "foreach",
  "switch",
  "try",
  "exitwith",
  "function",
] as const);
const KEEPS_ITS_OPERAND = new Set(["pushback", "pushbackunique", "set", "append"]);

export function checkCaptures(context: CheckContext, program: Block): void {
  if (context.captures.length === 0) return;
  const byFunction = capturesByFunction(context.captures);
  const capturesOf = (values: readonly Expression[]): Capture[] =>
    values.flatMap((value) =>
      value.kind === "array"
        ? capturesOf(value.items)
        : [...(byFunction.get(functionOf(value) ?? value)?.values() ?? [])],
    );
  const around: Node[] = [];
  walk(program.statements, (node) => {
    while (around.length > 0 && around[around.length - 1].end <= node.start) around.pop();
    if (HAS_SCOPE.has(node.kind)) around.push(node);
    const call = commandCallOf(node);
    if (node.kind === "assignment" && node.value !== undefined) {
      checkKept(context, node.target, capturesOf([node.value]), around);
    } else if (call?.left?.length === 1 && KEEPS_ITS_OPERAND.has(call.command.key)) {
      checkKept(context, call.left[0], capturesOf(call.right ?? []), around);
    } else if (node.kind === "call") {
      const callee = functionOf(node.callee);
      if (callee !== undefined && around.includes(callee))
        checkRecursion(context, callee, capturesOf(node.args.items));
    }
  });
}

/** The outer locals that each function uses, itself or in a function inside it, with the first use of each. */
function capturesByFunction(captures: readonly Capture[]): Map<Node, Map<Binding, Capture>> {
  const byFunction = new Map<Node, Map<Binding, Capture>>();
  for (const capture of captures) {
    const { binding } = capture;
    let { node, parent } = capture.from;
    while (node && parent && node !== binding.owner) {
      const found = byFunction.get(node) ?? new Map<Binding, Capture>();
      if (!found.has(binding)) byFunction.set(node, found.set(binding, capture));
      ({ node, parent } = parent);
    }
  }
  return byFunction;
}

function holds(outer: Range, inner: Range | undefined): boolean {
  return inner !== undefined && outer.start <= inner.start && inner.start < outer.end;
}

/** The function goes into a variable, or an element of one, that is still read after the local's block. */
function checkKept(
  context: CheckContext,
  target: Expression,
  captures: readonly Capture[],
  around: readonly Node[],
): void {
  const keeper = bindingOf(withoutIndexes(target));
  if (keeper === undefined) return;
  // A function that is itself assigned to a global is found in the SQF.
  if (keeper.kind === "global" && keeper.sources.some(({ name }) => name === target)) return;
  for (const { binding, use } of captures) {
    if (!outlives(context, keeper, binding, around)) continue;
    report(
      context,
      binding,
      use,
      `will not exist when this function is called through \`${keeper.word.name}\``,
    );
  }
}

function outlives(context: CheckContext, keeper: Binding, local: Binding, around: readonly Node[]): boolean {
  if (keeper.kind === "global") return true;
  if (local.owner === keeper.owner && isReturned(context, keeper)) return true;
  const scope = around.findLast((each) => holds(each, local.declaration));
  if (scope === undefined || holds(scope, keeper.declaration)) return false;
  return keeper.references.some(({ start }) => start >= scope.end);
}

function isReturned(context: CheckContext, local: Binding): boolean {
  const returns = (local.owner && context.functions.get(local.owner)?.returns) ?? [];
  return returns.some(({ value }) => value !== undefined && bindingOf(value) === local);
}

function checkRecursion(context: CheckContext, callee: Node, captures: readonly Capture[]): void {
  for (const { binding, use } of captures) {
    if (holds(callee, binding.declaration))
      report(context, binding, use, "will be that of the inner call when this function runs");
  }
}

function report(context: CheckContext, { word, declaration }: Binding, use: Range, fate: string): void {
  context.warn("lost-local", use, `\`${word.name}\` ${fate}, because SQF has no closures`, {
    related: context.label(declaration, "it is declared out here"),
    help: `make it a parameter, and keep its value beside the function: \`[${word.name}, func(${word.name}) { … }]\``,
  });
}
