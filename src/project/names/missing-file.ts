import { extname, join } from "node:path";
import { kindOfName } from "../../config/kinds";
import type { CodeManual, Diagnostic } from "../../source/diagnostic";
import { addTo } from "../../source/groups";
import { didYouMean, nearNames } from "../../source/wording";
import type { Reference } from "../../sqf/analyze/name-facts";
import { asSqfPath, isWithin, pathBelow } from "../files/paths";
import { excuseMissing } from "../includes/excuses";
import { stepsOf } from "../includes/listings";
import type { GameFiles } from "./game-files";
import { finding, suggesting, type NameRule } from "./name-rule";

export const missingFile: NameRule = {
  code: "missing-file",
  severity: "warning",
  summary: "A script, picture or sound is not where its path says",
  explanation:
    "A path without a leading `\\` starts at the mission's folder, not at the script's. In an addon it starts " +
    "with the addon's `$PBOPREFIX$`. Paths into the game or another mod are not judged, nor are those that the " +
    "script tests with `fileExists`, nor files that git ignores. It is a hint where a script names a row of " +
    "numbered pictures of which none exists, since frameworks leave such places for their users to fill.",

  checker({ project: { gameFiles } }) {
    return ({ references }, path) => {
      const missing = references.flatMap((reference) => {
        const isPath = reference.kind === "path" || reference.kind === "loose-path";
        const found = isPath && gameFiles && judge(reference, path, gameFiles);
        return found ? { name: reference.name, found } : [];
      });
      const slots = /\.(sqf|asl)$/i.test(path) && gameFiles && emptySlots(missing, gameFiles);
      return missing.map(({ name, found }) =>
        slots && slots.has(name) ? { ...found, severity: "hint" } : found,
      );
    };
  },
};

export const pathCase: CodeManual = {
  code: "path-case",
  severity: "hint",
  summary: "A path differs from its file in letter case",
  explanation: "Windows and packed missions ignore case, but a Linux server that runs the folder may not.",
};

/** Where the game's own files and most mods are. */
const FOREIGN_FOLDER = /^(a3|ca|x|z|idi|dbe1|userconfig|[$@].*|.*:)$/i;
const SCRIPT = /\.(sqf|sqs|fsm)$/i;
const NUMBERED_PICTURE = /\d\.(paa|jpe?g)$/i;
const SHORTEST_ROW = 3;
/** Tools convert these as they pack, and the game takes a compiled script for its source. */
const SOURCES_OF: Readonly<Record<string, readonly string[]>> = {
  ".paa": [".png", ".tga"],
  ".wss": [".wav", ".ogg"],
  ".sqf": [".asl", ".sqfc"],
  // A config may leave out the ending of a picture, a model or a sound.
  "": [".paa", ".pac", ".jpg", ".png", ".tga", ".p3d", ".wss", ".ogg", ".wav"],
};

/** A folder that a path may start at, and the rest of the path. */
interface Start {
  readonly folder: string;
  readonly steps: readonly string[];
  readonly isAddon: boolean;
}

/** The names in each row such as `skin1.jpg`, `skin2.jpg`, `skin3.jpg`, of which the project has no file at all. */
function emptySlots(missing: readonly { readonly name: string }[], files: GameFiles): Set<string> {
  const rowOf = (path: string): string => path.replace(/^.*[\\/]|\d+(?=\.\w+$)/g, "").toLowerCase();
  const rows = new Map<string, string[]>();
  for (const name of new Set(missing.map((each) => each.name)))
    if (NUMBERED_PICTURE.test(name)) addTo(rows, rowOf(name), name);
  const isEmpty = ([row, names]: [string, string[]]): boolean =>
    names.length >= SHORTEST_ROW && !files.paths().some((path) => rowOf(path) === row);
  return new Set([...rows].filter(isEmpty).flatMap(([, names]) => names));
}

function judge(reference: Reference, from: string, files: GameFiles): Diagnostic | undefined {
  const steps = stepsOf(reference.name);
  if (steps.length === 0 || steps.includes("..")) return undefined;
  // A folder may be packed both ways, but only an addon's config.cpp is ever read.
  const mission = kindOfName(from) === "addon" ? undefined : files.missionOf(from);
  const inMission = mission && { folder: mission.folder, steps, isAddon: false };
  const found = inMission && files.listings.follow(inMission.folder, steps);
  if (inMission && found) return caseHint(reference, inMission, found);
  const inAddons = files
    .addons()
    .filter(
      ({ prefix }) =>
        prefix.length < steps.length && prefix.every((step, at) => step === steps[at].toLowerCase()),
    )
    .map(({ folder, prefix }) => ({ folder, steps: steps.slice(prefix.length), isAddon: true }))
    .sort((a, b) => a.steps.length - b.steps.length);
  const starts = [...inAddons, ...(inMission ? [inMission] : [])];
  if (starts.length === 0) return withoutPrefix(reference, from, files);
  if (starts.some((start) => exists(start, files))) return undefined;
  const [start] = starts;
  if (!start.isAddon && files.isInAnotherPart(start.folder, steps)) return undefined;
  const gap = new Gap(start, files);
  if (!start.isAddon && !gap.isInMission(reference, mission?.isGuessed === true)) return undefined;
  if (excuseMissing(start.steps.join("\\"), { path: join(start.folder, "init.sqf"), text: "" }))
    return undefined;
  return gap.report(reference);
}

