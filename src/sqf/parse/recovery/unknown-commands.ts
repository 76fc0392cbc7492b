import type { Diagnostic } from "../../../source/diagnostic";
import { didYouMean, nearNames } from "../../../source/wording";
import { Lexer, Token } from "../../syntax/lexer";
import { Within } from "../../syntax/reader";
import type { Expression, Variable } from "../../syntax/tree";
import type { Draft } from "./draft";
import type { Junction } from "./verdict";

/** Words that people bring from other languages, with what SQF has instead. */
const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ["return", "a function's result is its last value; leave early with `if (condition) exitWith {value}`"],
  ["var", "declare a local with `private _name = value`"],
  ["let", "declare a local with `private _name = value`"],
  ["function", "a function is code in a variable: `name = { … };`"],
  ["elseif", "write `else { if … }`"],
  ["elif", "write `else { if … }`"],
  ["__eval", "`__EVAL` works only in config files; write the expression itself"],
  ["__exec", "`__EXEC` works only in config files; write the statement itself"],
]);

/** Finds a name at a junction that stands as a command would, either before `lexer`'s token or as that token. */
export function unknownCommand(
  draft: Draft,
  lexer: Lexer,
  last: Expression,
  within: Within,
): Junction | undefined {
  const { token, start, end, word, previousEnd } = lexer;
  const isOneLine = draft.isOneLine(previousEnd, start);
  const before =
    last.kind === "variable" && last.end === previousEnd && isOneLine && mayBeCommand(last)
      ? last
      : undefined;
  const name: Variable = { kind: "variable", start, end, word };
  const after = token === Token.Word && mayBeCommand(name) && hasOperand(draft, end) ? name : undefined;

  const unary = before && suggestions(draft, before, "unary");
  const startsStatement =
    before && !FOREIGN_WORDS.has(before.word.key) && (lexer.isBeforeAssign() || lexer.isBeforeAssignment());
  if (before && unary && !startsStatement) return { diagnostic: unary };
  const binary = after && suggestions(draft, after, "binary");
  if (after && binary && (isOneLine || !suggestions(draft, after, "unary")))
    return { diagnostic: binary, skipsToken: true };
  if (after && isOneLine) return { diagnostic: unknown(draft, after), skipsToken: true };
  const isCallOrIndex = token === Token.OpenRound || (token === Token.OpenSquare && start === previousEnd);
  const startsValue = token !== Token.Word || word.command === undefined;
  if (before && !startsStatement && !isCallOrIndex && startsValue && within !== Within.Array) {
    return { diagnostic: unknown(draft, before) };
  }
  return undefined;
}

function mayBeCommand({ word }: Variable): boolean {
  return word.command === undefined && (!word.isLocal || FOREIGN_WORDS.has(word.key));
}

/** Whether a value starts at `offset`, and not an operator that goes on from a variable before it. */
function hasOperand(draft: Draft, offset: number): boolean {
  const ahead = new Lexer(draft.text, draft.commands);
  ahead.skipTo(offset);
  if (ahead.token !== Token.Word) return ahead.token >= Token.OpenRound && ahead.token <= Token.String;
  const { command } = ahead.word;
  if (command === undefined || command.binary.length === 0) return draft.isOneLine(offset, ahead.start);
  // In `_unit setDri -1` the minus clings to its number.
  return (
    command.unary.length > 0 && (ahead.isNameLike() ? command.key !== "call" : draft.text[ahead.end] !== " ")
  );
}

function suggestions(draft: Draft, name: Variable, arity: "unary" | "binary"): Diagnostic | undefined {
  const { commands } = draft;
  const habit = FOREIGN_WORDS.get(name.word.key);
  if (habit !== undefined) return unknown(draft, name, { help: habit });
  const near = nearNames(name.word.name, commands.names()).filter(
    (each) => commands.find(each)?.[arity].length,
  );
  if (near.length === 0) return undefined;
  const edits = near.length === 1 ? [draft.edit(name.start, name.end, near[0])] : undefined;
  return unknown(draft, name, { help: didYouMean(near), edits });
}

function unknown(draft: Draft, name: Variable, more?: Partial<Diagnostic>): Diagnostic {
  return draft.error("unknown-command", name, `there is no command \`${name.word.name}\``, {
    help: `a function is run with \`call ${name.word.name}\`; a command of a newer game needs a newer \`types\` file,\nand that of a plugin a line under \`commands\` in asl.json`,
    topic: name.word.key,
    ...more,
  });
}
