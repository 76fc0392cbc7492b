import type { CommandTable } from "../../game/commands/table";
import type { Diagnostic } from "../../source/diagnostic";
import { spanOf, type SourceFile } from "../../source/file";
import { parseSqf } from "../parse/parser";
import { nodesIn } from "../syntax/children";
import type { Code, StringLiteral } from "../syntax/tree";

/** The code in a string, with offsets into the text around that string. */
export interface StringCode {
  /** Absent after a syntax error, and for a text that `format` fills in. */
  readonly code: Code | undefined;
  /** The first syntax error. */
  readonly fault: Diagnostic | undefined;
}

/** Whatever `format` fills in, these stay. */
const FAULTS_OF_A_TEMPLATE = ["unclosed-bracket", "unclosed-string"];

/** Nothing for a string inside a string, whose quotes have been doubled twice. */
export function parseString(
  literal: StringLiteral,
  file: SourceFile,
  commands: CommandTable,
  isTemplate: boolean,
): StringCode | undefined {
  const { value, start, end } = literal;
  const offsets = offsetsInQuotes(value, file.text[start], start + 1);
  if (offsets[value.length] !== end - 1) return undefined;
  const text = withoutComments(isTemplate ? value.replace(/%(?=\d)/g, "X") : value);
  const { tree, diagnostics } = parseSqf({ path: file.path, text }, commands);
  const first = diagnostics.find(({ code }) => !isTemplate || FAULTS_OF_A_TEMPLATE.includes(code));
  const at = (offset: number): number => offsets[Math.min(offset, value.length)];
  const fault = first && {
    ...first,
    span: spanOf(file, { start: at(first.span.start), end: at(first.span.end) }),
  };
  return { code: isTemplate || first ? undefined : moved(tree, at), fault };
}

/** A bracket that closes one of another kind, which no text that is joined to this one could mend. */
export function crossedBracket({ value, start }: StringLiteral, file: SourceFile): Diagnostic | undefined {
  const open: string[] = [];
  for (const { 0: mark, index } of value.matchAll(/"[^"]*"?|'[^']*'?|[()[\]{}]/g)) {
    if ("([{".includes(mark)) open.push(mark);
    const opener = ")]}".includes(mark) ? open.pop() : undefined;
    if (opener === undefined || ["()", "[]", "{}"].includes(opener + mark)) continue;
    const at = offsetsInQuotes(value, file.text[start], start + 1)[index];
    const message = `this \`${mark}\` does not fit the \`${opener}\` before it`;
    return {
      code: "unclosed-bracket",
      severity: "error",
      message,
      span: spanOf(file, { start: at, end: at + 1 }),
    };
  }
  return undefined;
}

/** Where each character of a string's value stands, and its end, when each `quote` in it is written twice. */
function offsetsInQuotes(value: string, quote: string, first: number): number[] {
  const offsets = [first];
  for (let index = 0; index < value.length; index++)
    offsets.push(offsets[index] + (value[index] === quote ? 2 : 1));
  return offsets;
}

/** Reports differ on where the game accepts a comment in a string, so none is held against it. */
export function withoutComments(code: string): string {
  return code.replace(/"[^"]*"|'[^']*'|(\/\/.*|\/\*[^]*?(?:\*\/|$))/g, (all, comment) =>
    comment === undefined ? all : " ".repeat(all.length),
  );
}

/** The tree is fresh from the parser, so nothing else has seen its offsets. */
function moved(tree: Code, at: (offset: number) => number): Code {
  for (const node of nodesIn(tree) as { start: number; end: number; nameStart?: number }[]) {
    node.start = at(node.start);
    node.end = at(node.end);
    if (node.nameStart !== undefined) node.nameStart = at(node.nameStart);
  }
  return tree;
}
