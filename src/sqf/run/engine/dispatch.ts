import { acceptedTypes, blameOf, fits } from "../../../game/commands/overload";
import { describeTypes } from "../../../game/types/type-set";
import type { CommandUse } from "../../syntax/tree";
import { needsGame, scriptFault, type Fault } from "../faults/fault";
import { HashMap } from "../values/hash-map";
import { describeType, NO_VALUE, typeOf, type Value } from "../values/value";
import { Op, type Instruction } from "./block";
import type { Outcome } from "./frame";
import type { Script } from "./script";

export function dispatchBinary(script: Script, instruction: Instruction, left: Value, right: Value): Outcome {
  const { ofNumbers } = instruction;
  return ofNumbers !== undefined &&
    typeof left === "number" &&
    typeof right === "number" &&
    !script.world.hasCommandMocks
    ? ofNumbers(left, right, script)
    : dispatch(script, instruction, left, right);
}

/** Runs the overload that fits the operands. A side that has no operand is given as `false`. */
export function dispatch(script: Script, instruction: Instruction, left: Value, right: Value): Outcome {
  const { op } = instruction;
  if (script.world.hasCommandMocks) {
    const mock = script.world.commandMocks.get(instruction.key);
    if (mock !== undefined && gameAccepts(instruction, left, right)) {
      return mock(script, op === Op.Nular ? [] : op === Op.Unary ? [right] : [left, right]);
    }
  }
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  const overloads = instruction.overloads!;
  for (let index = 0; index < overloads.length; index++) {
    const overload = overloads[index];
    if ((overload.left & leftType) === 0 || (overload.right & rightType) === 0) continue;
    const { run } = overload;
    const outcome =
      op === Op.Nular ? run(script) : op === Op.Unary ? run(right, script) : run(left, right, script);
    if (overload.isLinear) script.world.steps += weight(left) + weight(right) + weight(outcome);
    return outcome;
  }
  if (left === NO_VALUE || right === NO_VALUE) throw usedAssignment();
  if (left === undefined || right === undefined) return undefined;
  const node = instruction.node as CommandUse;
  throw gameAccepts(instruction, left, right) ? needsGame(node.command.name) : wrongTypes(node, left, right);
}

/** Roughly the steps that it takes to go through a value once. */
function weight(value: Outcome): number {
  if (typeof value === "string") return value.length >> 2;
  if (Array.isArray(value)) return value.length;
  return value instanceof HashMap ? value.size * 2 : 0;
}

function gameAccepts(instruction: Instruction, left: Value, right: Value): boolean {
  if (left === undefined || right === undefined) return false;
  const { command, kind } = instruction.node as CommandUse;
  return command[kind].some((form) => fits(form, typeOf(left), typeOf(right)));
}

function wrongTypes({ command, kind }: CommandUse, left: Value, right: Value): Fault {
  const name = `\`${command.name}\``;
  if (kind !== "binary") {
    const expected = describeTypes(acceptedTypes(command.unary, "right"));
    return scriptFault(`${name} cannot take ${describeType(right)}; it expects ${expected}`);
  }
  const { blamesLeft, expected: types } = blameOf(command.binary, typeOf(left));
  const expected = `${blamesLeft ? "on its left" : `after ${describeType(left)}`} it expects ${describeTypes(types)}`;
  return scriptFault(`${name} cannot take ${describeType(left)} and ${describeType(right)}; ${expected}`);
}

export function usedAssignment(): Fault {
  return scriptFault(
    "generic error in expression: this uses the value of a block that ends in an assignment",
    "end that block with the value that it should give, or with `nil`",
  );
}
