export type Language = "asl" | "sqf";

/** A text and where it came from. Plain data, so that it can cross to a worker thread. */
export interface SourceFile {
  readonly path: string;
  /** Lines always end in LF. */
  readonly text: string;
  /** For a file that is known only by name, and so has no text: the line that is meant. */
  readonly firstLine?: number;
}

/** A range of UTF-16 offsets, its end excluded. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Span extends Range {
  readonly file: SourceFile;
}

export function sourceFile(path: string, text: string): SourceFile {
  const unmarked = text.startsWith("\uFEFF") ? text.slice(1) : text;
  return { path, text: unmarked.includes("\r") ? unmarked.replace(/\r\n?/g, "\n") : unmarked };
}

export function spanOf(file: SourceFile, range: Range): Span {
  return { file, start: range.start, end: range.end };
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** The last part of a path, whichever way its slashes lean. */
export function fileName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}
