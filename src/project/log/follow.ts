import { setTimeout as sleep } from "node:timers/promises";
import { isMissing, UserFault } from "../files/fault";
import { Log } from "./log";
import { logsIn } from "./reader";

/** Windows tells of no change to a file while its writer holds it open, so the log is polled. */
const POLL_MILLISECONDS = 250;
/** The game may write an error in several pieces. */
const POLLS_TO_SETTLE = 4;

/**
 * Reads a log as it grows, until `signal` ends that. A restart of the game gives a new `Log`.
 * @param path a log, or a folder, where each log that appears takes over
 * @param onPoll is called after each look at the log, changed or not
 */
export async function followLog(
  path: string,
  isFolder: boolean,
  onPoll: (log: Log) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  // A server and a client may write side by side, so a log that was passed over never takes over later.
  const seen = new Set<string>();
  let log = isFolder ? undefined : new Log(path);
  let quietPolls = 0;
  while (!signal.aborted) {
    const fresh = isFolder ? (await logsIn(path)).filter((each) => !seen.has(each)) : [];
    for (const each of fresh) seen.add(each);
    if (log !== undefined) {
      const outcome = await log.readOn(signal).catch(unlessGone);
      const next = fresh.at(0) ?? (outcome === "replaced" ? log.path : undefined);
      quietPolls = outcome === "grown" ? 0 : quietPolls + 1;
      if (next !== undefined) log.end();
      else if (quietPolls === POLLS_TO_SETTLE) log.settle();
      await onPoll(log);
      if (next !== undefined) log = new Log(next);
    } else if (fresh.length > 0) {
      log = new Log(fresh[0]);
      continue;
    }
    await sleep(POLL_MILLISECONDS);
  }
}

/** The game deletes old logs, and a server's script may move one aside before a restart. */
function unlessGone(error: unknown): "unchanged" {
  if (error instanceof UserFault && isMissing(error.cause)) return "unchanged";
  throw error;
}
