import { didYouMean, nearNames } from "../../../source/wording";
import { commandFault, Fault, needsGame, scriptFault } from "../faults/fault";
import type * as tree from "../../syntax/tree";
import { isGameFunction } from "./library";
import { TEST_FUNCTION_NAMES } from "./test-function-names";
import { NO_VALUE, type Value } from "../values/value";
import { Op, type Instruction } from "./block";
import { dispatch, dispatchBinary, usedAssignment } from "./dispatch";
import type { Frame, Outcome } from "./frame";
import { Duty, type Script } from "./script";

/** Runs a script until it ends, suspends or has had its turn. */
export function execute(script: Script): void {
  script.cells.handTo(script.locals);
  script.isRunning = true;
  while (script.isRunning) {
    try {
      runFrames(script);
    } catch (thrown) {
      recover(script, asFault(thrown));
    }
  }
}

function asFault(thrown: unknown): Fault {
  if (thrown instanceof Fault) return thrown;
  // Only a command that walks a value can use up JavaScript's own stack or sizes.
  if ((thrown as Error).name !== "RangeError") throw thrown;
  return new Fault("memory-limit", "script", "this value is too large or too deeply nested");
}

function recover(script: Script, fault: Fault): void {
  script.world.report(script, fault);
  // A routine that has thrown cannot be resumed.
  if (fault.reach === "command" && script.frame.routine === undefined) script.deliver(undefined);
  else script.terminate();
}

function runFrames(script: Script): void {
  const { world, stack } = script;
  while (script.isRunning) {
    const { frame } = script;
    if (frame.routine !== undefined) {
      const step = frame.routine.next(stack[--script.height]);
      if (step.done) script.finish(frame, step.value);
    } else if (frame.isExiting) script.leave(frame, stack[script.height - 1]);
    else if (world.steps >= world.checkpoint) world.interrupt(script);
    else runBlock(script, frame);
  }
}

/** Runs instructions until control leaves the frame. */
function runBlock(script: Script, frame: Frame): void {
  const { stack } = script;
  const { destructors } = script.world;
  const instructions = frame.block!.instructions();
  let { height } = script;
  for (;;) {
    const instruction = instructions[frame.next++];
    let value: Outcome;
    switch (instruction.op) {
      case Op.Constant:
        value = instruction.constant;
        break;
      case Op.Local:
        value = instruction.cell!.value;
        if (value === undefined && frame.canSuspend) reportUndefined(script, instruction);
        break;
      case Op.Global:
        value = frame.globals.get(instruction.key);
        if (value === undefined) value = missingGlobal(script, instruction);
        break;
      case Op.Array:
        height -= instruction.count;
        value = collect(stack, height, instruction.count);
        break;
      case Op.Nular:
        script.height = height;
        value = dispatch(script, instruction, false, false);
        break;
      case Op.Unary:
        script.height = --height;
        value = dispatch(script, instruction, false, stack[height]);
        break;
      case Op.Binary:
        script.height = height -= 2;
        value = dispatchBinary(script, instruction, stack[height], stack[height + 1]);
        break;
      case Op.BinaryWithConstant:
        script.height = --height;
        value = dispatchBinary(script, instruction, stack[height], instruction.constant);
        break;
      case Op.AssignLocal:
        script.locals.assign(instruction.cell!, usable(stack[--height]), frame.depth);
        if (destructors.isWatching) return endStatement(script, height);
        continue;
      case Op.AssignPrivate:
        script.locals.bind(instruction.cell!, usable(stack[--height]), frame.depth);
        if (destructors.isWatching) return endStatement(script, height);
        continue;
      case Op.AssignGlobal:
        frame.globals.assign(instruction.key, usable(stack[--height]), script);
        if (destructors.isWatching) return endStatement(script, height);
        continue;
      case Op.BadAssignment:
        throw badAssignment(instruction.node as tree.Assignment);
      case Op.Discard:
        height--;
        if (destructors.isWatching) return endStatement(script, height);
        continue;
      case Op.Return:
        script.finish(frame, stack[height - 1]);
        return;
    }
    if (typeof value === "symbol") return;
    stack[height++] = value;
  }
}

function endStatement(script: Script, height: number): void {
  script.height = height;
  script.world.deleteUnusedObjects();
}

function usable(value: Value): Value {
  if (typeof value === "object" && value === NO_VALUE) throw usedAssignment();
  return value;
}

function collect(stack: Value[], from: number, count: number): Value[] {
  // Most arrays are a command's one or two arguments, and a literal is much the quickest way to make those.
  if (count === 1) return [usable(stack[from])];
  if (count === 2) return [usable(stack[from]), usable(stack[from + 1])];
  for (let index = 0; index < count; index++) usable(stack[from + index]);
  return stack.slice(from, from + count);
}

function missingGlobal(script: Script, instruction: Instruction): Value {
  const { frame } = script;
  const { name } = (instruction.node as tree.Variable).word;
  if (isGameFunction(name) && frame.globals === script.machine.mission) {
    const next = frame.block!.instructions()[frame.next];
    if (next.key === "call" || next.key === "spawn") throw needsGame(name);
  }
  if (!frame.canSuspend) return undefined;
  // It may be an object from the editor, or set by a function that has given up.
  if (script.duty === Duty.Background) throw needsGame(name, `\`${name}\` is undefined here, so this code`);
  reportUndefined(script, instruction);
  return undefined;
}

function reportUndefined(script: Script, instruction: Instruction): void {
  const { name } = (instruction.node as tree.Variable).word;
  const assertion = /^assert/i.test(name) ? didYouMean(nearNames(name, TEST_FUNCTION_NAMES)) : undefined;
  const help = /^[^_].*_fnc_/i.test(name)
    ? "register the function in CfgFunctions or define it first; in a test, `mock` can stand in for it"
    : "give it a value first, or test it with `isNil`: scheduled code cannot read a variable that is nil";
  script.world.report(script, commandFault(`undefined variable \`${name}\``, assertion ?? help));
}

function badAssignment({ target: { word } }: tree.Assignment): Fault {
  return word.command === undefined
    ? scriptFault(`local variable in global space: \`${word.name}\` must start with \`_\` to be private`)
    : scriptFault(`reserved variable: \`${word.name}\` is a command, so it cannot be assigned`);
}
