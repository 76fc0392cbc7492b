import type { Diagnostic } from "../../../source/diagnostic";
import { Token, type Lexer } from "../../syntax/lexer";
import { Within } from "../../syntax/reader";
import type { Expression } from "../../syntax/tree";
import { wrongArity } from "./arity";
import type { Draft } from "./draft";
import { unknownCommand } from "./unknown-commands";
import type { Junction } from "./verdict";

/** By the last command of a control structure's head, the word that must come before its block. */
const KEYWORD_AFTER: ReadonlyMap<string, string> = new Map([
  ["if", "then"],
  ["while", "do"],
  ["switch", "do"],
  ["for", "do"],
  ["with", "do"],
  ["to", "do"],
  ["step", "do"],
  ["try", "catch"],
  ["case", ":"],
]);

export function lastOperand(expression: Expression): Expression {
  let last = expression;
  while (last.kind === "unary" || last.kind === "binary") last = last.right;
  return last;
}

export function describeJunction(draft: Draft, lexer: Lexer, left: Expression, within: Within): Junction {
  if (lexer.token === Token.Assign)
    return { diagnostic: strayAssign(draft, lexer, left, within), skipsToken: true };
  if (lexer.token <= Token.Comma)
    return { diagnostic: straySeparator(draft, lexer, within), skipsToken: true };
  const keyword = missingKeyword(draft, lexer, left);
  if (keyword) return { diagnostic: keyword };
  const last = lastOperand(left);
  const unknown = unknownCommand(draft, lexer, last, within);
  if (unknown) return unknown;
  if (draft.isOneLine(lexer.previousEnd, lexer.start)) {
    const misuse = misusedOperand(draft, lexer, left, within);
    if (misuse) return { diagnostic: misuse };
  }
  return missingSeparator(draft, lexer, within);
}

function missingSeparator(draft: Draft, lexer: Lexer, within: Within): Junction {
  if (within === Within.Brackets) {
    return { diagnostic: draft.error("unexpected-token", lexer, "expected an operator or `)` before this") };
  }
  const gap = { start: lexer.previousEnd, end: lexer.previousEnd };
  const isSound =
    !draft.isOneLine(gap.end, lexer.start) || lexer.isBeforeAssign() || lexer.isBeforeAssignment();
  const [code, mark, part] =
    within === Within.Array ? ["missing-comma", ",", "element"] : ["missing-semicolon", ";", "statement"];
  const diagnostic = draft.error(code, gap, `missing \`${mark}\` after this ${part}`, {
    help: isSound ? `add \`${mark}\`` : `add \`${mark}\`, or the operator that should join the two sides`,
    edits: isSound ? [draft.edit(gap.start, gap.end, mark)] : undefined,
  });
  return { diagnostic, isSound, endsHere: isSound };
}

function missingKeyword(draft: Draft, lexer: Lexer, left: Expression): Diagnostic | undefined {
  if (left.kind !== "unary" && left.kind !== "binary") return undefined;
  const keyword = KEYWORD_AFTER.get(left.command.key);
  const isBlock = lexer.token === Token.OpenCurly;
  const isBareBody =
    keyword === "then" && (lexer.token !== Token.Word || lexer.isBeforeAssign() || lexer.word.command);
  if (keyword === undefined || !(isBlock || isBareBody)) return undefined;
  const gap = { start: lexer.previousEnd, end: lexer.previousEnd };
  return draft.error("missing-keyword", gap, `missing \`${keyword}\` before the block`, {
    help: isBlock ? `add \`${keyword}\`` : "write `if (condition) then { … }`",
    edits: isBlock ? [draft.edit(gap.start, gap.end, keyword === ":" ? keyword : ` ${keyword}`)] : undefined,
  });
}

/** Two operands on one line, of which one was meant to act on the other. */
function misusedOperand(
  draft: Draft,
  lexer: Lexer,
  left: Expression,
  within: Within,
): Diagnostic | undefined {
  const { token, start, previousEnd } = lexer;
  const last = lastOperand(left);
  const isLast = last.end === previousEnd;
  if (last.kind === "variable" && isLast && token === Token.OpenRound) {
    return draft.error("unexpected-token", lexer, "SQF does not call a function with round brackets", {
      help: /^[A-Z][A-Z\d_]+$/.test(last.word.name)
        ? `if \`${last.word.name}\` is a macro, include the header that defines it`
        : `write \`[arguments] call ${last.word.name}\``,
    });
  }
  if (last.kind === "variable" && start === previousEnd && token === Token.OpenSquare) {
    return draft.error("unexpected-token", lexer, "SQF does not index with square brackets", {
      help: `write \`${last.word.name} select index\` to read, and \`${last.word.name} set [index, value]\` to write`,
    });
  }
  if (within === Within.Array || lexer.isBeforeAssign() || lexer.isBeforeAssignment()) return undefined;
  const command = token === Token.Word ? lexer.word.command : undefined;
  const isWholeStatement = within === Within.Assignment || (within === Within.Statement && left !== last);
  if (command?.unary.length && !isWholeStatement)
    return wrongArity(draft, command, start, "takes no value on its left");
  if (last.kind === "nular" && left === last && isLast && !command?.unary.length) {
    return wrongArity(draft, last.command, last.start, "takes no value");
  }
  return undefined;
}

function strayAssign(draft: Draft, lexer: Lexer, left: Expression, within: Within): Diagnostic {
  const { start, end, text } = lexer;
  if (text[end] === "<" || text[end] === ">") {
    return draft.error("unexpected-token", { start, end: end + 1 }, `SQF has no \`=${text[end]}\``, {
      help: `write \`${text[end]}=\``,
      edits: [draft.edit(start, end + 1, `${text[end]}=`)],
    });
  }
  const error = (message: string, more: Partial<Diagnostic>): Diagnostic =>
    draft.error("misplaced-assignment", lexer, message, more);
  if (within === Within.Brackets || (left.kind === "unary" && left.command.key === "if")) {
    return error("`=` assigns, and cannot stand inside an expression", {
      help: "to compare, write `==`",
      edits: [draft.edit(start, end, "==")],
    });
  }
  if (within === Within.Statement) {
    return error("only a variable can stand before `=`", {
      help: "change an element with `array set [index, value]`, and compare with `==`",
    });
  }
  return error("an assignment is a statement, and has no value to pass on", {
    help: "give each assignment a statement of its own, and compare with `==`",
  });
}

function straySeparator(draft: Draft, lexer: Lexer, within: Within): Diagnostic {
  const found = lexer.text[lexer.start];
  if (within === Within.Array) {
    return draft.error("unexpected-token", lexer, "`;` cannot stand in an array", {
      help: "elements are separated by `,`",
    });
  }
  return draft.error(
    "unexpected-token",
    lexer,
    `\`${found}\` cannot stand in round brackets, which hold one value`,
    {
      help: found === "," ? "several values go in an array: `[a, b]`" : "several statements go in braces",
    },
  );
}
