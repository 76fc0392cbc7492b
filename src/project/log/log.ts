import { LogParser, type LoggedError } from "./parser";
import { LineReader } from "./reader";

export interface Tallied {
  /** As it was first logged. */
  readonly error: LoggedError;
  count: number;
}

/** These bound the memory. A message may hold a value, and so differ each time: one place must not crowd out the rest. */
const MOST_ERRORS = 5000;
const MOST_AT_ONE_PLACE = 20;

/** The errors of one log, each once, in the order in which they first came. */
export class Log {
  /** How many errors came after the limits were reached. */
  unlisted = 0;
  private readonly byKey = new Map<string, Tallied>();
  private readonly countAtPlace = new Map<string, number>();
  private readonly parser = new LogParser((error) => this.add(error));
  private readonly reader: LineReader;

  constructor(readonly path: string) {
    this.reader = new LineReader(path, this.parser.take);
  }

  get errors(): Tallied[] {
    return [...this.byKey.values()];
  }

  readOn(signal?: AbortSignal): ReturnType<LineReader["readOn"]> {
    return this.reader.readOn(signal);
  }

  /** Counts the last error, when the game has paused in its writing. */
  settle(): void {
    this.parser.flush();
  }

  /** The same, when it will write no more. */
  end(): void {
    this.reader.end();
    this.settle();
  }

  private add(error: LoggedError): void {
    const { place, quote, missing, message } = error;
    const where = (place ? `${place.path}\0${place.line}` : (missing ?? quote?.after ?? "")).toLowerCase();
    const key = `${where}\0${message}`;
    const known = this.byKey.get(key);
    if (known !== undefined) return void known.count++;
    const others = this.countAtPlace.get(where) ?? 0;
    if (others >= MOST_AT_ONE_PLACE || this.byKey.size >= MOST_ERRORS) return void this.unlisted++;
    // A slice of a string keeps the whole chunk that it was cut from in memory, and a copy does not.
    this.countAtPlace.set(structuredClone(where), others + 1);
    this.byKey.set(structuredClone(key), { error: structuredClone(error), count: 1 });
  }
}
