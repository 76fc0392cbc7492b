import type { Severity } from "../../../source/diagnostic";
import { execute } from "./execute";
import type { Outcome } from "./frame";
import type { Program, ScriptText } from "./program";
import { Duty, Script } from "./script";
import type { Call } from "./trace";
import { Fault } from "../faults/fault";
import { COST, DEFAULT_MAX_STEPS, endlessRecursion, MAX_NESTED_RUNS } from "../faults/limits";
import { fromBytes } from "../values/bytes";
import type { Code } from "./code";
import { SERVER_ID } from "../values/handles";
import type { Value } from "../values/value";
import { Agenda } from "./agenda";
import { Destructors } from "./destructors";
import { Findings } from "./findings";
import { Machine } from "./machine";
import { Network } from "./network";
import { randomSequence } from "./random";
import { stepLimitFault } from "./step-limit";

/** The project's files, by the paths that scripts use. Each method gives nothing for a file that is not there. */
export interface ProjectFiles {
  exists(path: string): boolean;
  text(path: string): string | undefined;

  script(path: string): ScriptText | undefined;
}

export interface PrintedLine {
  readonly text: string;
  /** Such as "server" or "client 1". Absent while there is only one machine. */
  readonly machine: string | undefined;
}

export function lineOf({ machine, text }: PrintedLine): string {
  return machine === undefined ? text : `[${machine}] ${text}`;
}

export interface WorldOptions {
  readonly seed?: number;
  readonly maxSteps?: number;
  /** Seconds of game time after which the run ends without an error. */
  readonly duration?: number;
  readonly stopsAtError?: boolean;
  readonly files?: ProjectFiles;
  /** Gives a function of the project, by its name in lower case. */
  readonly findFunction?: (key: string) => Code | undefined;
  readonly isMemoryLow?: () => boolean;
  /** Runs work that the step limit cannot interrupt. Gives false if it took too long and was given up. */
  readonly finishesInTime?: (work: () => void) => boolean;
  /** Turns a file's path into what the reader should see. */
  readonly showPath?: (path: string) => string;
  readonly onPrint?: (line: PrintedLine) => void;
}

interface StartOptions {
  readonly scheduled?: boolean;
  /** Locals to start with, such as `_this`. */
  readonly locals?: Readonly<Record<string, Value>>;
  readonly call?: Call;
  readonly duty?: Duty;
}

export const FRAME_SECONDS = 0.02;
/** A scheduled script that has taken this many steps goes on in the next frame. */
const STEPS_PER_TURN = 20_000;
/** After this many, new scripts wait for the next frame. Else a chain of them could stop the clock. */
const STEPS_PER_MOMENT = 1_000_000;
const STEPS_BETWEEN_MEMORY_CHECKS = 1_000_000;

/** One run: its machines, and the scheduler that gives their scripts turns on a virtual clock. */
export class World {
  time = 0;
  steps = 0;
  /** The count of steps at which the running script is next interrupted. */
  checkpoint = 0;
  /** How many scripts and messages the run has yet to wait for. */
  awaited = 0;
  readonly random: () => number;
  readonly findings = new Findings();
  readonly network = new Network(this);
  readonly destructors = new Destructors(this);
  readonly machines: Machine[] = [];
  readonly server: Machine;
  readonly functionMocks = new Map<string, Code>();
  readonly commandMocks = new Map<string, (script: Script, operands: Value[]) => Outcome>();
  /** Spares each command a look-up. */
  hasCommandMocks = false;
  private readonly maxSteps: number;
  /** Scripts that wait for their turn, and other things that are due, such as messages. */
  private readonly agenda = new Agenda<Script | (() => void)>();
  private nextMemoryCheck = STEPS_BETWEEN_MEMORY_CHECKS;
  private turnEnd = 0;
  private momentEnd = STEPS_PER_MOMENT;
  private nestedRuns = 0;
  private running: Script | undefined = undefined;
  private isStopped = false;

  constructor(
    readonly program: Program,
    readonly options: WorldOptions,
  ) {
    this.maxSteps = options.maxSteps ?? DEFAULT_MAX_STEPS;
    this.random = randomSequence(options.seed ?? 0);

    this.server = this.addMachine();
  }

  addMachine(): Machine {
    const provide = (key: string): Value =>
      this.functionMocks.get(key) ??
      this.options.findFunction?.(key) ??
      this.program.library.builtInFunction(key);
    const machine = new Machine(SERVER_ID + this.machines.length, true, provide);
    this.machines.push(machine);
    return machine;
  }

  /** Makes a script, which begins once those before it have had their turn. */
  start(machine: Machine, code: Code, options: StartOptions): Script {
    const script = this.prepare(machine, code, options);
    this.agenda.add(this.time + (this.steps > this.momentEnd ? FRAME_SECONDS : 0), script);
    return script;
  }

