import { SCRIPT } from "../../../game/types/type-set";
import { scriptFault } from "../faults/fault";
import { COST, endlessRecursion, MAX_DEPTH } from "../faults/limits";
import { CODE, type Code, type Native } from "./code";
import { Handle } from "../values/handles";
import type { HashMap } from "../values/hash-map";
import type { PrintContext } from "../values/print";
import { asCondition, is, orNil, type Value } from "../values/value";
import type { Machine } from "./machine";
import type { World } from "./world";
import { Frame, Role, TRANSFER, type Routine, type Transfer } from "./frame";
import { Locals, type Cell, type Cells } from "./locals";
import { startedBy, type Call } from "./trace";

export class ScriptHandle extends Handle {
  result: Value = undefined;

  /** @param script is let go of when it ends, as a handle may be kept for long */
  constructor(public script: Script | undefined) {
    super(SCRIPT, "<spawn>");
  }
}

export const enum Unicode {
  Off = -1,
  On = 0,
  Once = 1,
}

export const enum Duty {
  /** The run goes on until these have ended. */
  Awaited,
  /** Started by `preInit` or `postInit`. Nobody waits for it, and it may give up when it needs the game. */
  Background,
  /** Any fault just ends it. */
  Tentative,
}

/** One thread of SQF: its scopes, operands and locals, and the ways in which control moves between scopes. */
export class Script implements PrintContext {
  readonly handle: ScriptHandle = new ScriptHandle(this);
  readonly cells: Cells;
  readonly locals = new Locals();
  readonly stack: Value[] = [undefined];
  height = 0;
  /** Stands under the script's code, and keeps its outermost locals after it ends. */
  private readonly base: Frame;
  frame: Frame;
  isRunning = false;
  hasResult = false;
  decimals = -1;
  unicode = Unicode.Off;
  /** Where another script started this one. */
  startedBy: Call | undefined = undefined;
  /** Who sent this script by `remoteExec`. */
  remote: { readonly sender: number; readonly queueId: string; readonly isFromQueue: boolean } | undefined =
    undefined;

  constructor(
    readonly world: World,
    readonly machine: Machine,
    canSuspend: boolean,
    readonly duty: Duty,
  ) {
    this.cells = world.program.cells;
    this.frame = this.base = new Frame(undefined, machine.mission, canSuspend);
  }

  get isDone(): boolean {
    return this.handle.isNull;
  }

  spend(steps: number): void {
    this.world.spend(steps);
  }

  /** Opens a scope and starts `code` in it. The caller may then bind locals there. */
  enter(code: Code): Transfer {
    const { body } = code;
    if (typeof body === "function") return this.start(this.callNative(body));
    this.world.steps += body.instructions().length + COST.scope;
    this.push(body, undefined);
    return TRANSFER;
  }

  /** `args call code`. */
  call(code: Code, args: Value): Transfer {
    this.enter(code);
    return this.bind(this.cells.this, args);
  }

  /** Opens a scope and starts `routine` in it. */
  start(routine: Routine, role = Role.Plain, subject?: Value): Transfer {
    this.world.steps += COST.scope;
    this.push(undefined, routine);
    this.frame.role = role;
    this.frame.subject = subject;
    return this.deliver(undefined);
  }

  /** Makes a private variable in the current scope. */
  bind(cell: Cell, value: Value): Transfer {
    this.locals.bind(cell, value, this.frame.depth);
    return TRANSFER;
  }

  /** Closes every scope inside `frame`. */
  unwindTo(frame: Frame): void {
    while (this.frame !== frame) this.close();
  }

  private close(): void {
    const { parent, stackBase, localsBase } = this.frame;
    this.locals.unwindTo(localsBase);
    this.height = stackBase;
    this.frame = parent!;
  }

  /** Gives the current frame the value that it is waiting for. */
  deliver(value: Value): Transfer {
    this.stack[this.height++] = value;
    return TRANSFER;
  }

  /** Ends `frame` as if it had run to its end with `value`. */
  finish(frame: Frame, value: Value): Transfer {
    this.unwindTo(frame);
    this.close();
    if (frame.role === Role.Condition) return this.deliver(asCondition(value));
    return this.frame === this.base ? this.end(value) : this.deliver(value);
  }

  private end(value: Value): Transfer {
    this.handle.result = orNil(value);
    this.hasResult = true;
    return this.terminate();
  }

  /** Ends `frame` early, and with it the loop or `switch` whose body it is. */
  leave(frame: Frame, value: Value): Transfer {
    const parent = frame.parent!;
    return this.finish(parent.role === Role.Loop || parent.role === Role.Switch ? parent : frame, value);
  }

  nearest(matches: (frame: Frame) => boolean): Frame | undefined {
    let frame: Frame | undefined = this.frame;
    for (; frame !== undefined && !matches(frame); frame = frame.parent) this.world.steps++;
    return frame;
  }

  /** With no `seconds`, waits only until all else that is due now has had its turn. */
  sleep(seconds?: number): Transfer {
    if (!this.frame.canSuspend) {
      throw scriptFault(
        "suspending is not allowed in unscheduled code",
        "start this code with `spawn` or `execVM`",
      );
    }
    this.world.suspend(this, seconds);
    return this.deliver(undefined);
  }

  terminate(): Transfer {
    if (!this.isDone && this.duty === Duty.Awaited) this.world.awaited--;
    this.handle.isNull = true;
    this.handle.script = undefined;
    this.isRunning = false;
    return TRANSFER;
  }

  /** The value of a local of the outermost scope, once the script has stopped. */
  outermostLocal(name: string): Value {
    this.cells.handTo(this.locals);
    return this.locals.outerValue(this.cells.named(name), this.base.depth + 1);
  }

  /** The values that the script can still reach, while its bindings are out of the cells. */
  held(): Value[] {
    const values: Value[] = [this.stack.slice(0, this.height), this.locals.values()];
    for (let frame: Frame | undefined = this.frame; frame !== undefined; frame = frame.parent) {
      values.push(frame.routine && frame.subject);
    }
    return values;
  }

  /** Runs a hashmap object's method to its end, for commands that cannot wait for it. */
  callMethodNow(object: HashMap, name: string): Value {
    const methods = object.flags && object.get(name);
    const baseFirst = Array.isArray(methods) ? methods : [methods];
    let result: Value;
    for (const method of name === "#delete" ? baseFirst.toReversed() : baseFirst) {
      if (is(method, CODE))
        result = this.world.runNow(this.machine, method, { ...startedBy(this), locals: { _self: object } });
    }
    return result;
  }

  printObject(object: HashMap): string | undefined {
    const text = this.callMethodNow(object, "#str");
    return typeof text === "string" ? text : undefined;
  }

  private *callNative(native: Native): Routine {
    const args = this.cells.this.value;
    return yield* native(Array.isArray(args) ? args : args === undefined ? [] : [args], this);
  }

  private push(block: Frame["block"], routine: Routine | undefined): void {
    if (this.frame.depth > MAX_DEPTH) throw endlessRecursion();
    this.frame = this.frame.open(block, routine, this.height, this.locals.size);
  }
}
