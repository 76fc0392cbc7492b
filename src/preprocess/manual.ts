import type { CodeManual } from "../source/diagnostic";

export const PREPROCESS_MANUAL: readonly CodeManual[] = [
  {
    code: "unclosed-comment",
    severity: "warning",
    summary: "A `/*` has no `*/`.",
    explanation:
      "Everything from there to the end of the file is a comment, and never runs. In ASL it is an error.",
    example: { language: "sqf", wrong: '/* greet\nhint "Hello";', right: '/* greet */\nhint "Hello";' },
  },
  {
    code: "unknown-directive",
    severity: "error",
    summary: "A line starts with `#` and a word that the game does not know.",
    explanation:
      "The directives are `#define`, `#undef`, `#include`, `#if`, `#ifdef`, `#ifndef`, `#else`, `#endif` and " +
      "`#line`, all in lower case. There is no `#elif`.",
    example: { language: "sqf", wrong: "#DEFINE RANGE 50", right: "#define RANGE 50" },
  },
  {
    code: "malformed-directive",
    severity: "error",
    summary: "A directive lacks its name, path or condition.",
    explanation:
      "`#include` takes a path in quotes or angle brackets. `#if` takes one value or one comparison: the game's " +
      "preprocessor has no `&&`, `||`, `!`, arithmetic or `defined`.",
    example: { language: "sqf", wrong: "#if !DEBUG\n#endif", right: "#if DEBUG == 0\n#endif" },
  },
  {
    code: "unbalanced-conditional",
    severity: "error",
    summary: "An `#if`, `#else` or `#endif` lacks its partner.",
    explanation:
      "Each `#if`, `#ifdef` and `#ifndef` has at most one `#else`, and an `#endif` in the same file.",
    example: {
      language: "sqf",
      wrong: '#ifdef DEBUG\nhint "On";',
      right: '#ifdef DEBUG\nhint "On";\n#endif',
    },
  },
  {
    code: "broken-continuation",
    severity: "warning",
    summary: "A space or a comment follows the `\\` that should continue a macro.",
    explanation: "A backslash continues a line only as the very last character of its line.",
    example: { language: "sqf", wrong: "#define RANGE \\ \n    50", right: "#define RANGE \\\n    50" },
  },
  {
    code: "macro-arguments",
    severity: "error",
    summary: "A macro is given too many or too few arguments.",
    explanation:
      "The game then expands nothing, so the code that the macro stands for is lost. Every comma splits the " +
      "arguments, even one inside `[]`, `{}` or single quotes.",
    example: {
      language: "sqf",
      wrong: "#define SHOW(value) hint str value\nSHOW([1, 2]);",
      right: "#define SHOW(value) hint str value\nprivate _pair = [1, 2];\nSHOW(_pair);",
    },
  },
  {
    code: "missing-include",
    severity: "error",
    summary: "A file that `#include` names by a relative path is not there.",
    explanation:
      "The path starts at the folder of the file that holds the `#include`. Letter case does not matter.",
  },
  {
    code: "missing-header",
    severity: "warning",
    summary: "A header of the game or of a mod, or one that a build supplies, is not on disk.",
    explanation:
      "The game will find a path that starts with `\\` in its addons, but here the header's macros are unknown, " +
      "so whatever may be a use of one goes unchecked. Copy the header to the same path under an `include` " +
      "folder of the project, or name the folder that the path starts at with `--root`. For CBA's headers, " +
      "`--root` takes a plain checkout of CBA_A3. A relative path gets this warning in place of an error if " +
      "the header is git-ignored, lies in a submodule, has a template beside it, or lies where a build would copy it from.",
  },
  {
    code: "include-cycle",
    severity: "error",
    summary: "A file includes itself without end, directly or through others.",
    explanation:
      "Remove one `#include`, or put the file between `#ifndef NAME`, `#define NAME` and `#endif`.",
  },
];
