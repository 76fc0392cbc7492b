import type { Command, Form } from "../../../game/commands/command";
import { acceptedTypes, blameOf, resultOf } from "../../../game/commands/overload";
import {
  ANY,
  ARRAY,
  describeTypes,
  IF,
  NOTHING,
  SCALAR,
  STRING,
  SWITCH,
  typeNames,
  type TypeSet,
} from "../../../game/types/type-set";
import { MOST_FORMS_SHOWN, sqfForm } from "../../../game/commands/usage";
import type { Diagnostic } from "../../../source/diagnostic";
import type { Span } from "../../../source/file";
import type { Rule } from "../rule";

interface TypedOperand {
  readonly types: TypeSet;
  readonly span: Span;
}

interface Mismatch {
  readonly command: Command;
  /** Absent for a unary use. */
  readonly left: TypedOperand | undefined;
  readonly right: TypedOperand;
  readonly language: "asl" | "sqf";
}

export const operandType: Rule = {
  code: "operand-type",
  severity: "error",
  summary: "A command is given a type that none of its forms takes",
  explanation:
    "The game picks a command's form by the types of its operands, and ends the script when none fits. " +
    "Types are followed through variables, branches, loops, `params` and the results of commands. " +
    "A value that may have several types is reported only if none of them fits.",
  example: {
    language: "sqf",
    wrong: 'private _kills = 3;\nhint ("Kills: " + _kills);',
    right: 'private _kills = 3;\nhint ("Kills: " + str _kills);',
  },

  mismatch(use, analysis, left, right) {
    const diagnostic = operandTypeDiagnostic({
      command: use.command,
      left: use.kind === "binary" ? { types: left, span: analysis.span(use.left) } : undefined,
      right: { types: right, span: analysis.span(use.right) },
      language: analysis.generated ? "asl" : "sqf",
    });
    const operand = use.kind === "binary" && diagnostic.span.start === use.left.start ? use.left : use.right;
    const value = analysis.valueOf(operand);
    const name = operand.kind === "variable" && value !== operand ? analysis.shown(operand.word) : undefined;
    const related =
      name === undefined ? undefined : [analysis.label(value, `\`${name}\` gets its value here`)];
    const blamesRight = use.kind === "binary" && operand === use.right;
    const narrowsRight = blamesRight && resultOf(use.command.binary, ANY, right) !== 0;
    analysis.reportInferred(this, operand, narrowsRight ? [use.left, operand] : [operand], {
      ...diagnostic,
      related,
    });
    return true;
  },
};

/** Words the fault of operands that no form takes. It is marked on the operand that is to blame. */
function operandTypeDiagnostic(mismatch: Mismatch): Diagnostic {
  const { command, left, right, language } = mismatch;
  const forms = left ? command.binary : command.unary;
  const { blamesLeft, expected } = blameOf(forms, left?.types ?? 0);
  const blamed = left && blamesLeft ? left : right;
  const found = describeFound(blamed.types);
  const place = left === undefined ? "" : placeOf(blamesLeft, isOperator(command) || language === "sqf");
  const because =
    left && !blamesLeft && expected !== acceptedTypes(forms, "right")
      ? ` to go with ${describeFound(left.types)}`
      : "";
  const shown = [...new Set(forms.map((form) => formText(command, form, language)))];
  return {
    code: operandType.code,
    severity: operandType.severity,
    message: `\`${command.name}\` needs ${describeTypes(expected)}${place}${because}, but is given ${found}`,
    span: blamed.span,
    label: `this is ${found}`,
    help: helpFor(mismatch, expected, blamed.types),
    notes: shown.length > MOST_FORMS_SHOWN ? undefined : [`it takes ${shown.join(", or ")}`],
  };
}

function describeFound(types: TypeSet): string {
  return describeTypes(types & ~NOTHING || types);
}

function isOperator({ name }: Command): boolean {
  return !/^\w/.test(name);
}

function placeOf(isLeft: boolean, isInfix: boolean): string {
  if (isInfix) return isLeft ? " on its left" : " on its right";
  return isLeft ? " as its first operand" : " as its second operand";
}

function formText(command: Command, form: Form, language: Mismatch["language"]): string {
  if (language === "sqf" || isOperator(command)) return `\`${sqfForm(command.name, form)}\``;
  const [left, right] = [form.left, form.right].map((types) => typeNames(types).join("|"));
  return `\`${command.name}${left && `(${left})`}(${right})\``;
}

function helpFor(
  { command, left, right, language }: Mismatch,
  expected: TypeSet,
  found: TypeSet,
): string | undefined {
  const isAsl = language === "asl";
  const { key } = command;
  if (key === "else" && found === IF) return "SQF has no `else if`; write `else { if (…) then {…} }`";
  if (key === ":" && left?.types !== SWITCH) return "write `case value: {…}`";
  if (key !== ":" && found === SWITCH) return "put brackets round a computed value: `case (1 + 1): {…}`";
  if (key === ":" || key === "then" || key === "do" || key === "else" || key === "exitwith") {
    return isAsl || found === left?.types ? undefined : "put the code in braces";
  }
  if (left && resultOf(command.binary, right.types, left.types) !== 0) return "the operands may be swapped";
  if (key === "select" && isAsl && left?.types === STRING) return "take a character with `.select(index, 1)`";
  if (key === "select" && isAsl && left?.types !== ARRAY) return "only an array can be indexed by a number";
  if (key === "waituntil" && isAsl) return "the statement is in lower case: `waituntil(condition);`";
  if (key === "isnil" || (key.startsWith("publicvariable") && expected === STRING))
    return "it takes the variable's name, in quotes";
  if ((expected & STRING) !== 0 || (key === "+" && found === STRING)) {
    return isAsl
      ? 'make text of a value with `str(value)` or `$"{value}"`'
      : "make text of a value with `str` or `format`";
  }
  if (expected === SCALAR && found === STRING) return `read a number from text with \`parseNumber\``;
  if (expected === ARRAY) return "put the values in square brackets";
  return undefined;
}
