/*
 * Rules for expressions, by type. A list has three numbers or more, a map has the keys "a" and "b", a lookup is a
 * hashmap with the keys 0 to 2, a function takes a number and gives one, and an optional is a number or nil.
 */
import { addedNumbers } from "./additions";
import { backticks, choice, codeBlock, typeTest } from "./forms";
import { functionValue, inlineCode } from "./statements";
import { shallower } from "./writer";

const NUMBERS = ["0", "1", "1", "2", "2", "3", "4", "5", "7", "0.5", ".25", "1.5", "0.1", "2e1", "0x0A"];
const STRINGS = [
  '"a"',
  '"A"',
  '"b"',
  '""',
  "'it''s'",
  '"say ""x"""',
  '"q\\"q"',
  '"50%1"',
  '"\\a\\n //"',
  "'\"'",
];
const TEXTS = ["", "", " ", "1", "%", "%1", "0%", "%%", "{{", "}}", '""', "é", "//"];

export function expression(w, place, type) {
  const { leaves, branches } = RULES[type];
  return place.size > 0 && w.chance(70) ? w.choose(branches, shallower(place)) : w.choose(leaves, place);
}

export const number = (w, place) => expression(w, place, "number");
export const boolean = (w, place) => expression(w, place, "boolean");
export const string = (w, place) => expression(w, place, "string");
export const list = (w, place) => expression(w, place, "list");

/** In brackets, unless it surely needs none before `[`, `(` or `.`. */
export function operand(w, place, type) {
  const text = expression(w, place, type);
  return /^[a-z_]\w*(\([^()]*\))?$/i.test(text) ? text : `(${text})`;
}

/** From 0 to 2. */
function index(w, place) {
  return w.pick([
    () => w.below(3),
    () => `note(${w.below(3)})`,
    () => `floor(abs(${number(w, place)})) % 3`,
  ])();
}

export function element(w, place) {
  const keys = ['"a"', '"b"', ...(place.hasMacros ? ["KEY"] : [])];
  if (place.hasMaps && w.chance(20)) return `${operand(w, place, "map")}[${w.pick(keys)}]`;
  if (place.hasMaps && w.chance(8)) return `${operand(w, place, "map")}.a`;
  if (place.hasMaps && w.chance(20)) return `${operand(w, place, "lookup")}[${index(w, place)}]`;
  if (w.chance(20)) return `grid[${index(w, place)}][${index(w, place)}]`;
  return `${operand(w, place, "list")}[${index(w, place)}]`;
}

export function call(w, place, result) {
  const callee = w.pick([...place.names.values()].filter((each) => each.result === result));
  if (!callee) return undefined;
  const given = callee.parameters.filter(({ isOptional }) => !isOptional).length;
  const args = w.times(given, callee.parameters.length, (at) =>
    callee.parameters[at].isCountdown ? w.below(3) : argument(w, place, callee.parameters[at].type),
  );
  const name =
    place.hasMacros && w.chance(30) ? callee.name.replace(/^demo_fnc_(.*)/, "FUNC($1)") : callee.name;
  return `${name}(${args.join(", ")}${args.length > 0 && w.chance(5) ? "," : ""})`;
}

/** Only an argument may be a function value that uses locals, since it cannot outlive them. */
function argument(w, place, type) {
  if (type !== "function") return expression(w, place, type);
  return (w.chance(60) && functionValue(w, place, "number")) || expression(w, place, type);
}

function withElements(w, place, command, result) {
  const [items, code] = [operand(w, place, "list"), functionValue(w, place, result)];
  return code && (w.chance(50) ? `${items}.${command}(${code})` : `${command}(${items})(${code})`);
}

const variable = (type) => [8, (w, place) => w.variable(place, type)];

