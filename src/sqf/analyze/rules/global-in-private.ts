import type { Range } from "../../../source/file";
import type { Analysis } from "../analysis";
import { parameterName } from "../parameters";
import type { Rule } from "../rule";
import { rightItems } from "../shapes";

export const globalInPrivate: Rule = {
  code: "global-in-private",
  severity: "error",
  summary: "A name in `private` or `params` does not start with an underscore",
  explanation:
    'Only locals can be private. For any other name the game raises "Local variable in global space".',
  example: {
    language: "sqf",
    wrong: 'params ["unit"];\nhint name unit;',
    right: 'params ["_unit"];\nhint name _unit;',
  },
  commands: ["private", "params"],

  command(use, analysis) {
    if (use.kind === "nular") return;
    for (const entry of rightItems(use) ?? [use.right]) {
      const name = parameterName(entry);
      if (name && /^[^_]/.test(name.value)) report(name.value, name, use.command.name, analysis);
    }
  },

  assignment({ isPrivate, target }, analysis) {
    const { name, isLocal, command } = target.word;
    if (isPrivate && !isLocal && command === undefined) report(name, target, "private", analysis);
  },
};

function report(name: string, range: Range, command: string, analysis: Analysis): void {
  analysis.report(globalInPrivate, range, {
    message: `\`${command}\` needs a local's name, but \`${name}\` does not start with an underscore`,
    help: `name it \`_${name.trim().replace(/^_/, "")}\``,
  });
}
