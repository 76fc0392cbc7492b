/* Decides which locals a function takes with it to where it runs later, and sees to it that copies will do. */
import { isNewer } from "../../game/commands/command";
import type { Range } from "../../source/file";
import { dispatchOf, functionAt, type Dispatch } from "../model/channels";
import type { Capture, CheckContext } from "../model/context";
import { bindingOf, type Binding, type Source } from "../model/meaning";
import type { Block, FunctionValue, Node } from "../syntax/ast";
import { walk } from "../syntax/children";
import { writtenText } from "../syntax/literals";
import { capturesByFunction, functionsAmong } from "./captures";

const SET_BY_FOREACH = ["_x", "_foreachindex"];
const REPEATS: ReadonlySet<Node["kind"]> = new Set([
  "while",
  "for",
  "range",
  "foreach",
  "waituntil",
  "function",
] as const);

export function findShipments(context: CheckContext, program: Block): void {
  if (context.captures.length === 0 && !SET_BY_FOREACH.some((key) => context.free.has(key))) return;
  const byFunction = capturesByFunction(context.captures);
  const around: Node[] = [];
  walk(program.statements, (node) => {
    if (node.kind === "function" && node.form === "code") return false;
    while (around.length > 0 && around[around.length - 1].end <= node.start) around.pop();
    if (REPEATS.has(node.kind)) around.push(node);
    const dispatch = dispatchOf(node);
    if (
      dispatch === undefined ||
      showsArguments(dispatch) ||
      (node.kind !== "call" && node.kind !== "method")
    )
      return true;
    const cargo = new Map<FunctionValue, Binding[]>();
    for (const carrier of dispatch.channel.code.flatMap((place) => functionAt(dispatch, place) ?? [])) {
      const captures = neededBy(carrier, byFunction);
      for (const capture of captures) checkUnchanged(context, dispatch, carrier, capture, around);
      const locals = [...captures.map(({ binding }) => binding), ...loopVariablesIn(carrier, around)];
      if (locals.length > 0) cargo.set(carrier, locals);
    }
    if (cargo.size === 0) return true;
    context.shipments.set(node, { ...dispatch, cargo });
    checkVersion(context, dispatch, [...cargo.keys()][0]);
    return true;
  });
}

/** A hold action's conditions are text, which may read the arguments and cannot be told of the change. */
function showsArguments({ values }: Dispatch): boolean {
  return values.some((value) => value && /\b_arguments\b/i.test(writtenText(value) ?? ""));
}

function holds(outer: Range, inner: Range | undefined): boolean {
  return inner !== undefined && outer.start <= inner.start && inner.start < outer.end;
}

/** The outer locals that it uses, and those that the functions among them use. */
function neededBy(
  carrier: FunctionValue,
  byFunction: ReadonlyMap<Node, ReadonlyMap<Binding, Capture>>,
): Capture[] {
  const needed = new Map(byFunction.get(carrier));
  for (const { sources } of needed.keys()) {
    for (const held of functionsAmong(
      sources.flatMap(({ kind, value }) => (kind === "value" && value) || []),
    )) {
      for (const [binding, capture] of byFunction.get(held) ?? [])
        if (!needed.has(binding) && !holds(carrier, binding.declaration)) needed.set(binding, capture);
    }
  }
  return [...needed.values()];
}

/** `_x` and `_forEachIndex`, where the function reads those of a `foreach` around it. */
function loopVariablesIn(carrier: FunctionValue, around: readonly Node[]): Binding[] {
  const nearest = around.findLast(
    (each) => each.kind === "function" || (each.kind === "foreach" && holds(each.body, carrier)),
  );
  if (nearest?.kind !== "foreach" || nearest.value !== undefined) return [];
  const found = new Set<Binding>();
  const visit = (node: Node): boolean => {
    const binding = node.kind === "name" ? bindingOf(node) : undefined;
    if (binding?.kind === "undeclared" && SET_BY_FOREACH.includes(binding.word.key)) found.add(binding);
    if (node.kind === "foreach") walk([node.collection], visit);
    return node.kind !== "foreach" && node.kind !== "function";
  };
  walk(carrier.body.statements, visit);
  return [...found];
}

function checkUnchanged(
  context: CheckContext,
  dispatch: Dispatch,
  carrier: FunctionValue,
  capture: Capture,
  around: readonly Node[],
): void {
  const { binding, use } = capture;
  const { name } = binding.word;
  for (const source of binding.sources) {
    const isInside = holds(carrier, source.name);
    if (!isInside && !mayFollow(context, source, binding, carrier, around)) continue;
    const isReported = ({ code, span }: CheckContext["diagnostics"][number]): boolean =>
      code === "captured-assignment" && span.start === source.name.start;
    if (context.diagnostics.some(isReported)) continue;
    const message = isInside
      ? `this function has its own copy of \`${name}\`, so nothing outside it would see this change`
      : `a function that runs later has taken a copy of \`${name}\`, and would not see this change`;
    context.error("captured-assignment", source.name, message, {
      related: isInside
        ? context.label(binding.declaration, "it is declared out here")
        : context.label(use, "it reads its copy here"),
      lesson: `SQF has no closures. So \`${context.textOf(dispatch.name)}\` is given the value of each outer local that its function uses,\nas that value is at the moment of the call.`,
      help: isInside
        ? "declare a new local from it; to share a changing value, keep it in an array, a hashmap, a field or a global"
        : `give the function a constant of its own, as in \`const ${name}Now = ${name};\`; to share a changing value, keep it in an array, a hashmap, a field or a global`,
      blocking: false,
      advisory: wasBuiltByRelease(dispatch, carrier, capture),
    });
  }
}

/** Whether an assignment outside the function may run after the function is made. */
function mayFollow(
  context: CheckContext,
  { name }: Source,
  binding: Binding,
  carrier: FunctionValue,
  around: readonly Node[],
): boolean {
  if (name.start === binding.declaration?.start) return false;
  const repeated = around.filter(
    (each) =>
      !holds(each, binding.declaration) ||
      (each.kind === "for" && each.first?.binder.name === binding.declaration),
  );
  // As in JavaScript, each round of a counting loop has a counter of its own.
  if (repeated.some((each) => each.kind === "for" && each.first?.binder.name === binding.declaration)) {
    if (name.start < carrier.start && !repeated.slice(1).some((each) => holds(each, name))) return false;
  }
  const isInOtherFunction = context.captures.some(
    (each) => each.use === name && each.from.role !== "element",
  );
  return name.start > carrier.start || isInOtherFunction || repeated.some((each) => holds(each, name));
}

/** Release 2.0 refused only a `func` that the game itself ran, and that read the local before it set it. */
function wasBuiltByRelease(
  { callee }: Dispatch,
  carrier: FunctionValue,
  { binding, from }: Capture,
): boolean {
  if (carrier.form === "arrow" || carrier.form === "short") return false;
  const first = binding.references.find((each) => holds(carrier, each));
  const isSetFirst = binding.sources.some(({ name, kind }) => name === first && kind === "value");
  return callee !== undefined || from.node !== carrier || isSetFirst;
}

function checkVersion(
  context: CheckContext,
  { channel: { since } }: Dispatch,
  { start, body }: FunctionValue,
): void {
  const { gameVersion } = context.options;
  if (!isNewer(since, gameVersion)) return;
  const message = `taking locals along to this handler needs Arma 3 ${since}, but the game version is ${gameVersion}`;
  context.error("newer-command", { start, end: body.start }, message, {
    help: `keep the values in globals, or raise the game version to ${since}`,
    blocking: false,
  });
}
