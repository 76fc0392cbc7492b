// Code that a command is handed: as a block, as a function's name, or in a string.
import type { CodeContext } from "../../game/library/callbacks";
import { tupleOf, type ValueType } from "../../game/types/value-type";
import type { Binary, Expression, StringLiteral, Unary } from "../syntax/tree";
import type { Plan } from "./dispatch";
import type { LaterCode } from "./later-code";
import { isUnary, rightItems } from "./shapes";
import { parseString } from "./string-code";
import type { Walker } from "./walker";

const SCRIPT_PATH = /\.(sqf|sqs|fsm)\s*$/i;

export function argumentsIn({ parameters }: CodeContext): ValueType | undefined {
  if (parameters === undefined) return undefined;
  const tuple = tupleOf(parameters.map(({ type }) => type));
  // Some events give their one value without an array around it.
  return parameters.length === 1 ? { ...tuple, types: tuple.types | parameters[0].type.types } : tuple;
}

/** Before the operands are walked: a block among them must know what its `_this` holds. */
export function expectHandedCode({ analysis }: Walker, use: Unary | Binary, plan: Plan): void {
  const later = plan.laterCode?.(use) ?? [];
  if (later.length === 0) return;
  analysis.laterCode.set(use, later);
  for (const { operand, context } of later) {
    const given = argumentsIn(context);
    if (given !== undefined && operand.kind === "code") analysis.values.expectArguments(operand, given);
  }
}

/** After the operands are walked. */
export function settleHandedCode(walker: Walker, use: Unary | Binary): void {
  if (walker.analysis.options.asReleased) return;
  for (const later of walker.analysis.laterCode.get(use) ?? []) settle(walker, later);
}

function settle(walker: Walker, { operand, takes, context }: LaterCode): void {
  const { analysis } = walker;
  const value = analysis.sureValueOf(operand);
  if (takes !== "code") walkText(walker, value, context);
  const code = isUnary(value, "tostring") ? value.right : value;
  const frame = analysis.functions.get(code);
  if (frame !== undefined) {
    analysis.handed.push({ run: frame.run, frame, context, at: operand, isWrittenHere: value === operand });
    if (context.way === "inline" || takes === "string") frame.given = context.given ?? [];
  } else if (code.kind === "variable" && !code.word.isLocal && takes !== "string") {
    analysis.handedNames.push({ callee: code, context });
  }
}

function walkText(walker: Walker, value: Expression, context: CodeContext): void {
  const { analysis } = walker;
  const template = isUnary(value, "format") ? rightItems(value)?.at(0) : undefined;
  const literal = template ?? value;
  if (literal.kind !== "string" || !holdsCode(literal) || analysis.parsedStrings.has(literal)) return;
  const parsed = parseString(literal, analysis.file, analysis.options.commands, template !== undefined);
  if (parsed === undefined) return;
  // Text is compiled late so that it can use the commands of a mod which may not be loaded.
  const mayBeOfMod =
    context.way === "inline" && parsed.fault?.code === "unknown-command" && !parsed.fault.edits;
  analysis.parsedStrings.set(literal, { ...parsed, context, fault: mayBeOfMod ? undefined : parsed.fault });
  if (parsed.code === undefined) return;
  const frame = walker.functionValue(parsed.code, argumentsIn(context), context.isCondition);
  analysis.functions.set(literal, frame);
  // What runs it may have locals that it is meant to see.
  frame.isHandedOver = true;
}

function holdsCode({ value }: StringLiteral): boolean {
  return value.trim() !== "" && !SCRIPT_PATH.test(value);
}
