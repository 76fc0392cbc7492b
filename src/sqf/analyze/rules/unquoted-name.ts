import { acceptedTypes } from "../../../game/commands/overload";
import { CODE, STRING } from "../../../game/types/type-set";
import { holdsSqf } from "../../syntax/children";
import type { Statement } from "../../syntax/tree";
import type { Rule } from "../rule";
import { isBinary, isUnary } from "../shapes";

export const unquotedName: Rule = {
  code: "unquoted-name",
  severity: "warning",
  advisory: true,
  summary: "`isNil` is given a variable where its name was meant",
  explanation:
    "`isNil` takes a name in quotes. Given a variable that is nil, it gives nil, and neither branch runs. A " +
    "variable may hold another's name, so this is reported only where the branch for nil assigns the " +
    "variable, or the other branch uses it as no name can be used.",
  example: {
    language: "sqf",
    wrong: 'params ["_cargo"];\nif (isNil _cargo) then { _cargo = [] };\nhint str _cargo;',
    right: 'params ["_cargo"];\nif (isNil "_cargo") then { _cargo = [] };\nhint str _cargo;',
  },
  commands: ["then"],

  command(use, analysis) {
    if (use.kind !== "binary" || !isUnary(use.left, "if")) return;
    const condition = use.left.right;
    const isNegated = isUnary(condition, "!") || isUnary(condition, "not");
    const test = isNegated ? condition.right : condition;
    if (!isUnary(test, "isnil") || test.right.kind !== "variable") return;
    const { word } = test.right;
    const name = analysis.shown(word);
    // Any other type is a mismatch, and is reported as that.
    if (name === undefined || (analysis.values.typesOf(test.right) & (STRING | CODE)) === 0) return;
    const branch = isBinary(use.right, "else") ? use.right.left : use.right;
    const shows = isNegated ? needsOtherType : assigns;
    if (!holdsSqf(branch, (node) => shows(node, word.key))) return;
    analysis.report(this, test.right, {
      message: `\`isNil\` is given the value of \`${name}\`, not its name`,
      help: `put the name in quotes: \`"${word.name}"\``,
    });
  },
};

/** `_code = compile _code` uses the value, which is therefore not nil. */
function assigns(node: Statement, key: string): boolean {
  return (
    node.kind === "assignment" &&
    isVariable(node.target, key) &&
    !holdsSqf(node.value, (part) => isVariable(part, key))
  );
}

function isVariable(node: Statement, key: string): boolean {
  return node.kind === "variable" && node.word.key === key;
}

function needsOtherType(node: Statement, key: string): boolean {
  if (node.kind !== "unary" && node.kind !== "binary") return false;
  const side = isVariable(node.right, key)
    ? "right"
    : node.kind === "binary" && isVariable(node.left, key)
      ? "left"
      : undefined;
  return side !== undefined && (acceptedTypes(node.command[node.kind], side) & (STRING | CODE)) === 0;
}
