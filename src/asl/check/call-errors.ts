import type { Command, Operand } from "../../game/commands/command";
import { syntaxesOf } from "../../game/commands/facts";
import { acceptedTypes } from "../../game/commands/overload";
import { MOST_FORMS_SHOWN } from "../../game/commands/usage";
import { ARRAY } from "../../game/types/type-set";
import type { Range } from "../../source/file";
import type { CheckContext } from "../model/context";
import type { Binding } from "../model/meaning";
import type { Call, Expression, MethodCall, Name } from "../syntax/ast";
import { foreignAdvice } from "../syntax/foreign-names";
import { callForms } from "./call-forms";

function formNotes(command: Command): string[] {
  const forms = callForms(command);
  return forms
    .slice(0, MOST_FORMS_SHOWN)
    .map((form) => `${forms.length === 1 ? "the" : "one"} signature is ${form}`);
}

export function reportBareCommand(context: CheckContext, name: Name, command: Command): void {
  const needs = command.unary.length > 0 ? "a value in round brackets" : "two pairs of brackets";
  const isIndexed = /^\s*\[/.test(context.file.text.slice(name.end, name.end + 8));
  context.error("command-arity", name, `\`${command.name}\` is a command that needs ${needs}`, {
    help:
      isIndexed && acceptedTypes(command.unary, "right") & ARRAY
        ? `put round brackets round the array: \`${command.name}([…])\``
        : `if you mean a variable, give it a name that no command has, such as \`_${name.text}\``,
    notes: formNotes(command),
  });
}

export function reportWrongCall(
  context: CheckContext,
  node: Call | MethodCall,
  command: Command,
  name: Range,
  pairs: readonly (readonly Expression[])[],
): void {
  const notes = formNotes(command);
  const fail = (problem: string, help?: string): void =>
    context.error("command-arity", name, `\`${command.name}\` ${problem}`, { help, notes });
  if (command.unary.length + command.binary.length === 0)
    return fail("takes no values", `write just \`${command.name}\``);
  if (pairs.length === 1 && command.unary.length === 0 && node.kind === "call")
    return reportOnePair(context, node, command, name);
  if (pairs.length === 2 && command.binary.length === 0 && pairs[0].length > 0) {
    const problem =
      node.kind === "call"
        ? "takes one pair of brackets, not two"
        : "takes one value only, so nothing may stand in its brackets here";
    const help =
      acceptedTypes(command.unary, "right") & ARRAY && node.kind === "call"
        ? `values that share a pair become an array: \`${command.name}(a, b)\``
        : `write \`${command.name}(value)\` or \`value.${command.name}()\``;
    return fail(problem, foreignAdvice(context.textOf({ start: node.start, end: name.end })) ?? help);
  }
  fail(
    pairs.length === 1 || command.binary.length === 0
      ? "needs a value in its brackets"
      : "needs a value on each side",
  );
}

function reportOnePair(context: CheckContext, { args }: Call, command: Command, name: Range): void {
  const values = args.items.map((item) => context.textOf(item));
  const side = (texts: string[]): string => (texts.length === 1 ? texts[0] : `[${texts.join(", ")}]`);
  const syntaxes = syntaxesOf(command.key).filter(({ left }) => left !== undefined);
  const fitting = syntaxes.filter(({ left, right }) => takes(left, 1) && takes(right, values.length - 1));
  const isShort = !context.textOf(args).includes("\n") && args.end - args.start < 80;
  const [left, right] = values.length > 1 && isShort ? [values[0], side(values.slice(1))] : ["left", "right"];
  const split =
    values.length > 1 && fitting.length === 1
      ? { start: args.items[0].end, end: args.items[1].start }
      : undefined;
  const inside = { start: args.start + 1, end: args.end - 1 };
  context.error("binary-command-call", name, `\`${command.name}\` needs two pairs of brackets`, {
    label: "takes a value on each side",
    related:
      values.length > 1
        ? context.label(inside, `${values.length === 2 ? "both" : "all the"} values are in one pair`)
        : [],
    lesson: [
      "In SQF, this command stands between its two values:",
      `    ${left} ${command.name} ${right}`,
      "ASL writes each side in its own brackets, left side first.\nValues sharing a pair become a single array.",
    ].join("\n\n"),
    help:
      values.length > 1
        ? "give each side a pair of its own"
        : `add the other side: \`${command.name}(left)(right)\``,
    edits: split && context.replace(split, ")("),
    notes: formNotes(command),
  });
}

function takes(operand: Operand | undefined, count: number): boolean {
  if (!Array.isArray(operand)) return count === 1;
  const required = operand.filter(({ optional }) => !optional).length;
  return count !== 1 && count >= required && count <= operand.length;
}

export function reportMissingFromDump(context: CheckContext, name: Name, command: Command): void {
  const message = `the \`types\` file in use does not have the command \`${command.name}\``;
  context.error("unknown-command", name, message, {
    help: "make a newer dump, or use the `types` that comes with asl",
    notes: command.since === undefined ? [] : [`the game has had it since version ${command.since}`],
  });
}

export function reportShadowedCommand(context: CheckContext, name: Name, local: Binding): void {
  const message = `\`${name.text}\` is both a command of the game and a local here, so this call could mean either`;
  context.error("ambiguous-call", name, message, {
    related: context.label(local.declaration, "the local is declared here"),
    help: `rename the local, for example to \`_${name.text}\``,
  });
}
