import type { CommandTable } from "../../../game/commands/table";
import { didYouMean, nearNames } from "../../../source/wording";
import type { Rule } from "../rule";

/** A tag or a number marks a name as somebody's own, and short names are all near something. */
const MAY_BE_A_SLIP = /^(diag_)?[a-z]{5,}$/;

export const misspeltCommand: Rule = {
  code: "misspelt-command",
  severity: "warning",
  summary: "A global that nothing assigns is nearly the name of a command",
  explanation:
    "A misspelt command that takes no operand reads as an undefined variable, so the code still parses. " +
    "If the name is that of an object placed in the editor, list it under `globals` in `asl.json`.",
  example: { language: "sqf", wrong: "hint str count allUnist;", right: "hint str count allUnits;" },
  isForWrittenSqf: true,

  fileEnded(analysis) {
    const { commands, globals = [] } = analysis.options;
    for (const [key, node] of analysis.isDamaged ? [] : analysis.globalReads) {
      if (
        !MAY_BE_A_SLIP.test(key) ||
        analysis.unknownMacros.mentions(key) ||
        analysis.variables.globals.has(key)
      )
        continue;
      const { name } = node.word;
      // Capitals alone suggest a macro or a constant.
      const near = name === name.toUpperCase() ? [] : nearNulars(key, commands);
      if (near.length === 0 || globals.some((other) => other.toLowerCase() === key)) continue;
      if (new RegExp(`["']${key}["']`, "i").test(analysis.file.text)) continue;
      analysis.reportDoubt(this, node, key, {
        message: `\`${name}\` is not a command, and nothing assigns it`,
        help: didYouMean(near),
      });
    }
  },
};

const nularsByTable = new WeakMap<CommandTable, readonly string[]>();

function nearNulars(key: string, commands: CommandTable): string[] {
  const nulars =
    nularsByTable.get(commands) ?? commands.entries.match(/^n:.*/gm)?.map((entry) => entry.slice(2)) ?? [];
  nularsByTable.set(commands, nulars);
  return nearNames(key, nulars).map((other) => commands.find(other)?.name ?? other);
}
