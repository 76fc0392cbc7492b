import type { Rule } from "../rule";

export const commandAssignment: Rule = {
  code: "command-assignment",
  severity: "error",
  summary: "A command's name is assigned as if it were a variable",
  explanation:
    "Command names are reserved, in any letter case. The name goes on meaning the command, " +
    "so the value can never be read.",
  example: { language: "sqf", wrong: "time = 60;", right: "TAG_time = 60;" },
  isForWrittenSqf: true,

  assignment({ target }, analysis) {
    const { command, name } = target.word;
    if (command === undefined) return;
    analysis.report(this, target, {
      message: `\`${command.name}\` is a command, so it cannot be assigned`,
      help: `choose another name, such as \`_${name}\` or \`TAG_${name}\``,
    });
  },
};
