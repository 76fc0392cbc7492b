// A build makes up for a worker that fails, so only a test of the worker alone can show that it works.
import { once } from "node:events";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { compileUnit } from "../../src/project/compilation/unit";
import { createIncludeReader } from "../../src/project/includes/reader";
import { readSource } from "../../src/project/files/read";
import { compileOptions } from "../../src/project/settings/options";
import { loadSettings } from "../../src/project/settings/settings";
import { ROOT, tempProject } from "../support/cli";

test("the bundled worker delivers what the main thread would compile", async () => {
  const folder = tempProject({
    "a.asl": '#include "m.hpp"\nfunc T_fnc_a(_n: Scalar) { _b = _n; return T_fnc_b(ONE); }',
    "m.hpp": "#define ONE 1\n",
  });
  const path = join(folder, "a.asl");
  const settings = loadSettings(folder, { pretty: true, functions: true }, folder);
  const workerData = { settings, layout: { input: folder, output: folder } };
  const worker = new Worker(join(ROOT, "dist", "worker.js"), { workerData });
  const { port1, port2: results } = new MessageChannel();
  const next = new Int32Array(new SharedArrayBuffer(4));
  worker.postMessage({ paths: [path], declarations: [], next, results }, [results]);
  const [[{ result: unit }]] = await once(port1, "message");
  port1.close();
  await worker.terminate();

  const expected = compileUnit(readSource(path), compileOptions(settings, createIncludeReader()), () => []);
  expect(expected.functions).toHaveLength(1);
  expect(JSON.stringify(unit)).toBe(JSON.stringify(expected));
});
