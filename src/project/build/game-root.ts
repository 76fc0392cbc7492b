import { Listings, stepsOf } from "../includes/listings";
import { MISSION_FILES, parsePrefix, PREFIX_FILES } from "../includes/mounts";
import { foldersUpFrom, pathBelow } from "../files/paths";
import { readSource } from "../files/read";

/** The folder of a mission or an addon. */
interface GameRoot {
  readonly folder: string;
  /** An addon's `$PBOPREFIX$`. */
  readonly prefixFile?: string;
}

/** The nearest one at or above `start`. An unpacked mission often has a prefix file too, which means nothing. */
export function findGameRoot(start: string): GameRoot | undefined {
  const listings = new Listings();
  for (const folder of foldersUpFrom(start)) {
    if (MISSION_FILES.some((name) => listings.child(folder, name))) return { folder };
    const prefixFile = PREFIX_FILES.map((name) => listings.child(folder, name)).find(Boolean);
    if (prefixFile !== undefined) return { folder, prefixFile };
  }
  return undefined;
}

/** What the game writes before the name of a file in `output`: nothing, or a path that ends in a backslash. */
export function gamePrefix(output: string, given: string | undefined): string {
  if (given !== undefined) return joined(stepsOf(given), /^[\\/]/.test(given));
  const root = findGameRoot(output);
  if (root === undefined) return "";
  const addon =
    root.prefixFile === undefined ? undefined : parsePrefix(readSource(root.prefixFile).file.text);
  return joined([...(addon ?? []), ...stepsOf(pathBelow(root.folder, output) ?? "")], addon !== undefined);
}

function joined(steps: readonly string[], isVirtual: boolean): string {
  return (isVirtual ? "\\" : "") + steps.map((step) => `${step}\\`).join("");
}
