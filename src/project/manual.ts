import type { CodeManual } from "../source/diagnostic";
import { LIMITS } from "../source/limits";

export const PROJECT_MANUAL: readonly CodeManual[] = [
  {
    code: "legacy-encoding",
    severity: "warning",
    summary: "A file is not valid UTF-8 and was read as Windows-1252",
    explanation:
      "Older editors save in the computer's own code page, and the file does not say which. Windows-1252 is " +
      "right for Western European languages; for any other, letters outside ASCII come out wrong. Open the " +
      "file in the editor that wrote it, and save it as UTF-8. Until then, `encoding` in `asl.json` or " +
      "`--encoding` names the code page, such as `windows-1251` or `gbk`, and ends this warning.",
  },
  {
    code: "not-text",
    severity: "error",
    summary: "A file is not text in an encoding that asl reads",
    explanation:
      "The file holds zero bytes or broken UTF-16. It may be a binarized or damaged file with a script's " +
      "name, or text in UTF-32. Save it as UTF-8, or leave it out with `--exclude`.",
  },
  {
    code: "file-too-large",
    severity: "error",
    summary: `A file is larger than ${LIMITS.fileBytes / 2 ** 20} MB`,
    explanation:
      "The limit keeps a stray file from using up all memory. Split the file, or leave it out with `--exclude`.",
  },
  {
    code: "script-never-run",
    severity: "warning",
    summary: "Under `--functions`, a function uses a global that only a script which nothing runs would set",
    explanation:
      "The game loads the functions through CfgFunctions, but not the rest of their source file. Set shared " +
      "globals in a `@preInit` function, or run the script from `init.sqf`.",
  },
  {
    code: "duplicate-function",
    severity: "error",
    summary: "Two files define the same library function",
    explanation:
      "With `--functions` each `TAG_fnc_name` gets one entry in `CfgFunctions`, and the game ignores the " +
      "case of names. Neither file is written until one of the two functions is renamed or removed.",
  },
  {
    code: "output-collision",
    severity: "error",
    summary: "Two sources would be written to the same file",
    explanation:
      "Their paths differ only in letter case, as `Init.asl` and `init.asl` do. Windows and packed missions " +
      "ignore case, so one output would replace the other. Neither is written until one source is renamed.",
  },
  {
    code: "include-not-in-output",
    severity: "warning",
    summary: "The game will not find a header from the output",
    explanation:
      "An `#include` passes through to the SQF, and the game resolves a relative path from there. A build " +
      "copies the headers that lie in the input folder. This one lies outside it, and the same path leads to " +
      "nothing, or to a different file, from the output. Move it into the input folder, or write the path as " +
      "seen from the output.",
  },
  {
    code: "output-replaced",
    severity: "warning",
    summary: "A file in the way of an output was saved as a backup",
    explanation:
      "The file was edited after a build wrote it, or no build wrote it. Its content is now in `NAME.bak`, or " +
      "`NAME.2.bak` and so on if that was taken. Move what you need into the ASL source, then delete the backup.",
  },
  {
    code: "output-kept",
    severity: "warning",
    summary: "An edited output stays although its source is gone",
    explanation:
      "A build removes an output that no source calls for, unless somebody has edited it. From now on the " +
      "file counts as hand-written. Delete it if it is not needed.",
  },
  {
    code: "invalid-types-file",
    severity: "error",
    summary: "The `types` file is not a `supportInfo` dump",
    explanation:
      'It must hold what `supportInfo ""` gives in the game, an entry a line or as one array. ' +
      "The command stops with status 2.",
  },
];
