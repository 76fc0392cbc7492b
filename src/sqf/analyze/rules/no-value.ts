import { acceptedTypes } from "../../../game/commands/overload";
import { NOTHING, SCALAR, STRING } from "../../../game/types/type-set";
import type { Expression } from "../../syntax/tree";
import type { Rule, User } from "../rule";
import { keyOf } from "../shapes";

/** Editor fields once refused a statement with a value, so scripts still assign results just to drop them. */
const THROWAWAY = /^_*(nul+|nil|void|dummy|unused|nop|ok|handle|\d*)\d*$/;
/** These only pass a value on, and nothing is a fair value to pass. */
const PASS_ON = ["breakout", "breakwith", "continuewith"];
const CHANGE_IN_PLACE = ["append", "deleterange", "insert", "resize", "reverse", "set", "sort"];
const RUN_BLOCKS = ["call", "do", "then", "exitwith"];

const TAKE_BLOCKS = [...RUN_BLOCKS, ":", "else", "spawn"];

export const noValue: Rule = {
  code: "no-value",
  severity: "warning",
  summary: "The result of something that gives nothing is used",
  explanation:
    "Many commands act and give no result. A variable that is assigned such a result is undefined, and a " +
    'command that is given it does not run. This is an error where that command needs a value of some type, as in `hint "a" + "b"`.',
  example: {
    language: "sqf",
    wrong: "private _scores = [3, 1, 2];\n_scores = _scores sort true;\nhint str _scores;",
    right: "private _scores = [3, 1, 2];\n_scores sort true;\nhint str _scores;",
  },

  noValue(node, types, user, analysis) {
    if (types !== NOTHING || !("command" in node) || PASS_ON.includes(keyOf(user) ?? "")) return;
    if (user.kind === "assignment") {
      const { word } = user.target;
      if (THROWAWAY.test(word.key) || analysis.shown(word) === undefined) return;
    }
    const { key, name } = node.command;
    const runsBlock = RUN_BLOCKS.includes(key);
    const isError = !runsBlock && needsValue(user, node) && !losesOnlyATerm(user, node);
    analysis.report(this, node, {
      severity: isError ? "error" : "warning",
      message: `${runsBlock ? "this code" : `\`${name}\``} gives nothing, but its result is used`,
      help: CHANGE_IN_PLACE.includes(key)
        ? `\`${name}\` changes the array itself; use it as a statement, then use the array`
        : helpFor(user, node, analysis.generated === undefined),
    });
  },
};

function needsValue(user: User, node: Expression): boolean {
  if (user.kind !== "unary" && user.kind !== "binary") return false;
  return (acceptedTypes(user.command[user.kind], user.right === node ? "right" : "left") & NOTHING) === 0;
}

/** `sleep 5 + random 5` is in many missions that work: it sleeps for 5 seconds, and the sum is skipped. */
function losesOnlyATerm(user: User, node: Expression): boolean {
  if (user.kind !== "binary" || user.left !== node || node.kind !== "unary") return false;
  return (acceptedTypes(node.command.unary, "right") & (SCALAR | STRING)) === SCALAR;
}

function helpFor(user: User, node: Expression, isSqf: boolean): string | undefined {
  if (!isSqf || user.kind !== "binary") return undefined;
  if (user.left !== node)
    return TAKE_BLOCKS.includes(user.command.key) ? "put the code in braces" : undefined;
  return `this runs before \`${user.command.name}\`; put round brackets round the whole operand, or \`;\` if a statement ends here`;
}
