import { Unicode, type Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { checkStringSize } from "../faults/limits";
import { fromBytes, lowerAscii, splitCharacters, toBytes } from "../values/bytes";
import { toIndex } from "../../../game/array-index";
import { print, printPlain } from "../values/print";
import { CODE } from "../engine/code";
import { ANY, ARRAY, BOOL, NUMBER, STRING, type Value } from "../values/value";
import { checkCount, each, optional, required } from "./arguments";
import { insertionIndex } from "./arrays";
import type { Definitions } from "./definitions";

const FORMAT_LIMIT = 8_388_608;
const ZERO = 48;

export function defineStrings(define: Definitions): void {
  defineBuilding(define);
  defineConverting(define);
  defineByCharacter(define);
}

function defineBuilding({ nular, unary, binary, quick }: Definitions): void {
  nular("endl", () => "\r\n");
  quick.binary("+", STRING, STRING, (a, b, script) => {
    checkStringSize(a.length + b.length);
    script.spend((a.length + b.length) >> 12);
    return a + b;
  });
  unary("str", ANY, (value, script) => sized(print(value, script)));
  unary("format", ARRAY, format);
  binary("joinString", ARRAY, STRING, (items, separator, script) => {
    script.spend(items.length * 4);
    let text = "";
    for (let index = 0; index < items.length; index++) {
      text = sized(text + (index > 0 ? separator : "") + printPlain(items[index], script));
    }
    return text;
  });
}

export function sized(text: string): string {
  checkStringSize(text.length);
  return text;
}

export function format(args: Value[], script: Script): string {
  const pattern = required(args, 0, STRING);
  let text = "";
  let at = 0;
  for (
    let mark = pattern.indexOf("%");
    mark >= 0 && text.length < FORMAT_LIMIT;
    mark = pattern.indexOf("%", at)
  ) {
    text += pattern.slice(at, mark);
    at = mark + 1;
    let index = 0;
    for (; isDigit(pattern, at); at++) index = index * 10 + pattern.charCodeAt(at) - ZERO;
    if (index > 0 && index < args.length) text += printPlain(args[index], script);
    else if (at === mark + 1 && pattern[at] === "%") text += pattern[at++];
  }
  script.spend(4 * args.length + (pattern.length >> 2));
  text += pattern.slice(at);
  return text.length > FORMAT_LIMIT ? text.slice(0, FORMAT_LIMIT) : text;
}

function isDigit(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9;
}

function defineConverting({ unary }: Definitions): void {
  unary("toLower", STRING, (text) => toBytes(fromBytes(text).toLowerCase()));
  unary("toUpper", STRING, (text) => toBytes(upperCase(fromBytes(text))));
  unary("toLowerANSI", STRING, lowerAscii);
  unary("toUpperANSI", STRING, (text) => text.replace(/[a-z]+/g, (run) => run.toUpperCase()));
  unary("toArray", STRING, (text) => Array.from(fromBytes(text), (character) => character.codePointAt(0)));
  unary("toString", ARRAY, (codes) => sized(toBytes(each(codes, NUMBER).map(characterOf).join(""))));
  unary("toString", CODE, (code) => code.text);
  unary("parseNumber", STRING, (text) =>
    Math.fround(Number(/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i.exec(text)?.[0] ?? 0)),
  );
  unary("parseNumber", BOOL, (flag) => (flag ? 1 : 0));
}

/** The game maps letter to letter, so "ß" does not become "SS". */
function upperCase(text: string): string {
  return text.replace(/[^ß]+/g, (run) => run.toUpperCase());
}

function characterOf(code: number): string {
  const point = toIndex(code);
  if (point < 0 || point > 0x10ffff) throw commandFault(`${point} is not the code of a character`);
  return point === 0 ? "" : String.fromCodePoint(point);
}

/** Whether `forceUnicode` holds for the command that is running. */
export function takeUnicode(script: Script): boolean {
  const isOn = script.unicode !== Unicode.Off;
  if (script.unicode === Unicode.Once) script.unicode = Unicode.Off;
  return isOn;
}

/** A string as the units that a command counts in: bytes, or characters after `forceUnicode`. */
function unitsOf(text: string, isUnicode: boolean, script: Script): string | string[] {
  if (!isUnicode) return text;
  script.spend(text.length * 2);
  return splitCharacters(text);
}

function joined(units: string | string[]): string {
  return typeof units === "string" ? units : units.join("");
}

function defineByCharacter({ unary, binary, quick }: Definitions): void {
  const units = (text: string, script: Script): string | string[] =>
    unitsOf(text, takeUnicode(script), script);
  const lists = (texts: string[], script: Script): string[][] => {
    const isUnicode = takeUnicode(script);
    script.spend(texts[0].length * 2);
    return texts.map((text) => Array.from(unitsOf(text, isUnicode, script)));
  };

  unary("forceUnicode", NUMBER, (mode, script) => {
    script.unicode = mode < 0 ? Unicode.Off : mode === 0 ? Unicode.On : Unicode.Once;
  });
  quick.unary("count", STRING, (text, script) => units(text, script).length);
  quick.binary("select", STRING, ARRAY, (text, range, script) => {
    checkCount(range, 1, 2);
    const start = toIndex(required(range, 0, NUMBER));
    const count = toIndex(optional(range, 1, NUMBER, text.length));
    const all = units(text, script);
    return start < 0 || count < 0 ? "" : joined(all.slice(start, start + count));
  });
  quick.binary("find", STRING, STRING, (text, part, script) => find(text, part, 0, script));
  quick.binary("find", STRING, ARRAY, (text, args, script) => {
    return find(text, required(args, 0, STRING), toIndex(optional(args, 1, NUMBER, 0)), script);
  });
  quick.binary("in", STRING, STRING, (part, text, script) => find(text, part, 0, script) >= 0);
  binary("insert", STRING, ARRAY, (text, args, script) => {
    const all = units(text, script);
    const index = insertionIndex(required(args, 0, NUMBER), all.length);
    return sized(joined(all.slice(0, index)) + required(args, 1, STRING) + joined(all.slice(index)));
  });
  unary("reverse", STRING, (text, script) => lists([text], script)[0].reverse().join(""));
  binary("splitString", STRING, STRING, (text, delimiters, script) => {
    const [all, marks] = lists([text, delimiters], script);
    return marks.length === 0 ? all : split(all, new Set(marks));
  });
  unary("trim", STRING, (text, script) => trim(lists([text, " \t\r\n"], script), 0));
  binary("trim", STRING, ARRAY, (text, args, script) => {
    return trim(lists([text, optional(args, 0, STRING, " \t\r\n")], script), optional(args, 1, NUMBER, 0));
  });
}

function find(text: string, part: string, start: number, script: Script): number {
  const isUnicode = takeUnicode(script);
  const from = isUnicode ? joined(unitsOf(text, true, script).slice(0, Math.max(start, 0))).length : start;
  const at = start > text.length ? -1 : text.indexOf(part, from);
  script.spend(Math.max((at < 0 ? text.length : at) - Math.max(from, 0), 0) >> 4);
  return at < 0 ? at : unitsOf(text.slice(0, at), isUnicode, script).length;
}

function split(units: string[], delimiters: Set<string>): string[] {
  const tokens = [""];
  for (const unit of units) {
    if (delimiters.has(unit)) tokens.push("");
    else tokens[tokens.length - 1] += unit;
  }
  return tokens.filter((token) => token !== "");
}

/** @param where 0 for both ends, 1 for the left, 2 for the right */
function trim([units, unwanted]: string[][], where: number): string {
  let start = 0;
  let end = units.length;
  while (where !== 2 && start < end && unwanted.includes(units[start])) start++;
  while (where !== 1 && end > start && unwanted.includes(units[end - 1])) end--;
  return units.slice(start, end).join("");
}
