import { stringValue } from "../../syntax/lexer";
import type { Script } from "../engine/script";
import { commandFault } from "../faults/fault";
import { fromBytes, toBytes } from "../values/bytes";
import { HashMap } from "../values/hash-map";
import { printExactly } from "../values/numbers";
import { ANY, STRING, type Value } from "../values/value";
import type { Definitions } from "./definitions";
import { mapOf } from "./hash-maps";
import { sized } from "./strings";

const STEPS_PER_VALUE = 20;

export function defineFormats({ unary }: Definitions): void {
  unary("toJSON", ANY, (value, script) => toJson(value, script) ?? "");
  unary("fromJSON", STRING, (text, script) => {
    script.spend(200 + text.length * 2);
    return fromJson(parsedJson(fromBytes(text)), script);
  });
  unary("parseSimpleArray", STRING, (text, script) => {
    script.spend(text.length * 4);
    return parseSimpleArray(text, script);
  });
}

/** Nothing for a value that JSON cannot hold. */
function toJson(value: Value, script: Script): string | undefined {
  script.spend(STEPS_PER_VALUE);
  if (typeof value === "number") return Number.isFinite(value) ? printExactly(value) : "null";
  if (typeof value !== "object") return JSON.stringify(value);
  const list = <T>(items: T[], write: (item: T) => string): string => {
    let text = "";
    for (const item of items) text = sized(`${text}${text && ","}${write(item)}`);
    return text;
  };
  const member = (item: Value): string => toJson(item, script) ?? "null";
  if (Array.isArray(value)) return `[${list(value, member)}]`;
  if (!(value instanceof HashMap)) return undefined;
  const named = value.pairs().filter(([key]) => typeof key === "string");
  return `{${list(named, ([key, item]) => `${member(key)}:${member(item)}`)}}`;
}

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

function fromJson(json: unknown, script: Script): Value {
  if (json === null) return undefined;
  if (typeof json === "number") return Math.fround(json);
  if (typeof json === "string") return toBytes(json);
  if (typeof json !== "object") return json as boolean;
  if (Array.isArray(json)) return json.map((item) => fromJson(item, script));
  return mapOf(
    Object.entries(json).map(([key, item]) => [toBytes(key), fromJson(item, script)]),
    script,
  );
}

const TOKEN = /(?:"[^"]*")+|(?:'[^']*')+|[^\s,[\]"']+|\S/g;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const WORDS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ...["nil", "null", "<null>", "any"].map((word) => [word, undefined] as const),
]);

function parseSimpleArray(text: string, script: Script): Value[] {
  const tokens = text.match(TOKEN) ?? [];
  const malformed = commandFault("this text is not an array of numbers, strings, Booleans and arrays");
  let at = 0;
  function value(): Value {
    const token = tokens[at++] ?? "";
    if (DECIMAL.test(token)) return Math.fround(Number(token));
    if (/^["'][^]/.test(token)) return stringValue(token);
    if (WORDS.has(token.toLowerCase())) return WORDS.get(token.toLowerCase());
    if (token !== "[") throw malformed;
    const items: Value[] = [];
    while (tokens[at] !== "]") {
      if (items.length > 0 && tokens[at++] !== ",") throw malformed;
      items.push(value());
    }
    at++;
    return items;
  }
  try {
    const result = value();
    if (Array.isArray(result) && at === tokens.length) return result;
  } catch (thrown) {
    if (thrown !== malformed) throw thrown;
  }
  script.world.report(script, malformed);
  return [];
}
