import type { MessagePort } from "node:worker_threads";
import type { Unread } from "../../asl/read-back";
import type { OfFile } from "../cache/memory";
import type { Layout } from "../outputs/layout";
import type { Settings } from "../settings/settings";

export interface WorkerSetup {
  readonly settings: Settings;
  readonly layout: Partial<Layout>;
}

export interface WorkerData extends WorkerSetup {
  /** `Batch`es come in here, and a `Delivery` goes out for each. */
  readonly port: MessagePort;
  /** Counts the deliveries, for the main thread to wait on. */
  readonly delivered: Int32Array;
}

/** The outputs of an ASL file to read back, or just a file of SQF to check. */
export type Job = Unread | OfFile;

/** The jobs in one message share the cost of sending, and their results share the texts of their headers. */
export interface Batch {
  readonly id: number;
  readonly jobs: readonly Job[];
  /** Whichever thread sets it to 1 does the jobs. */
  readonly claim: Int32Array;
}

export interface Delivery<Result extends OfFile = OfFile> {
  readonly id: number;
  /** Their files have no text, which the main thread has already. */
  readonly results: readonly Result[];
}

export function claim(batch: Batch): boolean {
  return Atomics.exchange(batch.claim, 0, 1) === 0;
}
