import type { Range } from "../../source/file";
import { PrettyLayout } from "../../sqf/print/layout";
import { printSqf } from "../../sqf/print/printer";
import type * as sqf from "../../sqf/syntax/tree";
import { isNamedLikeOperand } from "../check/macros";
import { expansionOf, macroOf, type MacroMeaning } from "../model/meaning";
import type { Arguments, Evaluation, InlineSqf, Name } from "../syntax/ast";
import { withoutBrackets } from "../syntax/literals";
import { store } from "./assignment";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import type { Lowering } from "./lowering";

/** A word or path that goes into a macro's argument as it is. */
export function macroText({ start, end }: Range, name: string): sqf.MacroUse {
  return { kind: "macro", start, end, name, args: undefined, isOperand: true };
}

export function lowerMacro(
  to: Lowering,
  at: Range,
  name: Name,
  meaning: MacroMeaning,
  args: Arguments | undefined,
): sqf.MacroUse {
  const { macro, expansion, evaluates } = meaning;
  const lowered = args?.items.map((item, index) => {
    if (to.checked.textArguments.has(item)) return macroText(item, to.checked.textOf(item));
    return item.kind === "sqf"
      ? lowerInlineSqf(item)
      : withoutCommas(to, lowerExpression(to, item), name, evaluates[index]);
  });
  // An argument can be any expression, so an expansion that is just that argument is not one token.
  const isOneToken = isToken(expansion?.value) && !evaluates.includes(true);
  const isOperand =
    macro === undefined
      ? isNamedLikeOperand(name.text)
      : (macro.definition === undefined && name.text.startsWith("__")) || (isOneToken && !macro.hasRivals);
  // With several definitions, the one that is known says nothing of what the use does.
  const tree = macro?.hasRivals && !isOneToken ? undefined : expansion?.tree;
  return {
    kind: "macro",
    start: at.start,
    end: at.end,
    name: name.text,
    args: lowered,
    isOperand,
    expansion: tree,
  };
}

function isToken(node: sqf.Expression | undefined): boolean {
  return (
    node?.kind === "variable" || node?.kind === "number" || node?.kind === "string" || node?.kind === "nular"
  );
}

export function lowerInlineSqf({ start, end, text, expansion }: InlineSqf): sqf.MacroUse {
  const value = expansion?.value;
  // What follows a comment or a directive must start a new line.
  const lastLine = text.slice(text.lastIndexOf("\n") + 1).replace(/"[^"]*"/g, "");
  const name = /\/\/|^\s*#\s*[a-z]/.test(lastLine) ? `${text}\n` : text;
  const isOperand = value !== undefined && value.kind !== "binary";
  const whole = /^\s*#\s*[a-z]/.test(text.split("\n", 1)[0]) ? `\n${name}` : name;
  const copiedFrom = start + 1 - (whole.length - name.length);
  return {
    kind: "macro",
    start,
    end,
    name: whole,
    args: undefined,
    isOperand,
    expansion: expansion?.tree,
    copiedFrom,
  };
}

/** A macro or backticks that are a whole statement get a `;` only where it is written, or needed. */
export function asStatement({ expression, endsAt }: Evaluation, use: sqf.MacroUse): sqf.MacroUse {
  const inner = withoutBrackets(expression);
  const expansion = expansionOf(inner);
  if (expansion?.isDirective) return { ...use, ownEnding: "line" };
  const mayNeedOne =
    macroOf(inner)?.macro?.hasRivals || (expansion?.tree !== undefined && !expansion.isTerminated);
  return endsAt === "line" && !mayNeedOne ? { ...use, ownEnding: "none" } : use;
}

/** A macro use as the target of an assignment, where it must expand to a name. */
export function macroAsVariable(to: Lowering, use: sqf.Expression): sqf.Variable {
  const text = printSqf(to.make.code(use, [use], true), new PrettyLayout("", [])).trimEnd();
  return to.make.variable(use, to.checked.options.commands.word(text));
}

/**
 * The preprocessor splits an argument at its commas, or deletes them. So an argument with one moves out:
 * `private _argument = {[a, b]}; MACRO(call _argument)`. As code, it still runs just when the macro reads it.
 */
function withoutCommas(
  to: Lowering,
  argument: sqf.Expression,
  macro: Name,
  isEvaluated: boolean,
): sqf.Expression {
  if (!hasComma(argument)) return argument;
  const { make } = to;
  if (!isEvaluated) {
    to.checked.error(
      "comma-in-macro",
      argument,
      `this argument of the macro \`${macro.text}\` has a comma in SQF, which the game would drop`,
      {
        lesson:
          "The preprocessor splits a macro's arguments at every comma, or deletes it, even in an array or a string.",
        help: "store the value in a variable first, and pass that",
      },
    );
    return macroText(argument, "asl_unknown");
  }
  const holder = store(to, `_argument${++to.hoistedCount}`, startOf(macro), make.lazy(argument), to.hoisted);
  return make.unary(argument, "call", holder);
}

function hasComma(node: sqf.Statement): boolean {
  switch (node.kind) {
    case "string":
      return node.value.includes(",");
    case "array":
      return node.items.length > 1 || node.items.some(hasComma);
    case "code":
      return node.body.some(hasComma);
    case "unary":
      return hasComma(node.right);
    case "binary":
      return hasComma(node.left) || hasComma(node.right);
    case "assignment":
      return hasComma(node.value);
    default:
      return false;
  }
}
