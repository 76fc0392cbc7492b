import { shippedCommands } from "../../game/commands/table";
import type { Text } from "./ast";
import { IDIOMS } from "./idioms";
import { isString, KEYWORDS, roughTokens, tokenAt } from "./tokens";

/** A mistake that comes from knowing SQF, JavaScript or C, with the ASL way of saying it. */
interface Habit {
  readonly at: Text;
  readonly message: string;
  readonly help: string;
}

/** Words that start a statement elsewhere, in lower case. */
const FOREIGN_STATEMENTS = new Map([
  ["private", "declare a local with `var _name = value;`"],
  ["let", "declare a variable with `var _name = value;`"],
  ["local", "declare a local with `var _name = value;`"],
  ["function", "declare a function with `func name(_a, _b) { … }`"],
  ["def", "declare a function with `func name(_a, _b) { … }`"],
  ["elseif", "write `else if`, in two words"],
  ["elif", "write `else if`"],
  ["do", "write `while condition { … }`"],
]);

/** Words that follow a value elsewhere. */
const FOREIGN_CONNECTIVES = new Map([
  ["then", "leave it out: `if condition { … }`"],
  ["do", "leave it out: `while condition { … }`"],
  ["exitwith", "write `if condition { return; }`, or `exitwith` in lower case"],
  ["and", "write `&&`"],
  ["or", "write `||`"],
  ["&", "write `&&`"],
  ["|", "write `||`"],
  ["mod", "write `%`"],
  ["#", "index with square brackets: `_list[0]`"],
]);

/** How many tokens an idiom's pattern sees. */
const IDIOM_WINDOW = 12;

/** Recognises a habit from the statement's tokens so far, the one that does not fit and those after it. */
export function foreignHabit(
  source: string,
  before: readonly Text[],
  found: Text,
  { rule, expected }: { readonly rule: string; readonly expected: string },
): Habit | undefined {
  const first = before.at(0) ?? found;
  return (
    foreignIdiom(source, before, found, `${rule} ${expected}`) ??
    bracedCase(source, first) ??
    foreignStatement(first, before.at(1) ?? found) ??
    misplacedKeyword(found, expected) ??
    brokenHead(first, found, expected) ??
    squareBrackets(before, found, expected) ??
    foreignOperator(before, found, tokenAt(source, found.end)) ??
    commandWithoutBrackets(before.at(-1), found)
  );
}

function foreignIdiom(
  source: string,
  before: readonly Text[],
  found: Text,
  place: string,
): Habit | undefined {
  const start = spelledFrom(source, (before.at(0) ?? found).start);
  const last = spelled(before.slice(-IDIOM_WINDOW));
  const next = spelledFrom(source, found.start);
  const idiom = IDIOMS.find(
    ({ head, behind, ahead, stuck }) =>
      (head?.test(start) ?? true) &&
      (behind?.test(last) ?? true) &&
      (ahead?.test(next) ?? true) &&
      (stuck?.test(place) ?? true),
  );
  return idiom && { at: found, message: idiom.message, help: idiom.help };
}

function spelledFrom(source: string, start: number): string {
  const tokens: Text[] = [];
  for (const token of roughTokens(source, start)) if (tokens.push(token) === IDIOM_WINDOW) break;
  return spelled(tokens);
}

function spelled(tokens: readonly Text[]): string {
  return tokens.map((token) => (isString(token) ? '""' : token.text)).join(" ");
}

/** Only a case's label ends in `:` just before a statement. */
function bracedCase(source: string, first: Text): Habit | undefined {
  if (first.text !== "{" || !source.slice(0, first.start).trimEnd().endsWith(":")) return undefined;
  const help = "leave them out: a case runs up to the next `case`, and has its own locals";
  return { at: first, message: "a case takes no braces", help };
}

/** As in `format ["%1", _a]`, which reads as an index, and `_unit.setPos [0, 0, 0]`. */
function squareBrackets(before: readonly Text[], found: Text, expected: string): Habit | undefined {
  let opening = before.length;
  if (found.text !== "," || expected !== "`]`") return undefined;
  for (let depth = 1; depth > 0 && opening > 0;) {
    const { text } = before[--opening];
    depth += Number(text === "]") - Number(text === "[");
  }
  const name = opening > 0 ? before[opening - 1] : undefined;
  const command = name && shippedCommands.find(name.text);
  if (name === undefined || command === undefined || command.nular.length > 0) return undefined;
  const help = `write \`${command.name}(a, b)\`: values that share a pair become an array`;
  return { at: name, message: `\`${command.name}\` needs round brackets around its values`, help };
}

