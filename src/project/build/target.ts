import { dirname, resolve } from "node:path";
import { UserFault } from "../files/fault";
import { namesFolder } from "../files/find";
import type { Layout } from "../outputs/layout";
import { displayPath, hasExtension, isAsl, isTestFile, isWithin } from "../files/paths";
import { statusOf } from "../files/read";
import type { Settings } from "../settings/settings";

export interface Target extends Layout {
  /** What to build: `input` itself, or a folder or file in it. */
  readonly part: string;
  readonly reach: "file" | "folder" | "tree";
}

/** Joins the command line's operands with the settings. Throws a `UserFault` if they make no build. */
export function targetOf(settings: Settings, givenInput?: string, givenOutput?: string): Target {
  const part = givenInput ? resolve(givenInput) : settings.input;
  const output = givenOutput ? resolve(givenOutput) : settings.output;
  if (part === undefined) throw notNamed("input", settings);
  const isFolder = namesFolder(part);
  if (output === undefined) throw notNamed("output", settings);
  if (!isFolder && !isAsl(part)) throw new UserFault(`${displayPath(part)} is not an .asl file`);
  if (!isFolder && isTestFile(part)) {
    throw new UserFault(`${displayPath(part)} is a test, which a build leaves out; run it with \`asl test\``);
  }
  const existing = statusOf(output);
  if (existing === undefined ? hasExtension(output, ".sqf") : !existing.isDirectory()) {
    throw new UserFault(`cannot write to ${displayPath(output)}: the output must be a folder, not a file`);
  }
  // A part of the configured input keeps its place in the configured output.
  const whole = output === settings.output ? settings.input : undefined;
  const isPart = whole !== undefined && whole !== part && isWithin(whole, part);
  const input = isPart ? whole : isFolder ? part : dirname(part);
  return { input, output, part, reach: !isFolder ? "file" : settings.recursive ? "tree" : "folder" };
}

/** Whether a source at `path`, there or not, lies in the part that is built. */
export function reaches({ part, reach }: Target, path: string): boolean {
  return reach === "folder" ? isWithin(dirname(path), part) && isWithin(part, path) : isWithin(part, path);
}

function notNamed(key: "input" | "output", { file }: Settings): UserFault {
  const where = file === undefined ? "an asl.json" : displayPath(file);
  return new UserFault(
    `no ${key} folder: write \`asl <in> <out>\`, or set "${key}" in ${where} (see \`asl --help\`)`,
  );
}
