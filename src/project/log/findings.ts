import type { Diagnostic, Label } from "../../source/diagnostic";
import type { Span } from "../../source/file";
import { lineAt } from "../../source/lines";
import { applyPolicy } from "../../source/policy";
import { counted } from "../../source/wording";
import { isTestFile } from "../files/paths";
import { statusOf } from "../files/read";
import { recordFinder } from "../outputs/record";
import type { Settings } from "../settings/settings";
import type { Tallied } from "./log";
import { Mentions } from "./mentions";
import { Origins, type Origin } from "./origins";
import type { GamePlace, LoggedError, Quote } from "./parser";
import { ProjectScripts } from "./scripts";

const MOST_CALLERS = 3;

/** Turns the errors of a log into diagnostics in the project at `start`, as its files are now. */
export class LogFindings {
  private readonly scripts: ProjectScripts;
  private readonly origins: Origins;
  private mentions: Mentions | undefined;

  constructor(
    private readonly logPath: string,
    start: string,
    private readonly settings: Settings,
  ) {
    this.scripts = new ProjectScripts(start, settings);
    this.origins = new Origins(this.scripts.root, settings);
  }

  /** One for each error, in the log's order. A file may go by several paths there, so some become one. */
  errors(tallies: readonly Tallied[]): Diagnostic[] {
    const merged = new Map<string, { found: Diagnostic; count: number }>();
    for (const { error, count } of tallies) {
      const found = this.diagnosticOf(error);
      const { file, start } = found.span;
      const key = `${file.path}\0${lineAt(file, start)}\0${found.message}`;
      const known = merged.get(key);
      if (known === undefined) merged.set(key, { found, count });
      else known.count += count;
    }
    const all = [...merged].map(([key, { found, count }]) => ({
      ...found,
      message: count === 1 ? found.message : `${found.message} (${count} times)`,
      count,
      // A topic of its own keeps an error from being folded into others with the same words.
      topic: key,
    }));
    return applyPolicy(all, this.settings.severities);
  }

  /** One for each changed file with an error. Without any, one for the project, if `searchesProject`. */
  staleness(errors: readonly Diagnostic[], searchesProject: boolean): Diagnostic[] {
    const logged = statusOf(this.logPath)?.mtimeMs ?? Infinity;
    const isNewer = (path: string): boolean => (statusOf(path)?.mtimeMs ?? 0) > logged;
    const own = errors.filter(({ span }) => span.file.text !== "").map(({ span }) => span.file.path);
    const warnings = [...new Set(own)]
      .filter(isNewer)
      .map((path) =>
        stale(path, "this file is newer than the log, so its errors may be mended or have moved"),
      );
    if (warnings.length === 0 && searchesProject) {
      const entriesOf = recordFinder();
      const [first, ...others] = this.mentioned().paths.filter(
        (path) => isNewer(path) && !isTestFile(path) && entriesOf(path).length === 0,
      );
      const files =
        others.length === 0 ? "this file is" : `this and ${counted(others.length, "more file")} are`;
      if (first)
        warnings.push(stale(first, `${files} newer than the log, which knows nothing of the change`));
    }
    return applyPolicy(warnings, this.settings.severities);
  }

  private diagnosticOf({ message, place, quote, missing, context, logLine }: LoggedError): Diagnostic {
    const frames = context.toReversed().flatMap((frame) => this.originOf(frame)?.span ?? []);
    const origin = place && this.originOf(place, quote);
    const asker = missing && place === undefined ? (frames.at(0) ?? this.mentioned().of(missing)) : undefined;
    const span = origin?.span ?? (asker || undefined);
    const details = { severity: "error", message, related: callers(frames, span) } as const;
    const code = quote?.after.split("\n")[0];
    const notes = code && !origin?.isConfirmed ? [`the game stopped at: ${code}`] : [];
    if (origin?.isPastEnd) notes.push(`the log names line ${place?.line}, which this script no longer has`);
    if (span !== undefined) return { ...details, code: "logged-error", span, notes };
    const named = place ?? (missing ? { path: missing, line: 1 } : { path: this.logPath, line: logLine });
    if (place === undefined && missing === undefined)
      notes.push("the log names no file, as for code in a trigger, an init field or a string");
    return { ...details, code: "logged-elsewhere", span: outside(named), notes };
  }

  private originOf({ path, line }: GamePlace, quote?: Quote): Origin | undefined {
    let unconfirmed: Origin | undefined;
    for (const candidate of this.scripts.candidates(path)) {
      const origin = this.origins.of(candidate.path, line, quote);
      if (origin?.isConfirmed) return origin;
      if (!candidate.isDoubtful) unconfirmed ??= origin;
    }
    return unconfirmed;
  }

  private mentioned(): Mentions {
    return (this.mentions ??= new Mentions(this.scripts.root, this.settings));
  }
}

/** The log lists each open scope, so of those in one file only the innermost is a call. */
function callers(frames: readonly Span[], own: Span | undefined): Label[] {
  return frames
    .filter(({ file }, index) => file.path !== (frames[index - 1] ?? own)?.file.path)
    .slice(0, MOST_CALLERS)
    .map((span) => ({ span, text: "called from here" }));
}

function outside({ path, line }: GamePlace): Span {
  return { file: { path, text: "", firstLine: Math.max(1, line) }, start: 0, end: 0 };
}

function stale(path: string, message: string): Diagnostic {
  const span = outside({ path, line: 1 });
  return { code: "stale-log", severity: "warning", message, span, topic: path };
}
