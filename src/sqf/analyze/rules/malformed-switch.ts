import type { Statement } from "../../syntax/tree";
import type { Analysis } from "../analysis";
import type { Rule } from "../rule";
import type { Scope } from "../scope";
import { isUnary, keyOf, nameRange, switchBody } from "../shapes";

export const malformedSwitch: Rule = {
  code: "malformed-switch",
  severity: "warning",
  summary: "A `case` has no code, or stands outside a `switch`",
  explanation:
    "A `switch` holds `case value: {…}` and `default {…}`. `case value;` shares the block of the next `case`, " +
    "but never that of `default`. A block with no `case` before it does not run.",
  example: {
    language: "sqf",
    wrong: 'switch (side player) do {\n  case west; { hint "Blue" };\n};',
    right: 'switch (side player) do {\n  case west: { hint "Blue" };\n};',
  },
  commands: ["do", "case", "default"],
  isForWrittenSqf: true,

  command(use, analysis) {
    const body = switchBody(use);
    if (body !== undefined) checkBody(body, analysis);
    else if (use.command.key !== "do" && !mayBeInSwitch(analysis.variables.scope) && !analysis.isPartial) {
      analysis.report(this, nameRange(use), {
        message: `this \`${use.command.name}\` is not inside a \`switch\``,
        help: "put it in `switch (value) do {…}`, and check the braces above it",
      });
    }
  },
};

function checkBody(body: readonly Statement[], analysis: Analysis): void {
  const last = body.findLast((statement) => keyOf(statement) === "case" || keyOf(statement) === ":");
  const next = last && body[body.indexOf(last) + 1];
  // `case default {…}` works as `default {…}` does, and the game's own scripts have it.
  const hasDefault = isUnary(last, "case") && (keyOf(next) === "default" || keyOf(last.right) === "default");
  if (isUnary(last, "case") && !hasDefault && next?.kind !== "invalid") {
    analysis.report(malformedSwitch, last, {
      message: "this `case` has no code",
      help: "write `case value: {…}`",
    });
  }
  // A block with code in it is a statement without effect anywhere, and is reported as that.
  const orphan = body.find((each) => each.kind === "code" && each.body.length === 0);
  if (orphan !== undefined && last !== undefined && next !== orphan && !analysis.isPartial) {
    analysis.report(
      malformedSwitch,
      { start: orphan.start, end: orphan.start + 1 },
      { message: "this block has no `case`", help: "write `case value:` before it" },
    );
  }
  if (last === undefined && body.length > 0 && body.every(cannotHoldCase)) {
    analysis.report(malformedSwitch, body[0], {
      message: "this `switch` has no `case`, so its code runs whatever the value",
      help: "write `case value: {…}`",
    });
  }
}

function cannotHoldCase(statement: Statement): boolean {
  return (
    statement.kind !== "invalid" &&
    !["default", "call", "then", "foreach", "do"].includes(keyOf(statement) ?? "")
  );
}

/** A function may be the body of a `switch`, or be called from one. */
function mayBeInSwitch({ kind, parent }: Scope): boolean {
  return parent !== undefined && (kind === "switch" || kind === "function" || mayBeInSwitch(parent));
}
