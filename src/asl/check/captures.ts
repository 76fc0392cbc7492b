/* Finds function values that will run where an outer local of theirs is gone, or is another call's. */
import type { Range } from "../../source/file";
import type { Block, Expression, Node } from "../syntax/ast";
import { walk } from "../syntax/children";
import { withoutBrackets } from "../syntax/literals";
import { functionOf } from "../types/signature";
import type { Capture, CheckContext } from "./context";
import { bindingOf, type Binding } from "./meaning";

const HAS_SCOPE = /^(if|while|for|foreach|switch|try|exitwith|function)$/;
const KEEPS_ITS_OPERAND = /^(pushback|pushbackunique|set|append)$/;

export function checkCaptures(context: CheckContext, program: Block): void {
  if (context.captures.length === 0) return;
  // The functions that each local is used from, with its first use in each.
  const byFunction = new Map<Node, Map<Binding, Capture>>();
  for (const capture of context.captures) {
    const { binding } = capture;
    for (
      let { node, parent } = capture.from;
      node && parent && node !== binding.owner;
      { node, parent } = parent
    ) {
      const found = byFunction.get(node) ?? new Map<Binding, Capture>();
      if (!found.has(binding)) byFunction.set(node, found.set(binding, capture));
    }
  }
  const capturesOf = (values: readonly Expression[]): Capture[] =>
    values.flatMap((value) =>
      value.kind === "array"
        ? capturesOf(value.items)
        : [...(byFunction.get(functionOf(value) ?? value)?.values() ?? [])],
    );
  const around: Node[] = [];
  walk(program.statements, (node) => {
    while (around.length > 0 && around[around.length - 1].end <= node.start) around.pop();
    if (HAS_SCOPE.test(node.kind)) around.push(node);
    const call =
      "meaning" in node && node.meaning?.kind === "command" && "left" in node.meaning
        ? node.meaning
        : undefined;
    if (node.kind === "assignment" && node.value !== undefined) {
      checkKept(context, node.target, capturesOf([node.value]), around);
    } else if (call?.left?.length === 1 && KEEPS_ITS_OPERAND.test(call.command.key)) {
      checkKept(context, call.left[0], capturesOf(call.right ?? []), around);
    } else if (node.kind === "call") {
      const callee = functionOf(node.callee);
      if (callee !== undefined && around.includes(callee))
        checkRecursion(context, callee, capturesOf(node.args.items));
    }
  });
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
  let root = withoutBrackets(target);
  while (root.kind === "index") root = withoutBrackets(root.target);
  const keeper = bindingOf(root);
  // A function that is itself assigned to a global is found in the SQF.
  if (
    keeper === undefined ||
    (keeper.kind === "global" && keeper.sources.some(({ name }) => name === target))
  )
    return;
  for (const { binding, use } of captures) {
    const scope = around.findLast((each) => holds(each, binding.declaration));
    const outlives =
      keeper.kind === "global" ||
      (binding.owner === keeper.owner && isReturned(context, keeper)) ||
      (scope !== undefined &&
        !holds(scope, keeper.declaration) &&
        keeper.references.some(({ start }) => start >= scope.end));
    if (outlives)
      report(
        context,
        binding,
        use,
        `will not exist when this function is called through \`${keeper.word.name}\``,
      );
  }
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
