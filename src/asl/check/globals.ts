import { describePlace, isFunctionName } from "../../game/globals";
import type { CheckContext } from "../model/context";
import { bindingOf, type Binding } from "../model/meaning";
import type { Name } from "../syntax/ast";
import { reportUnknownCommand } from "../types/member-errors";
import { isElseBetween } from "./directives";
import { checkCaseElsewhere } from "./letter-case";
import { checkTypeAsValue } from "./members";
import { checkSpelling } from "./spelling";

/** Of unknown globals with the file's names, which would be quadratic in a huge generated file. */
const MOST_COMPARISONS = 10_000_000;

/** The checks of variables that need the whole file to be read first. */
export function checkVariables(context: CheckContext): void {
  const reported = new Set<Binding>();
  for (const name of context.secondPairs) {
    const binding = bindingOf(name);
    if (binding?.kind !== "global" || context.isDefined(binding) || isFunctionName(binding.word.key))
      continue;
    reportUnknownCommand(context, name, "binary", false);
    reported.add(binding);
  }
  const called = new Set<Binding>();
  for (const { node, runsInOrder } of context.calls) {
    const binding = bindingOf(node.callee);
    if (binding === undefined || node.callee.kind !== "name") continue;
    called.add(binding);
    if (runsInOrder) checkDefinedFirst(context, node.callee, binding);
  }
  for (const binding of context.locals) if (binding.constant) checkConstant(context, binding);
  let comparisons = 0;
  for (const binding of context.free.values()) {
    if (binding.kind !== "global" || reported.has(binding)) continue;
    if (binding.sources.length === 0) {
      if (binding.throughMacro !== undefined) continue;
      comparisons += context.free.size + context.locals.length;
      if (comparisons >= MOST_COMPARISONS) continue;
      checkTypeAsValue(context, binding);
      if (!context.explained.has(binding)) checkSpelling(context, binding, called.has(binding));
    } else {
      checkConstant(context, binding);
      if (binding.throughMacro === undefined) checkCaseElsewhere(context, binding);
    }
  }
}

function checkConstant(context: CheckContext, binding: Binding): void {
  const { kind, word, constant, declaration, sources } = binding;
  const elsewhere =
    kind === "global" ? context.promisedElsewhere(word.key).find((each) => each.constant) : undefined;
  if (!constant && elsewhere === undefined) return;
  for (const { name, isUnseen } of sources) {
    // Each branch of an `#ifdef` may declare it.
    if (elsewhere === undefined && (name === declaration || isElseBetween(context, declaration, name)))
      continue;
    const where = elsewhere === undefined ? "" : ` (declared at ${describePlace(elsewhere.place)})`;
    const message = `\`${name.text}\` is a constant${where}, so it cannot be assigned again`;
    context.error("constant-assignment", name, message, {
      related: elsewhere === undefined ? context.label(declaration, "declared `const` here") : [],
      help: "declare it with `var` if it has to change",
      // The macro may assign it on a path that never runs, and release 2.0 built this.
      ...(isUnseen && { severity: "warning", blocking: false }),
    });
  }
}

/** Unlike JavaScript, SQF creates a function only when its statement runs. */
function checkDefinedFirst(context: CheckContext, use: Name, binding: Binding): void {
  const { word, sources } = binding;
  const later =
    binding.kind === "undeclared"
      ? context.locals.find((each) => each.word === word && each.owner === undefined)
      : binding;
  const first = later?.sources.at(0);
  if (binding.kind === "local" || first?.value?.kind !== "function" || first.name.start < use.start) return;
  if (binding.kind === "global" && (sources.length > 1 || context.declaredElsewhere(word.key).length > 0))
    return;
  if (context.options.functions && isFunctionName(word.key)) return;
  context.error("called-before-defined", use, `\`${use.text}\` is called before it is defined`, {
    related: context.label(first.name, "it exists only once this statement has run"),
    help: "move the function above its first call",
    blocking: false,
  });
}
