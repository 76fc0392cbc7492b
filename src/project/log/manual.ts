import type { CodeManual } from "../../source/diagnostic";

export const LOG_MANUAL: readonly CodeManual[] = [
  {
    code: "logged-error",
    severity: "error",
    summary: "The game logged an error in one of the project's files",
    explanation:
      "The message is the game's own. Mend the first error first, as later ones may only follow from it. For a " +
      "file that the game could not find, the place is one that names the file.",
  },
  {
    code: "logged-elsewhere",
    severity: "error",
    summary: "The game logged an error outside the project",
    explanation:
      "It is in a mod, in the game's own scripts, in another mission, or in code without a file, such as a " +
      "trigger's. Your code may still be the cause, by calling a function with a wrong value. If the file is " +
      "yours, run `asl log` in its mission or mod. `--disable logged-elsewhere` leaves these errors out.",
  },
  {
    code: "stale-log",
    severity: "warning",
    summary: "A source has changed since the game wrote the log",
    explanation:
      "The log tells of the code as it was. An error may be mended already or stand on another line now, and a " +
      "new one would not show. Build, play the mission again, and read the new log.",
  },
];
