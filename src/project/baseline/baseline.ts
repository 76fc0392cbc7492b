import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";
import { lineAt, lineStarts } from "../../source/lines";
import { foldedPath, isWithin } from "../files/paths";
import { statusOf } from "../files/read";
import { readBaseline, writeBaseline, type Entry } from "./stored";

/** Characters of code that an entry keeps, white space aside. */
const LONGEST_MARK = 40;
const LONGEST_LINE = 120;

export interface Sifted {
  readonly fresh: readonly Diagnostic[];
  readonly known: number;
  /** Entries for the checked paths that match nothing any more. */
  readonly gone: number;
}

/** Records the findings in `checked`. What an earlier baseline at `path` says of other files stays. */
export function recordBaseline(
  path: string,
  diagnostics: readonly Diagnostic[],
  checked: readonly string[],
): void {
  const entries = diagnostics.map((each) => entryOf(each, path));
  // A header is reported on wherever it lies.
  const files = new Set(entries.map(({ file }) => file));
  const earlier = statusOf(path)?.size ? readBaseline(path) : [];
  const kept = earlier.filter((entry) => !files.has(entry.file) && !liesIn(checked, entry, path));
  writeBaseline(path, [...kept, ...entries]);
}

/** Parts the findings that the baseline at `path` lists from the new ones. Each entry excuses one. */
export function siftByBaseline(
  path: string,
  diagnostics: readonly Diagnostic[],
  checked: readonly string[],
): Sifted {
  const unused = new Map<string, Entry[]>();
  for (const entry of readBaseline(path)) addTo(unused, keyOf(entry), entry);
  const fresh = diagnostics.filter((each) => unused.get(keyOf(entryOf(each, path)))?.pop() === undefined);
  const gone = [...unused.values()].flat().filter((entry) => liesIn(checked, entry, path));
  return { fresh, known: diagnostics.length - fresh.length, gone: gone.length };
}

function liesIn(paths: readonly string[], { file }: Entry, baseline: string): boolean {
  return paths.some((path) => isWithin(resolve(path), resolve(dirname(baseline), file)));
}

function entryOf({ code, span: { file, start, end } }: Diagnostic, baseline: string): Entry {
  const line = lineAt(file, start);
  const lineEnd = lineStarts(file).at(line) ?? file.text.length;
  return {
    file: isAbsolute(file.path) ? relative(dirname(baseline), file.path).replaceAll("\\", "/") : file.path,
    code,
    at: shortened(file.text.slice(start, Math.min(end, lineEnd)), LONGEST_MARK),
    in: shortened(file.text.slice(lineStarts(file)[line - 1], lineEnd), LONGEST_LINE),
  };
}

/** Cuts at the same character however the code is spaced, and whether or not `--fix` has added `private`. */
function shortened(code: string, length: number): string {
  const kept = new RegExp(`^(?:\\s*\\S){0,${length}}`, "u").exec(code.replace(/\bprivate\s+(?=_)/gi, ""))![0];
  return kept.trim().replace(/\s+/g, " ");
}

/** Spacing and letter case do not count, so that indenting a line does not make its findings new. */
function keyOf({ file, code, at, in: line }: Entry): string {
  const plain = (text: string): string => text.toLowerCase().replace(/\s/g, "");
  // A missing header is told of once, in whichever file comes first.
  if (code === "missing-header") return `${code} ${plain(line)}`;
  return [foldedPath(file), code, plain(at), plain(line)].join("\0");
}
