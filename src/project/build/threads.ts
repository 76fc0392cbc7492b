import { availableParallelism } from "node:os";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import type { GlobalDeclaration } from "../../game/globals";
import type { Round } from "../compilation/compilation";
import type { Unit } from "../compilation/unit";
import type { Layout } from "../outputs/layout";
import type { Settings } from "../settings/settings";

export interface WorkerSetup {
  readonly settings: Settings;
  readonly layout: Layout;
}

export interface Assignment {
  readonly paths: readonly string[];
  readonly declarations: readonly GlobalDeclaration[];
  /** Holds the index of the next path that no thread has taken. */
  readonly next: Int32Array;
  readonly results: MessagePort;
}

export interface Delivery {
  readonly index: number;
  readonly unit: Unit;
}

/** Each costs its own heap and its own warm-up. */
const MOST_WORKERS = 3;

/** Worker threads that compile alongside this one. */
export class Threads {
  private workers: Worker[] | undefined;

  constructor(private readonly setup: WorkerSetup) {}

  /** Never waits for a worker: what one has not delivered in the end is compiled here, so its failure is harmless. */
  run(round: Round): void {
    const { sources } = round;
    const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const work = {
      paths: sources.map((source) => source.file.path),
      declarations: round.declarations(),
      next,
    };
    this.workers ??= this.start();
    const ports = this.workers.map((worker) => {
      const { port1, port2: results } = new MessageChannel();
      worker.postMessage({ ...work, results } satisfies Assignment, [results]);
      return port1;
    });
    const left = new Set(sources);
    const collect = (port: MessagePort): void => {
      for (let received; (received = receiveMessageOnPort(port));) {
        const { index, unit }: Delivery = received.message;
        const source = sources[index];
        const isCurrent = unit.file.text === source.file.text;
        if (isCurrent && left.delete(source)) round.accept(source, { ...unit, file: source.file });
      }
    };
    for (let index; (index = Atomics.add(next, 0, 1)) < sources.length;) {
      left.delete(sources[index]);
      round.compile(sources[index]);
      ports.forEach(collect);
    }
    for (const source of left) {
      left.delete(source);
      round.compile(source);
      ports.forEach(collect);
    }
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
