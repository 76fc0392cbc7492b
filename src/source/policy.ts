import type { Diagnostic, Severity } from "./diagnostic";
import type { SourceFile } from "./file";
import { lineAt } from "./lines";

/** The user's choice of severity, by diagnostic code. */
export type Severities = Readonly<Record<string, Severity | "off">>;

const IGNORE_COMMENT = /\/\/\s*asl-ignore\s+([\w\s,-]+)/;

/** One comment, or several that stand alone on lines in a row. */
interface Ignore {
  readonly standsAlone: boolean;
  readonly codes: Set<string>;
}

/** By line. */
const knownIgnores = new WeakMap<SourceFile, Map<number, Ignore>>();

/** Applies the user's severities and `// asl-ignore CODE` comments. */
export function applyPolicy(diagnostics: readonly Diagnostic[], severities: Severities = {}): Diagnostic[] {
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.blocking) return [diagnostic];
    const severity = severities[diagnostic.code] ?? diagnostic.severity;
    if (severity === "off" || isIgnored(diagnostic)) return [];
    const isRaised = diagnostic.advisory && severities[diagnostic.code] === "error";
    return [isRaised ? { ...diagnostic, severity, advisory: false } : { ...diagnostic, severity }];
  });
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
