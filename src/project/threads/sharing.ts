import type { SourceFile } from "../../source/file";
import type { Round } from "../compilation/compilation";
import type { Unit } from "../compilation/unit";
import type { Threads, WorkerSetup } from "./threads";

/** Characters of source below which a worker would still be warming up when the work is done. */
const THREADS_PAY_FROM = 6_000_000;

export function sizeOf(files: readonly SourceFile[]): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

export function isWorthSharing(files: readonly SourceFile[]): boolean {
  return files.length > 1 && sizeOf(files) >= THREADS_PAY_FROM;
}

/** Loading them is spared where they cannot pay. No worker starts before it has work. */
export async function threadsFor(
  files: readonly SourceFile[],
  setup: WorkerSetup,
): Promise<Threads | undefined> {
  return isWorthSharing(files) ? new (await import("./threads")).Threads(setup) : undefined;
}

/** Compiles the sources of a round, with the threads if that pays. */
export function runRound(
  round: Round,
  threads: Threads | undefined,
  onProgress?: (done: number, total: number) => void,
): void {
  const { sources } = round;
  const files = sources.map(({ file }) => file);
  let done = 0;
  const doHere = (index: number): void => {
    round.compile(sources[index]);
    onProgress?.(++done, sources.length);
  };
  if (threads === undefined || !isWorthSharing(files)) return sources.forEach((_, index) => doHere(index));
  threads.share<Unit>({
    files,
    declarations: round.declarations(),
    doHere,
    accept(unit) {
      round.accept(unit);
      onProgress?.(++done, sources.length);
    },
  });
}
