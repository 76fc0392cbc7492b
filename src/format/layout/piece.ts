export interface Style {
  readonly printWidth: number;
  readonly tabWidth: number;
  readonly useTabs: boolean;
}

type PieceKind = "code" | "opener" | "closer" | "comment" | "directive";

/** Where a line that is too long may be cut before a piece. A lower rank is tried first. */
export const enum Cut {
  Never,
  Choice,
  Or,
  And,
  /** Only once no bracket is worth opening up. */
  LastResort,
  /** Only in place of opening up the round brackets before it. */
  AfterBrackets,
}

/** A token, a comment, or text that must stay as it is. Formatting decides only the white space before it. */
export class Piece {
  text: string;
  /** Line ends between it and the piece before, in the source. */
  newlines: number;
  /** Whether white space came before it in the source. */
  readonly wasSpaced: boolean;

  /** Whether a space comes before it, when it does not start a line. */
  spaced = true;
  /** It belongs on the line of the piece before, as `;` and `else` do. */
  joins = false;
  /** It starts a statement, and so a line, unless its whole block stays on one. */
  startsStatement = false;
  /** As the first on a line it is not indented as the continuation of a statement. */
  aligns = false;
  /** Extra levels for its statement, as under a `case`. */
  indent = 0;
  cut = Cut.Never;

  /** For an opener: it holds statements. */
  isBlock = false;
  /** For an opener: it is the body of a control structure, which is the first thing to open up. */
  isBody = false;
  /** For an opener: it never stays on one line, and is indented from where its statement starts. */
  isAlwaysOpen = false;

  partner: Piece | undefined;
  /** The opener of the brackets that hold it. A closer is held by its own opener. */
  parent: Piece | undefined;
  index = 0;
  /** It shares its line with an `asl-ignore` comment, or is on the line that one is about. */
  isPinned = false;
  startsLine = false;
  /** For an opener: its content stands on lines of its own. */
  isOpen = false;

  constructor(
    public kind: PieceKind,
    source: string,
    readonly start: number,
    public end: number,
    previous: Piece | undefined,
  ) {
    const written = source.slice(start, end);
    this.text = written.startsWith("//") ? written.trimEnd() : written;
    const gap = source.slice(previous?.end ?? 0, start);
    this.wasSpaced = gap !== "";
    this.newlines = gap.length < 2 ? Number(gap === "\n") : gap.split("\n").length - 1;
  }

  get isCode(): boolean {
    return this.kind !== "comment" && this.kind !== "directive";
  }

  /** Nothing can follow it on its line. A backslash that joins two lines is laid out as a comment is. */
  get endsLine(): boolean {
    return this.kind === "directive" || (this.kind === "comment" && !this.text.startsWith("/*"));
  }
}

export function kindOf(text: string): PieceKind {
  if (text.length === 1) return "([{".includes(text) ? "opener" : ")]}".includes(text) ? "closer" : "code";
  return text.startsWith("//") || text.startsWith("/*") ? "comment" : "code";
}

/** Where a directive stands in a conditional, if it is part of one. */
export function conditionalPart({ kind, text }: Piece): "if" | "else" | "endif" | undefined {
  if (kind !== "directive") return undefined;
  return /^#[ \t]*(if(?=(?:n?def)?\b)|else\b|endif\b)/.exec(text)?.[1] as "if" | "else" | "endif" | undefined;
}
