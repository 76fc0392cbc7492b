import { InvalidArgumentError, type Command } from "commander";
import { RUN_NUMBERS, type NumberRule } from "../project/run/numbers";
import { DEFAULT_MAX_STEPS } from "../sqf/run/faults/limits";
import { withSharedFlags } from "./flags";

function numberBy({ accepts, wanted }: NumberRule): (text: string) => number {
  return (text) => {
    if (text.trim() === "" || !accepts(Number(text))) throw new InvalidArgumentError(`Write ${wanted}.`);
    return Number(text);
  };
}

function withInterpreterFlags(command: Command): Command {
  command
    .option("--seed <number>", "another sequence for `random`; the default is 0", numberBy(RUN_NUMBERS.seed))
    .option(
      "--max-steps <count>",
      `when to give up on an endless loop; the default is ${DEFAULT_MAX_STEPS}`,
      numberBy(RUN_NUMBERS.maxSteps),
    )
    .option("--functions", "treat each TAG_fnc_name in the ASL as a build with --functions does");
  return withSharedFlags(command);
}

export function withRunFlags(command: Command): Command {
  const seconds = numberBy(RUN_NUMBERS.duration);
  const moreSeconds = (text: string, earlier: number[] = []): number[] => [...earlier, seconds(text)];
  command
    .option("-e, --eval <sqf>", "run this SQF in place of a file")
    .option("--print", "print the result last, as `str` writes it")
    .option("--unscheduled", "run as an event handler does, not as `execVM` does")
    .option(
      "--clients <count>",
      "run on a dedicated server and this many clients",
      numberBy(RUN_NUMBERS.clients),
    )
    .option("--join-at <seconds>", "one more client joins at this game time; repeatable", moreSeconds)
    .option("--duration <seconds>", "end the run at this game time", seconds)
    .option("--no-init", "do not call the preInit and postInit functions first");
  return withInterpreterFlags(command);
}

export function withTestFlags(command: Command): Command {
  command
    .option("-t, --filter <text>", "run only the tests whose name holds this text")
    .option("-w, --watch", "test again on every change")
    .option("--junit <file>", "also write the results as JUnit XML");
  return withInterpreterFlags(command);
}
