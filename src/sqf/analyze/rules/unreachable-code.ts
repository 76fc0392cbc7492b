import type { Code, Expression, Statement } from "../../syntax/tree";
import type { Rule } from "../rule";
import { branchesOf, isUnary, keyOf } from "../shapes";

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
    // A command with a nil operand is skipped, so a second jump may follow the first.
    if (keyOf(next) === keyOf(node) || isFiller(next)) return;
    // Between `#ifdef` and `#endif`, a jump is a way to switch the rest off.
    if (/^\s*#\s*if/m.test(analysis.options.written)) return;
    analysis.report(this, next, {
      message: "this code can never run",
      related: [analysis.label(node, "this always leaves the block")],
      help: "remove it, or move it up",
    });
  },
};

/** A bare value after a jump only shows what type the block gives. */
function isFiller(node: Statement): boolean {
  if (node.kind === "array") return node.items.length === 0;
  return (
    node.kind === "number" || node.kind === "string" || ["nil", "true", "false"].includes(keyOf(node) ?? "")
  );
}

function alwaysLeaves(node: Expression): boolean {
  if (node.kind === "nular") return node.command.key === "break" || node.command.key === "continue";
  if (node.kind === "unary") return JUMPS.includes(node.command.key);
  if (node.kind !== "binary") return false;
  const { command, left } = node;
  if (command.key === "breakout") return true;
  if (command.key === "then") return branchesOf(node.right)?.every(endsInLongJump) ?? false;
  return command.key === "exitwith" && isUnary(left, "if") && keyOf(left.right) === "true";
}

/** `exitWith` and a jump to a name may get no further than the branch itself. */
function endsInLongJump({ body }: Code): boolean {
  const keys = body.map(keyOf);
  return (
    ["throw", "break", "continue"].includes(keys.at(-1) ?? "") &&
    body.at(-1)?.kind !== "binary" &&
    !keys.includes("exitwith")
  );
}

const JUMPS = ["breakout", "breakto", "breakwith", "continuewith", "throw"];
