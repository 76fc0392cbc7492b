import type { Diagnostic, Severity } from "./diagnostic";
import type { SourceFile } from "./file";
import { lineAt } from "./lines";

/** The user's choice of severity, by diagnostic code. */
export type Severities = Readonly<Record<string, Severity | "off">>;

const IGNORE_COMMENT = /\/\/\s*asl-ignore\s+([\w\s,-]+)/;
const IGNORE_FILE_LINE = /^[ \t]*\/\/[ \t]*asl-ignore-file[ \t]+([\w \t,-]+)/gm;

/** One comment, or several that stand alone on lines in a row. */
interface Ignore {
  readonly standsAlone: boolean;
  readonly codes: Set<string>;
}

/** By line. */
const knownIgnores = new WeakMap<SourceFile, Map<number, Ignore>>();

const knownFileIgnores = new WeakMap<SourceFile, ReadonlySet<string>>();

/**
 * Applies the user's severities, `// asl-ignore CODE` and `// asl-ignore-file CODE`.
 * @param includer a file whose `asl-ignore-file` holds in the files that it includes too
 */
export function applyPolicy(
  diagnostics: readonly Diagnostic[],
  severities: Severities = {},
  includer?: SourceFile,
): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.blocking) return [diagnostic];
    const severity = severities[diagnostic.code] ?? diagnostic.severity;
    if (severity === "off" || isIgnored(diagnostic)) return [];
    if ([diagnostic.span.file, includer].some((file) => file && ignoredIn(file).has(diagnostic.code)))
      return [];
    const isRaised = diagnostic.advisory && severities[diagnostic.code] === "error";
    return [isRaised ? { ...diagnostic, severity, advisory: false } : { ...diagnostic, severity }];
  });
}

function ignoredIn(file: SourceFile): ReadonlySet<string> {
  let codes = knownFileIgnores.get(file);
  if (codes === undefined) {
    const lines = file.text.includes("asl-ignore-file") ? [...file.text.matchAll(IGNORE_FILE_LINE)] : [];
    knownFileIgnores.set(file, (codes = new Set(lines.flatMap((line) => line[1].split(/[\s,]+/)))));
  }
  return codes;
}

function isIgnored({ span: { file, start }, code }: Diagnostic): boolean {
  let ignores = knownIgnores.get(file);
  if (ignores === undefined) knownIgnores.set(file, (ignores = ignoresIn(file)));
  if (ignores.size === 0) return false;
  const line = lineAt(file, start);
  if (ignores.get(line)?.codes.has(code)) return true;
  const above = ignores.get(line - 1);
  return above !== undefined && above.standsAlone && above.codes.has(code);
}

function ignoresIn(file: SourceFile): Map<number, Ignore> {
  const ignores = new Map<number, Ignore>();
  if (!file.text.includes("asl-ignore")) return ignores;
  file.text.split("\n").forEach((text, index) => {
    const comment = text.includes("asl-ignore") && IGNORE_COMMENT.exec(text.replace(/"[^"]*"/g, ""));
    if (!comment) return;
    const standsAlone = text.trimStart().startsWith("//");
    const above = ignores.get(index);
    const ignore = standsAlone && above?.standsAlone ? above : { standsAlone, codes: new Set<string>() };
    for (const code of comment[1].split(/[\s,]+/)) ignore.codes.add(code);
    ignores.set(index + 1, ignore);
  });
  return ignores;
}