/** A path in an addon that would be right if it started at the addon's folder, or at one inside it. */
function withoutPrefix(reference: Reference, from: string, files: GameFiles): Diagnostic | undefined {
  const steps = stepsOf(reference.name);
  const addon = files.addons().findLast(({ folder }) => isWithin(folder, from));
  if (addon === undefined || reference.kind !== "path" || /^[\\/]/.test(reference.name)) return undefined;
  // A bare name, such as `init.sqf`, may be a file that the addon looks for in whatever mission is played.
  if (steps.length < 2 || FOREIGN_FOLDER.test(steps[0])) return undefined;
  const ending = join("/", ...steps).toLowerCase();
  const fitting = files.named(steps[steps.length - 1]).filter((path) => path.toLowerCase().endsWith(ending));
  const isOwn = (path: string): boolean => isWithin(addon.folder, path) && !files.missionOf(path);
  if (fitting.length === 0 || !fitting.every(isOwn)) return undefined;
  const meant = fitting.map((path) => ["", ...addon.prefix, ...stepsOf(pathBelow(addon.folder, path) ?? "")]);
  const message = `\`${reference.name}\` lacks the addon's prefix, so the game looks for it in the mission`;
  return finding(
    missingFile,
    reference,
    message,
    suggesting(
      reference,
      meant.map((each) => each.join("\\")),
    ),
  );
}

function exists({ folder, steps }: Start, files: GameFiles): boolean {
  const name = steps[steps.length - 1];
  const ending = extname(name).toLowerCase();
  const others = Object.hasOwn(SOURCES_OF, ending) ? SOURCES_OF[ending] : [];
  const names = [name, ...others.map((other) => name.slice(0, name.length - ending.length) + other)];
  return (
    names.some((each) => files.listings.follow(folder, steps.with(-1, each))) || files.willHold(folder, steps)
  );
}

function caseHint(reference: Reference, { folder, steps }: Start, found: string): Diagnostic | undefined {
  const spelled = stepsOf(pathBelow(folder, found) ?? "").join("\\");
  if (spelled === steps.join("\\") || reference.kind === "loose-path") return undefined;
  const message = `\`${reference.name}\` is \`${spelled}\` on disk, which matters on a Linux server`;
  return finding(pathCase, reference, message, {
    ...suggesting(reference, [spelled]),
    help: `write \`${spelled}\``,
  });
}

/** Where a path leaves what exists. */
class Gap {
  /** How many of its steps exist. */
  private readonly depth: number;
  /** What may have been meant, from the same start. */
  private readonly meant: string[];

  constructor(
    private readonly start: Start,
    files: GameFiles,
  ) {
    const { folder, steps } = start;
    const { listings } = files;
    this.depth = steps.findIndex((_, at) => !listings.follow(folder, steps.slice(0, at + 1)));
    const siblings = listings
      .names(listings.follow(folder, steps.slice(0, this.depth)) ?? folder)
      .map(asSqfPath);
    const near = nearNames(steps[this.depth], siblings)
      .map((name) => ({ ...start, steps: steps.with(this.depth, name) }))
      .filter((each) => exists(each, files))
      .map((each) => each.steps.join("\\"));
    const elsewhere = files
      .named(steps[steps.length - 1])
      .map((path) => asSqfPath(files.outputOf(path) ?? path))
      .filter((path) => isWithin(folder, path))
      .map((path) => stepsOf(pathBelow(folder, path) ?? "").join("\\"));
    this.meant = near.length > 0 ? near : elsewhere.length <= 3 ? [...new Set(elsewhere)] : [];
  }

  /** Whether the path is surely meant to lie in the mission. */
  isInMission({ kind, name }: Reference, isGuessed: boolean): boolean {
    const { depth, meant } = this;
    const { steps } = this.start;
    if (kind === "loose-path") return depth > 0 && depth === steps.length - 1;
    if (/^[\\/]/.test(name)) return depth > 0;
    if (depth === 0 && FOREIGN_FOLDER.test(steps[0])) return false;
    // Scripts compare a model's bare name with those of the objects on the map.
    if (steps.length === 1 && /\.p3d$/i.test(name)) return false;
    if (isGuessed) return depth > 0 || (meant.length > 0 && steps.length === 1);
    return depth > 0 || steps.length === 1 || meant.length > 0 || SCRIPT.test(name);
  }

  report(reference: Reference): Diagnostic {
    const { name, folder } = reference;
    const { steps, isAddon } = this.start;
    const place = isAddon ? "addon" : "mission";
    const lead = isAddon ? name.slice(0, name.length - steps.join("\\").length) : "";
    const meant = this.meant.map((path) => lead + path);
    if (folder === undefined || this.depth === steps.length - 1) {
      const details = suggesting(reference, meant, "add the file, or correct the path");
      // One lost folder explains all the files in it.
      const topic =
        this.depth < steps.length - 1 && meant.length === 0
          ? join(this.start.folder, ...steps.slice(0, this.depth + 1))
          : undefined;
      return finding(missingFile, reference, `the ${place} has no file \`${name}\``, { ...details, topic });
    }
    const folderOf = (path: string): string => path.replace(/[\\/][^\\/]*$/, "");
    const help = didYouMean([...new Set(meant.map(folderOf))]) ?? "add the folder, or correct the path";
    return finding(missingFile, { span: folder }, `the ${place} has no folder \`${folderOf(name)}\``, {
      help,
    });
  }
}