const common = (type) => ({
  [`${type} call`]: [4, (w, place) => call(w, place, type)],
  [`${type} choice`]: [1, (w, place) => choice(w, place, type)],
  [`${type} ternary`]: [
    1,
    (w, place) => `(${boolean(w, place)} ? ${expression(w, place, type)} : ${expression(w, place, type)})`,
  ],
});

const noted = (type) => ({ [`noted ${type}`]: [3, (w, place) => `note(${expression(w, place, type)})`] });

const RULES = {
  number: {
    leaves: {
      "number literal": [5, (w) => w.pick(NUMBERS)],
      "number variable": variable("number"),
      "changing global": [1, () => "bump()"],
      "macro value": [1, (w, place) => place.hasMacros && w.pick(["THREE", "SUM", "GVAR(n)", "__LINE__"])],
    },
    branches: {
      ...common("number"),
      ...noted("number"),
      ...addedNumbers(),
      arithmetic: [
        6,
        (w, place) => `${number(w, place)} ${w.pick(["+", "-", "-", "*"])} ${number(w, place)}`,
      ],
      division: [2, (w, place) => `${number(w, place)} ${w.pick(["/", "%"])} ${w.pick(["2", "3", "-4"])}`],
      power: [1, (w, place) => `${operand(w, place, "number")} ^ 2${w.pick(["", " ^ 2"])}`],
      sign: [1, (w, place) => `${w.pick(["-", "+", "- -"])}${operand(w, place, "number")}`],
      brackets: [2, (w, place) => `(${number(w, place)})`],
      "chained ternary": [
        1,
        (w, place) =>
          `(${w.times(2, 4, () => `${boolean(w, place)} ? ${number(w, place)} : `).join("")}${number(w, place)})`,
      ],
      element: [3, element],
      "unary command": [1, (w, place) => `${w.pick(["abs", "floor"])}(${number(w, place)})`],
      "binary command": [
        1,
        (w, place) => `${w.pick(["min", "max"])}(${number(w, place)})(${number(w, place)})`,
      ],
      method: [1, (w, place) => `${operand(w, place, "number")}.max(${number(w, place)}).abs()`],
      length: [1, (w, place) => `count(${list(w, place)})`],
      get: [1, (w, place) => place.hasMaps && `${operand(w, place, "map")}.get(note("a"))`],
      "computed callee": [3, (w, place) => `${operand(w, place, "function")}(${number(w, place)})`],
      "higher-order call": [2, (w, place) => `twice(${number(w, place)}, ${argument(w, place, "function")})`],
      "generic call": [1, (w, place) => `first(${list(w, place)})`],
      "macro call": [1, (w, place) => place.hasMacros && `TWICE(${w.variable(place, "number")} + 1)`],
      findIf: [1, (w, place) => withElements(w, place, "findIf", "boolean")],
      select: [1, (w, place) => withElements(w, place, "select", "boolean")?.concat(".count()")],
      count: [
        1,
        (w, place) =>
          functionValue(w, place, "boolean")
            ?.replace(/^/, "count(")
            .concat(`)(${list(w, place)})`),
      ],
      "code block": [1, (w, place) => codeBlock(w, place)],
      backticks: [1, (w, place) => backticks(w, place)],
      "call without an array": [
        1,
        (w, place) => `${operand(w, place, "number")}.call(${argument(w, place, "function")})`,
      ],
      "inline code": [1, (w, place) => inlineCode(w, place)?.concat("()")],
    },
  },
  boolean: {
    leaves: {
      "boolean literal": [1, (w) => w.pick(["true", "false"])],
      "boolean variable": [2, (w, place) => w.variable(place, "boolean")],
      "simple comparison": [6, (w, place) => `${number(w, place)} ${w.pick(["<", ">", "!="])} ${w.below(4)}`],
    },
    branches: {
      ...common("boolean"),
      ...noted("boolean"),
      comparison: [
        8,
        (w, place) =>
          `${number(w, place)} ${w.pick(["<", "<=", ">", ">=", "==", "!=", "===", "!=="])} ${number(w, place)}`,
      ],
      "short circuit": [6, (w, place) => `${boolean(w, place)} ${w.pick(["&&", "||"])} ${boolean(w, place)}`],
      "type test": [2, (w, place) => typeTest(w, place)],
      not: [2, (w, place) => `!${operand(w, place, "boolean")}`],
      "compared comparisons": [1, (w, place) => `${operand(w, place, "boolean")} == ${number(w, place)} < 2`],
      "string equality": [
        2,
        (w, place) => `${string(w, place)} ${w.pick(["==", "!=", "===", "!=="])} ${string(w, place)}`,
      ],
      "list equality": [1, (w, place) => `${list(w, place)} ${w.pick(["===", "!=="])} ${list(w, place)}`],
      in: [1, (w, place) => `in(${number(w, place)})(${list(w, place)})`],
    },
  },
  string: {
    leaves: { "string literal": [8, (w) => w.pick(STRINGS)], "string variable": variable("string") },
    branches: {
      ...common("string"),
      ...noted("string"),
      concatenation: [2, (w, place) => `${string(w, place)} + ${string(w, place)}`],
      template: [6, (w, place) => `$"${w.pick(TEXTS)}${w.times(0, 3, () => hole(w, place)).join("")}"`],
    },
  },
  list: {
    leaves: {
      "list literal": [4, (w, place) => `[${w.times(3, 4, () => number(w, shallower(place))).join(", ")}]`],
      "list variable": variable("list"),
    },
    branches: {
      ...common("list"),
      ...noted("list"),
      copy: [1, (w, place) => `+${operand(w, place, "list")}`],
      join: [1, (w, place) => `(${list(w, place)} - [${number(w, place)}] + ${operand(w, place, "list")})`],
      "apply a function from elsewhere": [
        2,
        (w, place) => `${operand(w, place, "list")}.apply(${expression(w, place, "function")})`,
      ],
      "apply a code block": [1, (w, place) => `${operand(w, place, "list")}.apply(code { _x * 2 })`],
      apply: [3, (w, place) => withElements(w, place, "apply", "number")],
    },
  },
  map: {
    leaves: { "map variable": variable("map") },
    branches: {
      ...common("map"),
      "map literal": [4, (w, place) => `({ "a": ${number(w, place)}, note("b"): ${number(w, place)} })`],
    },
  },
  lookup: {
    leaves: {
      "lookup variable": variable("lookup"),
      "lookup behind a macro": [3, (w, place) => place.hasMacros && w.pick(["GVAR(m)", "SLOTS"])],
    },
    branches: {
      ...common("lookup"),
      "lookup literal": [4, (w, place) => `({ 0: ${number(w, place)}, 1: 2, note(2): 3 })`],
      "lookup in a list": [1, (w, place) => `[${expression(w, place, "lookup")}][0]`],
    },
  },
  function: {
    leaves: { "function variable": variable("function") },
    branches: {
      "function ternary": common("function")["function ternary"],
      "function choice": common("function")["function choice"],
      "function element": [2, (w, place) => `handlers[${index(w, place)}]`],
    },
  },
  optional: {
    leaves: { nil: [2, () => "nil"], present: [2, number] },
    branches: {
      ...common("optional"),
      "missing element": [1, (w) => `[1, 2][note(${1 + w.below(2)})]`],
      "missing key": [1, (w, place) => place.hasMaps && `${operand(w, place, "map")}["none"]`],
    },
  },
};

function hole(w, place) {
  const type = w.pick(["number", "boolean", "string"]);
  const value = expression(w, place, type);
  return `{${type === "number" ? `floor(${value}) % 100` : value}}${w.pick(TEXTS)}`;
}

export const EXPRESSION_RULES = Object.values(RULES).flatMap(({ leaves, branches }) =>
  Object.keys({ ...leaves, ...branches }),
);
