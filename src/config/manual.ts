import type { CodeManual } from "../source/diagnostic";
import { CONFIG_RULES } from "./rules";

export const CONFIG_MANUAL: readonly CodeManual[] = [
  {
    code: "config-syntax",
    severity: "error",
    summary: "A config is not written as the game reads it",
    explanation:
      "A config holds `name = value;`, `name[] = {…};` and `class Name {…};`. Inside a text, a quote is " +
      "written twice.",
    example: {
      language: "config",
      wrong: 'crates[] = {"fish" "rope"};',
      right: 'crates[] = {"fish", "rope"};',
    },
  },
  {
    code: "config-semicolon",
    severity: "warning",
    summary: "A property or a class lacks its `;`",
    explanation:
      "After an array, or in the middle of a line, this is an error. Where a single value ends its line, and " +
      "after a class, the game may read on, but the tools that pack addons refuse it.",
    example: {
      language: "config",
      wrong: "respawnDelay = 12\nrespawnDialog = 0;",
      right: "respawnDelay = 12;\nrespawnDialog = 0;",
    },
  },
  {
    code: "config-array",
    severity: "error",
    summary: "An array lacks its `[]` or its braces",
    explanation:
      "A property is an array only with `[]` after its name, and its elements between `{` and `}`.",
    example: {
      language: "config",
      wrong: 'crates = {"fish", "rope"};',
      right: 'crates[] = {"fish", "rope"};',
    },
  },
  ...CONFIG_RULES,
  {
    code: "damaged-config",
    severity: "error",
    summary: "A binarized `mission.sqm` is cut short or corrupt",
    explanation:
      "A copy may have been interrupted, or a tool may have changed its line ends as if it were text. " +
      "Restore it from a backup.",
  },
  {
    code: "malformed-xml",
    severity: "error",
    summary: "A stringtable is not well-formed XML",
    explanation:
      "Each tag needs its end tag. In a text, write `&amp;` for `&` and `&lt;` for `<`. A fault that leaves " +
      "the other tags whole, such as a bare `&`, a misspelt tag or a second `<Project>`, is a warning.",
  },
  {
    code: "duplicate-text",
    severity: "warning",
    summary: "A stringtable has a key twice, or a key has a language twice",
    explanation: "Only one of the two texts is ever shown. Keys ignore case.",
  },
  {
    code: "malformed-text",
    severity: "warning",
    summary: "A key of a stringtable has no `ID` or a space around it, or its text has line breaks around it",
    explanation:
      "`localize` does not find such a key. The white space between a language's tags is part of the text, " +
      "and shows in the game.",
  },
  {
    code: "translation-placeholders",
    severity: "warning",
    summary: "A translation has other placeholders than its original",
    explanation:
      "All languages of a key are given the same values by `format`, so each needs the same `%1`, `%2` and " +
      "so on, in any order.",
  },
];
