import type { CodeManual } from "../source/diagnostic";

export const CONVERT_MANUAL: readonly CodeManual[] = [
  {
    code: "not-converted",
    severity: "error",
    summary: "`asl convert` found no ASL that builds back to the same program",
    explanation:
      "Every converted file is compiled again and compared with its original. This one came out different even " +
      "with all of it in backticks, so it stays SQF, and works beside the ASL as it is.",
  },
];
