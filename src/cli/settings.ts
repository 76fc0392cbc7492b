import { displayPath } from "../project/files/paths";
import { loadSettings, type Settings } from "../project/settings/settings";
import { didYouMean, nearNames } from "../source/wording";
import type { Flags } from "./flags";
import { MANUAL } from "./manual";
import { printNotice } from "./output";

/** So that a watch, which reads the settings at each change, says each thing once. */
let lastNotices: readonly string[] = [];

/** The settings for a subcommand whose input is `start`. Tells of whatever in them may be a surprise. */
export function settingsFor(start: string, flags: Flags): Settings {
  const settings = loadSettings(start, { ...flags, roots: flags.root, defines: flags.define });
  const notices = Object.keys(settings.severities).flatMap(aboutUnknownCode);
  if (settings.types?.implicit) {
    notices.push(`note: using the commands in ./${displayPath(settings.types.path)}, not the shipped ones`);
  }
  for (const notice of notices) if (!lastNotices.includes(notice)) printNotice(notice);
  lastNotices = notices;
  return settings;
}

/** No fault, since the settings may be shared with someone whose newer version has the code. */
function aboutUnknownCode(code: string): string[] {
  const codes = MANUAL.flatMap(({ entries }) => entries.map((entry) => entry.code));
  if (codes.includes(code)) return [];
  const advice = didYouMean(nearNames(code, codes)) ?? "`asl explain` lists them all";
  return [`warning: there is no diagnostic \`${code}\` to disable or change; ${advice}`];
}
