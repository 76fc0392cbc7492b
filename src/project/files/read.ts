import { isAscii } from "node:buffer";
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from "node:fs";
import { decodeBinarized, isBinarized } from "../../config/binarized";
import { kindOfName } from "../../config/kinds";
import { decodeSource, type DecodedSource } from "../../source/decode";
import { LIMITS } from "../../source/limits";
import { errorCode, fileFault, UserFault } from "./fault";
import { observe } from "./journal";

/** Shared by all reads. Its pages cost nothing until a file fills them. */
let scratch: Buffer | undefined;

/** Reads a source, header or settings file in any encoding. Throws a `UserFault` if it cannot be opened. */
export function readSource(path: string, codePage?: string): DecodedSource {
  let descriptor: number | undefined;
  let source: DecodedSource | undefined;
  try {
    descriptor = openSync(path, "r");
    const bytes = readToLimit(descriptor);
    const mayBeBinarized = kindOfName(path) !== undefined && bytes.length <= LIMITS.fileBytes;
    source =
      mayBeBinarized && isBinarized(bytes)
        ? decodeBinarized(path, bytes)
        : decodeSource(path, bytes, codePage, asAscii);
    return source;
  } catch (error) {
    throw fileFault("read", path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    observe(() => ({ question: "text", path, codePage, answer: faultsOf(source), file: source?.file }));
  }
}

function faultsOf(source: DecodedSource | undefined): string {
  return source?.diagnostics.map(({ message, span }) => `${span.start} ${message}`).join() ?? "";
}

/** Reads UTF-8 of any size. Nothing for what is no file or cannot be read. */
export function readPlainText(path: string): string | undefined {
  let text: string | undefined;
  try {
    return isFile(path) ? (text = readFileSync(path, "utf8")) : undefined;
  } catch {
    return undefined;
  } finally {
    observe(() => ({ question: "plain text", path, answer: text ?? "" }));
  }
}

/** Throws what Node does. */
export function readFolder(path: string): Dirent[] {
  let entries: Dirent[] | undefined;
  try {
    return (entries = readdirSync(path, { withFileTypes: true }));
  } finally {
    observe(() => {
      const names = entries?.map((entry) => `${kindOf(entry)} ${entry.name}`);
      return { question: "entries", path, answer: names ? `/${names.join("/")}` : "" };
    });
  }
}

function kindOf(entry: Dirent | Stats): string {
  return entry.isFile() ? "file" : entry.isDirectory() ? "folder" : entry.isSymbolicLink() ? "link" : "other";
}

/** Several times as fast as `TextDecoder`. */
export function asAscii(bytes: Uint8Array): string | undefined {
  return isAscii(bytes)
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1")
    : undefined;
}

/** Nothing for a file that cannot be opened. */
export function readIfPossible(path: string, codePage?: string): DecodedSource | undefined {
  try {
    return readSource(path, codePage);
  } catch (error) {
    if (error instanceof UserFault) return undefined;
    throw error;
  }
}

export function readStandardInput(codePage?: string): DecodedSource {
  try {
    return decodeSource("<stdin>", readToLimit(0), codePage);
  } catch (error) {
    throw fileFault("read", "standard input", error);
  }
}

/** Follows links. Nothing for a path that cannot be reached, whatever the reason. */
export function statusOf(path: string): Stats | undefined {
  let status: Stats | undefined;
  try {
    return (status = statSync(path, { throwIfNoEntry: false }));
  } catch {
    return undefined;
  } finally {
    observe(() => ({ question: "kind", path, answer: status ? kindOf(status) : "" }));
  }
}

/** With every link followed. Nothing for a path that cannot be reached. */
export function realPathOf(path: string): string | undefined {
  let real: string | undefined;
  try {
    return (real = realpathSync.native(path));
  } catch {
    // The native call fails on some of Windows' virtual drives.
    return (real = statusOf(path) && realpathSync(path));
  } finally {
    observe(() => ({ question: "real path", path, answer: real ?? "" }));
  }
}

export function isFile(path: string): boolean {
  return statusOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** Blocks the thread, for the rare moment that a synchronous call must be tried again. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Stops one byte past the limit, which is enough to refuse the file. */
function readToLimit(descriptor: number): Uint8Array {
  scratch ??= Buffer.allocUnsafeSlow(LIMITS.fileBytes + 1);
  let length = 0;
  while (length < scratch.length) {
    try {
      const count = readSync(descriptor, scratch, length, scratch.length - length, null);
      if (count === 0) break;
      length += count;
    } catch (error) {
      // A pipe may have nothing yet, and on Windows reports its end as an error.
      if (errorCode(error) === "EOF") break;
      if (errorCode(error) !== "EAGAIN") throw error;
      pause(5);
    }
  }
  return scratch.subarray(0, length);
}
