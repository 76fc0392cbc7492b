/*
 * The game logs a script error like this, with or without time stamps. The quoted code may span lines, only the
 * message is translated, and the last two parts may be absent.
 *
 *   12:00:01 Error in expression <hint str _count;>
 *   12:00:01   Error position: <_count;>
 *   12:00:01   Error Undefined variable in expression: _count
 *   12:00:01 File mpmissions\__cur_mp.Altis\fn_show.sqf..., line 3
 *   12:00:01  ➥ Context: [] L1 (mpmissions\__cur_mp.Altis\init.sqf)
 *     [] L3 (mpmissions\__cur_mp.Altis\fn_show.sqf)
 */

/** A line of a file, whose path is as the game sees it. */
export interface GamePlace {
  readonly path: string;
  readonly line: number;
}

/** The preprocessed code on each side of the point at which the game stopped. */
export interface Quote {
  readonly before: string;
  readonly after: string;
}

export interface LoggedError {
  readonly message: string;
  /** Where it starts in the log. */
  readonly logLine: number;
  place?: GamePlace;
  quote?: Quote;
  /** The path of a file that the game looked for in vain. */
  readonly missing?: string;
  /** The scopes that were open, outermost first. */
  readonly context: GamePlace[];
}

const TIME_STAMP = /^\s*(?:\d{4}[/-]\d\d[/-]\d\d,?\s+)?\d?\d:\d\d:\d\d(?:\.\d+)?(?:\s|$)/;
/** Spares nearly every line the patterns below. */
const MAY_START = /Error|Message: |Script |File |Include /;
const EXPRESSION = "Error in expression <";
const POSITION = "Error position: <";
const MESSAGE = /^Error (.+)/;
const PLACE = /^File (.*?)(?: \[\w+\])?(?:\.\.\.)?, line (\d{1,9})(?:: (.+))?$/;
const DIALOG = /^(?:Warning Message|ErrorMessage): /;
const MISSING = /^(?:Script|Include file) (.+) not found\.?$/;
const MISSING_IN_ANY_LANGUAGE = /^[^:'"]*?(?:^|\s)([^\s:'"]+\.(?:sqf|sqs|fsm))(?:\s[^:'"]*|\.)?$/i;
const PREPROCESSOR = /^Preprocessor failed on file '?(.+?)'? - error /;
const CONTEXT = /^(?:\S+ )?Context:\s*/;
const FRAME = /^\[.*?\] L(\d{1,9}) \((.*?)(?: \[\w+\])?\)$/;
const INCLUDER = /^Preprocessing file: (.+) at (\d{1,9})$/;

/** The game quotes about eighty characters, so with more lines than that the rest of the error is lost. */
const MOST_QUOTED_LINES = 100;
const MOST_FRAMES = 64;

/** Picks the errors out of the lines of a log. */
export class LogParser {
  private lineCount = 0;
  private quoting: { readonly logLine: number; expression: string[]; position?: string[] } | undefined;
  /** It has its message, and the next lines may add to it. */
  private open: LoggedError | undefined;
  /** A message that came without quoted code. Many other lines start with `Error`, so it counts only with a place. */
  private loose: string | undefined;

  constructor(private readonly onError: (error: LoggedError) => void) {}

  readonly take = (line: string): void => {
    this.lineCount++;
    const isIdle = this.quoting === undefined && this.open === undefined && this.loose === undefined;
    if (isIdle && !MAY_START.test(line)) return;
    const text = line.replace(TIME_STAMP, "").trim();
    if (this.quotes(text) || this.addsToOpen(text)) return;
    this.flush();
    this.start(text);
  };

  /** Hands over the last error, without waiting for lines that might add to it. */
  flush(): void {
    if (this.open !== undefined) this.onError(this.open);
    this.open = undefined;
  }

  private start(text: string): void {
    const { lineCount: logLine, loose } = this;
    this.loose = undefined;
    if (text.startsWith(EXPRESSION)) {
      this.quoting = { logLine, expression: [text.slice(EXPRESSION.length)] };
    } else if (text.startsWith(POSITION)) {
      this.quoting = { logLine, expression: [], position: [text.slice(POSITION.length)] };
    } else {
      const found = errorInOneLine(text, loose);
      if (found === undefined) this.loose = MESSAGE.exec(text)?.[1];
      else this.open = { ...found, logLine, context: [] };
    }
  }

  private quotes(text: string): boolean {
    const { quoting } = this;
    if (quoting === undefined) return false;
    const lines = quoting.position ?? quoting.expression;
    const message = lines.at(-1)?.endsWith(">") ? MESSAGE.exec(text)?.[1] : undefined;
    if (text.startsWith(EXPRESSION) || lines.length > MOST_QUOTED_LINES) {
      this.quoting = undefined;
      return false;
    }
    if (text.startsWith(POSITION)) {
      quoting.position = [text.slice(POSITION.length)];
    } else if (message !== undefined) {
      const quote = quoteOf(quoting.expression, quoting.position ?? []);
      this.open = { message, logLine: quoting.logLine, quote, context: [] };
      this.quoting = undefined;
    } else if (text !== "") {
      lines.push(text);
    }
    return true;
  }

  private addsToOpen(text: string): boolean {
    const { open } = this;
    if (open === undefined) return false;
    const place = open.quote && open.place === undefined ? PLACE.exec(text) : null;
    if (place && place[3] === undefined) {
      if (place[1] !== "") open.place = { path: place[1], line: Number(place[2]) };
      return true;
    }
    const rest = text.replace(CONTEXT, "");
    const includer = INCLUDER.exec(rest);
    const frame = FRAME.exec(rest);
    if (includer) open.place ??= { path: includer[1], line: Number(includer[2]) };
    if (frame?.[2]) open.context.push({ path: frame[2], line: Number(frame[1]) });
    if (open.context.length > MOST_FRAMES) open.context.shift();
    return rest === "" || includer !== null || frame !== null;
  }
}

function errorInOneLine(
  line: string,
  looseMessage: string | undefined,
): Pick<LoggedError, "message" | "place" | "missing"> | undefined {
  const text = line.replace(DIALOG, "");
  const place = PLACE.exec(text);
  if (place) {
    const message = place[3] ?? looseMessage;
    return message ? { message, place: { path: place[1], line: Number(place[2]) } } : undefined;
  }
  const unreadable = PREPROCESSOR.exec(text);
  if (unreadable) return { message: text, place: { path: unreadable[1], line: 1 } };
  const missing = MISSING.exec(text) ?? (text === line ? null : MISSING_IN_ANY_LANGUAGE.exec(text));
  return missing ? { message: text, missing: missing[1] } : undefined;
}

function quoteOf(expression: readonly string[], position: readonly string[]): Quote {
  const [whole, after] = [expression, position].map((lines) => lines.join("\n").slice(0, -">".length));
  return { before: whole.endsWith(after) ? whole.slice(0, whole.length - after.length) : "", after };
}
