import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { formatFile } from "../../project/format/format-file";
import type { ReadOptions } from "../../format/language";
import { recordFinder } from "../../project/outputs/record";
import { fileFault, UserFault } from "../../project/files/fault";
import { findFiles } from "../../project/files/find";
import { createIncludeReader } from "../../project/includes/reader";
import { displayPath, hasExtension, SOURCE_EXTENSIONS } from "../../project/files/paths";
import { readSource } from "../../project/files/read";
import { compileOptions } from "../../project/settings/options";
import { writeAtomically } from "../../project/files/write";
import { encodeText } from "../../source/decode";
import { hasErrors, type Diagnostic } from "../../source/diagnostic";
import type { Language, SourceFile } from "../../source/file";
import { counted } from "../../source/wording";
import type { Flags } from "../flags";
import { printFault, printNotice, printSummary } from "../output";
import { Progress } from "../progress";
import { report } from "../report/report";
import { settingsFor } from "../settings";

interface FmtFlags extends Flags {
  readonly check?: boolean;
}

type Outcome = "changed" | "unchanged" | "refused";

const LANGUAGES: readonly Language[] = ["asl", "sqf"];

export async function fmt(paths: string[], flags: FmtFlags): Promise<number> {
  const jobs = await findJobs(paths, flags);
  const diagnostics: Diagnostic[] = [];
  const counts = { changed: 0, unchanged: 0, refused: 0 };
  let hasFileFault = false;
  const progress = new Progress("formatting");
  for (const [path, options] of jobs) {
    progress.show(counts.changed + counts.unchanged + counts.refused, jobs.size);
    try {
      counts[await formatPath(path, options, flags.check === true, diagnostics)]++;
    } catch (error) {
      progress.clear();
      // A file that cannot be read or written does not keep the others from being formatted.
      if (!(error instanceof UserFault) || error.cause === undefined) throw error;
      printFault(error);
      hasFileFault = true;
      counts.refused++;
    }
  }
  progress.clear();
  const { status } = await report(diagnostics, flags.format);
  const summary = [`${counted(counts.changed, "file")} ${flags.check ? "to format" : "formatted"}`];
  if (counts.unchanged > 0) summary.push(`${counts.unchanged} already formatted`);
  if (counts.refused > 0) summary.push(`${counts.refused} left untouched because of errors`);
  printSummary(summary.join(", "), flags.format);
  return hasFileFault ? 2 : status;
}

/** The files to format, each with the options of its own project. */
async function findJobs(paths: readonly string[], flags: Flags): Promise<Map<string, ReadOptions>> {
  const { getFileInfo } = await import("prettier");
  const jobs = new Map<string, ReadOptions>();
  const optionsByProject = new Map<string | undefined, ReadOptions>();
  const recordsOf = recordFinder();
  for (const start of paths) {
    const settings = settingsFor(start, flags);
    const { file: project, roots, exclude } = settings;
    const options = optionsByProject.get(project) ?? compileOptions(settings, createIncludeReader({ roots }));
    optionsByProject.set(project, options);
    for (const path of findFiles([start], { extensions: SOURCE_EXTENSIONS, exclude })) {
      // What a build wrote keeps the line numbers of its source, and would count as edited.
      if (recordsOf(path).length > 0) continue;
      const info = await getFileInfo(path, { ignorePath: ".prettierignore", resolveConfig: false });
      if (!info.ignored && languageOf(path)) jobs.set(path, options);
    }
  }
  if (jobs.size === 0)
    printNotice("note: found no .asl or .sqf file, other than ignored ones and a build's output");
  return jobs;
}

function languageOf(path: string): Language {
  const language = LANGUAGES.find((each) => hasExtension(path, `.${each}`));
  if (language === undefined)
    throw new UserFault(`cannot format ${displayPath(path)}: it is not an .asl or .sqf file`);
  return language;
}

async function formatPath(
  path: string,
  options: ReadOptions,
  onlyChecks: boolean,
  diagnostics: Diagnostic[],
): Promise<Outcome> {
  const { file, format, diagnostics: decoding } = readSource(path);
  const { text, diagnostics: faults } = hasErrors(decoding)
    ? { text: undefined, diagnostics: decoding }
    : await formatFile(file, languageOf(path), options);
  diagnostics.push(...faults);
  if (text === undefined) return "refused";
  if (text === file.text) return "unchanged";
  if (onlyChecks) diagnostics.push(notFormatted(file, text));
  else replace(path, encodeText(text, format));
  return "changed";
}

/** Keeps a link a link, and the file's permissions, and leaves a read-only file alone. */
function replace(path: string, bytes: Uint8Array): void {
  try {
    accessSync(path, constants.W_OK);
    writeAtomically(realpathSync(path), bytes, statSync(path).mode);
  } catch (error) {
    throw error instanceof UserFault ? error : fileFault("write", path, error);
  }
}

function notFormatted(file: SourceFile, formatted: string): Diagnostic {
  let start = 0;
  while (file.text[start] === formatted[start]) start++;
  return {
    code: "not-formatted",
    severity: "error",
    message: "this file is not formatted",
    span: { file, start, end: start },
    label: "the first difference is here",
    help: "run `asl fmt` on it",
  };
}
