// A worker thread of a large build or check. See `threads.ts`.
import { workerData } from "node:worker_threads";
import { readUnitBack } from "../compilation/second-half";
import { createIncludeReader } from "../includes/reader";
import { checkScript } from "../index/check-script";
import { make } from "../index/results";
import { readingBothFolders } from "../outputs/layout";
import { compileOptions } from "../settings/options";
import { claim, type Batch, type Delivery, type WorkerData } from "./protocol";

const { settings, layout, port, delivered }: WorkerData = workerData;
const options = compileOptions(settings, readingBothFolders(createIncludeReader(settings), layout));

port.on("message", (batch: Batch) => {
  if (!claim(batch)) return;
  const results = batch.jobs.map((job) =>
    "texts" in job ? readUnitBack(job, options) : make(job.file, options, checkScript),
  );
  for (const { file } of results) Object.assign(file, { text: "" });
  port.postMessage({ id: batch.id, results } satisfies Delivery);
  Atomics.add(delivered, 0, 1);
  Atomics.notify(delivered, 0);
});
