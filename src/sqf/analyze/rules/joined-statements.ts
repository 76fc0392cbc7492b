import { startsLine } from "../../../source/lines";
import type { Expression } from "../../syntax/tree";
import type { Rule } from "../rule";
import { nameRange } from "../shapes";

/** Commands that often start a statement, and quietly take whatever stands on their left. */
const TAKE_ANY_LEFT = ["call", "spawn", "execvm", "execfsm", "params", "param", "breakout", "try"];
/** These do nothing as a statement, so the next line is meant to go on from them. */
const ARGUMENT_KINDS: readonly Expression["kind"][] = ["array", "code", "variable"];

export const joinedStatements: Rule = {
  code: "joined-statements",
  severity: "warning",
  summary: "A `;` seems to be missing, though the code still parses",
  explanation:
    "A line end does not end a statement. `call`, `params` and some others can take a value on their left, " +
    "so without a `;` they take the line above as that value.",
  example: {
    language: "sqf",
    wrong: "TAG_ready = true\ncall TAG_fnc_start;",
    right: "TAG_ready = true;\ncall TAG_fnc_start;",
  },
  commands: TAKE_ANY_LEFT,
  isForWrittenSqf: true,

  command(use, analysis) {
    if (use.kind !== "binary" || !startsLine(analysis.file.text, use.nameStart)) return;
    const { text } = analysis.file;
    const lineStart = text.lastIndexOf("\n", use.start) + 1;
    const isBracketed = use.start < use.left.start;
    const isArgument = isBracketed || ARGUMENT_KINDS.includes(use.left.kind);
    if (isArgument && text.slice(lineStart, use.start).trim() === "") return;
    if (use.left.kind === "code" && /compile/i.test(analysis.textOf(use.right))) return;
    if (use.left.kind === "array" && text.slice(use.left.start, use.left.end).includes("\n")) return;
    const indentation = text.slice(lineStart, use.start + 1).search(/\S/);
    if (use.nameStart - text.lastIndexOf("\n", use.nameStart) - 1 > indentation) return;
    analysis.report(this, nameRange(use), {
      message: `\`${use.command.name}\` takes the line above as its left operand; a \`;\` is probably missing`,
      help: "end the line above with `;`, or indent this line if it goes on from there",
    });
  },
};
