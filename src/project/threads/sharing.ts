import type { ReadBack } from "../../asl/read-back";
import type { SourceFile } from "../../source/file";
import type { Round } from "../compilation/compilation";
import type { Draft } from "../compilation/unit";
import type { CheckedFile } from "../index/across-files";
import type { Made, Results } from "../index/results";
import type { WorkerSetup } from "./protocol";
import { Threads } from "./threads";

/** Characters of source below which a worker would still be starting when the work is done. */
const THREADS_PAY_FROM = 1_000_000;
/** Bounds the memory of the drafts that wait to be read back. */
const MOST_DRAFTED = 1_500_000;
/** Of hand-written SQF. */
const CHARACTERS_PER_WORKER = 3_000_000;

export function sizeOf(files: readonly SourceFile[]): number {
  return files.reduce((sum, { text }) => sum + text.length, 0);
}

export interface SharingHooks {
  readonly onProgress?: (done: number, total: number) => void;
  /** Is called before work goes to other threads. */
  readonly onThreads?: () => void;
}

/** Does the work of one build or check, with threads from the moment that they pay. */
export class Sharing {
  private threads: Threads | undefined;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly hooks: SharingHooks,
  ) {}

  compile(round: Round): void {
    const { sources } = round;
    const finish = this.counting(sources.length, round.finish);
    const threads = this.threadsFor(
      sources.map(({ file }) => file),
      1,
    );
    if (threads === undefined) return sources.forEach((source) => finish(round.draft(source)));
    const drafts = (function* (): Generator<Draft> {
      for (const source of sources) yield round.draft(source);
    })();
    threads.share<Draft, Made<ReadBack>>({
      items: drafts,
      mostWaiting: MOST_DRAFTED,
      jobOf: ({ unread }) => unread,
      finish,
    });
  }

  /** Checks those of the files for which `results` has nothing current. */
  check(all: readonly SourceFile[], results: Results<CheckedFile>, meanwhile: () => void): void {
    const files = all.filter((file) => results.current(file) === undefined);
    const finish = this.counting(files.length, (file: SourceFile, made?: Made<CheckedFile>) =>
      made ? results.accept(made) : results.of(file),
    );
    const threads = this.threadsFor(files, Math.ceil(sizeOf(files) / CHARACTERS_PER_WORKER));
    if (threads === undefined) return files.forEach((file) => finish(file));
    threads.share({ items: files, mostWaiting: Infinity, jobOf: (file) => ({ file }), meanwhile, finish });
  }

  close(): void {
    this.threads?.close();
    this.threads = undefined;
  }

  private threadsFor(files: readonly SourceFile[], workers: number): Threads | undefined {
    if (files.length === 1 || sizeOf(files) < THREADS_PAY_FROM) return undefined;
    this.hooks.onThreads?.();
    return (this.threads ??= new Threads(this.setup, workers));
  }

  private counting<Item, Result>(
    total: number,
    work: (item: Item, result?: Result) => unknown,
  ): (item: Item, result?: Result) => void {
    let done = 0;
    return (item, result) => {
      work(item, result);
      this.hooks.onProgress?.(++done, total);
    };
  }
}
