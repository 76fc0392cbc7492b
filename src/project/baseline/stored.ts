import { UserFault } from "../files/fault";
import { displayPath } from "../files/paths";
import { readSource, statusOf } from "../files/read";
import { writeAtomically } from "../files/write";

const FORMAT = 1;

/** A known finding. It has no line number, so that it outlasts edits above it. */
export interface Entry {
  /** From the baseline's folder, with forward slashes. */
  readonly file: string;
  readonly code: string;
  /** The start of the marked text. */
  readonly at: string;
  /** The start of its line. */
  readonly in: string;
}

const FIELDS = ["file", "code", "at", "in"] as const;

/** Throws a `UserFault` unless the file is a baseline that this version can read. */
export function readBaseline(path: string): Entry[] {
  const shown = displayPath(path);
  if (statusOf(path) === undefined) {
    throw new UserFault(`there is no baseline ${shown}; \`asl check --write-baseline ${shown}\` makes it`);
  }
  const { format, findings } = parsed(readSource(path).file.text);
  if (typeof format === "number" && format > FORMAT) {
    throw new UserFault(`the baseline ${shown} has format ${format}, which needs a newer asl`);
  }
  if (format !== FORMAT || !Array.isArray(findings) || !findings.every(isEntry)) {
    throw new UserFault(
      `${shown} is not a baseline, or is damaged; to write a new one there, delete it first`,
    );
  }
  return findings;
}

/** JSON with a finding on each line, sorted, so that a diff shows what came and went. */
export function writeBaseline(path: string, entries: readonly Entry[]): void {
  const lines = entries.map((entry) => `\n    ${JSON.stringify(entry, [...FIELDS])}`).sort();
  writeAtomically(path, `{\n  "format": ${FORMAT},\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
}

function parsed(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

function isEntry(value: unknown): value is Entry {
  return FIELDS.every((field) => typeof Object(value)[field] === "string");
}
