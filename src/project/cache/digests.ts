/* A source's text is not stored, only a digest in its place. All spans of a result point to one `file`, so that is one field. */
import type { SourceFile } from "../../source/file";

export function sha1(data: Buffer | string): Buffer {
  return process.getBuiltinModule("node:crypto").hash("sha1", data, "buffer");
}

const digests = new WeakMap<SourceFile, string>();

/** No source holds a zero character, so none can pass for a digest. */
export function digestOf(file: SourceFile): string {
  let digest = digests.get(file);
  if (digest === undefined) digests.set(file, (digest = `\0${sha1(file.text).toString("base64")}`));
  return digest;
}

/** Runs `work` while the files have digests for texts. */
export function withDigests<Result>(files: readonly SourceFile[], work: () => Result): Result {
  const texts = new Map(files.map((file) => [file, file.text]));
  try {
    for (const [file, text] of texts) if (text[0] !== "\0") Object.assign(file, { text: digestOf(file) });
    return work();
  } finally {
    for (const [file, text] of texts) Object.assign(file, { text });
  }
}

/** Gives a stored file its text back, if that is the text that it had. */
export function restoreText(stored: SourceFile, file: SourceFile): void {
  if (stored.text[0] === "\0" && stored.text === digestOf(file)) Object.assign(stored, { text: file.text });
}
