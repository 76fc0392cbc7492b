import { findingOf } from "../../project/api/finding";
import { displayPath } from "../../project/files/paths";
import { inSourceOrder, type Diagnostic, type Severity } from "../../source/diagnostic";
import { counted } from "../../source/wording";
import type { Format } from "../flags";
import { annotation } from "./github";

interface Report {
  /** The exit status that the diagnostics call for. */
  readonly status: 0 | 1;
  /** Such as `["1 error", "2 warnings"]`, for a summary line. */
  readonly counts: readonly string[];
}

const SEVERITIES: readonly Severity[] = ["error", "warning", "hint"];

/** Prints diagnostics, in order and without repeats. Call it once a run, since JSON is one array. */
export function report(
  found: readonly Diagnostic[],
  format?: Format,
  denyWarnings?: boolean,
): Promise<Report> {
  return reportInOrder(inSourceOrder(found), format, denyWarnings);
}

/** Keeps the given order, as for a run, where the first error is the likely cause of the rest. */
export async function reportInOrder(
  diagnostics: readonly Diagnostic[],
  format: Format = "text",
  denyWarnings = false,
): Promise<Report> {
  if (format !== "text") {
    const findings = diagnostics.map((each) => findingOf(each, displayPath(each.span.file.path)));
    process.stdout.write(
      format === "json" ? `${JSON.stringify(findings)}\n` : findings.map(annotation).join(""),
    );
  } else if (diagnostics.length > 0) {
    // Measuring the width of text is slow to load.
    const { diagnosticsAsText } = await import("./text");
    process.stderr.write(diagnosticsAsText(diagnostics, process.stderr));
  }
  const count = (severity: Severity): number =>
    diagnostics.filter((each) => each.severity === severity).length;
  return {
    status: count("error") > 0 || (denyWarnings && count("warning") > 0) ? 1 : 0,
    counts: SEVERITIES.filter(count).map((severity) => counted(count(severity), severity)),
  };
}
