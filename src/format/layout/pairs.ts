import { conditionalPart, type Piece } from "./piece";

/**
 * Gives each piece its index, partner and parent. A bracket whose partner is in a macro, or that is repeated
 * in the other branch of a conditional, becomes plain code.
 */
export function pairBrackets(pieces: readonly Piece[]): void {
  let open: Piece[] = [];
  const atConditions: Piece[][] = [];
  for (const piece of pieces) {
    const part = conditionalPart(piece);
    if (part === "if") atConditions.push([...open]);
    else if (part === "else") open = [...(atConditions.at(-1) ?? open)];
    else if (part === "endif") atConditions.pop();
    else if (piece.kind === "opener") open.push(piece);
    else if (piece.kind === "closer" && "([{"[")]}".indexOf(piece.text)] === open.at(-1)?.text) {
      const opener = open.pop()!;
      if (opener.partner) opener.partner.partner = undefined;
      opener.partner = piece;
      piece.partner = opener;
    }
  }
  nest(pieces);
}

export function nest(pieces: readonly Piece[]): void {
  let parent: Piece | undefined;
  pieces.forEach((piece, index) => {
    piece.index = index;
    piece.parent = parent;
    if (piece.kind !== "opener" && piece.kind !== "closer") return;
    if (piece.partner === undefined) piece.kind = "code";
    else parent = piece.kind === "opener" ? piece : parent?.parent;
  });
}
