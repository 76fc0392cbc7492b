import { childrenOf, openUp } from "./breaks";
import { Cut, type Piece } from "./piece";

/** Opening up a narrower bracket costs two lines and gains next to nothing. */
const NARROWEST_TO_OPEN = 24;

/** A line that is too long, as the pieces from `first` up to `end`. It is only ever cut, never joined. */
export class LongLine {
  /** Its pieces, without what is inside the brackets that close on it. */
  private readonly outer: Piece[] = [];

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly first: number,
    private readonly end: number,
    private readonly room: number,
  ) {
    for (let index = first; index < end; index++) {
      this.outer.push(pieces[index]);
      if (this.closesHere(pieces[index])) index = pieces[index].partner!.index;
    }
  }

  /** Makes the cut that reads best. Returns false if there is none worth making. */
  cut(): boolean {
    const { pieces } = this;
    // A cut directly inside brackets that hug their content would force them open on other lines too.
    const places = this.outer.filter((piece) => piece.index > this.first && piece.parent?.isOpen !== false);
    const pairs = this.outer.filter(
      (piece) => this.closesHere(piece) && piece.partner!.index > piece.index + 1,
    );
    if (this.fill(places.filter((piece) => followsComma(pieces, piece)))) return true;
    const bodies = pairs.filter((opener) => opener.isBody);
    for (const opener of bodies) openUp(pieces, opener);
    if (bodies.length > 0) return true;
    for (const rank of [Cut.Choice, Cut.Or, Cut.And]) {
      const operators = places.filter((piece) => piece.cut === rank);
      for (const operator of operators) operator.startsLine = true;
      if (operators.length > 0) return true;
    }
    const operators = places.filter((piece) => piece.cut === Cut.LastResort);
    const widest = this.widestOf(pairs);
    const isDominant = widest && (operators.length === 0 || this.widthOfPair(widest) > this.room / 2);
    if (!isDominant) return this.fill(operators);
    const next = places.find((piece) => piece.index === widest.partner!.index + 1 && piece.cut !== Cut.Never);
    if (next && widest.text === "(" && widthOf(pieces, this.first, next.index) <= this.room)
      next.startsLine = true;
    else this.spread(widest);
    return true;
  }

  private closesHere(piece: Piece): boolean {
    return piece.kind === "opener" && piece.partner!.index < this.end;
  }

  /** Cuts at as few of the places as it takes. */
  private fill(places: readonly Piece[]): boolean {
    let used = 0;
    let from = this.first;
    places.forEach((place, index) => {
      used += widthOf(this.pieces, from, place.index);
      from = place.index;
      if (used + widthOf(this.pieces, from, places[index + 1]?.index ?? this.end) <= this.room) return;
      place.startsLine = true;
      used = 0;
    });
    return places.some((place) => place.startsLine);
  }

  private widestOf(pairs: readonly Piece[]): Piece | undefined {
    let widest: Piece | undefined;
    let most = NARROWEST_TO_OPEN;
    for (const opener of pairs) {
      const width = this.widthOfPair(opener);
      const holdsOneToken = opener.partner!.index === opener.index + 2;
      if (width >= most && !(holdsOneToken && !opener.isBlock)) [widest, most] = [opener, width];
    }
    return widest;
  }

  private widthOfPair(opener: Piece): number {
    return widthOf(this.pieces, opener.index, opener.partner!.index + 1);
  }

  /** Opens a pair with an element on each line, or the pair inside it that holds nearly all of it. */
  private spread(opener: Piece): void {
    const { pieces } = this;
    const children = childrenOf(pieces, opener);
    const inner = opener.isBlock
      ? undefined
      : this.widestOf(children.filter((piece) => piece.kind === "opener"));
    if (inner && this.canHug(opener, inner, children)) return this.spread(inner);
    openUp(pieces, opener);
    if (children.every(({ text }) => /^[-,]$|^[\d.]/.test(text))) return;
    for (const piece of children) if (followsComma(pieces, piece)) piece.startsLine = true;
  }

  /** As in `addEventHandler ["Killed", {` and `hint(format(`. */
  private canHug(outer: Piece, inner: Piece, children: readonly Piece[]): boolean {
    const closer = inner.partner!;
    if (widthOf(this.pieces, this.first, inner.index + 1) > this.room) return false;
    if (inner.isBlock) return outer.text === "[" || children.every((piece) => piece.cut === Cut.Never);
    return closer.index + 1 === outer.partner!.index && children.length <= 2 && outer.text === "(";
  }
}

function followsComma(pieces: readonly Piece[], piece: Piece): boolean {
  const { text, parent, joins } = pieces[piece.index - 1];
  return (
    text === "," &&
    joins &&
    parent?.isBlock === false &&
    piece.isCode &&
    !piece.joins &&
    piece.kind !== "closer"
  );
}

/** The columns that pieces take on one line. A comment at its end is free, and so is what follows a line end. */
export function widthOf(pieces: readonly Piece[], first: number, end: number): number {
  let width = 0;
  for (let index = first; index < end && !pieces[index].endsLine; index++) {
    const { text, spaced, startsLine } = pieces[index];
    const lineEnd = text.indexOf("\n");
    width += (spaced && !startsLine ? 1 : 0) + (lineEnd < 0 ? text.length : lineEnd);
    if (lineEnd >= 0) break;
  }
  return width;
}
