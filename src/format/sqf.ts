import type { Command } from "../game/commands/command";
import { isFunctionName } from "../game/globals";
import type { SourceFile } from "../source/file";
import { builtInMacros } from "../preprocess/built-ins";
import { atOrigin, preprocess } from "../preprocess/preprocess";
import { startsDirective } from "../preprocess/strip";
import { Lexer, Token } from "../sqf/syntax/lexer";
import { parseSqf } from "../sqf/parse/parser";
import { argumentsEnd, looksLikeMacro, mayTakeMacroArguments } from "../sqf/parse/recovery/unknown-macros";
import { macrosOf, type Reading, type ReadOptions } from "./language";
import { childrenOf } from "./layout/breaks";
import { pairBrackets } from "./layout/pairs";
import { Cut, kindOf, Piece } from "./layout/piece";
import { cutBefore, spaceAfterSign, spacePunctuation } from "./spacing";

const TOKEN =
  /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|(?:"[^"]*")+|(?:'[^']*')+|(?:0x|\$)[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|[=!<>]=|>>|&&|\|\||##|[^ \t-\r]/gi;
const DIRECTIVE = /(?:\\\n|"(?:\\\n|[^"\n])*"?|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|[^\n\\"/]+|[\\/])*/y;
const OPERAND = /^(?:[\w"']|[$.]\w)/;
/** What only a macro can make sense of. The white space round it stays as it was. */
const NOT_SQF = /^(?:##|[^-\w"'+*/%^!=<>#:;,()[\]{}])$/;

/** Words that go on from the bracket before them, and words that keep their block on their line. */
const CONTINUING = new Set(["then", "else", "do", "exitwith", "catch", "foreach"]);
const BEFORE_BODY = new Set(["then", "else", "do", "exitwith", "catch", "try", "default", ":"]);
const BEFORE_STATEMENT = new Set(["{", ";", ","]);
const BEFORE_BRACKET = new Set(["=", "if", "while", "for", "switch", "waituntil", "call", "spawn", "params"]);

export function readSqf(file: SourceFile, options: ReadOptions): Reading {
  const preprocessed = preprocess(file, { ...options, defines: steadyDefines(options) });
  const { output, diagnostics, includes } = preprocessed;
  const lacksHeader = preprocessed.lacksHeader || (includes.length === 0 && borrowsMacros(output, options));
  const parsed = parseSqf(output, options.commands, lacksHeader);
  return {
    diagnostics: [...diagnostics, ...parsed.diagnostics.map((each) => atOrigin(each, preprocessed))],
    meaning: () => tokensOf(new Lexer(output.text, options.commands)),
    pieces: () => new SqfPieces(file, options, lacksHeader).read(),
  };
}

/** A fragment uses the macros of the file that includes it, which may be out of sight. */
function borrowsMacros({ text }: SourceFile, { commands }: ReadOptions): boolean {
  for (const [, name] of text.matchAll(/"[^"]*"|'[^']*'|\b([A-Z]\w*|__\w+|_[A-Z][A-Z\d_]+)\(/g)) {
    if (name !== undefined && !isFunctionName(name.toLowerCase()) && commands.find(name) === undefined)
      return true;
  }
  return false;
}

/** The line, the time and random numbers differ between two readings of what is the same code. */
function steadyDefines({ defines }: ReadOptions): Record<string, string> {
  const changing = [...builtInMacros().keys()].filter((name) => /^__(?:LINE|DATE|TIME|RAND)/.test(name));
  return { ...Object.fromEntries(changing.map((name) => [name, "1"])), ...defines };
}

function tokensOf(lexer: Lexer): string {
  let tokens = "";
  for (; lexer.token !== Token.End; lexer.next()) tokens += `${lexer.text.slice(lexer.start, lexer.end)}\0`;
  return tokens;
}

/** Reads SQF as it was written, with its macros unexpanded. */
class SqfPieces {
  private readonly pieces: Piece[] = [];
  private readonly macroUses = new Set<Piece>();

  constructor(
    private readonly file: SourceFile,
    private readonly options: ReadOptions,
    private readonly lacksHeader: boolean,
  ) {}

  read(): Piece[] {
    const { pieces } = this;
    this.split();
    this.space();
    pairBrackets(pieces);
    this.markStatements();
    for (const piece of pieces) if (piece.kind === "opener" && piece.isBlock) this.judgeBlock(piece);
    return pieces;
  }

  private split(): void {
    const { pieces } = this;
    const { text } = this.file;
    const macros = macrosOf(this.file, this.options);
    let isLineBlank = true;
    TOKEN.lastIndex = 0;
    for (let found; (found = TOKEN.exec(text));) {
      const { 0: token, index: start } = found;
      const previous = pieces.at(-1);
      let end = TOKEN.lastIndex;
      let kind = kindOf(token);
      let isMacro = false;
      isLineBlank ||= text.slice(previous?.end, start).includes("\n");
      if (token === "#" && isLineBlank && startsDirective(text, start)) {
        kind = "directive";
        DIRECTIVE.lastIndex = start;
        end = start + DIRECTIVE.exec(text)![0].length;
      } else if (token === "\\" && text[end] === "\n") kind = "comment";
      else if (/^[A-Za-z_]/.test(token)) {
        const word = this.options.commands.word(token);
        const mayBeMacro = text[end] === "(" ? mayTakeMacroArguments(word) : looksLikeMacro(word);
        isMacro = macros.has(token) || (this.lacksHeader && mayBeMacro);
        if (isMacro && text[end] === "(") end = argumentsEnd(text, end + 1) ?? end;
      }
      isLineBlank = kind === "comment" && (isLineBlank || token.includes("\n"));
      const piece = new Piece(kind, text, start, end, previous);
      pieces.push(piece);
      if (isMacro) this.macroUses.add(piece);
      TOKEN.lastIndex = end;
    }
  }

  private space(): void {
    const { pieces } = this;
    let lastCode: Piece | undefined;
    let sign: Piece | undefined;
    pieces.forEach((piece, index) => {
      const previous = pieces[index - 1];
      if (sign) spaceAfterSign(piece, sign);
      sign = undefined;
      spacePunctuation(piece, previous, false);
      if (previous && this.keepsGap(previous, piece, pieces[index + 1])) piece.spaced = piece.wasSpaced;
      if (!piece.isCode) return;
      const key = piece.text.toLowerCase();
      const lastKey = lastCode?.text.toLowerCase() ?? "";
      if (lastCode && this.endsOperand(lastCode)) piece.cut = this.cutBefore(piece);
      else if (key === "-" || key === "+") sign = piece;
      if (key === "!") sign = piece;
      if (key === ":") piece.spaced = false;
      piece.isBlock = key === "{";
      piece.isBody = piece.isBlock && BEFORE_BODY.has(lastKey);
      piece.joins ||= CONTINUING.has(key) || key === ":" || piece.isBody;
      piece.joins ||= piece.kind === "opener" && BEFORE_BRACKET.has(lastKey);
      lastCode = piece;
    });
  }

  /** Where white space may change what the preprocessor makes, or is a matter of taste, as in `_a#0`. */
  private keepsGap(previous: Piece, piece: Piece, next: Piece | undefined): boolean {
    if (NOT_SQF.test(previous.text) || NOT_SQF.test(piece.text)) return true;
    if (piece.text === "#") return !next?.wasSpaced;
    if (previous.text === "#") return !previous.spaced;
    if (piece.kind === "comment")
      return /\w$/.test(previous.text) && next?.wasSpaced === false && /^\w/.test(next.text);
    if (previous.kind === "comment") return !previous.spaced && /^\w/.test(piece.text);
    const touchesMacro = this.macroUses.has(previous) || this.macroUses.has(piece);
    return touchesMacro && OPERAND.test(previous.text) && OPERAND.test(piece.text);
  }

  private cutBefore(operator: Piece): Cut {
    const key = this.commandOf(operator)?.key;
    if (key === undefined || key === "#" || key === ":" || CONTINUING.has(key)) return Cut.Never;
    return cutBefore(key) || Cut.AfterBrackets;
  }

  private commandOf(piece: Piece): Command | undefined {
    const isWord = !this.macroUses.has(piece) && /^[^"'\d]/.test(piece.text);
    return isWord ? this.options.commands.find(piece.text) : undefined;
  }

  private endsOperand(piece: Piece): boolean {
    return piece.kind === "closer" || (OPERAND.test(piece.text) && this.commandOf(piece)?.nular.length !== 0);
  }

  private markStatements(): void {
    let last: Piece | undefined;
    for (const piece of this.pieces) {
      if (!piece.isCode) continue;
      if (
        piece.parent?.isBlock !== false &&
        piece.kind !== "closer" &&
        piece.text !== ";" &&
        piece.text !== ","
      ) {
        piece.startsStatement =
          last === undefined || BEFORE_STATEMENT.has(last.text) || this.followsMacroLine(last, piece);
      }
      last = piece;
    }
  }

  /** A macro that is a whole statement may bring its own `;`, or need none. */
  private followsMacroLine(last: Piece, piece: Piece): boolean {
    if (!last.startsStatement || !this.macroUses.has(last) || piece.joins || piece.text === "=") return false;
    const { text } = this.file;
    if (!text.slice(last.end, piece.start).includes("\n")) return false;
    const command = this.commandOf(piece);
    if (!command?.binary.length) return true;
    if (command.unary.length === 0) return false;
    // `params` and `call` can start a statement or go on with one, and the author's layout tells which.
    const column = ({ start }: Piece): number => start - text.lastIndexOf("\n", start);
    const between = this.pieces.slice(last.index + 1, piece.index);
    return column(piece) <= column(last) || between.some(({ kind }) => kind === "directive");
  }

  /** A block may stay on one line with one statement, or with one before its value: `{sleep 1; alive _unit}`. */
  private judgeBlock(opener: Piece): void {
    const code = childrenOf(this.pieces, opener).filter((piece) => piece.isCode);
    const statements = code.filter((piece) => piece.startsStatement).length;
    opener.isOpen = statements > (code.at(-1)?.text === ";" ? 1 : 2);
  }
}
