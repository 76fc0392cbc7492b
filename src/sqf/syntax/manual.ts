import type { CodeManual } from "../../source/diagnostic";
import { LIMITS } from "../../source/limits";

function error(code: string, summary: string, explanation: string, example?: [string, string]): CodeManual {
  const shown = example && { language: "sqf" as const, wrong: example[0], right: example[1] };
  return { code, severity: "error", summary, explanation, example: shown };
}

export const SYNTAX_MANUAL: readonly CodeManual[] = [
  error(
    "missing-semicolon",
    "A statement is followed by another with no `;` between them.",
    "The end of a line does not end a statement. In SQF a statement that ends in a block needs its `;` too.",
    ['hint "One"\nhint "Two";', 'hint "One";\nhint "Two";'],
  ),
  error(
    "missing-comma",
    "Two elements of an array have no `,` between them.",
    "It is often lost at the end of a line, when an element is added below the last one.",
    ['hint str ["Map" "Compass"];', 'hint str ["Map", "Compass"];'],
  ),
  error(
    "trailing-comma",
    "An SQF array ends in a comma.",
    "The game expects a value after every comma. ASL allows the comma, and leaves it out of the SQF.",
    ["hint str [1, 2,];", "hint str [1, 2];"],
  ),
  error(
    "missing-keyword",
    "A control structure lacks the word between its head and its block.",
    "In SQF `if` is followed by `then` or `exitWith`; `while`, `for`, `switch` and `with` by `do`; `try` by " +
      "`catch`; and `case` by `:`.",
    ['if (alive player) {hint "Alive"};', 'if (alive player) then {hint "Alive"};'],
  ),
  error(
    "else-if",
    "SQF has no `else if`.",
    "`else` takes a block, so a second `if` goes inside braces of its own.",
    [
      'if (isServer) then {hint "Server"} else if (hasInterface) then {hint "Player"};',
      'if (isServer) then {hint "Server"} else {if (hasInterface) then {hint "Player"}};',
    ],
  ),
  error(
    "misplaced-assignment",
    "`=` stands inside an expression, or after something that is not a variable.",
    "An assignment is a statement of its own and has no value. `==` compares, and `set` changes an element.",
    ['if (damage player = 0) then {hint "Fit"};', 'if (damage player == 0) then {hint "Fit"};'],
  ),
  error(
    "unclosed-string",
    "A string has no closing quote.",
    "A string may span lines, so it runs on to the next quote in the file. In SQF a quote inside a string is " +
      "doubled, and `//` inside single quotes starts a comment.",
    ['hint "Hello;', 'hint "Hello";'],
  ),
  error(
    "unclosed-bracket",
    "A `(`, `[` or `{` is never closed.",
    "Where several brackets could be the open one, the indentation decides which is shown.",
    ['if (isServer) then {\n    hint "Server";', 'if (isServer) then {\n    hint "Server";\n};'],
  ),
  error(
    "unexpected-token",
    "Something stands where the language does not allow it.",
    "The message says what was expected. Common causes are a bracket that closes nothing, an operator " +
      "without its operand, and a habit from another language.",
    ["score_total += 1;", "score_total = score_total + 1;"],
  ),
  error(
    "stray-character",
    "A character that means nothing in code stands outside a string or comment.",
    "Forums and word processors turn quotes, dashes and spaces into characters that only look the same.",
    ["hint \u201CHello\u201D;", 'hint "Hello";'],
  ),
  error(
    "command-arity",
    "A command has values on the wrong sides.",
    "A command takes no value (`player`), one on its right (`hint text`), or one on each side " +
      "(`unit setDamage 1`). The message lists the forms that it has.",
    ["setDamage [player, 1];", "player setDamage 1;"],
  ),
  error(
    "unknown-command",
    "A name is used as a command, but there is no such command.",
    "Check its spelling. A function is not a command: SQF runs it with `call`. For a command of a newer game, " +
      "pass a newer `supportInfo` dump with `--types`. List the commands of a plugin, such as Intercept, under " +
      "`commands` in `asl.json`.",
    ["player setDamge 1;", "player setDamage 1;"],
  ),
  error(
    "limit-exceeded",
    "The input is past one of the limits that keep the tools from running out of stack or memory.",
    `Brackets and blocks nest at most ${LIMITS.aslNesting} deep in ASL and ${LIMITS.sqfNesting} in SQF, and ` +
      `includes ${LIMITS.includeDepth} deep. At most ${LIMITS.chainLength} operators stand in one row. Macros ` +
      `and includes add at most ${LIMITS.expansionLength} characters to a file.`,
  ),
];
