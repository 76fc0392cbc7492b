import { availableParallelism } from "node:os";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import type { GlobalDeclaration } from "../../game/globals";
import type { SourceFile } from "../../source/file";
import type { OfFile } from "../cache/memory";
import type { Layout } from "../outputs/layout";
import type { Settings } from "../settings/settings";

export interface WorkerSetup {
  readonly settings: Settings;
  readonly layout: Partial<Layout>;
}

export interface Assignment {
  readonly paths: readonly string[];
  /** Given for ASL, which is compiled against them. Without them the files are SQF to check. */
  readonly declarations: readonly GlobalDeclaration[] | undefined;
  /** Holds the index of the next path that no thread has taken. */
  readonly next: Int32Array;
  readonly results: MessagePort;
}

export interface Delivery<Result extends OfFile = OfFile> {
  readonly index: number;
  readonly result: Result;
}

interface Work<Result> {
  readonly files: readonly SourceFile[];
  readonly declarations?: readonly GlobalDeclaration[];
  /** Runs once the workers have their work, before this thread joins in. */
  meanwhile?(): void;
  doHere(index: number): void;
  accept(result: Result): void;
}

/** Each costs its own heap and its own warm-up. */
const MOST_WORKERS = 3;

/** Worker threads that compile or check alongside this one. */
export class Threads {
  private workers: Worker[] | undefined;

  constructor(private readonly setup: WorkerSetup) {}

  /** Never waits for a worker: what one has not delivered in the end is done here, so its failure is harmless. */
  share<Result extends OfFile>({ files, declarations, meanwhile, doHere, accept }: Work<Result>): void {
    const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const work = { paths: files.map(({ path }) => path), declarations, next };
    this.workers ??= this.start();
    const ports = this.workers.map((worker) => {
      const { port1, port2: results } = new MessageChannel();
      worker.postMessage({ ...work, results } satisfies Assignment, [results]);
      return port1;
    });
    const left = new Set(files.keys());
    const collect = (port: MessagePort): void => {
      for (let received; (received = receiveMessageOnPort(port));) {
        for (const { index, result } of received.message as Delivery<Result>[]) {
          // The file may have changed since this thread read it.
          if (result.file.text !== files[index].text || !left.delete(index)) continue;
          // Every span points to this copy, which need not keep a text of its own.
          Object.assign(result.file, files[index]);
          accept(result);
        }
      }
    };
    const take = (index: number): void => {
      left.delete(index);
      doHere(index);
      ports.forEach(collect);
    };
    meanwhile?.();
    for (let index; (index = Atomics.add(next, 0, 1)) < files.length;) take(index);
    ports.forEach(collect);
    for (const index of left) take(index);
    for (const port of ports) port.close();
  }

  close(): void {
    for (const worker of this.workers ?? []) void worker.terminate();
  }

  private start(): Worker[] {
    return Array.from({ length: Math.min(availableParallelism() - 1, MOST_WORKERS) }, () =>
      new Worker(join(__dirname, "worker.js"), { workerData: this.setup }).on("error", () => {}),
    );
  }
}
