import type { Span } from "../file";
import { lineAt, lineStarts, lineText } from "../lines";
import { Excerpt } from "./excerpt";
import { harmless } from "./harmless";
import type { Page, Paint } from "./page";

export interface Mark {
  readonly span: Span;
  readonly text: string;
  readonly underline: "^" | "-";
  readonly paint: Paint;
}

/** A mark in the terminal cells of its row. */
interface Placed extends Mark {
  readonly from: number;
  readonly to: number;
}

interface Row {
  readonly line: number;
  readonly excerpt: Excerpt;
  readonly marks: Placed[];
}

/** Draws the lines that `marks` start on. All are in one file. */
export function drawMarks(page: Page, marks: readonly Mark[]): void {
  let previous: number | undefined;
  for (const row of rowsOf(marks)) {
    if (previous !== undefined && row.line > previous + 1) page.line(page.palette.frame("..."));
    page.ruled(row.line, row.excerpt.text);
    for (const layer of layersOf(row.marks)) drawLayer(page, layer);
    previous = row.line;
  }
}

function rowsOf(marks: readonly Mark[]): Row[] {
  const rows: Row[] = [];
  for (const mark of marks.toSorted((a, b) => a.span.start - b.span.start)) {
    const { file, start, end } = mark.span;
    const line = lineAt(file, start);
    const lineStart = lineStarts(file)[line - 1];
    let row = rows.at(-1);
    if (row?.line !== line || !row.excerpt.shows(start - lineStart)) {
      row = { line, excerpt: new Excerpt(lineText(file, line), start - lineStart), marks: [] };
      rows.push(row);
    }
    const from = row.excerpt.cellOf(start - lineStart);
    row.marks.push({ ...mark, from, to: Math.max(from + 1, row.excerpt.cellOf(end - lineStart)) });
  }
  return rows;
}

/** Marks that overlap are drawn one below the other. */
function layersOf(marks: readonly Placed[]): Placed[][] {
  const layers: Placed[][] = [];
  for (const mark of marks) {
    const free = layers.find((layer) => layer[layer.length - 1].to <= mark.from);
    if (free) free.push(mark);
    else layers.push([mark]);
  }
  return layers;
}

/** The last label stands beside its underline, and each earlier one hangs below its own. */
function drawLayer(page: Page, marks: readonly Placed[]): void {
  const last = marks[marks.length - 1];
  const underlines = across(marks, (mark) => mark.underline.repeat(mark.to - mark.from));
  page.ruled("", `${underlines} ${last.paint(harmless(last.text))}`);
  const hanging = marks.slice(0, -1).filter((mark) => mark.text !== "");
  if (hanging.length === 0) return;
  const strings = across(hanging, () => "|");
  page.ruled("", strings);
  for (; hanging.length > 0; hanging.pop()) {
    const labelled = across(hanging, (mark) => (mark === hanging.at(-1) ? harmless(mark.text) : "|"));
    page.ruled("", labelled);
  }
}

function across(marks: readonly Placed[], textOf: (mark: Placed) => string): string {
  let row = "";
  let cell = 0;
  for (const mark of marks) {
    const text = textOf(mark);
    row += " ".repeat(mark.from - cell) + mark.paint(text);
    cell = mark.from + text.length;
  }
  return row;
}
