import { findingOf } from "../../project/api/finding";
import { displayPath } from "../../project/files/paths";
import { inSourceOrder, type Diagnostic, type Severity } from "../../source/diagnostic";
import { counted } from "../../source/wording";
import type { Format } from "../flags";
import { annotation } from "./github";
import { commonestCodes, type HintFilter } from "./tally";

interface Report {
  /** The exit status that the diagnostics call for. */
  readonly status: 0 | 1;
  /** Such as `["1 error", "2 warnings"]`, for a summary line. */
  readonly counts: readonly string[];
  /** Such as `; most often not-private (40)`, or empty, to follow the counts. */
  readonly commonest: string;
}

const SEVERITIES: readonly Severity[] = ["error", "warning", "hint"];

/**
 * Prints diagnostics, in order and without repeats. Call it once a run, since JSON is one array.
 * @param showsHints the files whose hints the text shows in full; by default all
 */
export function report(
  found: readonly Diagnostic[],
  format?: Format,
  denyWarnings?: boolean,
  showsHints?: HintFilter,
): Promise<Report> {
  return reportInOrder(inSourceOrder(found), format, denyWarnings, showsHints);
}

/** Keeps the given order, as for a run, where the first error is the likely cause of the rest. */
export async function reportInOrder(
  diagnostics: readonly Diagnostic[],
  format: Format = "text",
  denyWarnings = false,
  showsHints: HintFilter = () => true,
): Promise<Report> {
  if (format !== "text") process.stdout.write(await forPrograms(diagnostics, format));
  else if (diagnostics.length > 0) {
    // Measuring the width of text is slow to load.
    const { diagnosticsAsText } = await import("./text");
    process.stderr.write(diagnosticsAsText(diagnostics, process.stderr, showsHints));
  }
  const count = (severity: Severity): number =>
    diagnostics.filter((each) => each.severity === severity).length;
  return {
    status: count("error") > 0 || (denyWarnings && count("warning") > 0) ? 1 : 0,
    counts: SEVERITIES.filter(count).map((severity) => counted(count(severity), severity)),
    commonest: commonestCodes(diagnostics),
  };
}

async function forPrograms(
  diagnostics: readonly Diagnostic[],
  format: Exclude<Format, "text">,
): Promise<string> {
  if (format === "github") return diagnostics.map(annotation).join("");
  const value =
    format === "sarif"
      ? (await import("./sarif")).sarifLog(diagnostics)
      : diagnostics.map((each) => ({
          ...findingOf(each, displayPath(each.span.file.path)),
          count: each.count,
        }));
  return `${JSON.stringify(value)}\n`;
}
