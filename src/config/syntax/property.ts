import { expected, missingBraces, missingBrackets, missingSemicolon, syntaxError } from "./faults";
import type { Scanner } from "./scanner";
import type { Name, Property, Value } from "./tree";
import { mayBeMacro, readList, readText, STARTS_ENTRY } from "./values";

/** Braces that hold anything else may be code, which the game takes as a text. */
const STARTS_LIST = /\{\s*(?:["'{}]|[-\w.$]+\s*,|-?[\d.]+\s*\})/y;
const BLANKS = /[ \t]*/y;
const VALUE_ON_NEXT_LINE = /\s*(?=[^\s}])/y;
/** A plain value that has run into the next entry of its line. */
const SWALLOWS_ENTRY = /^(-?[\d.]+|true|false)\s+\w+(?:\[\])?\s*=(?!=)/;

/** From the `[`, `=` or `+=` after a name. Nothing if it is too broken to have a value. */
export function readProperty(scanner: Scanner, name: Name): Property | undefined {
  const isArray = scanner.take("[");
  if (isArray && !scanner.take("]"))
    return void expected(scanner, "`]`", "an array is written `name[] = {…};`");
  const appends = scanner.take("+");
  if (!scanner.take("=")) return void expected(scanner, "`=`");
  const value = isArray ? readArray(scanner, name) : readSingle(scanner, name, appends);
  finish(scanner, name, value);
  return {
    kind: "property",
    name: name.name,
    key: name.key,
    start: name.start,
    end: name.end,
    value,
    isArray,
    appends,
  };
}

function readArray(scanner: Scanner, name: Name): Value {
  if (scanner.peek() === "{") return readList(scanner);
  const value = readText(scanner, false);
  if (!mayBeMacro(scanner, value) && !value.text.startsWith("__EVAL"))
    missingBraces(scanner, name, value, value.text.startsWith("["));
  return value;
}

function readSingle(scanner: Scanner, name: Name, appends: boolean): Value {
  scanner.skip(BLANKS);
  if (scanner.text[scanner.at] === "\n" && !scanner.sees(STARTS_ENTRY)) scanner.skip(VALUE_ON_NEXT_LINE);
  if (scanner.sees(STARTS_LIST)) {
    missingBrackets(scanner, name);
    return readList(scanner);
  }
  if (appends) syntaxError(scanner, name, "`+=` is for arrays only", "write `=`, or `name[] += {…};`");
  const value = readText(scanner, false);
  const plain = value.isQuoted ? undefined : SWALLOWS_ENTRY.exec(value.text)?.[1];
  if (plain === undefined) return value;
  scanner.at = value.start + plain.length;
  return { ...value, text: plain, end: scanner.at };
}

/** The game lets the end of a line or of the class stand for the `;` after a single value, and logs it. */
function finish(scanner: Scanner, name: Name, value: Value): void {
  const isReported = scanner.diagnostics.at(-1)?.span.start === value.start;
  const next = scanner.peek();
  if (next === ";" || isReported) return;
  const endsLine = next === "" || next === "}" || scanner.hasLeftLine(value.end);
  if (endsLine || scanner.sees(STARTS_ENTRY)) {
    if (mayBeMacro(scanner, value)) return;
    const severity = endsLine && value.kind === "text" ? "warning" : "error";
    return missingSemicolon(scanner, value.end, `the value of \`${name.name}\``, severity);
  }
  const isQuote = value.kind === "text" && next !== ",";
  expected(scanner, "`;`", isQuote ? 'inside a text, write a quote twice: `""`' : undefined);
  scanner.at = next === "," ? scanner.at + 1 : scanner.lineEnd();
}
