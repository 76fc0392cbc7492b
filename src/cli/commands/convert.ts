import { dirname, resolve } from "node:path";
import { convertSource } from "../../convert/convert";
import type { Request } from "../../project/convert/candidates";
import { convertPaths } from "../../project/convert/convert-paths";
import { saveConverted } from "../../project/convert/save";
import { UserFault } from "../../project/files/fault";
import { namesFolder } from "../../project/files/find";
import { displayPath, hasExtension, isWithin } from "../../project/files/paths";
import { isFile, readStandardInput } from "../../project/files/read";
import { createIncludeReader } from "../../project/includes/reader";
import { compileOptions } from "../../project/settings/options";
import type { Settings } from "../../project/settings/settings";
import { hasErrors } from "../../source/diagnostic";
import { counted } from "../../source/wording";
import type { Flags } from "../flags";
import { printNotice, printSummary } from "../output";
import { Progress } from "../progress";
import { report } from "../report/report";
import { settingsFor } from "../settings";
import { tuneForManyFiles, tuneForThreads } from "../tuning";

interface ConvertFlags extends Flags {
  readonly recursive?: boolean;
  readonly force?: boolean;
}

/** Writes ASL for SQF. It changes no `.sqf`. */
export async function convert(
  input: string,
  output: string | undefined,
  flags: ConvertFlags,
): Promise<number> {
  if (input === "-") return convertPiped(output, flags);
  tuneForManyFiles(false);
  const request = requestOf(input, output, flags);
  const settings = settingsFor(input, flags);
  const progress = new Progress("converting");
  const project = await convertPaths(request, settings, {
    onProgress: progress.show,
    onThreads: tuneForThreads,
  }).finally(() => progress.clear());
  const { converted, left } = project;
  if (converted.length + left.length === 0) {
    const advice = request.recursive ? "" : "; -r includes its subfolders";
    throw new UserFault(`there is no hand-written .sqf file in ${displayPath(request.part)}${advice}`);
  }
  const headers = saveConverted(request, project);
  const errors = left.flatMap((each) => each.errors ?? []);
  await report([...errors, ...converted.flatMap(({ source }) => source.diagnostics)], flags.format);
  for (const { path, reason } of left) printSummary(`left ${displayPath(path)}: ${reason}`, flags.format);
  if (converted.length > 0) warnIfNotBuilt(request.output, settings);
  const inBackticks = converted.reduce((sum, each) => sum + each.statementsInBackticks, 0);
  const isElsewhere = request.input !== request.output;
  const counts = [
    `${left.length} left as SQF${isElsewhere && left.length > 0 ? ` in ${displayPath(request.input)}, for you to copy` : ""}`,
    `${counted(inBackticks, "statement")} with backticks`,
    ...(headers > 0 ? [`${counted(headers, "header")} copied`] : []),
  ];
  printSummary(
    `Converted ${converted.length} of ${counted(converted.length + left.length, "file")}: ${counts.join(", ")}`,
    flags.format,
  );
  return errors.length > 0 ? 1 : 0;
}

/** After `asl init`, a bare `asl` would pass over the new sources without a word. */
function warnIfNotBuilt(folder: string, { file, input, functions }: Settings): void {
  if (file === undefined || input === undefined || isWithin(input, folder)) return;
  const include = functions ? ", and `#include` the CfgFunctions.hpp that is then built there" : "";
  printNotice(
    `warning: ${displayPath(file)} builds only ${displayPath(input)}, so \`asl\` will pass over converted files outside it; ` +
      `to build them in place, set "input" and "output" to "."${include}`,
  );
}

function requestOf(input: string, output: string | undefined, flags: ConvertFlags): Request {
  const part = resolve(input);
  const isFolder = namesFolder(part);
  if (!isFolder && !hasExtension(part, ".sqf"))
    throw new UserFault(`cannot convert ${displayPath(part)}: it is not an .sqf file`);
  const folder = isFolder ? part : dirname(part);
  const target = resolve(output ?? folder);
  if (isFile(target))
    throw new UserFault(`cannot write to ${displayPath(target)}: it is a file, not a folder`);
  return {
    input: folder,
    output: target,
    part,
    recursive: flags.recursive ?? false,
    force: flags.force ?? false,
  };
}

async function convertPiped(output: string | undefined, flags: ConvertFlags): Promise<number> {
  if (output !== undefined)
    throw new UserFault("standard input is converted to standard output, so name no folder");
  const settings = settingsFor(".", flags);
  const source = readStandardInput(settings.encoding);
  const converted = hasErrors(source.diagnostics)
    ? undefined
    : convertSource(source.file, compileOptions(settings, createIncludeReader(settings)));
  const diagnostics = [...source.diagnostics, ...(converted?.diagnostics ?? [])];
  // Standard output is either the ASL or the report.
  await report(diagnostics, converted?.asl === undefined ? flags.format : "text");
  if (converted?.asl === undefined) printNotice("nothing was converted");
  else process.stdout.write(converted.asl.replaceAll("\n", source.format.lineEnd));
  return converted?.asl === undefined ? 1 : 0;
}
