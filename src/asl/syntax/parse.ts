import { movedDiagnostic, type Diagnostic } from "../../source/diagnostic";
import type { SourceFile, Span } from "../../source/file";
import type { Block, Text } from "./ast";
import { walk } from "./children";
import { moveOffsets, unquoteProgram } from "./inline-code";
import { parseProgram } from "./parser.generated";
import { ParseStopped, Recovery } from "./recovery";

export interface ParsedAsl {
  /** After a syntax error it holds all that could be read. */
  readonly program: Block;
  readonly diagnostics: readonly Diagnostic[];
  /** In source order, without those inside directives and `code("…")`. */
  comments(): Text[];
}

const MAY_HOLD_INLINE_CODE = /\bcode\s*[(/]/;

export function parseAsl(file: SourceFile): ParsedAsl {
  return parseText(file, false);
}

function parseText(file: SourceFile, isInlineCode: boolean): ParsedAsl {
  const recovery = new Recovery(file, isInlineCode);
  let program: Block = { start: 0, end: file.text.length, statements: [] };
  try {
    program = parseProgram(file.text, recovery);
  } catch (error) {
    if (!(error instanceof ParseStopped)) throw error;
  }
  const diagnostics = recovery.diagnostics.concat(
    MAY_HOLD_INLINE_CODE.test(file.text) ? parseInlineCode(file, program) : [],
  );
  return { program, diagnostics, comments: () => realComments(file, program, recovery.comments) };
}

function parseInlineCode(file: SourceFile, program: Block): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(program.statements, (node) => {
    if (node.kind !== "function" || node.quoted === undefined) return true;
    const { text, offsets } = unquoteProgram(node.quoted);
    const inner = parseText({ path: file.path, text }, true);
    moveOffsets(inner.program, offsets);
    node.body = { start: node.quoted.start, end: node.quoted.end, statements: inner.program.statements };
    const inFile = ({ start, end }: Span): Span => ({ file, start: offsets[start], end: offsets[end] });
    for (const diagnostic of inner.diagnostics) diagnostics.push(movedDiagnostic(diagnostic, inFile));
    return false;
  });
  return diagnostics;
}

/** The parser looks past spaces after every token, so it takes the `//` in `$"{a}//b"` for a comment. */
function realComments(file: SourceFile, program: Block, seen: ReadonlyMap<number, number>): Text[] {
  const comments = [...seen].map(([start, end]) => ({ start, end, text: file.text.slice(start, end) }));
  comments.sort((a, b) => a.start - b.start);
  if (!file.text.includes('$"')) return comments;
  const texts: Text[] = [];
  walk(program.statements, (node) => {
    if (node.kind === "template") texts.push(...node.texts.filter(({ text }) => /\/[/*]/.test(text)));
  });
  return comments.filter(({ start }) => !texts.some((text) => text.start <= start && start < text.end));
}
