/*
 * The tree of SQF as it is written, before macros are expanded. It has SQF's own nodes. One that stood in round
 * brackets has `keepsBrackets`, and `invalid` is text that only the preprocessor can make sense of.
 */
import { mayBeUnseenMacro } from "../../asl/check/macros";
import type { Expansion } from "../../asl/model/expansion";
import type { KnownMacro } from "../../preprocess/macro-scope";
import type { Range, SourceFile } from "../../source/file";
import { childrenOf } from "../../sqf/syntax/children";
import type { Binary, Code, MacroUse, Statement, Unary } from "../../sqf/syntax/tree";

export interface WrittenMacro extends MacroUse {
  /** Absent where its header is missing. */
  readonly known: { readonly macro: KnownMacro; readonly expansion: Expansion } | undefined;
  /** Where each argument stands, without the spaces round it. */
  readonly places: readonly Range[];
}

export interface Written {
  readonly file: SourceFile;
  /** The file's text with spaces in place of comments and directives. */
  readonly code: string;
  readonly tree: Code;
  /** In order, without those on the line of a directive. */
  readonly comments: readonly Range[];
  readonly lacksHeader: boolean;
  /** Whether the preprocessor has more to do than to remove comments. */
  readonly isPreprocessed: boolean;
}

/** Whether it is a macro, or unread text, that another statement follows with no `;` between them. */
export function isOpen(node: Statement): boolean {
  return (node.kind === "macro" || node.kind === "variable" || node.kind === "invalid") && "isOpen" in node;
}

/** @param key the command's name in lower case */
export function asUnary(node: Statement | undefined, key: string): Unary | undefined {
  return node?.kind === "unary" && node.command.key === key ? node : undefined;
}

export function asBinary(node: Statement | undefined, key: string): Binary | undefined {
  return node?.kind === "binary" && node.command.key === key ? node : undefined;
}

export function isNular(node: Statement | undefined, key: string): boolean {
  return node?.kind === "nular" && node.command.key === key;
}

export function isVariable(node: Statement | undefined, key: string): boolean {
  return node?.kind === "variable" && node.word.key === key;
}

/** A macro whose header is missing, or a name that may be one. */
export function isUnseen(node: Statement, { lacksHeader }: Written): boolean {
  if (node.kind === "variable") return mayBeUnseenMacro(lacksHeader, node.word.name);
  return node.kind === "macro" && !node.isOperand && (node as WrittenMacro).known === undefined;
}

/** Whether the operand's brackets may be all that holds together a sum which an unseen macro stands for. */
export function needsItsBrackets(node: Statement, written: Written): boolean {
  const exposes = (part: Statement): boolean =>
    isUnseen(part, written) ||
    ((part.kind === "unary" || (part.kind === "binary" && "*/%^".includes(part.command.key))) &&
      childrenOf(part).some((child) => !child.keepsBrackets && exposes(child)));
  return written.lacksHeader && node.keepsBrackets === true && exposes(node);
}

/** The statements that hold an offset, outermost first. */
export function statementsAt(tree: Code, offset: number): Statement[] {
  const path: Statement[] = [];
  for (let node: Statement | undefined = tree; node !== undefined;) {
    const inner: Statement | undefined = childrenOf(node).findLast(({ start }) => start <= offset);
    if (inner === undefined || offset >= inner.end) break;
    if (node.kind === "code") path.push(inner);
    node = inner;
  }
  return path;
}
