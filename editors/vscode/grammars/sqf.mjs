import { SQF_CONTROL, SQF_DECLARING, SQF_OPERATORS } from "../../words.mjs";
import { inAnyCase, include, NAME, quoted, sharedRules, words } from "./shared.mjs";

export function sqfGrammar(commands) {
  return {
    name: "SQF",
    scopeName: "source.sqf",
    patterns: include(
      "comments",
      "directives",
      "strings",
      "numbers",
      "keywords",
      "constants",
      "definitions",
      "names",
      "operators",
    ),
    repository: {
      ...sharedRules("sqf", commands),
      strings: { patterns: [quoted("sqf", '"', '""'), quoted("sqf", "'", "''")] },
      keywords: {
        patterns: [
          { name: "keyword.control.sqf", match: inAnyCase(words(SQF_CONTROL)) },
          { name: "storage.modifier.sqf", match: inAnyCase(words(SQF_DECLARING)) },
          { name: "keyword.operator.word.sqf", match: inAnyCase(words(SQF_OPERATORS)) },
        ],
      },
      definitions: { name: "entity.name.function.sqf", match: String.raw`\b${NAME}(?=\s*=\s*\{)` },
    },
  };
}
