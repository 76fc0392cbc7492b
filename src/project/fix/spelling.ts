import type { Edit } from "../../source/diagnostic";
import { textOf } from "../../source/file";
import { nodesIn } from "../../sqf/syntax/children";
import type { Script } from "./script";

/** Spells each command as the wiki does. The game ignores the case of commands, but not that of macros. */
export function spellingEdits(script: Script): Edit[] {
  return nodesIn(script.tree).flatMap((node) => {
    // A command that only the settings name comes without a spelling.
    if (!("command" in node) || node.command.since === undefined) return [];
    const { name } = node.command;
    if (script.preprocessed.output.text.startsWith(name, node.nameStart)) return [];
    const span = script.plainPlaceOf({ start: node.nameStart, end: node.nameStart + name.length });
    if (span === undefined) return [];
    const written = textOf(span);
    const mayBeUnknownMacro = script.preprocessed.lacksHeader && written === written.toUpperCase();
    return mayBeUnknownMacro || script.isMacro(written) || script.isMacro(name) ? [] : { span, text: name };
  });
}
