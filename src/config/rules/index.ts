import { duplicateEntry } from "./duplicate-entry";
import { entryValue } from "./entry-value";
import { missingControl } from "./missing-control";
import { missionParameter } from "./mission-parameter";
import { misspeltEntry } from "./misspelt-entry";
import type { ConfigRule } from "./rule";
import { undefinedParent } from "./undefined-parent";
import { unlistedClass } from "./unlisted-class";

export const CONFIG_RULES: readonly ConfigRule[] = [
  undefinedParent,
  duplicateEntry,
  misspeltEntry,
  missionParameter,
  missingControl,
  entryValue,
  unlistedClass,
];
