import { decodeCodePage, encodeLike, WESTERN } from "./code-pages";
import { blockingError, type Diagnostic, type Edit } from "./diagnostic";
import { sourceFile, type SourceFile } from "./file";
import { LIMITS } from "./limits";

type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** How a text was stored, so that it can be stored the same way again. */
interface TextFormat {
  readonly encoding: Encoding;
  /** Set when it was not valid UTF-8 after all: its code page, and its bytes after any mark. */
  readonly legacy?: { readonly codePage: string; readonly bytes: Uint8Array };
  readonly byteOrderMark: boolean;
  /** The most common one. */
  readonly lineEnd: "\n" | "\r\n" | "\r";
}

export interface DecodedSource {
  readonly file: SourceFile;
  readonly format: TextFormat;
  /** The text with the line ends that it was stored with. */
  readonly stored: string;
  /** The user's policy is not applied. After an error the text is empty, and not worth reading. */
  readonly diagnostics: readonly Diagnostic[];
}

const PLAIN: TextFormat = { encoding: "utf-8", byteOrderMark: false, lineEnd: "\n" };

let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

/**
 * @param codePage what the file is in if it is not Unicode; without one, Windows-1252 is assumed with a warning
 * @param asAscii a quicker way to read most files, where the platform has one
 */
export function decodeSource(
  path: string,
  bytes: Uint8Array,
  codePage?: string,
  asAscii?: (bytes: Uint8Array) => string | undefined,
): DecodedSource {
  if (bytes.length > LIMITS.fileBytes) {
    const message = `this file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;
    return refused(path, "file-too-large", message, "split it into several files");
  }
  const { encoding, markLength } = detectEncoding(bytes);
  const body = bytes.subarray(markLength);
  const unicode = (encoding === "utf-8" ? asAscii?.(body) : undefined) ?? decodeUnicode(body, encoding);
  const text = unicode ?? (encoding === "utf-8" ? decodeCodePage(body, codePage ?? WESTERN) : undefined);
  if (text === undefined || text.includes("\0")) {
    const message = `this file is not text in UTF-8, UTF-16 or ${codePage ?? "Windows-1252"}`;
    return refused(path, "not-text", message, "if it is a script, save it as UTF-8");
  }
  const file = sourceFile(path, text);
  const format: TextFormat = { encoding, byteOrderMark: markLength > 0, lineEnd: commonLineEnd(text) };
  if (unicode !== undefined) return { file, format, stored: text, diagnostics: [] };
  const legacy = { codePage: codePage ?? WESTERN, bytes: Uint8Array.from(body) };
  const diagnostics = codePage === undefined ? [legacyEncoding(file, text, body)] : [];
  return { file, format: { ...format, legacy }, stored: text, diagnostics };
}

/** The bytes of `text`, whose lines end in LF. In a code page it may hold no letter that the file did not. */
export function encodeText(text: string, format: TextFormat): Uint8Array {
  return encodeAsItIs(format.lineEnd === "\n" ? text : text.replaceAll("\n", format.lineEnd), format);
}

/** The bytes of a source after edits within its lines that do not overlap. Each line keeps its own end. */
export function encodeEdited({ stored, format }: DecodedSource, edits: readonly Edit[]): Uint8Array {
  let edited = "";
  let copied = 0;
  // Walks the stored text and the text whose lines end in LF side by side.
  let at = stored.startsWith("\uFEFF") ? 1 : 0;
  let offset = 0;
  for (const { span, text } of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    for (; offset < span.start; offset++) at += stored.startsWith("\r\n", at) ? 2 : 1;
    edited += stored.slice(copied, at) + text;
    copied = at + span.end - span.start;
  }
  return encodeAsItIs(edited + stored.slice(copied), format);
}

function encodeAsItIs(lines: string, { encoding, byteOrderMark, legacy }: TextFormat): Uint8Array {
  if (legacy !== undefined) {
    const body = encodeLike(lines, legacy.bytes, legacy.codePage);
    return byteOrderMark ? Uint8Array.from([0xef, 0xbb, 0xbf, ...body]) : body;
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
    notes: [
      'to read it in another code page, set `"encoding": "windows-1251"` in asl.json, or use `--encoding`',
    ],
  };
}

function refused(path: string, code: string, message: string, help: string): DecodedSource {
  const file = sourceFile(path, "");
  const span = { file, start: 0, end: 0 };
  return { file, format: PLAIN, stored: "", diagnostics: [blockingError(code, span, message, { help })] };
}
