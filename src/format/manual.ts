import type { CodeManual } from "../source/diagnostic";

export const FORMAT_MANUAL: readonly CodeManual[] = [
  {
    code: "not-formatted",
    severity: "error",
    summary: "`asl fmt --check` found a file that `asl fmt` would change.",
    explanation: "The first line that differs is shown. Run `asl fmt` on the file.",
  },
  {
    code: "unsafe-format",
    severity: "error",
    summary: "Formatting would change what a file means, so the file is left as it is.",
    explanation:
      "The formatter reads its result again and compares it with the original. They can differ where a macro " +
      "turns the white space round it into text. Put `// prettier-ignore` on the line above such a statement.",
  },
];
