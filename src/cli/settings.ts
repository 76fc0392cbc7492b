import { displayPath } from "../project/paths";
import { loadSettings, type Settings } from "../project/settings/settings";
import type { Flags } from "./flags";
import { printNotice } from "./output";

/** The settings for a subcommand whose input is `start`. Says so when it uses a `types` that nobody named. */
export function settingsFor(start: string, flags: Flags): Settings {
  const settings = loadSettings(start, { ...flags, roots: flags.root, defines: flags.define });
  if (settings.types?.implicit) {
    printNotice(`note: using the commands in ./${displayPath(settings.types.path)}, not the shipped ones`);
  }
  return settings;
}
