import type { KnownMacro } from "../../preprocess/macro-scope";
import { CheckContext } from "../model/context";
import type { Call, Expression, Name } from "../syntax/ast";
import { walk } from "../syntax/children";
import { checkExpression } from "./expressions";
import { checkInlineSqf, noteAssignments, takesAsText, useMacro } from "./macros";
import { nameThroughMacro, type Giving } from "./names";

/** @param giving what it is assigned, if it is the target of an assignment */
export function checkMacroCall(
  context: CheckContext,
  node: Call,
  name: Name,
  macro: KnownMacro | undefined,
  giving?: Giving,
): void {
  const meaning = useMacro(context, name, macro, node.args);
  node.meaning = name.meaning = meaning;
  node.args.items.forEach((argument, index) => {
    const isText = takesAsText(context, meaning, argument, index, name.text);
    if (argument.kind === "sqf") checkInlineSqf(context, argument);
    else if (isText) context.textArguments.add(argument);
    else checkExpression(context, argument);
    if (isText && argument.kind === "name") argument.meaning = { kind: "text" };
    if (!meaning.evaluates[index]) noteNamesShown(context, argument);
  });
  noteAssignments(context, node, meaning.expansion, node.args.items);
  nameThroughMacro(context, node, giving);
}

/** A macro that does more than evaluate an argument shows the names in it, or finds variables by them. */
function noteNamesShown(context: CheckContext, argument: Expression): void {
  walk([argument], (node) => {
    const local =
      node.kind === "name" && node.text.startsWith("_")
        ? context.scopes.find(node.text.toLowerCase())
        : undefined;
    if (local !== undefined) context.foundByName.add(local);
  });
}
