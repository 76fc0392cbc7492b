// A build makes up for a worker that fails, so only a test of the worker alone can show that it works.
import { once } from "node:events";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { readUnitBack } from "../../src/project/compilation/second-half";
import { draftUnit } from "../../src/project/compilation/unit";
import { readSource } from "../../src/project/files/read";
import { createIncludeReader } from "../../src/project/includes/reader";
import { checkScript } from "../../src/project/index/check-script";
import { make } from "../../src/project/index/results";
import { compileOptions } from "../../src/project/settings/options";
import { loadSettings } from "../../src/project/settings/settings";
import { asl, findings, read, ROOT, tempProject } from "../support/cli";

test("the bundled worker delivers what the main thread would find", async () => {
  const folder = tempProject({
    "a.asl": '#include "m.hpp"\nfunc T_fnc_a(_n: Scalar) { _b = _n; return T_fnc_b(ONE); }',
    "b.sqf": '#include "m.hpp"\nhint ONE;',
    "m.hpp": "#define ONE 1\n",
  });
  const settings = loadSettings(folder, { pretty: true, functions: true }, folder);
  const options = compileOptions(settings, createIncludeReader());
  const { unread } = draftUnit(readSource(join(folder, "a.asl")), options, () => []);
  const { file } = readSource(join(folder, "b.sqf"));
  const flag = () => new Int32Array(new SharedArrayBuffer(4));
  const { port1, port2: port } = new MessageChannel();
  const workerData = { settings, layout: {}, port, delivered: flag() };
  const worker = new Worker(join(ROOT, "dist", "worker.js"), { workerData, transferList: [port] });
  port1.postMessage({ id: 7, jobs: [unread, { file }], claim: flag() });
  const [{ id, results }] = await once(port1, "message");
  port1.close();
  await worker.terminate();

  const expected = [readUnitBack(unread, options), make(file, options, checkScript)];
  expect(expected.map(({ result }) => result.diagnostics[0].code)).toEqual(["not-private", "operand-type"]);
  results.forEach((each, index) => Object.assign(each.file, expected[index].file));
  expect([id, JSON.stringify(results)]).toEqual([7, JSON.stringify(expected)]);
});

test("a project large enough for threads gets each file's findings and output", () => {
  const numbers = Array.from({ length: 90 }, (_, index) => index);
  const padding = `/*${"x".repeat(50_000)}*/\n`;
  const files = numbers.flatMap((n) => [
    [
      `in/a${n}.asl`,
      `${padding}func T_fnc_${n}(_n: Scalar) { return _n; }\n_late = T_fnc_${89 - n}(1); hint(str(_late));`,
    ],
    [`in/s${n}.sqf`, `${padding}hint ${n};`],
  ]);
  const folder = tempProject(Object.fromEntries(files));
  const expected = numbers
    .flatMap((n) => [`in/a${n}.asl:3 not-private`, `in/s${n}.sqf:2 operand-type`])
    .sort();
  // The second run reads what the first has cached.
  for (let run = 0; run < 2; run++) expect(findings(folder, ["check", "in"]).found.sort()).toEqual(expected);
  expect(asl(folder, ["in", "out"]).status).toBe(0);
  expect(read(folder, "out/a5.sqf")).toContain("[1] call T_fnc_84");
});
