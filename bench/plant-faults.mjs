// Measures the share of planted faults that `asl check` finds: node bench/plant-faults.mjs [--missed] PROJECT…
// It copies each project, plants one fault of one kind in each of up to 200 files, and checks the copy.
// A fault counts as found when its file has an error or a warning that it did not have before.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const CLI = fileURLToPath(new URL("../dist/asl.js", import.meta.url));
const TYPES = readFileSync(new URL("../types", import.meta.url), "utf8");
const FILES_PER_KIND = 200;
const COPIED = /(\.(sqf|hpp|h|inc|cpp|ext|json)|PBOPREFIX.*)$/i;

/** Strings, comments, conditional sections and directives, where a change may be no fault at all. */
const NOT_CODE = /"[^"]*"|'[^']*'|\/\/.*|\/\*[^]*?\*\/|^[ \t]*#if[^]*?#endif|^[ \t]*#(?:.*\\\r?\n)*.*/gm;
const OPERAND = String.raw`_\w+|player|true|false|\d+(?:\.\d+)?|"~*"|\[[^;\n]*\]`;
const SIMPLE_COMMAND = new RegExp(String.raw`(?<=^[ \t]*|= )(${OPERAND}) (\w+) (${OPERAND})(?=;)`, "gm");

/** Each kind gives the edits that would plant it, from a file's code and its full text. */
const KINDS = {
  "dropped `;`": (code) => matches(code, /;(?=\s*[^\s;}])/g, () => ""),
  "dropped bracket": (code) => matches(code, /[()[\]{}]/g, () => ""),
  "swapped operands": (code, text) =>
    matches(code, SIMPLE_COMMAND, ({ 0: all, 1: left, 2: command, 3: right, index }) => {
      if (!hasUnlikeSides(command)) return undefined;
      const end = index + all.length;
      return `${text.slice(end - right.length, end)} ${command} ${text.slice(index, index + left.length)}`;
    }),
  "misspelt local": (code) =>
    matches(code, /\b_(?!this\b)[a-z]\w{3,}\b(?!\s*=[^=])/gi, ([name]) => name.slice(0, -2) + name.at(-1)),
};

function matches(code, pattern, replace) {
  return [...code.matchAll(pattern)]
    .map((match) => ({ start: match.index, end: match.index + match[0].length, text: replace(match) }))
    .filter(({ text }) => text !== undefined);
}

/** Whether no type fits both sides of a binary command, so that a swap is surely a fault. */
function hasUnlikeSides(command) {
  const forms = [...TYPES.matchAll(new RegExp(`^b:(\\S+) ${command.toLowerCase()} (\\S+)`, "gm"))];
  const [lefts, rights] = [1, 2].map((side) => forms.flatMap((form) => form[side].split(",")));
  return (
    forms.length > 0 && ![...lefts, ...rights].includes("ANY") && !lefts.some((type) => rights.includes(type))
  );
}

/** The text with all that is not code blanked out. A string keeps its quotes. */
function codeOf(text) {
  return text.replace(NOT_CODE, (part) =>
    /^["']/.test(part) ? `"${"~".repeat(part.length - 2)}"` : part.replace(/[^\n]/g, " "),
  );
}

function seededRandom() {
  let state = 1;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

/** The errors and warnings of each file. */
function faultsIn(folder) {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 1 << 30 };
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [CLI, "check", ".", "--format", "json"],
    options,
  );
  if (status !== 0 && status !== 1) throw new Error(stderr);
  const byFile = new Map();
  for (const { file, line, code, severity, message } of JSON.parse(stdout)) {
    if (severity !== "hint") byFile.set(file, [...(byFile.get(file) ?? []), `${line} ${code} ${message}`]);
  }
  return byFile;
}

function measure(folder, files, before, editsFor, onMiss) {
  const random = seededRandom();
  const pool = [...files];
  const planted = [];
  while (pool.length > 0 && planted.length < FILES_PER_KIND) {
    const [file] = pool.splice(random(pool.length), 1);
    const text = readFileSync(join(folder, file), "latin1");
    const edits = editsFor(codeOf(text), text);
    if (edits.length === 0) continue;
    const edit = edits[random(edits.length)];
    const faulty = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    writeFileSync(join(folder, file), faulty, "latin1");
    planted.push({
      file,
      text,
      line: faulty
        .slice(faulty.lastIndexOf("\n", edit.start - 1) + 1)
        .split("\n", 2)
        .join(" "),
    });
  }
  const after = faultsIn(folder);
  for (const { file, text } of planted) writeFileSync(join(folder, file), text, "latin1");
  const missed = planted.filter(({ file }) =>
    (after.get(file) ?? []).every((fault) => before.get(file)?.includes(fault)),
  );
  missed.forEach(onMiss);
  const found = planted.length - missed.length;
  return `${found}/${planted.length} (${Math.round((100 * found) / Math.max(1, planted.length))}%)`;
}

const { values, positionals } = parseArgs({
  options: { missed: { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error("usage: node bench/plant-faults.mjs [--missed] PROJECT…");
  process.exit(2);
}
console.log(`| Project | ${Object.keys(KINDS).join(" | ")} |`);
for (const project of positionals) {
  const folder = mkdtempSync(join(tmpdir(), "asl-plant-"));
  try {
    const filter = (path) => COPIED.test(path) || (basename(path) !== ".git" && statSync(path).isDirectory());
    cpSync(project, folder, { recursive: true, filter });
    const all = readdirSync(folder, { recursive: true }).map((path) => path.replaceAll("\\", "/"));
    const files = all.filter((path) => /\.sqf$/i.test(path)).sort();
    const before = faultsIn(folder);
    const shares = Object.entries(KINDS).map(([kind, editsFor]) =>
      measure(folder, files, before, editsFor, ({ file, line }) => {
        if (values.missed) console.error(`missed ${kind} in ${file}: ${line.replace(/\s+/g, " ")}`);
      }),
    );
    console.log(`| ${basename(resolve(project))} | ${shares.join(" | ")} |`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
