import { getHeapStatistics } from "node:v8";
import { createContext, Script, type Context } from "node:vm";
import type { WorldOptions } from "../../sqf/run/engine/world";
import { errorCode } from "../files/fault";
import { displayPath } from "../files/paths";

const MOST_HEAP_GROWTH = 640 * 2 ** 20;
const LONGEST_SEARCH_MILLISECONDS = 5000;

let timed: { script: Script; context: Context } | undefined;

/** What one run needs from Node to stay within its memory and time. */
export function hostServices(): Pick<WorldOptions, "isMemoryLow" | "finishesInTime" | "showPath"> {
  // Growth counts, not size: the heap may hold an earlier run's garbage.
  let leastUsed = Infinity;
  return {
    showPath: displayPath,
    finishesInTime,
    isMemoryLow() {
      const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
      leastUsed = Math.min(leastUsed, used);
      return used - leastUsed > Math.min(MOST_HEAP_GROWTH, limit / 2);
    },
  };
}

function finishesInTime(work: () => void): boolean {
  timed ??= { script: new Script("work()"), context: createContext() };
  timed.context.work = work;
  try {
    timed.script.runInContext(timed.context, { timeout: LONGEST_SEARCH_MILLISECONDS });
    return true;
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  }
}