  /** Runs unscheduled code to its end, even in the middle of another script's command. */
  runNow(machine: Machine, code: Code, options: StartOptions): Value {
    if (this.nestedRuns >= MAX_NESTED_RUNS) throw endlessRecursion();
    const caller = this.running;
    const script = this.prepare(machine, code, options);
    this.nestedRuns++;
    this.giveTurn(script);
    this.nestedRuns--;
    this.running = caller;
    if (caller) this.program.cells.handTo(caller.locals);
    if (this.isStopped) caller?.terminate();
    return script.handle.result;
  }

  after(seconds: number, action: () => void): void {
    this.awaited++;
    this.agenda.add(this.time + seconds, action);
  }

  suspend(script: Script, seconds: number | undefined): void {
    script.isRunning = false;
    if (seconds === undefined) this.agenda.add(this.time, script, true);
    else this.agenda.add(this.time + (seconds > 0 ? seconds : FRAME_SECONDS), script);
  }

  /** Runs until the scripts have ended, or just `main`. What is due at that moment still has its turn. */
  run(main?: Script): void {
    const { duration = Number.MAX_VALUE } = this.options;
    while (!this.isStopped) {
      const due = this.agenda.take();
      if (due === undefined || due.time > duration) return;
      const { time, item } = due;
      if (time > this.time && (this.awaited === 0 || main?.isDone)) return;
      if (typeof item !== "function" && item.isDone) continue;
      if (time > this.time) this.momentEnd = this.steps + STEPS_PER_MOMENT;
      this.time = time;
      if (typeof item !== "function") this.giveTurn(item);
      else {
        this.awaited--;
        item();
      }
      if (this.destructors.isWatching) this.deleteUnusedObjects();
    }
  }

  /** Not from inside a method that a command is waiting for, since no search can see what that command holds. */
  deleteUnusedObjects(): void {
    if (this.nestedRuns > 0 || this.isStopped) return;
    const scripts = (): Script[] =>
      [this.running, ...this.agenda.items()]
        .filter((each) => each instanceof Script)
        .filter((each) => !each.isDone);
    this.destructors.runDue(scripts, this.awaited === 0 && this.running === undefined);
  }

  /** Whether only the running script can end the run, short of a limit that nobody asked for. */
  restsOnOneScript(): boolean {
    const { maxSteps, duration } = this.options;
    return maxSteps === undefined && duration === undefined && this.agenda.items().length === 0;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.maxSteps) throw stepLimitFault(this.running, this.maxSteps);
  }

  /** Called at each checkpoint: holds the limits, and ends the turn of a scheduled script. */
  interrupt(script: Script): void {
    this.spend(0);
    if (this.steps >= this.nextMemoryCheck) {
      this.nextMemoryCheck = this.steps + STEPS_BETWEEN_MEMORY_CHECKS;
      if (this.options.isMemoryLow?.())
        throw new Fault("memory-limit", "run", "the scripts have used up the memory");
    }
    if (this.steps >= this.turnEnd && script.frame.canSuspend) this.suspend(script, FRAME_SECONDS);
    this.setCheckpoint();
  }

  report(script: Script, fault: Fault, severity: Severity = "error"): void {
    this.steps += COST.fault;
    if (script.duty === Duty.Tentative) return void script.terminate();
    if (script.duty === Duty.Background && fault.code === "needs-game") {
      const help =
        "it is part of `preInit` or `postInit`, which the run goes on without; `--no-init` leaves those out";
      return this.findings.addFault(
        script,
        new Fault(fault.code, "script", fault.message, { help }),
        "warning",
      );
    }
    this.findings.addFault(script, fault, severity);
    if (fault.reach === "run" || (severity === "error" && this.options.stopsAtError)) this.stop();
  }

  print(script: Script, bytes: string): void {
    this.spend(COST.print + bytes.length);
    this.options.onPrint?.({ text: fromBytes(bytes), machine: this.nameOf(script.machine) });
  }

  nameOf(machine: Machine): string | undefined {
    return this.network.isMultiplayer ? machine.name : undefined;
  }

  private stop(): void {
    this.isStopped = true;
    this.running?.terminate();
  }

  private prepare(machine: Machine, code: Code, options: StartOptions): Script {
    const { scheduled = false, locals = {}, call, duty = Duty.Awaited } = options;
    const { cells } = this.program;
    const script = new Script(this, machine, scheduled, duty);
    if (duty === Duty.Awaited) this.awaited++;
    this.steps += COST.script + (this.running?.locals.size ?? 0);
    script.startedBy = call;
    cells.handTo(script.locals);
    script.enter(code);
    script.frame.shareParentScope();
    if (scheduled) script.bind(cells.named("_thisScript"), script.handle);
    for (const name in locals) script.bind(cells.named(name), locals[name]);
    if (this.running !== undefined) cells.handTo(this.running.locals);
    return script;
  }

  private giveTurn(script: Script): void {
    this.steps += COST.turn;
    this.running = script;
    this.turnEnd = this.steps + STEPS_PER_TURN;
    this.setCheckpoint();
    execute(script);
    this.running = undefined;
  }

  private setCheckpoint(): void {
    this.checkpoint = Math.min(this.steps + STEPS_PER_TURN, this.maxSteps + 1, this.nextMemoryCheck);
  }
}
