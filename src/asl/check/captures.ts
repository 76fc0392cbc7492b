/* Finds function values that will run where an outer local of theirs is gone, or is another call's. */
import type { Range } from "../../source/file";
import type { Capture, CheckContext } from "../model/context";
import { outcomesOf } from "../model/flow";
import { functionsBetween, keepsItsOperand } from "../model/function-uses";
import { bindingOf, commandCallOf, functionOf, type Binding } from "../model/meaning";
import type { Block, Expression, FunctionValue, Node } from "../syntax/ast";
import { walk } from "../syntax/children";
import { withoutBrackets, withoutIndexes } from "../syntax/literals";

const HAS_SCOPE: ReadonlySet<Node["kind"]> = new Set([
  "if",
  "while",
  "for",
  "range",
  "foreach",
  "with",
  "waituntil",
  "switch",
  "try",
  "exitwith",
  "function",
] as const);

export function checkCaptures(context: CheckContext, program: Block): void {
  if (context.captures.length === 0) return;
  const byFunction = capturesByFunction(context.captures);
  const capturesOf = (values: readonly Expression[]): Capture[] =>
    functionsAmong(values).flatMap((each) => [...(byFunction.get(each)?.values() ?? [])]);
  const around: Node[] = [];
  walk(program.statements, (node) => {
    while (around.length > 0 && around[around.length - 1].end <= node.start) around.pop();
    if (HAS_SCOPE.has(node.kind)) around.push(node);
    const call = commandCallOf(node);
    if (node.kind === "assignment" && node.value !== undefined) {
      checkKept(context, node.target, capturesOf([node.value]), around);
    } else if (call?.left?.length === 1 && keepsItsOperand(call) && call.command.key !== "setvariable") {
      checkKept(context, call.left[0], capturesOf(call.right ?? []), around);
    } else if (node.kind === "return" && node.value !== undefined) {
      checkReturned(context, node.value, capturesOf, around);
    } else if (node.kind === "choice") {
      for (const { binding, use } of capturesOf([node]))
        if (holds(node, binding.declaration))
          report(context, binding, use, "will not exist once its block has given this function");
    } else if (node.kind === "class" && !context.options.functions) {
      for (const { binding, use } of byFunction.get(node.value)?.values() ?? []) {
        context.warn(
          "lost-local",
          use,
          `\`${binding.word.name}\` will not exist when \`${node.name.text}\` is used from elsewhere, because SQF has no closures`,
          {
            related: context.label(binding.declaration, "it is declared out here"),
            help: "make it a field, or a global",
          },
        );
      }
    } else if (node.kind === "method" && node.meaning?.kind === "method") {
      const namesakes = context.classes
        .flatMap(({ members }) => members)
        .filter(({ name }) => name.text === node.method.text);
      const callee = namesakes.find(({ value }) => value && around.includes(value))?.value;
      if (callee !== undefined) checkRecursion(context, callee, capturesOf(node.args.items));
    } else if (node.kind === "call") {
      const callee = functionOf(node.callee);
      if (callee !== undefined && around.includes(callee))
        checkRecursion(context, callee, capturesOf(node.args.items));
    }
  });
}

/** The functions that the values may be or hold, through choices, arrays, hashmaps and locals. */
export function functionsAmong(values: readonly Expression[]): FunctionValue[] {
  const found: FunctionValue[] = [];
  const seen = new Set<Binding>();
  const pending = [...values];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (const value of outcomesOf(next)) {
      const binding = bindingOf(value);
      if (value.kind === "function") found.push(value);
      else if (value.kind === "array") for (const item of value.items) pending.push(item);
      else if (value.kind === "hashmap") for (const entry of value.entries) pending.push(entry.value);
      else if (binding !== undefined && binding.kind !== "undeclared" && !seen.has(binding)) {
        seen.add(binding);
        for (const source of binding.sources)
          if (source.kind === "value" && source.value) pending.push(source.value);
      }
    }
  }
  return found;
}

/** The outer locals that each function uses, itself or in a function inside it, with the first use of each. */
export function capturesByFunction(captures: readonly Capture[]): Map<Node, Map<Binding, Capture>> {
  const byFunction = new Map<Node, Map<Binding, Capture>>();
  for (const capture of captures) {
    for (const { node } of functionsBetween(capture)) {
      const found = byFunction.get(node as Node) ?? new Map<Binding, Capture>();
      if (!found.has(capture.binding)) byFunction.set(node as Node, found.set(capture.binding, capture));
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
  let root = withoutIndexes(target);
  while (root.kind === "field") root = withoutIndexes(root.target);
  const keeper = bindingOf(root);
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
  if (keeper.kind === "global" || keeper.isSelf) return true;
  if (local.owner === keeper.owner && isReturned(context, keeper)) return true;
  const scope = around.findLast((each) => holds(each, local.declaration));
  if (scope === undefined || holds(scope, keeper.declaration)) return false;
  return keeper.references.some(({ start }) => start >= scope.end);
}

function isReturned(context: CheckContext, local: Binding): boolean {
  const returns = (local.owner && context.functions.get(local.owner)?.returns) ?? [];
  return returns.some(({ value }) => value !== undefined && bindingOf(value) === local);
}

/** A function that is returned as it is, or in an array, is found in the SQF. One that is chosen is not. */
function checkReturned(
  context: CheckContext,
  value: Expression,
  capturesOf: (values: readonly Expression[]) => Capture[],
  around: readonly Node[],
): void {
  const owner = around.findLast(({ kind }) => kind === "function");
  const { kind } = withoutBrackets(value);
  if (owner === undefined || (kind !== "conditional" && kind !== "choice")) return;
  for (const { binding, use } of capturesOf([value])) {
    if (binding.owner === owner)
      report(context, binding, use, "will not exist once this function value is returned");
  }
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
