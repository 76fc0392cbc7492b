import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CLI } from "../harness.mjs";

const PATIENCE_MILLISECONDS = 60_000;

export default async function watch(bench) {
  const [input, output] = ["watched", "watched-out"].map((name) => join(bench.folder, name));
  const sources = bench.mission(input, 300);
  const watcher = spawn(process.execPath, [CLI, "-r", "-w", input, output], {
    cwd: bench.folder,
    stdio: "ignore",
  });
  const ended = once(watcher, "exit");
  const outputOf = (source) => output + source.slice(input.length).replace(/asl$/, "sqf");
  try {
    await until(() => sources.every((source) => existsSync(outputOf(source))));
    const samples = [];
    for (let save = 0; save < bench.runs * 5; save++) {
      await sleep(250);
      const source = sources[(save * 37) % sources.length];
      const text = `${readFileSync(source, "utf8")}diag_log("save ${save}");\n`;
      const saved = performance.now();
      writeFileSync(source, text);
      await until(() => readFileSync(outputOf(source), "utf8").includes(`"save ${save}"`));
      samples.push(performance.now() - saved);
    }
    bench.latency({ work: "watch 300 files: save to output", samples, target: "30 ms" });
  } finally {
    watcher.kill();
    await ended;
  }
}

async function until(holds) {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  while (!holds()) {
    if (performance.now() > deadline) throw new Error("the watcher wrote no output");
    await sleep(1);
  }
}
