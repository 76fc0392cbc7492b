/* What the SQF behind a macro or between backticks does, read from its tokens and its tree. */
import { CommandTable } from "../../game/commands/table";
import { parseSqf } from "../../sqf/parse/parser";
import { childrenOf, nodesIn } from "../../sqf/syntax/children";
import { Lexer, Token } from "../../sqf/syntax/lexer";
import type * as sqf from "../../sqf/syntax/tree";

export interface Expansion {
  readonly text: string;
  /** Absent where the text is no whole SQF by itself. */
  readonly tree: sqf.Code | undefined;
  /** Its expression, if it is just one. */
  readonly value: sqf.Expression | undefined;
  /** Its names and operators in lower case, and its strings as they are written. */
  readonly words: readonly string[];
  readonly strings: readonly string[];
  /** The variables that it assigns, in lower case. */
  readonly assigned: readonly string[];
  /** It may leave the block that it stands in. */
  readonly exits: boolean;
  readonly endsInAssignment: boolean;
  /** As a statement it needs no `;`, since it ends in one or is empty. */
  readonly isTerminated: boolean;
  /** It is a `#line`, which must have its line to itself. */
  readonly isDirective: boolean;
  /** It has a block that may run later or elsewhere, out of sight of the locals. */
  readonly defers: boolean;
}

const KEEPS_CODE = /spawn|remoteexec|handler|addaction|cba_fnc|compile|tostring/;

export function readExpansion(text: string, commands: CommandTable): Expansion {
  const words: string[] = [];
  const strings: string[] = [];
  let [hasBlock, storesBlock] = [false, false];
  let last: Token | undefined;
  for (const lexer = new Lexer(text, commands); lexer.token !== Token.End; lexer.next()) {
    const { token, start, end } = lexer;
    if (token === Token.String || token === Token.UnclosedString) strings.push(text.slice(start, end));
    else if (token >= Token.Number) words.push(text.slice(start, end).toLowerCase());
    hasBlock ||= token === Token.OpenCurly;
    storesBlock ||= token === Token.OpenCurly && last === Token.Assign;
    last = token;
  }
  const { tree, diagnostics } = parseSqf({ path: "", text }, commands);
  const isWhole = diagnostics.length === 0;
  const assigned = nodesIn(tree).flatMap((node) => (node.kind === "assignment" ? node.target.word.key : []));
  const isTerminated = last === undefined || last === Token.Semicolon;
  const [only] = tree.body;
  const isValue = isWhole && !isTerminated && tree.body.length === 1 && only.kind !== "assignment";
  return {
    text,
    tree: isWhole ? tree : undefined,
    value: isValue ? (only as sqf.Expression) : undefined,
    words,
    strings,
    assigned,
    exits: words.includes("exitwith"),
    endsInAssignment: endsInAssignment(tree.body.at(-1)),
    isTerminated,
    isDirective: last === undefined && text.trim() !== "",
    defers:
      hasBlock && (storesBlock || [...words, ...strings].some((word) => KEEPS_CODE.test(word.toLowerCase()))),
  };
}

/** Whether the statement is an assignment, or may give the value of a block that ends in one. */
export function endsInAssignment(node: sqf.Statement | undefined): boolean {
  if (node?.kind === "code") return endsInAssignment(node.body.at(-1));
  if (node?.kind === "macro") return endsInAssignment(node.expansion);
  if (node?.kind !== "unary" && node?.kind !== "binary") return node?.kind === "assignment";
  return childrenOf(node).some(
    (part) => (part.kind === "code" || isBranching(part)) && endsInAssignment(part),
  );
}

function isBranching(node: sqf.Statement): boolean {
  return node.kind === "binary" && node.command.key === "else";
}
