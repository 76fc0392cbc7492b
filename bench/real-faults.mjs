// Measures how many faults that people really fixed are reported before their fix, and no longer after it.
//   node bench/real-faults.mjs CLONES            checks the commits that real-faults.json labels as knowable
//   node bench/real-faults.mjs CLONES --sample   draws that list's commits again, without their labels
// CLONES holds a clone of each repository of the list, named as on GitHub. `--asl FILE` runs another asl.js.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const HERE = dirname(fileURLToPath(import.meta.url));
const CODE = /\.(sqf|hpp|h|inc|ext|cpp|xml)$/i;
const TEXT = /\.(sqf|hpp|h|inc|ext|cpp|xml|sqm|fsm|sqs)$|\$PBOPREFIX\$|\.git(ignore|modules)$/i;
const MOST_FILES = 2;
const MOST_LINES = 6;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: "boolean" },
    asl: { type: "string", default: join(HERE, "..", "dist", "asl.js") },
  },
});
if (positionals.length !== 1) {
  console.error("usage: node bench/real-faults.mjs CLONES [--sample] [--asl FILE]");
  process.exit(2);
}
const list = JSON.parse(readFileSync(join(HERE, "real-faults.json"), "utf8"));

function git(repository, args, input) {
  const clone = join(positionals[0], repository.split("/")[1]);
  return execFileSync("git", ["-C", clone, ...args], { input, maxBuffer: 2 ** 30 });
}

/** Commits with "fix" in their subject that change a few lines of code, in an order that only the seed decides. */
function sample(repository, head) {
  const rank = (commit) => createHash("sha256").update(`${list.seed} ${commit}`).digest("hex");
  const fixes = String(git(repository, ["log", "--no-merges", "--format=%H %s", head]))
    .split("\n")
    .filter((line) => /\bfix/i.test(line))
    .map((line) => line.slice(0, 40))
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  const drawn = [];
  for (const commit of fixes) {
    if (drawn.length < list.perRepository && isSmall(repository, commit)) drawn.push(commit);
  }
  return drawn;
}

function isSmall(repository, commit) {
  const diff = (format) =>
    String(git(repository, ["diff-tree", "-r", "--no-commit-id", format, commit]))
      .trim()
      .split("\n");
  const changes = diff("--name-status");
  if (changes.length > MOST_FILES || !changes.every((line) => line.startsWith("M") && CODE.test(line)))
    return false;
  const counts = diff("--numstat").flatMap((line) => line.split("\t", 2).map(Number));
  return counts.reduce((sum, count) => sum + count) <= MOST_LINES;
}

/** Pictures, sounds and their like are left empty, since only their names matter. */
function writeTree(repository, commit, folder) {
  const entries = String(git(repository, ["ls-tree", "-r", "-z", commit]))
    .split("\0")
    .flatMap((row) => /^\d+ blob (?<id>\w+)\t(?<path>.*)$/.exec(row)?.groups ?? []);
  const ids = entries.filter(({ path }) => TEXT.test(path)).map(({ id }) => `${id}\n`);
  const blobs = git(repository, ["cat-file", "--batch"], ids.join(""));
  let at = 0;
  const nextBlob = () => {
    const start = blobs.indexOf("\n", at) + 1;
    const size = Number(blobs.toString("latin1", at, start).split(" ")[2]);
    at = Number.isNaN(size) ? start : start + size + 1;
    return Number.isNaN(size) ? "" : blobs.subarray(start, start + size);
  };
  for (const { path } of entries) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), TEXT.test(path) ? nextBlob() : "");
  }
}

/** The errors and warnings in one file, and the one hint that is about a fault, from a check of the whole repository. */
function findingsIn(repository, commit, file) {
  const folder = mkdtempSync(join(tmpdir(), "asl-faults-"));
  try {
    writeTree(repository, commit, folder);
    const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 };
    const { stdout } = spawnSync(
      process.execPath,
      [resolve(values.asl), "check", ".", "--format", "json"],
      options,
    );
    return JSON.parse(stdout).filter(
      (each) => each.file === file && (each.severity !== "hint" || each.code === "path-case"),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A finding on one of the fault's lines, of which the file has fewer after the fix. */
function findingOf({ repository, commit, file, lines }) {
  const before = findingsIn(repository, `${commit}~`, file);
  const atFault = before.filter(({ line }) => lines.includes(line));
  const after = atFault.length === 0 ? [] : findingsIn(repository, commit, file);
  const count = (all, { code, message }) =>
    all.filter((each) => each.code === code && each.message === message).length;
  return atFault.find((each) => count(after, each) < count(before, each));
}

if (values.sample) {
  for (const [repository, head] of Object.entries(list.heads))
    for (const commit of sample(repository, head)) console.log(repository, commit);
} else {
  const knowable = list.commits.filter((each) => each.knowable);
  const found = knowable.filter((fault) => {
    const finding = findingOf(fault);
    console.log(`${(finding?.code ?? "MISSED").padEnd(22)} ${fault.commit.slice(0, 8)} ${fault.fault}`);
    return finding !== undefined;
  });
  const share = Math.round((100 * found.length) / knowable.length);
  console.log(
    `${list.commits.length} commits, ${knowable.length} knowable, ${found.length} reported (${share}%)`,
  );
}
