import type { Script } from "./script";
import { Fault } from "../faults/fault";

/** A run that got this far on so few steps has spent its time waiting. */
const MOST_STEPS_PER_IDLE_SECOND = 100_000;

/** Words the end of a run that took too many steps by what it seems to have been doing. */
export function stepLimitFault(script: Script | undefined, maxSteps: number): Fault {
  const stopped = `stopped at the step limit of ${maxSteps.toLocaleString("en-US")}`;
  const raise = "raise the limit with `--max-steps`";
  const seconds = Math.round(script?.world.time ?? 0);
  if (script === undefined || seconds * MOST_STEPS_PER_IDLE_SECOND < maxSteps) {
    return new Fault("step-limit", "run", `${stopped}: this looks like an endless loop`, {
      help: `see that the loop can end; if the script just has much to do, ${raise}`,
    });
  }
  const waiting = script.nearest(({ block, next }) => block?.instructions()[next - 1]?.key === "waituntil");
  const doing = waiting ? "`waitUntil` is still waiting" : "this loop is still going";
  return new Fault("step-limit", "run", `${stopped}: ${doing} after ${seconds} seconds of game time`, {
    help: `see that its condition can change; if it just takes long, ${raise}`,
    notes: ["`asl run --duration SECONDS` ends a run that is meant to go on for ever"],
  });
}
