import { dirname, resolve } from "node:path";
import { encodeEdited, type DecodedSource } from "../../source/decode";
import type { Diagnostic, Edit } from "../../source/diagnostic";
import { applyPolicy } from "../../source/policy";
import { rootOf } from "../check/surroundings";
import { UserFault } from "../files/fault";
import { findFiles, namesFolder } from "../files/find";
import { hasExtension, isWithin } from "../files/paths";
import { readIfPossible } from "../files/read";
import { replaceFile } from "../files/write";
import { createIncludeReader } from "../includes/reader";
import { readingBothFolders } from "../outputs/layout";
import { recordFinder } from "../outputs/record";
import { compileOptions } from "../settings/options";
import type { Settings } from "../settings/settings";
import { Callers } from "./callers";
import { linksOfScript, linksOfText, type Links } from "./links";
import { privateEdits } from "./private";
import { Script } from "./script";
import { spellingEdits } from "./spelling";

/** Files that may hold code. */
const EXTENSIONS = ".sqf .asl .fsm .sqs .sqm .ext .cpp .hpp .h .inc".split(" ");
const SPELLING = "command-spelling";
const PRIVATE = "not-private";

export interface FixedFile {
  readonly path: string;
  /** How many edits it got, by the code of their findings. */
  readonly counts: Readonly<Record<string, number>>;
  /** Why it could not be written. */
  readonly fault?: UserFault;
}

export function isOfFixableKind({ code }: Diagnostic): boolean {
  return code === SPELLING || code === PRIVATE;
}

/** Mends those of a check's findings at `paths` whose edits cannot change what the code does. */
export function fixPaths(
  paths: readonly string[],
  findings: readonly Diagnostic[],
  settings: Settings,
): FixedFile[] {
  const fixable = findings.filter(isOfFixableKind);
  if (fixable.length === 0) return [];
  const options = compileOptions(settings, readingBothFolders(createIncludeReader(settings), settings));
  const read = (path: string): DecodedSource | undefined => readIfPossible(path, settings.encoding);
  const links = new Map<string, Links>();
  const included = new Set<string>();
  for (const path of findFiles(paths.map(projectAround), { extensions: EXTENSIONS, lenient: true })) {
    const file = read(path)?.file;
    if (file === undefined) continue;
    const script = hasExtension(path, ".sqf") ? new Script(file, options) : undefined;
    links.set(path, script ? linksOfScript(script) : linksOfText(file));
    for (const header of script?.preprocessed.includes ?? []) included.add(header.path);
  }
  const callers = new Callers([...links.values()]);
  const reported = new Set(
    fixable.filter(({ code }) => code === PRIVATE).map(({ span }) => `${span.start} ${span.file.path}`),
  );
  const asked = new Set(findFiles(paths, { extensions: [".sqf"], exclude: settings.exclude }));
  const recordsOf = recordFinder();

  return [...new Set(fixable.map(({ span }) => span.file.path))].flatMap((path) => {
    // A fragment means what its includer makes of it, and a build would write its output anew.
    const isOwn =
      asked.has(path) && hasExtension(path, ".sqf") && !included.has(path) && recordsOf(path).length === 0;
    const source = isOwn ? read(path) : undefined;
    const script = source && new Script(source.file, options);
    const own = links.get(path);
    if (!source || !script || !own || script.hasErrors) return [];
    // A spelling is reported once in a file, so each place is put to the user's settings and comments here.
    const isWanted = ({ span }: Edit): boolean =>
      applyPolicy([{ code: SPELLING, severity: "hint", message: "", span }], settings.severities).length > 0;
    return write(source, {
      [SPELLING]: spellingEdits(script).filter(isWanted),
      [PRIVATE]: privateEdits(script, callers.holdingFor(own)).filter(({ span }) =>
        reported.has(`${span.start} ${path}`),
      ),
    });
  });
}

/** The folder that holds whatever may call the code at `given`. */
function projectAround(given: string): string {
  const path = resolve(given);
  const folder = namesFolder(path) ? path : dirname(path);
  return rootOf(folder) ?? (isWithin(process.cwd(), folder) ? process.cwd() : folder);
}

function write(source: DecodedSource, byCode: Readonly<Record<string, readonly Edit[]>>): FixedFile[] {
  const { path } = source.file;
  const groups = Object.entries(byCode).filter(([, edits]) => edits.length > 0);
  if (groups.length === 0) return [];
  try {
    replaceFile(path, encodeEdited(source, Object.values(byCode).flat()));
    return [{ path, counts: Object.fromEntries(groups.map(([code, edits]) => [code, edits.length])) }];
  } catch (error) {
    if (error instanceof UserFault) return [{ path, counts: {}, fault: error }];
    throw error;
  }
}
