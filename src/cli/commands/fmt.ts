import { formatFile } from "../../project/format/format-file";
import type { ReadOptions } from "../../format/language";
import { recordFinder } from "../../project/outputs/record";
import { UserFault } from "../../project/files/fault";
import { findFiles } from "../../project/files/find";
import { createIncludeReader } from "../../project/includes/reader";
import { displayPath, hasExtension, SOURCE_EXTENSIONS } from "../../project/files/paths";
import { readSource } from "../../project/files/read";
import { compileOptions } from "../../project/settings/options";
import { replaceFile } from "../../project/files/write";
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

type FileOptions = ReadOptions & { readonly encoding?: string };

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
async function findJobs(paths: readonly string[], flags: Flags): Promise<Map<string, FileOptions>> {
  const { getFileInfo } = await import("prettier");
  const jobs = new Map<string, FileOptions>();
  const optionsByProject = new Map<string | undefined, FileOptions>();
  const recordsOf = recordFinder();
  for (const start of paths) {
    const settings = settingsFor(start, flags);
    const { file: project, encoding, exclude } = settings;
    const options = optionsByProject.get(project) ?? {
      ...compileOptions(settings, createIncludeReader(settings)),
      encoding,
    };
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
  options: FileOptions,
  onlyChecks: boolean,
  diagnostics: Diagnostic[],
): Promise<Outcome> {
  const { file, format, diagnostics: decoding } = readSource(path, options.encoding);
  const { text, diagnostics: faults } = hasErrors(decoding)
    ? { text: undefined, diagnostics: decoding }
    : await formatFile(file, languageOf(path), options);
  diagnostics.push(...faults);
  if (text === undefined) return "refused";
  if (text === file.text) return "unchanged";
  if (onlyChecks) diagnostics.push(notFormatted(file, text));
  else replaceFile(path, encodeText(text, format));
  return "changed";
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
