// A worker thread of a large build. See `build/threads.ts`.
import { parentPort, workerData } from "node:worker_threads";
import type { Assignment, Delivery, WorkerSetup } from "./threads";
import { DeclarationIndex } from "../compilation/declarations";
import { compileUnit } from "../compilation/unit";
import { createIncludeReader } from "../includes/reader";
import { readingBothFolders } from "../outputs/layout";
import { readSource } from "../files/read";
import { compileOptions } from "../settings/options";

const { settings, layout }: WorkerSetup = workerData;
const options = compileOptions(settings, readingBothFolders(createIncludeReader(settings), layout));

parentPort?.on("message", ({ paths, declarations, next, results }: Assignment) => {
  const globals = new DeclarationIndex();
  globals.set("", declarations);
  for (let index; (index = Atomics.add(next, 0, 1)) < paths.length;) {
    const unit = compileUnit(
      readSource(paths[index], settings.encoding),
      options,
      globals.lookupFor(paths[index]),
    );
    results.postMessage({ index, unit } satisfies Delivery);
  }
});
