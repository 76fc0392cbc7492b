import { displayPath } from "../project/paths";
import { loadSettings, type Settings } from "../project/settings/settings";
import type { Flags } from "./flags";
import { printNotice } from "./output";

/** So that a watch, which reads the settings at each change, says it once. */
let announced: string | undefined;

/** The settings for a subcommand whose input is `start`. Says so when it uses a `types` that nobody named. */
export function settingsFor(start: string, flags: Flags): Settings {
  const settings = loadSettings(start, { ...flags, roots: flags.root, defines: flags.define });
  const implicit = settings.types?.implicit ? settings.types.path : undefined;
  if (implicit !== undefined && implicit !== announced) {
    printNotice(`note: using the commands in ./${displayPath(implicit)}, not the shipped ones`);
  }
  announced = implicit;
  return settings;
}
