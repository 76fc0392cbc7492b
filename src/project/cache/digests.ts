/* A source's text is not stored, only a digest in its place. All spans of a result point to one `file`, so that is one field. */
import type { SourceFile } from "../../source/file";

export function sha1(data: Buffer | string): Buffer {
  return process.getBuiltinModule("node:crypto").hash("sha1", data, "buffer");
}

/** No source holds a zero character, so none can pass for a digest. */
function digestOf(text: string): string {
  return `\0${sha1(text).toString("base64")}`;
}

/** Runs `work` while the files have digests for texts. */
export function withDigests<Result>(files: readonly SourceFile[], work: () => Result): Result {
  const texts = new Map(files.map((file) => [file, file.text]));
  try {
    for (const [file, text] of texts) if (text[0] !== "\0") Object.assign(file, { text: digestOf(text) });
    return work();
  } finally {
    for (const [file, text] of texts) Object.assign(file, { text });
  }
}

/** Gives a stored file its text back, if that is the text that it had. */
export function restoreText(stored: SourceFile, { text }: SourceFile): void {
  if (stored.text[0] === "\0" && stored.text === digestOf(text)) Object.assign(stored, { text });
}
