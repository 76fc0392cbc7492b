import type { Diagnostic } from "../../../source/diagnostic";
import { Token, type Lexer } from "../../syntax/lexer";
import { wrongArity } from "./arity";
import type { Draft } from "./draft";

const LAST_TOKEN = /(?:[A-Za-z_]\w*|[=!<>]=|>>|&&|\|\||\+\+|--|\S)$/;
const LONGEST_NAME = 64;
const CONTINUING_WORDS = ["else", "then", "do", "exitwith", "catch", "foreach"];

/** Words the fault of a token that stands where a value must. */
export function describeMissingOperand(draft: Draft, lexer: Lexer): Diagnostic {
  const { token, start, end, previousEnd, text } = lexer;
  const before = LAST_TOKEN.exec(text.slice(Math.max(0, previousEnd - LONGEST_NAME), previousEnd))?.[0] ?? "";
  const previous = { start: previousEnd - before.length, end: previousEnd };
  const found = text.slice(start, end);
  const habit = habitOf(before, found);
  if (habit !== undefined) {
    const range = { start: previous.start, end: token > Token.Comma ? end : previousEnd };
    const written = text.slice(range.start, range.end).replace(/\s+/g, " ");
    return draft.error("unexpected-token", range, `SQF has no \`${written}\``, { help: habit });
  }
  const command = token === Token.Word ? lexer.word.command : undefined;
  if (command && before === ";" && CONTINUING_WORDS.includes(command.key)) {
    return draft.error(
      "unexpected-token",
      previous,
      `this \`;\` ends the statement before its \`${found}\``,
      {
        help: "remove the `;`",
        edits: [draft.edit(previous.start, previous.end, "")],
      },
    );
  }
  const waiting = /^\w/.test(before) ? draft.commands.find(before) : undefined;
  if (waiting) return wrongArity(draft, waiting, previous.start, "needs a value on its right");
  if (command && lexer.isNameLike()) return wrongArity(draft, command, start, "needs a value on each side");
  if (found === "" || (token <= Token.Comma && !/[[,]/.test(before))) {
    const help = before === "(" ? "empty brackets are not a value; an empty array is `[]`" : undefined;
    return draft.error("unexpected-token", previous, `expected a value after \`${before}\``, { help });
  }
  return draft.error("unexpected-token", lexer, `expected a value, but found \`${found}\``);
}

/** What to write in place of two tokens that mean something in another language. */
function habitOf(before: string, found: string): string | undefined {
  if (before === "++" || before === "--") return `write \`x = x ${before[0]} 1\``;
  if (before.toLowerCase() === "default" && found === ":") return "write `default { … }`, without a colon";
  if (found === "=" && /^[-+*/%^]$/.test(before)) return `write \`x = x ${before} value\``;
  switch (before + found) {
    case "===":
      return "write `isEqualTo`, or `==`";
    case "!==":
      return "write `isNotEqualTo`, or `!=`";
    case "<>":
      return "write `!=`";
    case "**":
      return "write `^`";
    default:
      return undefined;
  }
}
