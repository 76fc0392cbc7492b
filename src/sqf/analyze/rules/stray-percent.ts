import { isNewer } from "../../../game/commands/command";
import type { Rule } from "../rule";
import { rightItems } from "../shapes";
import { newerCommand } from "./newer-command";

const DOUBLED_SINCE = "2.18";

export const strayPercent: Rule = {
  code: "stray-percent",
  severity: "warning",
  advisory: true,
  summary: "A `%` in the text of `format` is no placeholder",
  explanation:
    "`format` drops a `%` that no number follows. Since Arma 3 2.18, `%%` gives the sign itself. " +
    'In any version, it can be passed as a value: `format ["%1%2", 50, "%"]`.',
  example: {
    language: "sqf",
    wrong: 'hint format ["Fuel: %1%", 50];',
    right: 'hint format ["Fuel: %1%%", 50];',
  },
  commands: ["format", "formattext"],

  command(use, analysis) {
    const template = rightItems(use)?.at(0);
    if (template?.kind !== "string") return;
    const { gameVersion } = analysis.options;
    const isOld = isNewer(DOUBLED_SINCE, gameVersion);
    const signs: string[] = template.value.match(/%[%\d]?/g) ?? [];
    if (signs.includes("%")) {
      analysis.report(this, template, {
        message: `\`${use.command.name}\` drops a \`%\` that no number follows`,
        help: isOld ? 'pass the sign as a value, `"%"`' : "write `%%` for the sign itself",
      });
    } else if (isOld && signs.includes("%%")) {
      analysis.report(newerCommand, template, {
        advisory: true,
        message: `\`%%\` needs Arma 3 ${DOUBLED_SINCE}, but the game version is ${gameVersion}`,
        help: 'pass the sign as a value, `"%"`',
      });
    }
  },
};
