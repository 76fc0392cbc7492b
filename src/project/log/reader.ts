import { open, readdir } from "node:fs/promises";
import { join } from "node:path";
import { fileFault, isMissing } from "../files/fault";
import { hasExtension } from "../files/paths";
import { statusOf } from "../files/read";

const CHUNK_BYTES = 1 << 16;
/** The game cuts its own lines at about a thousand characters, so a longer one is no error of a script. */
const LONGEST_LINE = 4096;
/** A log's head names the time at which the game started, and so tells it from the next log of the same name. */
const HEAD_BYTES = 1024;

/** The logs in a folder, the newest first. */
export async function logsIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch((error) => {
    if (isMissing(error)) return [];
    throw fileFault("read", folder, error);
  });
  return names
    .filter((name) => hasExtension(name, ".rpt"))
    .map((name) => ({ path: join(folder, name), status: statusOf(join(folder, name)) }))
    .filter(({ status }) => status?.isFile())
    .sort((a, b) => b.status!.mtimeMs - a.status!.mtimeMs || (a.path < b.path ? 1 : -1))
    .map(({ path }) => path);
}

/** Reads a file of any size line by line, and later what has been added to it. It never holds the file open. */
export class LineReader {
  private offset = 0;
  private head = Buffer.alloc(0);
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private unfinished = "";

  constructor(
    readonly path: string,
    private readonly onLine: (line: string) => void,
  ) {}

  /** After "replaced" nothing was read: the file has begun anew, and needs a new reader. */
  async readOn(signal?: AbortSignal): Promise<"grown" | "unchanged" | "replaced"> {
    const start = this.offset;
    const file = await open(this.path).catch((error) => this.fail(error));
    try {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      if (start > 0) {
        const { bytesRead } = await file.read(buffer, 0, this.head.length, 0);
        const isShorter = (await file.stat()).size < start;
        if (isShorter || !this.head.equals(buffer.subarray(0, bytesRead))) return "replaced";
      }
      while (!signal?.aborted) {
        // A pipe has no offsets, and a first reading needs none.
        const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, start > 0 ? this.offset : null);
        if (bytesRead === 0) break;
        this.take(buffer.subarray(0, bytesRead));
      }
      return this.offset > start ? "grown" : "unchanged";
    } catch (error) {
      return this.fail(error);
    } finally {
      await file.close();
    }
  }

  /** Hands over a last line that has no line end. */
  end(): void {
    if (this.unfinished !== "") this.onLine(this.unfinished);
    this.unfinished = "";
  }

  private take(bytes: Buffer): void {
    if (this.offset < HEAD_BYTES)
      this.head = Buffer.concat([this.head, bytes.subarray(0, HEAD_BYTES - this.offset)]);
    this.offset += bytes.length;
    // The game writes UTF-8, but PowerShell and Notepad may save a copy as UTF-16.
    this.decoder ??= new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8");
    const lines = (this.unfinished + this.decoder.decode(bytes, { stream: true })).split("\n");
    this.unfinished = lines.pop()!.slice(0, LONGEST_LINE);
    for (const line of lines) this.onLine(line.slice(0, LONGEST_LINE));
  }

  private fail(error: unknown): never {
    throw fileFault("read", this.path, error);
  }
}
