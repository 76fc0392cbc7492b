import { GAME_VERSION } from "../settings/values";

type Rule = readonly [wanted: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown): value is string => typeof value === "string";

function matches(pattern: RegExp): Rule[1] {
  return (value) => isString(value) && pattern.test(value);
}

function objectOf(accepts: Rule[1]): Rule[1] {
  return (value) =>
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    Object.values(value).every(accepts);
}

const STRING: Rule = ["a string", isString];
const SWITCH: Rule = ["true or false", (value) => typeof value === "boolean"];
const LIST: Rule = ["an array of strings", (value) => Array.isArray(value) && value.every(isString)];

const RULES: Readonly<Record<string, Rule>> = {
  path: STRING,
  types: STRING,
  language: ['"asl" or "sqf"', matches(/^(asl|sqf)$/)],
  gameVersion: ['a version such as "2.14"', matches(GAME_VERSION)],
  roots: LIST,
  globals: LIST,
  defines: [
    "an object of strings or numbers",
    objectOf((body) => isString(body) || typeof body === "number"),
  ],
  rules: [
    'an object of "error", "warning", "hint" or "off"',
    objectOf(matches(/^(error|warning|hint|off)$/)),
  ],
  pretty: SWITCH,
  functions: SWITCH,
  unscheduled: SWITCH,
};

/** A caller in JavaScript has no compiler to catch an option of the wrong type. */
export function checkOptions(given: object): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || !Object.hasOwn(RULES, name)) continue;
    const [wanted, accepts] = RULES[name];
    if (!accepts(value)) throw new TypeError(`${name} must be ${wanted}`);
  }
}
