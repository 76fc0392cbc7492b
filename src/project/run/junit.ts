import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Diagnostic } from "../../source/diagnostic";
import { renderDiagnostic } from "../../source/render/diagnostic";
import { harmlessLines } from "../../source/render/harmless";
import { fileFault, UserFault } from "../files/fault";
import { displayPath, hasExtension } from "../files/paths";
import { statusOf } from "../files/read";
import { writeAtomically } from "../files/write";
import type { TestRun, TimedResult } from "./tests";

interface Group {
  readonly name: string;
  readonly results: readonly TimedResult[];
}

/** A user who forgets to name the report would otherwise lose the test file that follows the flag. */
export function checkReportPath(path: string): void {
  if (hasExtension(path, ".xml") || statusOf(path) === undefined) return;
  throw new UserFault(`will not write the report over ${displayPath(path)}: name an .xml file after --junit`);
}

export function writeJunit(path: string, run: TestRun): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw fileFault("write", path, error);
  }
  writeAtomically(path, junitXml(run));
}

/** The XML that CI servers read. A failed assertion is a failure; any other fault is an error. */
function junitXml({ files, projectErrors }: TestRun): string {
  const groups: Group[] = files.map(({ path, errors, results }) => ({
    name: displayPath(path),
    results: errors.length > 0 ? [compiling(errors)] : results,
  }));
  if (projectErrors.length > 0) groups.push({ name: "project", results: [compiling(projectErrors)] });
  const lines = groups.flatMap(({ name, results }) => [
    `  <testsuite name="${escaped(name)}" ${totals(results)}>`,
    ...results.flatMap((result) => testCase(result, name)),
    "  </testsuite>",
  ]);
  const all = totals(groups.flatMap(({ results }) => results));
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites ${all}>`, ...lines, "</testsuites>\n"].join(
    "\n",
  );
}

function compiling(diagnostics: readonly Diagnostic[]): TimedResult {
  return { name: "(compiling)", passed: false, diagnostics, output: [], seconds: 0 };
}

function firstError({ diagnostics }: TimedResult): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === "error");
}

function kindOf(result: TimedResult): "failure" | "error" | undefined {
  const error = firstError(result);
  return error && (error.code === "assertion-failed" ? "failure" : "error");
}

function totals(results: readonly TimedResult[]): string {
  const count = (kind: string): number => results.filter((result) => kindOf(result) === kind).length;
  const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
  return `tests="${results.length}" failures="${count("failure")}" errors="${count("error")}" time="${seconds.toFixed(3)}"`;
}

function testCase(result: TimedResult, file: string): string[] {
  const { name, seconds, diagnostics, output } = result;
  const [error, kind] = [firstError(result), kindOf(result)];
  const report = diagnostics.map((each) => renderDiagnostic(each, { showPath: displayPath })).join("\n");
  const printed = output.map(({ text }) => text).join("\n");
  return [
    `    <testcase name="${escaped(name)}" classname="${escaped(file)}" time="${seconds.toFixed(3)}">`,
    ...(error
      ? [
          `      <${kind} type="${error.code}" message="${escaped(error.message)}">${escaped(report)}</${kind}>`,
        ]
      : []),
    ...(printed === "" ? [] : [`      <system-out>${escaped(printed)}</system-out>`]),
    "    </testcase>",
  ];
}

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML cannot hold control characters or half a surrogate pair, however they are written. */
function escaped(text: string): string {
  return harmlessLines(text).replace(
    /[&<>"\uFFFE\uFFFF\p{Surrogate}]/gu,
    (character) => ENTITIES[character] ?? "\uFFFD",
  );
}
