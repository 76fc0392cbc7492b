import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const ROOT = join(__dirname, "..", "..");
export const CLI = join(ROOT, "dist", "asl.js");

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })));

/** Writes files, given as `{ "in/a.asl": text or bytes }`, with the folders that they need. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A temporary folder holding `files`, removed when the test file ends. */
export function tempProject(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "asl-test-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

/** Runs the built CLI in `cwd`. */
export function asl(cwd, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Runs with `--format json`, and gives the status and each finding as "file:line code". */
export function findings(folder, args) {
  const { status, stdout } = asl(folder, [...args, "--format", "json"]);
  return { status, found: JSON.parse(stdout).map(({ file, line, code }) => `${file}:${line} ${code}`) };
}

export const read = (folder, path, encoding = "utf8") => readFileSync(join(folder, path), encoding);