function foreignStatement(first: Text, second: Text): Habit | undefined {
  const word = first.text.toLowerCase();
  if (word !== first.text && KEYWORDS.has(word) && second.text !== "=") {
    return {
      at: first,
      message: `\`${first.text}\` is not a keyword: keywords are in lower case`,
      help: `write \`${word}\``,
    };
  }
  if (word === "{") {
    const help = "loop with `foreach _item => list { … }`, and write a code value as `func() { … }`";
    return { at: first, message: "a statement cannot start with `{`", help };
  }
  const help = FOREIGN_STATEMENTS.get(word);
  return help === undefined || second.text === "="
    ? undefined
    : { at: first, message: `ASL has no \`${first.text}\` statement`, help };
}

function misplacedKeyword(found: Text, expected: string): Habit | undefined {
  const { text } = found;
  if (expected === "a name" && KEYWORDS.has(text)) {
    return {
      at: found,
      message: `\`${text}\` is a keyword, so it cannot be a name`,
      help: `choose another name, such as \`_${text}\``,
    };
  }
  if (expected === "a statement" && (text === "else" || text === "catch")) {
    const owner = text === "else" ? "if" : "try";
    const help = `it must follow the \`}\` of \`${owner}\` directly, with no \`;\` between them`;
    return { at: found, message: `this \`${text}\` belongs to no \`${owner}\``, help };
  }
  if ((expected === "a statement" || expected === "`}`") && (text === "case" || text === "default")) {
    return {
      at: found,
      message: `this \`${text}\` is not directly inside a \`switch\``,
      help: "check the braces above it",
    };
  }
  return undefined;
}

function brokenHead(first: Text, found: Text, expected: string): Habit | undefined {
  const message = `expected ${expected}, but found \`${found.text}\``;
  if (first.text === "foreach" && expected === "`=>`")
    return { at: found, message, help: "write `foreach _item => list { … }`" };
  if (first.text === "for" && expected !== "a block in braces" && found.text !== "") {
    return {
      at: found,
      message,
      help: "write `for _i from 0 to 9 { … }` or `for var _i = 0; _i < 10; _i++ { … }`",
    };
  }
  if (expected === "a string") {
    return {
      at: found,
      message,
      help: "in round brackets `code` takes a string; `code { … }` needs no quotes",
    };
  }
  return undefined;
}

function foreignOperator(before: readonly Text[], found: Text, following: Text): Habit | undefined {
  const previous = before.at(-1);
  const word = found.text.startsWith("#") ? "#" : found.text.toLowerCase();
  if (word === "#" && !/^#\s*[\d_(]/.test(found.text)) {
    return {
      at: found,
      message: "a directive cannot stand here",
      help: "put it on a line of its own, between statements",
    };
  }
  const help = FOREIGN_CONNECTIVES.get(word);
  if (help !== undefined && previous !== undefined) {
    return { at: found, message: `ASL has no \`${word === "#" ? word : found.text}\` here`, help };
  }
  if (word === "=" && following.text === ">") {
    return {
      at: found,
      message: "ASL has no `=>` here",
      help: "compare with `>=`, and write a function as `func(_a) { … }`",
    };
  }
  if (word === "=" && /^(if|while|else)$/.test(before.at(0)?.text ?? "")) {
    return { at: found, message: "`=` assigns, and a condition cannot do that", help: "compare with `==`" };
  }
  return undefined;
}

function commandWithoutBrackets(previous: Text | undefined, found: Text): Habit | undefined {
  if (previous === undefined || !(/^[\w[]/.test(found.text) || isString(found))) return undefined;
  const unary = KEYWORDS.has(previous.text) ? undefined : shippedCommands.find(previous.text);
  if (unary !== undefined && unary.unary.length > 0 && /^\w/.test(previous.text)) {
    const help = `write \`${unary.name}(value)\``;
    return { at: previous, message: `\`${unary.name}\` needs round brackets around its value`, help };
  }
  const binary = KEYWORDS.has(found.text) ? undefined : shippedCommands.find(found.text);
  if (binary === undefined || binary.binary.length === 0) return undefined;
  const help =
    binary.key === "call"
      ? "call a function by its name: `name(a, b)`"
      : `write \`${binary.name}(left)(right)\` or \`left.${binary.name}(right)\``;
  return { at: found, message: `in ASL, \`${binary.name}\` does not stand between its values`, help };
}
