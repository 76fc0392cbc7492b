import { nest } from "./pairs";
import type { Piece } from "./piece";

/** Makes one piece of the statement or element after each `// prettier-ignore`. */
export function keepIgnoredCode(pieces: readonly Piece[], source: string): Piece[] {
  const kept: Piece[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const first = pieces[index];
    kept.push(first);
    const before = pieces[index - 1];
    if (!first.isCode || first.kind === "closer" || !/^\/\/\s*prettier-ignore$/.test(before?.text)) continue;
    index = lastOfItem(pieces, first).index;
    first.end = pieces[index].end;
    first.text = source.slice(first.start, first.end);
    first.kind = "code";
  }
  nest(kept);
  return kept;
}

function lastOfItem(pieces: readonly Piece[], first: Piece): Piece {
  let last = first.partner ?? first;
  for (let index = last.index + 1; index < pieces.length; index++) {
    const piece = pieces[index];
    const endsElement = piece.text === "," && first.parent?.isBlock === false;
    if (endsElement || piece.kind === "closer" || piece.kind === "directive" || piece.startsStatement) break;
    if (piece.isCode) last = piece.partner ?? piece;
    index = Math.max(index, last.index);
  }
  return last;
}

/** `// asl-ignore` is about one line, so that line is neither cut nor joined to another. */
export function pinIgnoredLines(pieces: readonly Piece[]): void {
  for (const comment of pieces) {
    if (comment.kind !== "comment" || !/^\/\/\s*asl-ignore/.test(comment.text)) continue;
    const standsAlone = comment.newlines > 0 || comment.index === 0;
    let index = comment.index + (standsAlone ? 1 : 0);
    while (index > 0 && pieces[index]?.newlines === 0) index--;
    for (; index < pieces.length; index++) {
      pieces[index].isPinned = true;
      if (pieces[index + 1]?.newlines > 0) break;
    }
  }
}
