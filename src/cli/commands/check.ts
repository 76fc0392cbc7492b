import { resolve } from "node:path";
import { kindOfName } from "../../config/kinds";
import { recordBaseline, siftByBaseline, type Sifted } from "../../project/baseline/baseline";
import { checkPaths } from "../../project/check/check-paths";
import { UserFault } from "../../project/files/fault";
import { refuseOtherFormat } from "../../project/files/find";
import { displayPath } from "../../project/files/paths";
import { readStandardInput } from "../../project/files/read";
import type { Settings } from "../../project/settings/settings";
import type { DecodedSource } from "../../source/decode";
import { inSourceOrder, type Diagnostic } from "../../source/diagnostic";
import { counted } from "../../source/wording";
import type { Flags } from "../flags";
import { printFault, printSummary } from "../output";
import { Progress } from "../progress";
import { report } from "../report/report";
import { hintFilter } from "../report/tally";
import { settingsFor } from "../settings";
import { tuneForManyFiles, tuneForThreads } from "../tuning";

interface CheckFlags extends Omit<Flags, "baseline"> {
  readonly fix?: boolean;
  readonly writeBaseline?: string;
  /** False after `--no-baseline`. */
  readonly baseline?: string | false;
}

interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  readonly fileCount: number;
}

/** Analyzes files and folders, or the working folder. It writes only what `--fix` and `--write-baseline` ask for. */
export async function check(operands: readonly string[], flags: CheckFlags): Promise<number> {
  tuneForManyFiles(false);
  const paths = operands.length === 0 ? ["."] : operands.filter((operand) => operand !== "-");
  for (const path of paths)
    if (!kindOfName(path) && !/\.(ext|cpp)$/i.test(path)) refuseOtherFormat("check", path);
  if (flags.fix && operands.includes("-"))
    throw new UserFault("`--fix` changes files, so it cannot read standard input");
  const settings = settingsFor(paths.at(0) ?? ".", { ...flags, baseline: flags.baseline || undefined });
  const piped = operands.includes("-") ? readStandardInput(settings.encoding) : undefined;
  let checked = await checkWithProgress(paths, settings, piped);
  const fixed = flags.fix
    ? (await import("../../project/fix/fix-paths")).fixPaths(paths, checked.diagnostics, settings)
    : [];
  if (fixed.length > 0) checked = await checkWithProgress(paths, settings);

  const written = flags.writeBaseline === undefined ? undefined : resolve(flags.writeBaseline);
  if (written !== undefined) recordBaseline(written, checked.diagnostics, paths);
  const baseline = written ?? (flags.baseline === false ? undefined : settings.baseline);
  const sifted = baseline === undefined ? undefined : siftByBaseline(baseline, checked.diagnostics, paths);
  const { status, counts, commonest } = await report(
    sifted?.fresh ?? checked.diagnostics,
    flags.format,
    settings.denyWarnings,
    hintFilter(operands, flags.hints),
  );
  const faults = fixed.flatMap(({ fault }) => fault ?? []);
  faults.forEach(printFault);
  if (flags.fix) {
    const { describeFixes } = await import("../report/fixes");
    for (const line of describeFixes(fixed, checked.diagnostics)) printSummary(line, flags.format);
  }
  const found = counts.join(", ") || (sifted ? "no new problems" : "no problems");
  const outcome = written
    ? `recorded ${counted(checked.diagnostics.length, "finding")} in ${displayPath(written)}`
    : found + commonest + aboutBaseline(sifted);
  printSummary(`Checked ${counted(checked.fileCount, "file")}: ${outcome}`, flags.format);
  return faults.length > 0 ? 2 : status;
}

async function checkWithProgress(
  paths: readonly string[],
  settings: Settings,
  piped?: DecodedSource,
): Promise<Checked> {
  const progress = new Progress("checking");
  const onProgress = process.stderr.isTTY ? progress.show : undefined;
  const { diagnostics, fileCount } = await checkPaths(paths, settings, piped, {
    onProgress,
    onThreads: tuneForThreads,
  }).finally(() => progress.clear());
  return { diagnostics: inSourceOrder([...settings.diagnostics, ...diagnostics]), fileCount };
}

function aboutBaseline(sifted: Sifted | undefined): string {
  if (sifted === undefined) return "";
  const gone = sifted.gone > 0 ? `, and ${sifted.gone} more there that \`--write-baseline\` would drop` : "";
  return `; ${sifted.known} known from the baseline${gone}`;
}
