import type { Answers, Source } from "../messages";

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));

/** The compiler and the interpreter, in a worker, so that no code can freeze the page. It does one job at a time. */
export class Core {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Gives nothing if it is stopped first, as it is by the next job. */
  ask<Job extends keyof Answers>(job: Job, source: Source): Promise<Answers[Job] | undefined> {
    this.stop();
    const worker = (this.worker ??= new Worker(WORKER_URL));
    return new Promise((resolve, reject) => {
      this.abandon = (): void => resolve(undefined);
      worker.onmessage = ({ data }): void => {
        this.abandon = undefined;
        resolve(data);
      };
      worker.onerror = ({ message }): void => {
        reject(new Error(message));
        this.stop();
      };
      worker.postMessage({ job, source });
    });
  }

  stop(): void {
    if (this.abandon === undefined) return;
    this.abandon();
    this.worker!.onmessage = null;
    this.worker!.terminate();
    this.worker = this.abandon = undefined;
  }
}
