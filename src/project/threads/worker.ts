// A worker thread of a large build or check. See `threads.ts`.
import { parentPort, workerData } from "node:worker_threads";
import { DeclarationIndex } from "../compilation/declarations";
import { compileUnit } from "../compilation/unit";
import { readSource } from "../files/read";
import { createIncludeReader } from "../includes/reader";
import { checkScript } from "../index/hand-written";
import { make } from "../index/results";
import { readingBothFolders } from "../outputs/layout";
import { compileOptions } from "../settings/options";
import type { Assignment, Delivery, WorkerSetup } from "./threads";

/** The results in one message share their headers' texts. */
const MOST_IN_A_MESSAGE = 16;
const MOST_CHARACTERS_IN_A_MESSAGE = 100_000;

const { settings, layout }: WorkerSetup = workerData;
const options = compileOptions(settings, readingBothFolders(createIncludeReader(settings), layout));

parentPort?.on("message", ({ paths, declarations, next, results }: Assignment) => {
  const globals = new DeclarationIndex();
  globals.set("", declarations ?? []);
  const batch: Delivery[] = [];
  for (let index; (index = Atomics.add(next, 0, 1)) < paths.length;) {
    const source = readSource(paths[index], settings.encoding);
    const result = declarations
      ? compileUnit(source, options, globals.lookupFor(paths[index]))
      : make(source.file, options, checkScript);
    batch.push({ index, result });
    const size = batch.reduce((sum, each) => sum + each.result.file.text.length, 0);
    if (batch.length === MOST_IN_A_MESSAGE || size > MOST_CHARACTERS_IN_A_MESSAGE)
      results.postMessage(batch.splice(0));
  }
  results.postMessage(batch);
});
