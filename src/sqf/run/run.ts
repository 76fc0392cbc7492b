import { shippedCommands } from "../../commands/table";
import type { Diagnostic } from "../../source/diagnostic";
import { sourceFile } from "../../source/file";
import { Program, type ProgramOptions, type ScriptText } from "./engine/program";
import type { Script } from "./engine/script";
import { fromBytes } from "./values/bytes";
import type { Code } from "./values/code";
import { toPlain, type PlainValue } from "./values/plain";
import { print } from "./values/print";
import type { Value } from "./values/value";
import type { Machine } from "./world/machine";
import { World, type PrintedLine, type WorldOptions } from "./world/world";

export interface RunOptions extends WorldOptions, Partial<ProgramOptions> {
  readonly unscheduled?: boolean;
  /** With clients, the server is dedicated and the script runs on every machine. */
  readonly clients?: number;
  /** One more client joins at each of these seconds of game time. */
  readonly joinTimes?: readonly number[];
  /** Starts what the game starts before the script, on a machine that has just been made. */
  readonly initialize?: (machine: Machine, world: World) => void;
}

export interface RunOutcome {
  /** Errors and warnings, in the order in which they happened. */
  readonly diagnostics: readonly Diagnostic[];
  /** Empty if `onPrint` took the lines. */
  readonly output: readonly PrintedLine[];
  /** Whether the script ran to its end on the server. */
  readonly hasResult: boolean;
  result(): PlainValue;
  /** The result as `str` writes it. */
  resultText(): string;
  /** A global of the server, or a local of the script's outermost scope. */
  variable(name: string): PlainValue;
}

/** Runs SQF, and every script that it starts, to the end. */
export function runSqf(text: string | ScriptText, options: RunOptions = {}): RunOutcome {
  const output: PrintedLine[] = [];
  const program = new Program({ ...options, commands: options.commands ?? shippedCommands });
  const world = new World(program, { ...options, onPrint: options.onPrint ?? ((line) => output.push(line)) });
  const { code, errors } = program.load(
    typeof text === "string" ? { file: sourceFile("<sqf>", text) } : text,
  );
  world.reportErrors(errors);
  const main = code && startEverywhere(code, world, options);
  world.run();
  const read = (name: string): Value =>
    name.startsWith("_") ? main?.outermostLocal(name) : world.server.mission.get(name.toLowerCase());
  return {
    diagnostics: world.findings.diagnostics,
    output,
    hasResult: main?.hasResult ?? false,
    result: () => toPlain(main?.result),
    resultText: () => (main === undefined ? "nil" : printResult(main)),
    variable: (name) => toPlain(read(name)),
  };
}

function startEverywhere(code: Code, world: World, options: RunOptions): Script {
  const { clients = 0, joinTimes = [], unscheduled, initialize } = options;
  function begin(machine: Machine): Script {
    initialize?.(machine, world);
    return world.start(machine, code, { scheduled: !unscheduled, locals: { _this: [] } });
  }
  world.network.isMultiplayer = clients + joinTimes.length > 0;
  world.server.hasInterface = !world.network.isMultiplayer;
  const main = begin(world.server);
  for (let count = 0; count < clients; count++) world.network.join(false, begin);
  for (const time of joinTimes) world.after(time, () => world.network.join(true, begin));
  return main;
}

function printResult(main: Script): string {
  return main.result === undefined
    ? "nil"
    : fromBytes(print(main.result, { decimals: main.decimals, spend() {} }));
}
