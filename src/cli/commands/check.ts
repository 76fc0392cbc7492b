import { checkPaths } from "../../project/check/check-paths";
import { refuseOtherFormat } from "../../project/files/find";
import { readStandardInput } from "../../project/files/read";
import { counted } from "../../source/wording";
import type { Flags } from "../flags";
import { printSummary } from "../output";
import { Progress } from "../progress";
import { report } from "../report/report";
import { hintFilter } from "../report/tally";
import { settingsFor } from "../settings";
import { tuneForManyFiles } from "../tuning";

/** Analyzes files and folders, or the working folder, and writes nothing. */
export async function check(operands: readonly string[], flags: Flags): Promise<number> {
  tuneForManyFiles(false);
  const paths = operands.length === 0 ? ["."] : operands.filter((operand) => operand !== "-");
  for (const path of paths) refuseOtherFormat("check", path);
  const settings = settingsFor(paths.at(0) ?? ".", flags);
  const piped = operands.includes("-") ? readStandardInput(settings.encoding) : undefined;
  const progress = new Progress("checking");
  const { diagnostics, fileCount } = await checkPaths(
    paths,
    settings,
    piped,
    process.stderr.isTTY ? progress.show : undefined,
  ).finally(() => progress.clear());
  const { status, counts, commonest } = await report(
    [...settings.diagnostics, ...diagnostics],
    flags.format,
    settings.denyWarnings,
    hintFilter(operands, flags.hints),
  );
  printSummary(
    `Checked ${counted(fileCount, "file")}: ${counts.join(", ") || "no problems"}${commonest}`,
    flags.format,
  );
  return status;
}
