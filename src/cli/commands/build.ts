import type { Command } from "commander";
import { Builder, type BuildResult } from "../../project/build/builder";
import { explainNoSources } from "../../project/build/inputs";
import { targetOf } from "../../project/build/target";
import { UserFault } from "../../project/files/fault";
import { displayPath } from "../../project/files/paths";
import { statusOf } from "../../project/files/read";
import type { Job } from "../../project/watch/watch-build";
import { counted, didYouMean, nearNames } from "../../source/wording";
import type { Flags } from "../flags";
import { printFault, printNotice, printOnlyLine, printSummary } from "../output";
import { Progress } from "../progress";
import { report } from "../report/report";
import { hintFilter } from "../report/tally";
import { settingsFor } from "../settings";
import { BEFORE_CODE_CACHE } from "../code-cache";
import { compileSample } from "../sample";
import { tuneForManyFiles, tuneForThreads } from "../tuning";

/** In characters of source. */
const TUNING_PAYS_FROM = 200_000;
const SHORT_RUN_BELOW = 6_000_000;

interface BuildFlags extends Flags {
  readonly watch?: boolean;
}

/** What other tools call the same job. */
const SYNONYMS = new Map([
  ["compile", "build"],
  ["watch", "-w"],
  ["lint", "check"],
  ["format", "fmt"],
  ["new", "init"],
  ["version", "-v"],
  ["/?", "--help"],
]);

export async function build(
  input: string | undefined,
  output: string | undefined,
  flags: BuildFlags,
  command: Command,
): Promise<number> {
  if (input !== undefined && statusOf(input) === undefined) refuseMistypedCommand(input, command);
  const loadJob = (): Job => {
    const settings = settingsFor(input ?? ".", flags);
    return { settings, target: targetOf(settings, input, output) };
  };
  const job = loadJob();
  process.once(BEFORE_CODE_CACHE, compileSample);
  if (flags.watch) return watch(job, loadJob, flags);
  const progress = new Progress();
  const builder = new Builder(job.settings, job.target, {
    onStart: tuneFor,
    onThreads: tuneForThreads,
    onProgress: progress.show,
  });
  const result = progress.during(() => builder.build());
  const { status, outcome } = await reportBuild(result, job, flags);
  builder.saveCache();
  const summary = `${outcome} (${duration(process.uptime() * 1000)})`;
  if ((flags.format ?? "text") === "text") printOnlyLine(summary);
  else printSummary(summary, flags.format);
  return status;
}

/** Any first operand that is no subcommand is taken for the input, and so is a slip for one. */
function refuseMistypedCommand(operand: string, { parent }: Command): void {
  const synonym = SYNONYMS.get(operand.toLowerCase());
  const names = parent?.commands.map((each) => each.name()) ?? [];
  const meant = didYouMean((synonym ? [synonym] : nearNames(operand, names)).map((name) => `asl ${name}`));
  if (meant !== undefined) throw new UserFault(`\`${operand}\` is no command, file or folder; ${meant}`);
}

function tuneFor(size: number): void {
  if (size >= TUNING_PAYS_FROM) tuneForManyFiles(size < SHORT_RUN_BELOW);
}

async function watch(first: Job, loadJob: () => Job, flags: Flags): Promise<number> {
  const { untilInterrupted } = await import("../../project/watch/watch-files");
  const { watchBuild } = await import("../../project/watch/watch-build");
  const progress = new Progress();
  let advice = "; watching for changes, Ctrl-C ends";
  const onBuilt = async (result: BuildResult, job: Job, milliseconds: number): Promise<void> => {
    progress.clear();
    const { outcome } = await reportBuild(result, job, flags);
    const clock = new Date().toTimeString().slice(0, "hh:mm:ss".length);
    printSummary(`[${clock}] ${outcome} (${duration(milliseconds)})${advice}`, flags.format);
    advice = "";
  };
  const onFault = (error: unknown): void => {
    progress.clear();
    printFault(error);
  };
  await watchBuild(first, { loadJob, onBuilt, onFault, onProgress: progress.show }, untilInterrupted());
  return 0;
}

async function reportBuild(
  result: BuildResult,
  { settings, target }: Job,
  flags: Flags,
): Promise<{ status: number; outcome: string }> {
  const { sources, built, written, headers, removed } = result;
  const { status, counts, commonest } = await report(
    [...result.diagnostics, ...result.displaced],
    flags.format,
    settings.denyWarnings,
    hintFilter([target.part], flags.hints),
  );
  if (sources === 0) {
    const reason = explainNoSources(target, settings);
    printNotice(`warning: no .asl files found in ${displayPath(target.part)}${reason ? `; ${reason}` : ""}`);
  }
  const files = built === sources ? counted(sources, "file") : `${built} of ${counted(sources, "file")}`;
  const changes = [
    `${written} written${built < sources ? whichOf(written, headers) : ""}`,
    ...(removed > 0 ? [`${removed} removed`] : []),
    ...counts,
  ];
  return {
    status: sources === 0 && settings.denyWarnings ? 1 : status,
    outcome: `built ${files}: ${changes.join(", ")}${commonest}`,
  };
}

/** A header is written even when no source could be built, which would be a puzzle without a word. */
function whichOf(written: number, headers: number): string {
  if (headers === 0) return "";
  return written === 1 ? " (a header)" : ` (${counted(headers, "header")})`;
}

function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
