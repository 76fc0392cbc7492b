import type { Rule } from "../rule";
import { isBinary, nameRange } from "../shapes";

export const exitWithElse: Rule = {
  code: "exitwith-else",
  severity: "error",
  summary: "`exitWith` has an `else`",
  explanation: "`exitWith` takes one block. The code after it already runs only when the condition is false.",
  example: {
    language: "sqf",
    wrong: 'if (!alive player) exitWith { hint "Dead" } else { hint "Alive" };',
    right: 'if (!alive player) exitWith { hint "Dead" };\nhint "Alive";',
  },
  commands: ["exitwith"],

  mismatch({ right }, analysis) {
    if (!isBinary(right, "else")) return false;
    analysis.report(this, nameRange(right), {
      message: "`exitWith` cannot have an `else`",
      help: "move the code of `else` after this statement, or use `then`",
    });
    return true;
  },
};
