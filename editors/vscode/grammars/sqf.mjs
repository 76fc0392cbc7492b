import { inAnyCase, include, NAME, quoted, sharedRules, words } from "./shared.mjs";

const CONTROL = `if then else exitWith while do for from to step forEach forEachReversed switch case default try
  catch throw waitUntil with break breakWith breakOut breakTo continue continueWith scopeName`;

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
          { name: "keyword.control.sqf", match: inAnyCase(words(CONTROL)) },
          { name: "storage.modifier.sqf", match: inAnyCase(words("private params")) },
          { name: "keyword.operator.word.sqf", match: inAnyCase(words("and or not mod")) },
        ],
      },
      definitions: { name: "entity.name.function.sqf", match: String.raw`\b${NAME}(?=\s*=\s*\{)` },
    },
  };
}
