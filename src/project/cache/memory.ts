import type { SourceFile } from "../../source/file";

export interface OfFile {
  readonly file: SourceFile;
}

/** Results that outlive a process. Each says what it was made from, and whoever recalls one must check that. */
export interface Memory {
  /** The last result for the file's path. Its `file` has the same text only if it was made from that text. */
  recall<Result extends OfFile>(kind: string, file: SourceFile): Result | undefined;
  keep(kind: string, result: OfFile): void;
}
