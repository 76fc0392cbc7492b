import type { Piece } from "./piece";

/** Decides where lines start, whatever their length: where the author began one, and where a rule calls for one. */
export function chooseBreaks(pieces: readonly Piece[]): void {
  for (let index = 1; index < pieces.length; index++) keepOrJoin(pieces, pieces[index]);
  for (const piece of pieces) if (piece.startsStatement && piece.parent === undefined) breakBefore(piece);
  let lastBreak = -1;
  for (const piece of pieces) {
    const { parent } = piece;
    if (piece.startsLine) lastBreak = piece.index;
    if (parent === undefined) continue;
    if (piece.startsLine) parent.isOpen = true;
    if (piece.kind !== "closer") continue;
    const isEmpty = parent.index === piece.index - 1;
    if (parent.isOpen || (parent.isBlock && lastBreak > parent.index) || (parent.isAlwaysOpen && !isEmpty)) {
      openUp(pieces, parent);
      if (piece.startsLine) lastBreak = piece.index;
    }
  }
}

function keepOrJoin(pieces: readonly Piece[], piece: Piece): void {
  const previous = pieces[piece.index - 1];
  const joins =
    (piece.joins || piece.partner === previous) && previous.isCode && !piece.isPinned && !previous.isPinned;
  piece.startsLine ||= previous.endsLine || piece.kind === "directive" || (piece.newlines > 0 && !joins);
  // A comma that led its line goes to the end of the line before.
  const next = pieces.at(piece.index + 1);
  if (joins && piece.newlines > 0 && piece.text === "," && next?.isCode && !next.joins)
    next.startsLine = true;
}

/** Puts the content of a pair of brackets on lines of its own. The two blocks round an `else` open together. */
export function openUp(pieces: readonly Piece[], opener: Piece): void {
  openPair(pieces, opener);
  if (!opener.isBody) return;
  const isElse = (index: number): boolean => pieces[index]?.text.toLowerCase() === "else";
  const after = opener.partner!.index + 1;
  const other = isElse(after)
    ? pieces[after + 1]
    : isElse(opener.index - 1)
      ? pieces[opener.index - 2]?.partner
      : undefined;
  if (other?.kind === "opener" && other.isBody && other.partner!.index > other.index + 1)
    openPair(pieces, other);
}

function openPair(pieces: readonly Piece[], opener: Piece): void {
  const closer = opener.partner!;
  opener.isOpen = true;
  let first = opener.index + 1;
  while (pieces[first].kind === "comment" && !pieces[first].startsLine) first++;
  breakBefore(pieces[first]);
  breakBefore(closer);
  for (const piece of childrenOf(pieces, opener)) if (piece.startsStatement) breakBefore(piece);
}

/** The pieces directly inside a pair of brackets. An inner pair is there as its opener. */
export function childrenOf(pieces: readonly Piece[], opener: Piece): Piece[] {
  const children: Piece[] = [];
  for (let index = opener.index + 1; index < opener.partner!.index; index++) {
    const piece = pieces[index];
    children.push(piece);
    if (piece.kind === "opener") index = piece.partner!.index;
  }
  return children;
}

function breakBefore(piece: Piece): void {
  if (!piece.isPinned) piece.startsLine = true;
}
