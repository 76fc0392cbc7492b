import type { Range } from "../../source/file";
import { PrettyLayout } from "../../sqf/print/layout";
import { printSqf } from "../../sqf/print/printer";
import type * as sqf from "../../sqf/syntax/tree";
import type { MacroMeaning } from "../model/meaning";
import type { Arguments, Name } from "../syntax/ast";
import { store } from "./assignment";
import { startOf } from "./builder";
import { lowerExpression } from "./expression";
import type { Lowering } from "./lowering";

const ONE_TOKEN = /^\s*([\w.]+|("[^"]*")+)\s*$/;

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
  const { macro, expansion = "" } = meaning;
  // An argument can be any expression, so an expansion that is just that argument is not one token.
  const isOneToken = ONE_TOKEN.test(expansion) && !meaning.evaluates.includes(true);
  const isOperand = name.text.startsWith("__") || (macro?.varies === false && isOneToken);
  const lowered = args?.items.map((item, index) =>
    withoutCommas(to, lowerExpression(to, item), name, meaning.evaluates[index]),
  );
  return { kind: "macro", start: at.start, end: at.end, name: name.text, args: lowered, isOperand };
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
