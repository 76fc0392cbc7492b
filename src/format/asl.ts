import { blocksOf } from "../asl/model/flow";
import type { Binder, Block, ClassDeclaration, Node, Statement } from "../asl/syntax/ast";
import { declaredBy, walk } from "../asl/syntax/children";
import { parseAsl } from "../asl/syntax/parse";
import { KEYWORDS } from "../asl/syntax/tokens";
import type { Range, SourceFile } from "../source/file";
import { looksLikeMacro } from "../sqf/parse/recovery/unknown-macros";
import { macrosOf, type Reading, type ReadOptions } from "./language";
import { pairBrackets } from "./layout/pairs";
import { Cut, kindOf, Piece } from "./layout/piece";
import { cutBefore, spaceAfterSign, spacePunctuation } from "./spacing";

/** Literals and directives are taken from the tree, so only their first character matters here. */
const TOKEN = /\/\/[^\n]*|\/\*[^]*?\*\/|@?\w+|[=!]==?|[-+*/%<>]=|\?\?=?|=>|>>|&&|\|\||[^ \t-\r]/g;
const NAMED_LIKE_FUNCTIONS = ["func", "waituntil", "code"];
const CLINGING: Partial<Piece> = { spaced: false, joins: true };
const VALUE_BODY: Partial<Piece> = { isBlock: true, isBody: true, joins: true };
const BODY: Partial<Piece> = { isBlock: true, isAlwaysOpen: true, joins: true };

export function readAsl(file: SourceFile, options: ReadOptions): Reading {
  const { program, diagnostics } = parseAsl(file);
  return {
    diagnostics,
    meaning: () => shapeOf(file, program),
    pieces: () => new AslPieces(file, options).read(program),
  };
}

/** The text without white space, and each node by where it lies in that. */
function shapeOf({ text }: SourceFile, program: Block): string {
  const ranks = new Uint32Array(text.length + 1);
  for (let at = 0; at < text.length; at++) ranks[at + 1] = ranks[at] + (text[at] > " " ? 1 : 0);
  let shape = text.replace(/[ \t-\r]+/g, "");
  walk(program.statements, (node) => {
    shape += `\0${node.kind} ${ranks[node.start]} ${ranks[node.end]} ${"text" in node ? node.text : ""}`;
  });
  return shape;
}

/** Splits ASL into tokens, and learns from the tree what each one is. Places are offsets. */
class AslPieces {
  /** By its start, the end of each stretch that is kept as it is. */
  private readonly verbatim = new Map<number, number>();
  private readonly types = new Map<number, number>();
  private readonly values = new Set<Node>();
  private readonly signs = new Set<number>();
  /** What to do to the token that starts at an offset, and to the first one after an offset. */
  private readonly marksAt = new Map<number, Partial<Piece>>();
  private readonly marksAfter = new Map<number, Partial<Piece>>();
  private readonly isMacro: (name: string) => boolean;

  constructor(
    private readonly file: SourceFile,
    options: ReadOptions,
  ) {
    const macros = macrosOf(file, options);
    this.isMacro = (name) =>
      macros.has(name) || (macros.lacksHeader && looksLikeMacro(options.commands.word(name)));
  }

  read(program: Block): Piece[] {
    this.markStatements(program.statements);
    walk(program.statements, (node) => this.markExpression(node) ?? this.markStatement(node));
    const pieces = this.split();
    pairBrackets(pieces);
    return pieces;
  }

  private split(): Piece[] {
    const { text } = this.file;
    const pieces: Piece[] = [];
    let lastCode: Piece | undefined;
    let typeEnd = 0;
    TOKEN.lastIndex = 0;
    for (let found; (found = TOKEN.exec(text));) {
      const { 0: token, index: start } = found;
      const previous = pieces.at(-1);
      const isInType = start < typeEnd;
      typeEnd = this.types.get(start) ?? typeEnd;
      const end = this.verbatim.get(start) ?? (isInType && token[0] === ">" ? start + 1 : TOKEN.lastIndex);
      const piece = new Piece(token === "#" ? "directive" : kindOf(token), text, start, end, previous);
      if (previous && this.signs.has(previous.start)) spaceAfterSign(piece, previous);
      spacePunctuation(piece, previous, true);
      if (piece.isCode) {
        if (lastCode) this.space(piece, lastCode, isInType);
        Object.assign(piece, this.marksAt.get(start));
        lastCode = piece;
      }
      pieces.push(piece);
      TOKEN.lastIndex = end;
    }
    return pieces;
  }

  private space(piece: Piece, last: Piece, isInType: boolean): void {
    const { text } = piece;
    if (isInType) {
      const isApart = text === "|" || last.text === "|" || last.text === ",";
      // A comma in a type separates no elements, so no line is cut after it.
      Object.assign(piece, { spaced: isApart, joins: true });
    } else if (
      text === ":" ||
      last.text === "." ||
      (text === "(" && NAMED_LIKE_FUNCTIONS.includes(last.text))
    ) {
      Object.assign(piece, CLINGING);
    } else if (text === ".") Object.assign(piece, { spaced: false, cut: Cut.LastResort });
    else if (
      text === "else" ||
      text === "catch" ||
      text === "=" ||
      text === "=>" ||
      (text === "exitwith" && !this.marksAt.has(piece.start))
    )
      piece.joins = true;
    else if (piece.kind === "opener" && (last.text === "=" || last.text === "=>")) piece.joins = true;
    else if (KEYWORDS.has(last.text) && last.text !== "true" && last.text !== "false")
      piece.joins ||= piece.kind !== "closer";
    if (last.text === "for") piece.spaced = true;
    piece.aligns = last.text.startsWith("@");
    Object.assign(piece, this.marksAfter.get(last.end));
  }

