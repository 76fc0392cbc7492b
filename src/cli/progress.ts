const SHOWN_AFTER_MILLISECONDS = 400;
const REDRAWN_EVERY_MILLISECONDS = 100;

/** A counter on one line of a terminal. A short job never shows it. */
export class Progress {
  private dueAt: number | undefined;
  private shown = "";

  constructor(private readonly doing = "compiling") {}

  readonly show = (done: number, total: number): void => {
    const now = Date.now();
    this.dueAt ??= now + SHOWN_AFTER_MILLISECONDS;
    if (now < this.dueAt || !process.stderr.isTTY) return;
    this.dueAt = now + REDRAWN_EVERY_MILLISECONDS;
    this.shown = `${this.doing} ${done}/${total}`.padEnd(this.shown.length);
    process.stderr.write(`\r${this.shown}`);
  };

  during<Result>(work: () => Result): Result {
    try {
      return work();
    } finally {
      this.clear();
    }
  }

  clear(): void {
    if (this.shown !== "") process.stderr.write(`\r${" ".repeat(this.shown.length)}\r`);
    this.shown = "";
    this.dueAt = undefined;
  }
}
