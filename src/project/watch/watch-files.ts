import { basename, resolve, sep } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { errorCode, UserFault } from "../files/fault";
import { isSkippedFolder } from "../files/find";
import { pathBelow } from "../files/paths";
import { statusOf } from "../files/read";

export interface WatchList {
  /** Watched with all that they hold. */
  readonly folders: readonly string[];
  /** They need not exist yet. */
  readonly files: readonly string[];
}

export interface Watching {
  /** Is asked again after each run. */
  list(): WatchList;
  /** Whether a change to a file of this name calls for a run. A change to a folder always does. */
  matters(name: string): boolean;
  /** Runs at the start and after each burst of changes, never twice at once. It must not throw. */
  run(): void | Promise<void>;
  onFault(fault: UserFault): void;
}

/** Lets a branch switch arrive as one change. */
const QUIET_MILLISECONDS = 5;
/** A file that is gone or empty is often a save that is half done. */
const HALF_SAVED_MILLISECONDS = 150;
const LONGEST_WAIT_MILLISECONDS = 1000;

/** Watches until `stop` is aborted. Every run starts after the change that caused it, so none is missed. */
export async function watchFiles(watching: Watching, stop: AbortSignal): Promise<void> {
  const changes = new Changes(stop);
  let watcher: FSWatcher | undefined;
  let watched = "";
  const follow = async (): Promise<boolean> => {
    const list = watching.list();
    if (JSON.stringify(list) === watched) return false;
    watched = JSON.stringify(list);
    await watcher?.close();
    watcher = await startWatcher(list, watching, changes);
    return true;
  };
  await follow();
  while (!stop.aborted) {
    await watching.run();
    // What changed before a new watcher was ready shows only in another run.
    if (!(await follow())) await changes.settled();
  }
  await watcher?.close();
}

/** A signal that Ctrl-C aborts, so that the work in hand ends in order. */
export function untilInterrupted(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => controller.abort());
  return controller.signal;
}

function startWatcher(
  { folders, files }: WatchList,
  watching: Watching,
  changes: Changes,
): Promise<FSWatcher> {
  const isSkipped = (path: string): boolean =>
    isSkippedFolder(basename(path)) &&
    folders.some((folder) => pathBelow(folder, path)) &&
    !files.some((file) => file.startsWith(path + sep));
  const watcher = watch([...folders, ...files], {
    ignored: isSkipped,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    atomic: false,
  });
  watcher.on("error", (error) => {
    // A link that leads only to itself is no file, and a search passes over it too.
    if (errorCode(error) !== "ELOOP")
      watching.onFault(new UserFault(`cannot watch: ${(error as Error).message}`));
  });
  watcher.on("all", (event, path, status) => {
    if (event.endsWith("Dir")) changes.note();
    else if (watching.matters(basename(path))) changes.note(event === "unlink" || status?.size === 0);
  });
  // Chokidar holds back a second change to a file for 50 ms; the raw event comes at once.
  watcher.on("raw", (_event, name, details) => {
    if (!name || !watching.matters(basename(name))) return;
    const { watchedPath = "" } = (details ?? {}) as { watchedPath?: string };
    const path = basename(watchedPath) === name ? watchedPath : resolve(watchedPath, name);
    changes.note(!statusOf(path)?.size);
  });
  return new Promise((ready) => watcher.once("ready", () => ready(watcher)));
}

/** Gathers changes into bursts. */
class Changes {
  private firstAt: number | undefined;
  private quietAt = 0;
  private wake = (): void => {};

  constructor(private readonly stop: AbortSignal) {
    stop.addEventListener("abort", () => this.wake());
  }

  note(mayBeHalfSaved = false): void {
    this.firstAt ??= performance.now();
    this.quietAt = performance.now() + (mayBeHalfSaved ? HALF_SAVED_MILLISECONDS : QUIET_MILLISECONDS);
    this.wake();
  }

  async settled(): Promise<void> {
    if (this.firstAt === undefined && !this.stop.aborted)
      await new Promise<void>((wake) => (this.wake = wake));
    while (this.firstAt !== undefined && !this.stop.aborted) {
      const due = Math.min(this.quietAt, this.firstAt + LONGEST_WAIT_MILLISECONDS);
      const left = due - performance.now();
      if (left > 0) await new Promise((wake) => setTimeout(wake, Math.min(left, QUIET_MILLISECONDS)));
      else this.firstAt = undefined;
    }
  }
}