  /** Returns whether to look inside, or nothing for a statement. */
  private markExpression(node: Node): boolean | undefined {
    switch (node.kind) {
      case "number":
      case "string":
      case "path":
      case "template":
      case "sqf":
      case "directive":
        return this.keep(node);
      case "unary":
        this.signs.add(node.start);
        return true;
      case "binary":
        this.marksAfter.set(node.left.end, { cut: cutBefore(node.operator) });
        return true;
      case "fallback":
        this.marksAfter.set(node.value.end, { cut: Cut.Or });
        return true;
      case "field":
        this.marksAfter.set(node.target.end, { cut: Cut.Never, spaced: node.target.kind === "number" });
        return true;
      case "new":
        this.mark(node.args.start, CLINGING);
        return true;
      case "is":
        this.markType(node);
        return true;
      case "choice":
        this.values.add(node.statement);
        return true;
      case "conditional":
        this.marksAfter.set(node.condition.end, { cut: Cut.Choice });
        this.marksAfter.set(node.whenTrue.end, { cut: Cut.Choice, spaced: true, joins: false });
        return true;
      case "call":
        if (node.callee.kind === "name" && this.isMacro(node.callee.text)) return this.keep(node);
        this.mark(node.args.start, CLINGING);
        return true;
      case "method":
        this.mark(node.args.start, CLINGING);
        // `1 .f()` must not become a number that ends in a dot.
        if (node.receiver.kind === "number") this.marksAfter.set(node.receiver.end, { spaced: true });
        return true;
      case "index":
        this.marksAfter.set(node.target.end, CLINGING);
        return true;
      case "function":
        if (node.quoted) return this.keep(node.quoted);
        for (const parameter of node.parameters) this.markType(parameter);
        this.markType({ type: node.result });
        if (node.form === "short") return true;
        this.mark(node.body.start, { ...VALUE_BODY, isOpen: node.body.statements.length > 1 });
        this.markStatements(node.body.statements);
        return true;
      default:
        return undefined;
    }
  }

  private markStatement(node: Node): boolean {
    for (const binder of bindersOf(node)) this.markType(binder);
    // What gives a value may stay on one line, as a function value may.
    const isValue = this.values.has(node) || node.kind === "waituntil";
    const body = (block: Block): Partial<Piece> =>
      isValue ? { ...VALUE_BODY, isOpen: block.statements.length > 1 && node.kind !== "waituntil" } : BODY;
    for (const block of bodiesOf(node)) {
      this.mark(block.start, body(block));
      this.markStatements(block.statements);
    }
    if (node.kind === "func") this.marksAfter.set(declaredBy(node).end, CLINGING);
    if (node.kind === "class") this.markClass(node);
    if (node.kind === "declaration" && node.binder.macro) this.keep(node.binder.macro);
    if (node.kind === "assignment" && node.value === undefined) this.markStep(node.target.end);
    if (node.kind === "switch") {
      this.marksAfter.set(node.subject.end, BODY);
      for (const { start, body } of node.cases) {
        this.mark(start, { startsStatement: true });
        this.markStatements(body.statements, 1);
      }
    }
    return true;
  }

  private markClass({ name, base, members, value }: ClassDeclaration): void {
    if (base) this.marksAfter.set(name.end, { spaced: true });
    this.mark(value.body.start, BODY);
    for (const member of members) {
      this.mark(member.start, { startsStatement: true });
      if (member.role === "field") this.markType(member);
      else this.marksAfter.set(member.name.end, CLINGING);
    }
  }

  /** `++` and `--` are tokens only here: elsewhere they are two signs. */
  private markStep(targetEnd: number): void {
    TOKEN.lastIndex = targetEnd;
    let found = TOKEN.exec(this.file.text)!;
    while (kindOf(found[0]) === "comment") found = TOKEN.exec(this.file.text)!;
    this.keep({ start: found.index, end: found.index + 2 });
    this.mark(found.index, CLINGING);
  }

  private markStatements(statements: readonly Statement[], indent = 0): void {
    for (const { kind, start } of statements) {
      if (kind !== "empty") this.mark(start, { startsStatement: true, indent });
    }
  }

  private markType({ type }: Pick<Binder, "type">): void {
    if (type) this.types.set(type.start, type.end);
  }

  private mark(start: number, marks: Partial<Piece>): void {
    this.marksAt.set(start, { ...this.marksAt.get(start), ...marks });
  }

  private keep({ start, end }: Range): false {
    this.verbatim.set(start, end);
    return false;
  }
}

function bindersOf(node: Node): readonly Binder[] {
  switch (node.kind) {
    case "declaration":
      return [node.binder];
    case "variables":
    case "unpacking":
      return node.binders;
    case "for":
      return node.first ? [node.first.binder] : [];
    case "foreach":
      return node.pattern ?? [node.element ?? [], node.value ?? []].flat();
    case "try":
      return node.caught ? [node.caught] : [];
    default:
      return [];
  }
}

/** The blocks in braces, which those of a `switch` are not. */
function bodiesOf(node: Node): readonly Block[] {
  if (node.kind === "func") return [node.value.body];
  if (node.kind === "waituntil") return node.hasBraces ? [node.body] : [];
  return node.kind === "switch" ? [] : blocksOf(node);
}
