import { join, resolve } from "node:path";
import { rootOf } from "../../project/check/surroundings";
import { UserFault } from "../../project/files/fault";
import { namesFolder } from "../../project/files/find";
import { displayPath } from "../../project/files/paths";
import { LogFindings } from "../../project/log/findings";
import { followLog } from "../../project/log/follow";
import { Log, type Tallied } from "../../project/log/log";
import { logsIn } from "../../project/log/reader";
import type { Settings } from "../../project/settings/settings";
import type { Diagnostic } from "../../source/diagnostic";
import { lineAt } from "../../source/lines";
import { counted } from "../../source/wording";
import type { Flags } from "../flags";
import { printSummary } from "../output";
import { reportInOrder } from "../report/report";
import { settingsFor } from "../settings";

interface LogFlags extends Flags {
  readonly watch?: boolean;
}

/** An error in a handler comes many times a second. */
const MILLISECONDS_BETWEEN_REPEATS = 5000;

/** Shows the errors in the game's log at their places in the project of the working folder. */
export async function log(operand: string | undefined, flags: LogFlags): Promise<number> {
  const settings = settingsFor(".", flags);
  const path = operand === undefined ? gameFolder() : resolve(operand);
  const isFolder = operand === undefined || namesFolder(path);
  if (flags.watch) return follow(path, isFolder, settings, flags);
  const newest = isFolder ? (await logsIn(path)).at(0) : path;
  if (newest === undefined)
    throw new UserFault(`there is no .rpt file in ${displayPath(path)}; name the log: \`asl log FILE\``);
  const read = new Log(newest);
  await read.readOn();
  read.end();
  const findings = new LogFindings(newest, process.cwd(), settings);
  const errors = findings.errors(read.errors);
  const warnings = findings.staleness(errors, rootOf(process.cwd()) !== undefined);
  const { status, counts } = await reportInOrder(
    [...errors, ...warnings],
    flags.format,
    settings.denyWarnings,
  );
  const outcome = errors.length === 0 ? ["no script errors", ...counts] : counts;
  printSummary(`Read ${displayPath(newest)}: ${outcome.join(", ")}${remarks(errors, read)}`, flags.format);
  return status;
}

function gameFolder(): string {
  const local = process.env.LOCALAPPDATA;
  if (local) return join(local, "Arma 3");
  throw new UserFault("the game's folder of logs is known only on Windows; name the log: `asl log FILE`");
}

function remarks(errors: readonly Diagnostic[], { unlisted }: Log): string {
  const outside = errors.filter(({ code }) => code === "logged-elsewhere").length;
  return (
    (outside > 0 ? `; ${outside} outside this project` : "") +
    (unlisted > 0 ? `; ${unlisted} more are not listed, as too many differ` : "")
  );
}

async function follow(path: string, isFolder: boolean, settings: Settings, flags: Flags): Promise<number> {
  const { untilInterrupted } = await import("../../project/watch/watch-files");
  const say = (line: string): void =>
    printSummary(`[${new Date().toTimeString().slice(0, "hh:mm:ss".length)}] ${line}`, flags.format);
  let current: Log | undefined;
  /** Each error with its count when it was last told of, and its place then. */
  let told = new Map<Tallied, { count: number; readonly place: string | undefined }>();
  let lastRepeat = 0;

  const tellNew = async (read: Log): Promise<void> => {
    const fresh = read.errors.filter((each) => !told.has(each));
    if (fresh.length === 0) return;
    // The project is read anew each time, since the user is editing it.
    const findings = new LogFindings(read.path, process.cwd(), settings);
    for (const each of fresh) told.set(each, { count: each.count, place: placeOf(findings.errors([each])) });
    const errors = findings.errors(fresh);
    if (errors.length === 0) return;
    await reportInOrder([...errors, ...findings.staleness(errors, false)], flags.format);
    say(counted(errors.length, "new error") + remarks(errors, read));
  };
  const tellRepeats = (): void => {
    if (Date.now() - lastRepeat < MILLISECONDS_BETWEEN_REPEATS) return;
    for (const [{ count, error }, last] of told) {
      if (last.place === undefined || count === last.count) continue;
      say(`again at ${last.place}: ${error.message} (${count} times)`);
      last.count = count;
      lastRepeat = Date.now();
    }
  };
  const onPoll = async (read: Log): Promise<void> => {
    if (read !== current) {
      say(`following ${displayPath(read.path)}${current === undefined ? "; Ctrl-C ends" : ""}`);
      current = read;
      told = new Map();
    }
    await tellNew(read);
    tellRepeats();
  };

  const signal = untilInterrupted();
  if (isFolder && (await logsIn(path)).length === 0) say(`waiting for a log in ${displayPath(path)}`);
  await followLog(path, isFolder, onPoll, signal);
  return 0;
}

/** Nothing for an error that the settings leave out. */
function placeOf([found]: readonly Diagnostic[]): string | undefined {
  return found && `${displayPath(found.span.file.path)}:${lineAt(found.span.file, found.span.start)}`;
}
