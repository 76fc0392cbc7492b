import type { Stats } from "node:fs";
import { statusOf } from "./read";

/** A file changed this recently may change again without its times showing it; FAT counts in two seconds. */
const UNSETTLED_MILLISECONDS = 2500;

/** What was read from files, kept for as long as each file stays as it is. */
export class FileCache<Value> {
  private current = new Map<string, { stamp: string; value: Value }>();
  private previous = this.current;

  constructor(private readonly read: (path: string) => Value) {}

  get(path: string): Value {
    const status = statusOf(path);
    if (status === undefined || Math.abs(Date.now() - status.ctimeMs) < UNSETTLED_MILLISECONDS) {
      return this.read(path);
    }
    const stamp = stampOf(status);
    let entry = this.current.get(path) ?? this.previous.get(path);
    if (entry?.stamp !== stamp) entry = { stamp, value: this.read(path) };
    this.current.set(path, entry);
    return entry.value;
  }

  /** Forgets the files that were not asked for since the last call. */
  sweep(): void {
    this.previous = this.current;
    this.current = new Map();
  }
}

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}
