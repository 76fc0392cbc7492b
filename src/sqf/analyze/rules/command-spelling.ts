import type { Rule } from "../rule";
import { nameRange } from "../shapes";

export const commandSpelling: Rule = {
  code: "command-spelling",
  severity: "hint",
  summary: "A command's letter case is not the wiki's",
  explanation:
    "The game ignores case, but one spelling is easier to read and to search for. " +
    "Each spelling is reported once in a file.",
  example: { language: "sqf", wrong: "player setdamage 0;", right: "player setDamage 0;" },
  isForWrittenSqf: true,

  command(use, analysis) {
    const { name, since } = use.command;
    // A command that only a user's dump has comes without a spelling.
    if (analysis.file.text.startsWith(name, use.nameStart) || since === undefined) return;
    const span = analysis.span(nameRange(use));
    const written = analysis.textOf(span);
    if (analysis.reportedSpellings.has(written)) return;
    analysis.reportedSpellings.add(written);
    analysis.report(this, span, {
      message: `\`${written}\` is spelled \`${name}\``,
      help: `write \`${name}\``,
      edits: [{ span, text: name }],
    });
  },
};
