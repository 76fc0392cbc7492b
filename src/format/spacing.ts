import { Cut, type Piece } from "./layout/piece";

const CUTS: ReadonlyMap<string, Cut> = new Map([
  ["||", Cut.Or],
  ["or", Cut.Or],
  ["&&", Cut.And],
  ["and", Cut.And],
  ["+", Cut.LastResort],
  ["-", Cut.LastResort],
  [">>", Cut.LastResort],
]);

export function cutBefore(binaryOperator: string): Cut {
  return CUTS.get(binaryOperator) ?? Cut.Never;
}

/** The rules that both languages share: punctuation clings to its neighbours. */
export function spacePunctuation(piece: Piece, previous: Piece | undefined, padsBraces: boolean): void {
  const { text } = piece;
  if (text === ";" || text === ",") {
    piece.joins = true;
    piece.spaced = false;
  } else if (previous?.kind === "opener" && piece.kind === "closer") piece.spaced = false;
  else if (piece.kind === "closer") piece.spaced = padsBraces && text === "}";
  else if (previous?.kind === "opener") piece.spaced = padsBraces && previous.text === "{";
}

/** `-x`, but `- -x`, which would otherwise look like a decrement. */
export function spaceAfterSign(piece: Piece, sign: Piece): void {
  piece.spaced = !piece.isCode || (sign.text !== "!" && piece.text === sign.text);
}
