import { createColors } from "picocolors";
import { displayPath } from "../../project/files/paths";
import type { Diagnostic } from "../../source/diagnostic";
import { renderDiagnostic } from "../../source/render/diagnostic";
import type { Palette } from "../../source/render/page";
import { usesColour } from "../output";

/** Diagnostics as text for `stream`, each followed by an empty line. */
export function diagnosticsAsText(diagnostics: readonly Diagnostic[], stream: NodeJS.WriteStream): string {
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
  return diagnostics
    .map((each) => `${renderDiagnostic(each, { palette, showPath: displayPath })}\n`)
    .join("");
}
