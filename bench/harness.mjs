import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeMission } from "./mission.mjs";

export const CLI = fileURLToPath(new URL("../dist/asl.js", import.meta.url));
const PEAK_MEMORY_HOOK = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));
const GNU_TIME = "/usr/bin/time";

/**
 * @typedef {object} Command
 * @property {string} [name] of a peer
 * @property {string[]} argv
 * @property {string} [cwd]
 * @property {() => void} [before] runs before each start, and is not timed
 * @property {() => void} [after] throws if the work was not done, and is not timed
 * @property {boolean} [mayFail] a checker's status says only that it found something
 */

/** What a workload is given: a scratch folder, the peers' paths, and ways to add a row to the table. */
export class Bench {
  constructor(folder, peers, runs) {
    Object.assign(this, { folder, peers, runs });
    printRow(["Work", "Time", "Peak memory", "Peer", "Its time", "Its memory", "Ratio", "Target"]);
    printRow(Array(8).fill("---"));
  }

  /** @returns {Command} */
  asl(...args) {
    return { argv: [process.execPath, CLI, ...args] };
  }

  /** @returns {Command | undefined} */
  release(...args) {
    return this.peers.release && { name: "release", argv: [process.execPath, this.peers.release, ...args] };
  }

  emptyCache() {
    rmSync(process.env.ASL_CACHE_DIR, { recursive: true, force: true });
  }

  /** Writes a mission of files of about 10 KB, and gives their paths. */
  mission(folder, files) {
    if (this.peers.generator === undefined) return writeMission(folder, files);
    this.start({ argv: [process.execPath, this.peers.generator, folder, String(files)] });
    return readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith(".asl"))
      .sort()
      .map((path) => join(folder, path));
  }

  /** Times whole processes, ours and the peer's in turn, and prints the medians. `peer` may be absent. */
  compare({ work, ours, peer, target, runs = this.runs }) {
    const commands = peer === undefined ? [ours] : [ours, peer];
    // Measuring memory slows a process, so that run is not timed. It also fills the disk cache.
    const memory = commands.map((command) => this.peakMemory(command));
    const rounds = Array.from({ length: runs }, () => commands.map((command) => this.start(command)));
    const [time, peerTime] = commands.map((_, index) => median(rounds.map((round) => round[index])));
    const comparison = peer && [peer.name, duration(peerTime), memory[1], `${(time / peerTime).toFixed(2)}×`];
    printRow([work, duration(time), memory[0], ...(comparison ?? ["", "", "", ""]), target]);
  }

  /** Prints the median of times in milliseconds that a workload took itself. */
  latency({ work, samples, target }) {
    printRow([work, duration(median(samples)), "", "", "", "", "", target]);
  }

  /** Gives the time in milliseconds. */
  start({ argv: [program, ...args], cwd = this.folder, before, after, mayFail }, env = process.env) {
    before?.();
    const begun = performance.now();
    const { status, error, stderr } = spawnSync(program, args, { cwd, env, maxBuffer: 2 ** 30 });
    const time = performance.now() - begun;
    if (error || status === null || (status !== 0 && !mayFail)) {
      throw new Error(
        `${[program, ...args].join(" ")} failed: ${error?.message ?? stderr.subarray(0, 2000)}`,
      );
    }
    after?.();
    return time;
  }

  /** Node reports its own. For another program it takes GNU time, so it is known only on Linux. */
  peakMemory(command) {
    const report = join(this.folder, "peak-kilobytes");
    const [program, ...args] = command.argv;
    if (program === process.execPath) {
      const argv = [program, "--require", PEAK_MEMORY_HOOK, ...args];
      this.start({ ...command, argv }, { ...process.env, PEAK_MEMORY_REPORT: report });
    } else if (process.platform === "linux" && existsSync(GNU_TIME)) {
      this.start({ ...command, argv: [GNU_TIME, "--quiet", "-f", "%M", "-o", report, ...command.argv] });
    } else {
      this.start(command);
      return "";
    }
    return `${Math.round(Number(readFileSync(report, "utf8")) / 1024)} MB`;
  }
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function duration(milliseconds) {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(2)} s`;
}

function printRow(cells) {
  const widths = [44, 8, 11, 14, 8, 10, 6, 20];
  console.log(`| ${cells.map((cell, index) => cell.padEnd(widths[index])).join(" | ")} |`);
}
