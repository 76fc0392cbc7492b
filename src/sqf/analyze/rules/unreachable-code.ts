import type { Expression } from "../../syntax/tree";
import type { Rule } from "../rule";
import { isUnary, keyOf } from "../shapes";

export const unreachableCode: Rule = {
  code: "unreachable-code",
  severity: "warning",
  summary: "A statement comes after one that always leaves the block",
  explanation:
    "Nothing runs after `break`, `continue`, `throw`, `breakOut`, `breakTo` or `if (true) exitWith` " +
    "in the same block, nor after ASL's `return`.",
  example: {
    language: "sqf",
    wrong: "{ break; hint name _x } forEach allUnits;",
    right: "{ hint name _x; break } forEach allUnits;",
  },
  isForWrittenSqf: true,

  statement(node, _types, next, analysis) {
    if (next === undefined || next.kind === "invalid" || !alwaysLeaves(node)) return;
    // A command with a nil operand is skipped, so a second jump may follow the first. `nil` only ends a block.
    if (keyOf(next) === keyOf(node) || keyOf(next) === "nil") return;
    // Between `#ifdef` and `#endif`, a jump is a way to switch the rest off.
    if (/^\s*#\s*if/m.test(analysis.options.written)) return;
    analysis.report(this, next, {
      message: "this code can never run",
      related: [analysis.label(node, "this always leaves the block")],
      help: "remove it, or move it up",
    });
  },
};

function alwaysLeaves(node: Expression): boolean {
  if (node.kind === "nular") return node.command.key === "break" || node.command.key === "continue";
  if (node.kind === "unary") return JUMPS.includes(node.command.key);
  if (node.kind !== "binary") return false;
  const { command, left } = node;
  if (command.key === "breakout") return true;
  return command.key === "exitwith" && isUnary(left, "if") && keyOf(left.right) === "true";
}

const JUMPS = ["breakout", "breakto", "breakwith", "continuewith", "throw"];
