import { EXCEPTION, FOR, IF, SWITCH, WHILE, WITH, type TypeSet } from "../../../game/types/type-set";
import type { Rule } from "../rule";
import { nameRange } from "../shapes";

const HEADS = IF | WHILE | FOR | SWITCH | WITH | EXCEPTION;

const PARTS: Readonly<Partial<Record<TypeSet, readonly [head: string, rest: string]>>> = {
  [IF]: ["if", "then"],
  [WHILE]: ["while", "do"],
  [FOR]: ["for", "do"],
  [SWITCH]: ["switch", "do"],
  [WITH]: ["with", "do"],
  [EXCEPTION]: ["try", "catch"],
};

export const unfinishedControl: Rule = {
  code: "unfinished-control",
  severity: "error",
  summary: "`if` has no `then`, a loop or `switch` no `do`, or `try` no `catch`",
  explanation:
    "The head of a control structure only makes a value for its second half. " +
    "Alone it controls nothing. The usual cause is a stray `;`.",
  example: {
    language: "sqf",
    wrong: 'if (alive player);\nhint "Alive";',
    right: 'if (alive player) then { hint "Alive" };',
  },
  commands: ["then", "exitwith", "do", "catch"],
  isForWrittenSqf: true,

  mismatch(use, analysis, left) {
    const [head, rest] = PARTS[left] ?? [];
    const { key, name } = use.command;
    if (head === undefined || key === rest || (left === IF && key === "exitwith")) return false;
    analysis.report(this, nameRange(use), {
      message: `\`${head}\` goes on with \`${rest}\`, not \`${name}\``,
      help: `write \`${rest}\``,
    });
    return true;
  },

  statement(node, types, next, analysis) {
    if ((types & ~HEADS) !== 0 || !("command" in node) || next?.kind === "invalid") return;
    const parts = PARTS[types];
    if (parts === undefined || ["case", "call", "then", "do"].includes(node.command.key)) return;
    const [head, rest] = parts;
    analysis.report(this, node, {
      message: `this \`${head}\` has no \`${rest}\``,
      help: `go on with \`${rest} {…}\`, with no \`;\` before it`,
    });
  },
};
