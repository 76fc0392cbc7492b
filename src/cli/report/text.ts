import { createColors } from "picocolors";
import { displayPath } from "../../project/files/paths";
import type { Diagnostic } from "../../source/diagnostic";
import { renderDiagnostic } from "../../source/render/diagnostic";
import type { Palette } from "../../source/render/page";
import { counted } from "../../source/wording";
import { MANUAL } from "../manual";
import { usesColour } from "../output";
import { withRepeatsFolded } from "./repeats";
import { byCode, type HintFilter } from "./tally";

/** Diagnostics as text for `stream`, each followed by an empty line, and then a line for each code of hint. */
export function diagnosticsAsText(
  diagnostics: readonly Diagnostic[],
  stream: NodeJS.WriteStream,
  showsHints: HintFilter,
): string {
  const { bold, red, yellow, cyan, blue, green } = createColors(usesColour(stream));
  const palette: Palette = {
    error: (text) => bold(red(text)),
    warning: (text) => bold(yellow(text)),
    hint: (text) => bold(cyan(text)),
    frame: (text) => bold(blue(text)),
    strong: bold,
    removed: red,
    added: green,
  };
  const isShown = ({ severity, span }: Diagnostic): boolean =>
    severity !== "hint" || showsHints(span.file.path);
  const inFull = withRepeatsFolded(diagnostics.filter(isShown)).map(
    (each) => `${renderDiagnostic(each, { palette, showPath: displayPath })}\n`,
  );
  return (
    inFull.join("") +
    hintCounts(
      diagnostics.filter((each) => !isShown(each)),
      palette,
    )
  );
}

function hintCounts(hints: readonly Diagnostic[], palette: Palette): string {
  if (hints.length === 0) return "";
  const summaries = new Map(
    MANUAL.flatMap(({ entries }) => entries.map((each) => [each.code, each.summary])),
  );
  const lines = byCode(hints).map((group) => {
    const { code } = group[0];
    const files = new Set(group.map(({ span }) => span.file.path)).size;
    const summary = (summaries.get(code) ?? code).replace(/\.$/, "");
    return `${palette.hint(`hint[${code}]`)}: ${summary} (${group.length} in ${counted(files, "file")})\n`;
  });
  return `${lines.join("")}${palette.hint("help")}: to see each hint, add \`--hints\` or name a file\n\n`;
}
