import type { Diagnostic } from "../diagnostic";
import { positionAt } from "../lines";
import { drawEdits } from "./edits";
import { harmless } from "./harmless";
import { drawMarks, type Mark } from "./marks";
import { NO_COLOURS, Page, type Palette } from "./page";

interface RenderOptions {
  readonly palette?: Palette;
  /** Turns a file's path into what the reader should see. */
  readonly showPath?: (path: string) => string;
}

/** Wording may quote the user's code, which can be of any length. */
const LONGEST_WORDING = 600;

/** A diagnostic as a terminal shows it, ending in a line end. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { palette = NO_COLOURS, showPath = String } = options;
  const { severity, code, message, lesson, help, edits = [], notes = [] } = diagnostic;
  const page = new Page(palette);
  page.line(palette[severity](`${severity}[${code}]`) + palette.strong(`: ${wording(message)}`));
  marksByFile(diagnostic, palette).forEach((marks, index) => {
    const { file, start } = marks[0].span;
    const { line, column } = positionAt(file, start);
    const arrow = palette.frame(index === 0 ? "-->" : ":::");
    page.beside("", `${arrow} ${harmless(showPath(file.path))}:${line}:${column}`);
    if (file.text === "") return;
    page.ruled();
    drawMarks(page, marks);
  });
  if (lesson !== undefined) {
    page.line();
    for (const line of lesson.trimEnd().split("\n")) page.line(wording(line));
  }
  if (help !== undefined) {
    page.line();
    page.line(`${palette.hint("help")}: ${help.split("\n").map(wording).join("\n      ")}`);
  }
  if (edits.length > 0) {
    page.ruled();
    drawEdits(page, edits);
  }
  if (notes.length > 0) {
    if (edits.length > 0 || (help ?? lesson) === undefined) page.ruled();
    else if (help === undefined) page.line();
  }
  for (const note of notes) {
    note.split("\n").forEach((line, index) => {
      const lead = index === 0 ? `${palette.frame("=")} ${palette.strong("note")}:` : "       ";
      page.beside("", ` ${lead} ${wording(line)}`);
    });
  }
  return page.toString();
}

function wording(text: string): string {
  if (text.length <= LONGEST_WORDING) return harmless(text);
  return harmless(`${text.slice(0, LONGEST_WORDING / 2)} ... ${text.slice(-LONGEST_WORDING / 2)}`);
}

/** The diagnostic's own mark comes first. */
function marksByFile({ span, label = "", severity, related = [] }: Diagnostic, palette: Palette): Mark[][] {
  const own: Mark = { span, text: wording(label), underline: "^", paint: palette[severity] };
  const byPath = new Map([[span.file.path, [own]]]);
  for (const other of related) {
    const marks = byPath.get(other.span.file.path) ?? [];
    marks.push({ span: other.span, text: wording(other.text), underline: "-", paint: palette.frame });
    byPath.set(other.span.file.path, marks);
  }
  return [...byPath.values()];
}
