import { blockingError, type Diagnostic } from "./diagnostic";
import { sourceFile, type SourceFile } from "./file";
import { LIMITS } from "./limits";

type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** How a text was stored, so that it can be stored the same way again. */
interface TextFormat {
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** The most common one. */
  readonly lineEnd: "\n" | "\r\n" | "\r";
}

export interface DecodedSource {
  readonly file: SourceFile;
  readonly format: TextFormat;
  /** The user's policy is not applied. After an error the text is empty, and not worth reading. */
  readonly diagnostics: readonly Diagnostic[];
}

const PLAIN: TextFormat = { encoding: "utf-8", byteOrderMark: false, lineEnd: "\n" };

/** Bytes 0x80 to 0x9F; the rest are Latin-1. Some versions of Node decode these wrongly. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

export function decodeSource(path: string, bytes: Uint8Array): DecodedSource {
  if (bytes.length > LIMITS.fileBytes) {
    const message = `this file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;
    return refused(path, "file-too-large", message, "split it into several files");
  }
  const { encoding, markLength } = detectEncoding(bytes);
  const body = bytes.subarray(markLength);
  const unicode = decodeUnicode(body, encoding);
  const text = unicode ?? decodeWindows1252(body);
  if (text.includes("\0") || (unicode === undefined && encoding !== "utf-8")) {
    const message = "this file is not text in UTF-8, UTF-16 or Windows-1252";
    return refused(path, "not-text", message, "if it is a script, save it as UTF-8");
  }
  const file = sourceFile(path, text);
  const format: TextFormat = {
    encoding: unicode === undefined ? "windows-1252" : encoding,
    byteOrderMark: markLength > 0,
    lineEnd: commonLineEnd(text),
  };
  return { file, format, diagnostics: unicode === undefined ? [legacyEncoding(file, text, body)] : [] };
}

/** The bytes of `text`, whose lines end in LF. In Windows-1252 it may hold only what that encoding has. */
export function encodeText(text: string, { encoding, byteOrderMark, lineEnd }: TextFormat): Uint8Array {
  const lines = lineEnd === "\n" ? text : text.replaceAll("\n", lineEnd);
  if (encoding === "windows-1252") {
    return Uint8Array.from(byteOrderMark ? `\xEF\xBB\xBF${lines}` : lines, (character) => {
      const special = WINDOWS_1252.indexOf(character);
      return special < 0 ? character.charCodeAt(0) : 0x80 + special;
    });
  }
  const marked = byteOrderMark ? `\uFEFF${lines}` : lines;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let at = 0; at < marked.length; at++) {
    view.setUint16(at * 2, marked.charCodeAt(at), encoding === "utf-16le");
  }
  return new Uint8Array(view.buffer);
}

function detectEncoding(bytes: Uint8Array): { encoding: Encoding; markLength: number } {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)
    return { encoding: "utf-8", markLength: 3 };
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { encoding: "utf-16le", markLength: 2 };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { encoding: "utf-16be", markLength: 2 };
  // Without a mark, UTF-16 shows in the zero half of the ASCII character that code starts with.
  if (bytes[0] > 0 && bytes[1] === 0) return { encoding: "utf-16le", markLength: 0 };
  if (bytes[0] === 0 && bytes[1] > 0) return { encoding: "utf-16be", markLength: 0 };
  return { encoding: "utf-8", markLength: 0 };
}

function decodeUnicode(bytes: Uint8Array, encoding: Encoding): string | undefined {
  strictUtf8 ??= new TextDecoder("utf-8", { fatal: true });
  try {
    return (encoding === "utf-8" ? strictUtf8 : new TextDecoder(encoding, { fatal: true })).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  const latin1 = new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
  return latin1.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

export function commonLineEnd(text: string): TextFormat["lineEnd"] {
  if (!text.includes("\r")) return "\n";
  const pairs = occurrences(text, "\r\n");
  const feeds = occurrences(text, "\n") - pairs;
  const returns = occurrences(text, "\r") - pairs;
  if (pairs >= feeds && pairs >= returns) return "\r\n";
  return feeds >= returns ? "\n" : "\r";
}

function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}

function legacyEncoding(file: SourceFile, text: string, bytes: Uint8Array): Diagnostic {
  const lenient = new TextDecoder().decode(bytes);
  const validBytes = new TextEncoder().encode(lenient.slice(0, lenient.indexOf("\uFFFD"))).length;
  const start = sourceFile(file.path, text.slice(0, validBytes)).text.length;
  return {
    code: "legacy-encoding",
    topic: "encoding",
    severity: "warning",
    message: "this file is not valid UTF-8, so it was read as Windows-1252",
    span: { file, start, end: start + 1 },
    label: "check that this is the character you meant",
    help: "save the file as UTF-8, which is what the game reads",
  };
}

function refused(path: string, code: string, message: string, help: string): DecodedSource {
  const file = sourceFile(path, "");
  const span = { file, start: 0, end: 0 };
  return { file, format: PLAIN, diagnostics: [blockingError(code, span, message, { help })] };
}
