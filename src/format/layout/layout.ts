import { chooseBreaks } from "./breaks";
import { keepIgnoredCode, pinIgnoredLines } from "./ignores";
import { Indenter } from "./indenter";
import type { Piece, Style } from "./piece";
import { LongLine, widthOf } from "./wrap";

interface Line {
  readonly code: string;
  /** The comment after the code, and the column that it had in the source. */
  readonly remark?: { readonly text: string; readonly column: number };
}

/**
 * Writes paired pieces as lines. The author's line breaks stay, a rule may add some, and indentation follows
 * from the breaks alone; so a second run finds nothing left to do.
 */
export function layOut(paired: readonly Piece[], source: string, style: Style): string {
  const pieces = keepIgnoredCode(paired, source);
  pinIgnoredLines(pieces);
  chooseBreaks(pieces);
  if (pieces.length > 0) pieces[0].startsLine = true;
  const { tabWidth, printWidth } = style;
  const columnOf = ({ start }: Piece): number =>
    lastLineWidth(source.slice(source.lastIndexOf("\n", start) + 1, start), tabWidth);
  const indenter = new Indenter(pieces, columnOf);
  const unit = style.useTabs ? "\t" : " ".repeat(tabWidth);
  const lines: Line[] = [];
  for (let first = 0; first < pieces.length;) {
    const level = indenter.levelOf(pieces[first]);
    const end = fitLine(pieces, first, printWidth - level * tabWidth);
    if (keepsBlankLine(pieces[first - 1], pieces[first])) lines.push({ code: "" });
    const last = pieces[end - 1];
    const hasRemark = last.kind === "comment" && last.endsLine && end - 1 > first;
    let code = unit.repeat(level);
    for (let index = first; index < (hasRemark ? end - 1 : end); index++) {
      const piece = pieces[index];
      code += piece.spaced && index > first ? ` ${piece.text}` : piece.text;
      indenter.pass(piece, level);
    }
    lines.push({ code, remark: hasRemark ? { text: last.text, column: columnOf(last) } : undefined });
    first = end;
  }
  const text = joinLines(lines, tabWidth);
  // A comment that is never closed has taken in the file's last line end.
  return pieces.at(-1)?.text.endsWith("\n") ? text.slice(0, -1) : text;
}

/** Cuts the line that starts at `first` until it fits or cannot be bettered, and returns where it ends. */
function fitLine(pieces: readonly Piece[], first: number, room: number): number {
  for (;;) {
    let end = first + 1;
    while (end < pieces.length && !pieces[end].startsLine) end++;
    const isSettled = room <= 0 || pieces[end - 1].isPinned || widthOf(pieces, first, end) <= room;
    if (isSettled || !new LongLine(pieces, first, end, room).cut()) return end;
  }
}

function keepsBlankLine(previous: Piece | undefined, piece: Piece): boolean {
  return (
    previous !== undefined && piece.newlines > 1 && previous.kind !== "opener" && piece.kind !== "closer"
  );
}

/** Comments that stood in one column on neighbouring lines stay in one column. */
function joinLines(lines: readonly Line[], tabWidth: number): string {
  let text = "";
  for (let first = 0, end = 1; first < lines.length; first = end++) {
    const { code, remark } = lines[first];
    if (remark === undefined) {
      text += `${code}\n`;
      continue;
    }
    while (lines[end]?.remark?.column === remark.column) end++;
    const run = lines.slice(first, end);
    const widths = run.map((line) => lastLineWidth(line.code, tabWidth));
    const column = widths.reduce((a, b) => Math.max(a, b)) + 1;
    run.forEach(
      (line, index) => (text += `${line.code}${" ".repeat(column - widths[index])}${line.remark?.text}\n`),
    );
  }
  return text;
}

function lastLineWidth(text: string, tabWidth: number): number {
  let width = 0;
  for (const character of text.slice(text.lastIndexOf("\n") + 1)) {
    width += character === "\t" && tabWidth > 0 ? tabWidth - (width % tabWidth) : 1;
  }
  return width;
}
