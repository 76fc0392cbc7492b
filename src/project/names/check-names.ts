import type { CodeManual } from "../../source/diagnostic";
import { globalType } from "./global-type";
import { unassignedGlobal, unreadGlobal } from "./globals";
import type { KnownNames } from "./known-names";
import { missingFile, pathCase } from "./missing-file";
import { misspeltKey } from "./misspelt-key";
import type { NameCheck, NameRule } from "./name-rule";
import { preparedFiles } from "./prepared-files";
import { remoteRefused } from "./remote-refused";
import { textArguments, unknownText } from "./texts";
import { undefinedMacro } from "./undefined-macro";
import { unknownClass } from "./unknown-class";
import { unknownFunction } from "./unknown-function";
import { unknownMarker } from "./unknown-marker";

/** Of two findings at one place, that of the earlier rule is kept. */
const NAME_RULES: readonly NameRule[] = [
  missingFile,
  unknownText,
  unknownClass,
  unknownMarker,
  unknownFunction,
  remoteRefused,
  undefinedMacro,
  unassignedGlobal,
  unreadGlobal,
  misspeltKey,
  globalType,
];

export const NAMES_MANUAL: readonly CodeManual[] = [...NAME_RULES, pathCase, textArguments];

export function nameChecker(known: KnownNames): NameCheck {
  const checks = [...NAME_RULES.map((rule) => rule.checker(known)), preparedFiles(known)];
  return (names, path) => checks.flatMap((check) => check(names, path));
}
