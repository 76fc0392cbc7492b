import { basename, resolve } from "node:path";
import { displayPath } from "../../project/files/paths";
import { watchedFolders } from "../../project/run/extent";
import { checkReportPath, writeJunit } from "../../project/run/junit";
import { runTests, type TestedFile, type TestRun } from "../../project/run/tests";
import { findSettingsFile, type Settings } from "../../project/settings/settings";
import type { Diagnostic } from "../../source/diagnostic";
import { applyPolicy } from "../../source/policy";
import { counted } from "../../source/wording";
import { lineOf } from "../../sqf/run/engine/world";
import type { Flags } from "../flags";
import { printFault, printSummary } from "../output";
import { reportInOrder } from "../report/report";
import { ScriptOutput } from "../script-output";
import { settingsFor } from "../settings";

interface TestFlags extends Flags {
  readonly filter?: string;
  readonly watch?: boolean;
  readonly junit?: string;
  readonly seed?: number;
  readonly maxSteps?: number;
}

const SHOWN_LINES = 50;
const WATCHED_FILE = /\.(asl|sqf|hpp|h|inc|ext|cpp|json|xml|txt|csv)$/i;

/** Runs the tests in files and folders, or in the working folder. */
export async function test(operands: readonly string[], flags: TestFlags): Promise<number> {
  const paths = operands.length === 0 ? ["."] : operands;
  if (flags.junit !== undefined) checkReportPath(resolve(flags.junit));
  return flags.watch ? watch(paths, flags) : testOnce(paths, flags);
}

async function testOnce(paths: readonly string[], flags: TestFlags): Promise<number> {
  const known = new Map<string | undefined, Settings>();
  const settingsAt = (start: string): Settings => {
    const file = findSettingsFile(resolve(start));
    if (!known.has(file)) known.set(file, settingsFor(start, flags));
    return known.get(file)!;
  };
  const output = new ScriptOutput(flags.format);
  const run = runTests(paths, {
    ...flags,
    settingsFor: settingsAt,
    onFile(file) {
      if (flags.filter === undefined || file.errors.length + file.results.length > 0) printFile(file, output);
    },
  });
  const { diagnostics, severities, denyWarnings } = settingsAt(paths[0]);
  const found = applyPolicy([...run.projectErrors, ...run.files.flatMap(diagnosticsOf)], severities);
  const { status } = await reportInOrder([...diagnostics, ...found], flags.format, denyWarnings);
  const { summary, isEmpty } = summarize(run, flags.filter);
  printSummary(summary, flags.format);
  if (flags.junit !== undefined) writeJunit(resolve(flags.junit), run);
  return isEmpty ? 1 : status;
}

function printFile({ path, errors, results }: TestedFile, output: ScriptOutput): void {
  output.print(displayPath(path));
  if (errors.length > 0) output.print("FAIL  the file does not compile", "  ");
  else if (results.length === 0) output.print("no function here has a name that starts with test_", "  ");
  for (const { name, passed, output: lines } of results) {
    output.print(`${passed ? "ok  " : "FAIL"}  ${name}`, "  ");
    for (const line of lines.slice(0, SHOWN_LINES)) output.print(lineOf(line), "        | ");
    if (lines.length > SHOWN_LINES)
      output.print(`and ${counted(lines.length - SHOWN_LINES, "more line")}`, "        ");
  }
  output.flush();
}

function diagnosticsOf({ errors, results }: TestedFile): Diagnostic[] {
  const named = results.flatMap(({ name, diagnostics }) =>
    diagnostics.map((each) => ({ ...each, message: `${name}: ${each.message}` })),
  );
  return [...errors, ...named];
}

function summarize(
  { files, projectErrors }: TestRun,
  filter: string | undefined,
): { summary: string; isEmpty: boolean } {
  const results = files.flatMap((file) => file.results);
  const passed = results.filter((result) => result.passed).length;
  const broken = new Set(
    [...projectErrors, ...files.flatMap((file) => file.errors)].map(({ span }) => span.file.path),
  );
  if (results.length === 0 && broken.size === 0) {
    const reason =
      files.length === 0
        ? "a test file's name ends in .test.asl or .test.sqf"
        : filter === undefined
          ? "a test is a function at the top level whose name starts with test_"
          : `no test's name holds "${filter}"`;
    return { summary: `No tests found: ${reason}`, isEmpty: true };
  }
  const counts = [`${passed} passed`];
  if (passed < results.length) counts.push(`${results.length - passed} failed`);
  if (broken.size > 0) counts.push(`${counted(broken.size, "file")} did not compile`);
  return { summary: `Ran ${counted(results.length, "test")}: ${counts.join(", ")}`, isEmpty: false };
}

async function watch(paths: readonly string[], flags: TestFlags): Promise<number> {
  const { untilInterrupted, watchFiles } = await import("../../project/watch/watch-files");
  const folders = paths.flatMap((path) => watchedFolders(resolve(path), settingsFor(path, flags)));
  const report = flags.junit && basename(flags.junit);
  await watchFiles(
    {
      list: () => ({ folders, files: [] }),
      matters: (name) => name !== report && WATCHED_FILE.test(name),
      async run() {
        await testOnce(paths, flags).catch(printFault);
        printSummary("Watching for changes, Ctrl-C ends", flags.format);
      },
      onFault: printFault,
    },
    untilInterrupted(),
  );
  return 0;
}
