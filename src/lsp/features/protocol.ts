// Between our offsets and the protocol's positions, which count lines and UTF-16 units from 0.
import type * as lsp from "vscode-languageserver/node";
import type { Edit } from "../../source/diagnostic";
import type { Range, SourceFile, Span } from "../../source/file";
import { indexAtOrBefore, lineStarts } from "../../source/lines";
import type { Buffers } from "../workspace/buffers";

/** A position past the end of its line, or of the file, means that end. */
export function offsetOf(file: SourceFile, { line, character }: lsp.Position): number {
  const starts = lineStarts(file);
  if (line < 0) return 0;
  if (!(line < starts.length)) return file.text.length;
  const lineEnd = line + 1 < starts.length ? starts[line + 1] - 1 : file.text.length;
  return Math.min(starts[line] + Math.max(character, 0), lineEnd);
}

function positionOf(file: SourceFile, offset: number): lsp.Position {
  const starts = lineStarts(file);
  const line = indexAtOrBefore(starts, offset);
  return { line, character: offset - starts[line] };
}

export function rangeOf(file: SourceFile, { start, end }: Range): lsp.Range {
  return { start: positionOf(file, start), end: positionOf(file, end) };
}

export function locationOf(span: Span, buffers: Buffers): lsp.Location {
  return { uri: buffers.uriOf(span.file.path), range: rangeOf(span.file, span) };
}

function textEditOf({ span, text }: Edit, buffers: Buffers): lsp.TextEdit {
  const usesReturns = text.includes("\n") && buffers.at(span.file.path)?.document.getText().includes("\r\n");
  return { range: rangeOf(span.file, span), newText: usesReturns ? text.replaceAll("\n", "\r\n") : text };
}

export function changesOf(edits: readonly Edit[], buffers: Buffers): Record<string, lsp.TextEdit[]> {
  const changes: Record<string, lsp.TextEdit[]> = {};
  for (const edit of edits)
    (changes[buffers.uriOf(edit.span.file.path)] ??= []).push(textEditOf(edit, buffers));
  return changes;
}
