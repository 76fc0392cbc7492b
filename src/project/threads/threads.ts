/*
 * Worker threads check SQF while this one compiles ASL. With the work split by stage and not by file, each thread
 * runs only its half of the code, so V8 has to warm nothing up twice.
 */
import { join } from "node:path";
import type { MessagePort, Worker } from "node:worker_threads";
import type { OfFile } from "../cache/memory";
import { claim, type Batch, type Delivery, type Job, type WorkerData, type WorkerSetup } from "./protocol";

interface Work<Item, Result> {
  /** May be made one by one, while the earlier ones are being worked on. */
  readonly items: Iterable<Item>;
  /** Beyond this many characters waiting, this thread does an item itself. */
  readonly mostWaiting: number;
  jobOf(item: Item): Job;
  /** Runs once the workers have all their work, before this thread joins in. */
  meanwhile?(): void;
  /** Without a result, it does the job itself. */
  finish(item: Item, result?: Result): void;
}

interface Sent<Item> {
  readonly batch: Batch;
  readonly items: readonly Item[];
  readonly size: number;
}

/** Each costs its own heap and its own warm-up. */
const MOST_WORKERS = 3;
/** In characters of source. */
const BATCH_SIZE = 60_000;
/** A worker that is warm does this much sooner than this thread would warm up for it. */
const LEFT_TO_WORKERS = 400_000;
/** A worker keeps nothing for long, and Node 24 would let this grow to 192. */
const YOUNG_MEGABYTES = 24;
const PATIENCE_MILLISECONDS = 1000;

/** A worker's failure is harmless: what one has not delivered in the end is done here. */
export class Threads {
  private readonly workers: { readonly worker: Worker; readonly port: MessagePort }[];
  private readonly delivered = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private nextId = 0;

  constructor(setup: WorkerSetup, wanted: number) {
    // These take longer to load than a small file takes to compile.
    const { MessageChannel, Worker } = process.getBuiltinModule("node:worker_threads");
    const { availableParallelism } = process.getBuiltinModule("node:os");
    this.workers = Array.from({ length: Math.min(availableParallelism() - 1, wanted, MOST_WORKERS) }, () => {
      const { port1, port2: port } = new MessageChannel();
      const workerData: WorkerData = { ...setup, port, delivered: this.delivered };
      const worker = new Worker(join(__dirname, "worker.js"), {
        workerData,
        transferList: [port],
        resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
        stdout: true,
        stderr: true,
      });
      return { worker: worker.on("error", () => {}), port: port1 };
    });
  }

  share<Item, Result extends OfFile>(work: Work<Item, Result>): void {
    const sent = new Map<number, Sent<Item>>();
    let waiting = 0;
    const settle = ({ batch, items, size }: Sent<Item>, results?: readonly Result[]): void => {
      sent.delete(batch.id);
      waiting -= size;
      items.forEach((item, index) => {
        if (results) Object.assign(results[index].file, batch.jobs[index].file);
        work.finish(item, results?.[index]);
      });
    };
    const collect = (): void => {
      for (const { id, results } of this.deliveries<Result>())
        if (sent.has(id)) settle(sent.get(id)!, results);
    };
    for (const { items, jobs, size } of batchesOf(work)) {
      const batch = {
        id: this.nextId++,
        jobs,
        claim: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
      };
      sent.set(batch.id, { batch, items, size });
      if ((waiting += size) > work.mostWaiting || this.workers.length === 0) settle(sent.get(batch.id)!);
      else this.workers[batch.id % this.workers.length].port.postMessage(batch);
      collect();
    }
    work.meanwhile?.();
    for (const last of [...sent.values()].reverse()) {
      collect();
      if (waiting > LEFT_TO_WORKERS && claim(last.batch)) settle(last);
    }
    while (sent.size > 0) {
      const count = Atomics.load(this.delivered, 0);
      collect();
      if (sent.size > 0 && Atomics.wait(this.delivered, 0, count, PATIENCE_MILLISECONDS) === "timed-out")
        for (const each of sent.values()) settle(each);
    }
  }

  close(): void {
    for (const { worker, port } of this.workers.splice(0)) {
      port.close();
      void worker.terminate();
    }
  }

  private *deliveries<Result extends OfFile>(): Generator<Delivery<Result>> {
    const { receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
    for (const { port } of this.workers)
      for (let received; (received = receiveMessageOnPort(port));) yield received.message;
  }
}

function* batchesOf<Item>({
  items,
  jobOf,
}: Pick<Work<Item, unknown>, "items" | "jobOf">): Generator<{ items: Item[]; jobs: Job[]; size: number }> {
  let batch = { items: [] as Item[], jobs: [] as Job[], size: 0 };
  for (const item of items) {
    const job = jobOf(item);
    batch.items.push(item);
    batch.jobs.push(job);
    if ((batch.size += job.file.text.length) < BATCH_SIZE) continue;
    yield batch;
    batch = { items: [], jobs: [], size: 0 };
  }
  if (batch.items.length > 0) yield batch;
}
