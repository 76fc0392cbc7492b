import { shippedCommands, type CommandTable } from "../../game/commands/table";
import type { Diagnostic } from "../../source/diagnostic";
import { sourceFile } from "../../source/file";
import { Program, type ScriptText } from "./engine/program";
import { Duty, type Script } from "./engine/script";
import { causesOf } from "./faults/fault";
import { functionNamed } from "./library/functions";
import { LIBRARY } from "./library/library";
import { Code } from "./engine/code";
import { toPlain, type PlainValue } from "./values/plain";
import { show } from "./values/print";
import type { Value } from "./values/value";
import type { Machine } from "./engine/machine";
import { World, type PrintedLine, type WorldOptions } from "./engine/world";

interface RunOptions extends WorldOptions {
  readonly commands?: CommandTable;
  /** Takes the place of `commands`, and can preprocess with includes. */
  readonly program?: Program;
  readonly unscheduled?: boolean;
  /** With clients, the server is dedicated and the script runs on every machine. */
  readonly clients?: number;
  /** One more client joins at each of these seconds of game time. */
  readonly joinTimes?: readonly number[];
  /** The names of the functions that each machine calls before the script. */
  readonly preInit?: readonly string[];
  readonly postInit?: readonly string[];
}

interface RunOutcome {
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
  const program = options.program ?? new Program({ commands: options.commands ?? shippedCommands }, LIBRARY);
  const world = new World(program, { ...options, onPrint: options.onPrint ?? ((line) => output.push(line)) });
  let main: Script | undefined;
  try {
    const block = program.load(typeof text === "string" ? { file: sourceFile("<sqf>", text) } : text);
    main = startEverywhere(new Code(block), world, options);
    world.run();
  } catch (thrown) {
    for (const cause of causesOf(thrown)) world.findings.add(cause);
  }
  const read = (name: string): Value =>
    name.startsWith("_") ? main?.outermostLocal(name) : world.server.mission.get(name.toLowerCase());
  return {
    diagnostics: world.findings.diagnostics,
    output,
    hasResult: main?.hasResult ?? false,
    result: () => toPlain(main?.handle.result),
    resultText: () => show(main?.handle.result, main),
    variable: (name) => toPlain(read(name)),
  };
}

function startEverywhere(code: Code, world: World, options: RunOptions): Script {
  const { clients = 0, joinTimes = [], unscheduled, preInit = [], postInit = [] } = options;
  function begin(machine: Machine): Script {
    const initialize = (names: readonly string[], args: Value[], scheduled: boolean): void => {
      for (const name of names) {
        world.start(machine, functionNamed(name), {
          scheduled,
          locals: { _this: [...args] },
          duty: Duty.Background,
        });
      }
    };
    initialize(preInit, ["preInit"], false);
    initialize(postInit, ["postInit", machine.joinedLate], true);
    return world.start(machine, code, { scheduled: !unscheduled, locals: { _this: [] } });
  }
  world.network.isMultiplayer = clients + joinTimes.length > 0;
  world.server.hasInterface = !world.network.isMultiplayer;
  const main = begin(world.server);
  for (let count = 0; count < clients; count++) world.network.join(false, begin);
  for (const time of joinTimes) world.after(time, () => world.network.join(true, begin));
  return main;
}
