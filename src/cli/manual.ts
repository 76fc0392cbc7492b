import { ASL_MANUAL } from "../asl/manual";
import { CONFIG_MANUAL } from "../config/manual";
import { CONVERT_MANUAL } from "../convert/manual";
import { FORMAT_MANUAL } from "../format/manual";
import type { CodeManual } from "../source/diagnostic";
import { RULES } from "../sqf/analyze/rules";
import { PREPROCESS_MANUAL } from "../preprocess/manual";
import { RUN_MANUAL } from "../sqf/run/manual";
import { SYNTAX_MANUAL } from "../sqf/syntax/manual";
import { LOG_MANUAL } from "../project/log/manual";
import { PROJECT_MANUAL } from "../project/manual";
import { NAMES_MANUAL } from "../project/names/check-names";
import { undefinedFunction } from "../project/index/undefined-function";

interface ManualSection {
  readonly title: string;
  readonly entries: readonly CodeManual[];
}

/** Every diagnostic code, by the stage that reports it. */
export const MANUAL: readonly ManualSection[] = [
  { title: "Preprocessor", entries: PREPROCESS_MANUAL },
  { title: "Syntax", entries: SYNTAX_MANUAL },
  { title: "ASL", entries: ASL_MANUAL },
  { title: "Analysis", entries: [...RULES, undefinedFunction] },
  { title: "Names across the project", entries: NAMES_MANUAL },
  { title: "Configs and stringtables", entries: CONFIG_MANUAL },
  { title: "Running and testing", entries: RUN_MANUAL },
  { title: "The game's log", entries: LOG_MANUAL },
  { title: "Files and settings", entries: PROJECT_MANUAL },
  { title: "Converting", entries: CONVERT_MANUAL },
  { title: "Formatting", entries: FORMAT_MANUAL },
];
