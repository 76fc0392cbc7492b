import type { Rule } from "../rule";

export const readOnlyArray: Rule = {
  code: "read-only-array",
  severity: "error",
  summary: "A trigger's `thisList` is changed",
  explanation:
    '`thisList` belongs to the game, and changing it raises "Reserved variable in expression". ' +
    "Assigning it to a variable shares the same array; `+thisList` makes a copy.",
  example: {
    language: "sqf",
    wrong: "private _units = thisList;\n_units pushBack player;",
    right: "private _units = +thisList;\n_units pushBack player;",
  },
  commands: [
    "append",
    "deleteat",
    "deleterange",
    "insert",
    "pushback",
    "pushbackunique",
    "resize",
    "reverse",
    "set",
    "sort",
  ],

  command(use, analysis) {
    if (use.kind === "nular") return;
    const target = use.kind === "binary" ? use.left : use.right;
    const value = analysis.sureValueOf(target);
    if (
      value.kind !== "variable" ||
      value.word.key !== "thislist" ||
      analysis.variables.globals.has("thislist")
    )
      return;
    analysis.report(this, target, {
      message: `\`${use.command.name}\` cannot change \`thisList\`, which is read-only`,
      related:
        value === target ? undefined : [analysis.label(value, "this shares the array, and does not copy it")],
      help: "work on a copy: `+thisList`",
    });
  },
};
