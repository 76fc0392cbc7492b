import type { Rule } from "../rule";
import { nameRange } from "../shapes";

/** The wiki's "Broken Commands" that do nothing in the released game, with what does their job. */
const BROKEN: Readonly<Partial<Record<string, string>>> = {
  campreparebank: "setVectorUp",
  campreparedir: "camPrepareTarget",
  campreparedive: "setVectorDirAndUp",
  campreparefovrange: "camPrepareFov",
  camsetbank: "setVectorUp",
  camsetdive: "setVectorDirAndUp",
  camsetfovrange: "camSetFov",
  debuglog: "diag_log",
  echo: "diag_log",
  findcover: "",
  halt: "",
  ishidebehindscripted: "",
  removeclothing: "removeUniform",
  setfaceanimation: "",
  sethidebehind: "",
  setplayable: "addSwitchableUnit",
  setposasl2: "setPosASL",
  textlog: "diag_log",
  textlogformat: "diag_log",
};

export const brokenCommand: Rule = {
  code: "broken-command",
  severity: "warning",
  advisory: true,
  summary: "A command does nothing in the released game",
  explanation:
    "The game still accepts some commands of its forerunners and of its developers' own builds, such as `echo` " +
    "and `setPlayable`, but they have no effect.",
  example: { language: "sqf", wrong: 'echo "Started";', right: 'diag_log "Started";' },
  commands: Object.keys(BROKEN),

  command(use, analysis) {
    const { key, name } = use.command;
    if (analysis.reportedSpellings.has(`!${key}`)) return;
    analysis.reportedSpellings.add(`!${key}`);
    analysis.report(this, nameRange(use), {
      message: `\`${name}\` does nothing in Arma 3`,
      help: BROKEN[key] ? `use \`${BROKEN[key]}\`` : "remove it",
    });
  },
};
