import type { Edit } from "../diagnostic";
import { lineAt, lineStarts, lineText } from "../lines";
import { Excerpt } from "./excerpt";
import type { Page } from "./page";

const MOST_LINES_SHOWN = 8;

interface Hunk {
  readonly first: number;
  last: number;
  readonly edits: Edit[];
}

/** Draws the lines that `edits` touch, before and after. All are in one file. */
export function drawEdits(page: Page, edits: readonly Edit[]): void {
  for (const hunk of hunksOf(edits)) {
    const { file, start: firstChange } = hunk.edits[0].span;
    const starts = lineStarts(file);
    const start = starts[hunk.first - 1];
    const end = starts[hunk.last - 1] + lineText(file, hunk.last).length;
    let after = "";
    let copied = start;
    for (const { span, text } of hunk.edits) {
      after += file.text.slice(copied, span.start) + text;
      copied = span.end;
    }
    after += file.text.slice(copied, end);
    drawSide(page, "-", file.text.slice(start, end), hunk.first, firstChange - start);
    drawSide(page, "+", after, hunk.first, firstChange - start);
  }
}

function hunksOf(edits: readonly Edit[]): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    const first = lineAt(edit.span.file, edit.span.start);
    const last = lineAt(edit.span.file, edit.span.end);
    const open = hunks.at(-1);
    if (open !== undefined && first <= open.last) {
      open.last = last;
      open.edits.push(edit);
    } else {
      hunks.push({ first, last, edits: [edit] });
    }
  }
  return hunks;
}

function drawSide(page: Page, sign: "-" | "+", text: string, firstLine: number, focus: number): void {
  if (text.trim() === "") return;
  const paint = sign === "-" ? page.palette.removed : page.palette.added;
  const lines = text.split("\n");
  lines.slice(0, MOST_LINES_SHOWN).forEach((line, index) => {
    page.beside(firstLine + index, paint(` ${sign} ${new Excerpt(line, index === 0 ? focus : 0).text}`));
  });
  if (lines.length > MOST_LINES_SHOWN) page.line(page.palette.frame("..."));
}
