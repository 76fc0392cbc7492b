import type { Place } from "../../commands/globals";
import type { CommandTable } from "../../commands/table";
import { didYouMean, nearNames } from "../../source/wording";
import type { Name } from "../syntax/ast";
import { reportUnknownCommand } from "./call-errors";
import type { CheckContext } from "./context";
import { conditionalOf } from "./directives";
import { bindingOf, type Binding } from "./meaning";

/** The checks of variables that need the whole file to be read first. */
export function checkVariables(context: CheckContext): void {
  const reported = new Set<Binding>();
  for (const name of context.secondPairs) {
    const binding = bindingOf(name);
    if (binding?.kind !== "global" || isDefined(context, binding) || binding.word.key.includes("_fnc_"))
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
  for (const binding of context.free.values()) {
    if (binding.kind !== "global" || reported.has(binding)) continue;
    if (binding.sources.length === 0) {
      checkSpelling(context, binding, called.has(binding));
    } else {
      checkConstant(context, binding);
      checkCaseElsewhere(context, binding);
    }
  }
}

export function describePlace({ path, line }: Place): string {
  return `${path.split(/[\\/]/).at(-1)}:${line}`;
}

function isDefined(context: CheckContext, { word, declaration, sources }: Binding): boolean {
  if (declaration !== undefined || sources.length > 0 || context.declaredElsewhere(word.key).length > 0)
    return true;
  return context.options.globals?.some((name) => name.toLowerCase() === word.key) ?? false;
}

function checkConstant(context: CheckContext, binding: Binding): void {
  const { kind, word, constant, declaration, sources } = binding;
  const elsewhere =
    kind === "global" ? context.declaredElsewhere(word.key).find((each) => each.constant) : undefined;
  if (!constant && elsewhere === undefined) return;
  for (const { name } of sources) {
    // Each branch of an `#ifdef` may declare it.
    if (elsewhere === undefined && (name === declaration || isElseBetween(context, declaration, name)))
      continue;
    const where = elsewhere === undefined ? "" : ` (declared at ${describePlace(elsewhere.place)})`;
    context.error(
      "constant-assignment",
      name,
      `\`${name.text}\` is a constant${where}, so it cannot be assigned again`,
      {
        related: elsewhere === undefined ? context.label(declaration, "declared `const` here") : [],
        help: "declare it with `var` if it has to change",
      },
    );
  }
}

function isElseBetween({ directives }: CheckContext, earlier: Name | undefined, later: Name): boolean {
  return directives.some(
    (each) =>
      each.start > (earlier?.start ?? 0) && each.start < later.start && conditionalOf(each) === "else",
  );
}

/** The game ignores case, so `Score` here and `score` in another file are one variable. */
function checkCaseElsewhere(context: CheckContext, { word, sources: [{ name }] }: Binding): void {
  const other = context.declaredElsewhere(word.key).find((each) => each.name !== name.text);
  if (other === undefined) return;
  const message = `the globals \`${name.text}\` and \`${other.name}\` (at ${describePlace(other.place)}) differ only in letter case`;
  context.warn("name-case", name, message, {
    help: "spell them alike if they are one, or rename one of them",
  });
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
  if (context.options.functions && word.key.includes("_fnc_")) return;
  context.error("called-before-defined", use, `\`${use.text}\` is called before it is defined`, {
    related: context.label(first.name, "it exists only once this statement has run"),
    help: "move the function above its first call",
    blocking: false,
  });
}

/** An unknown global is usually defined elsewhere, so only one that is nearly a known name is worth a word. */
function checkSpelling(context: CheckContext, binding: Binding, isCalled: boolean): void {
  const { word, references } = binding;
  // Digits mark numbered names, such as `player1` placed in the editor. Tagged functions have a rule of their own.
  if (/\d$|_fnc_/.test(word.key) || (context.macros.lacksHeader && word.name === word.name.toUpperCase()))
    return;
  const own = [...context.free.values()].filter(
    (each) => each.kind === "global" && each.sources.length > 0 && !/\d$/.test(each.word.key),
  );
  const locals = context.locals.filter(
    (each) => each.word.key === `_${word.key}` || each.word.key === word.key,
  );
  const candidates = [
    ...nearCommands(context.options.commands, word.name, isCalled),
    ...own.map((each) => each.word.name),
  ];
  const near = nearNames(word.name, candidates).filter(
    (name) => `${name.toLowerCase()}s` !== word.key || isCalled,
  );
  if (near.length === 0 && locals.length > 0) near.push(locals[0].word.name);
  if (near.length === 0 || near[0] === word.name || isDefined(context, binding)) return;
  for (const name of references) {
    context.warn(
      "misspelt-name",
      name,
      `\`${name.text}\` is not a command and is not defined here; ${didYouMean(near)}`,
      {
        help: near.length === 1 ? `write \`${near[0]}\`` : undefined,
        edits: near.length === 1 ? context.replace(name, near[0]) : undefined,
        notes: ["if it is defined outside the code, list it under `globals` in asl.json"],
      },
    );
  }
}

/** Read without a call, a name can only be a slip for a command that takes no values. */
function nearCommands(commands: CommandTable, name: string, isCalled: boolean): string[] {
  const near = nearNames(name, commands.names());
  return isCalled ? near : near.filter((each) => each.length > 4 && commands.find(each)?.nular.length);
}
