/** The program does something of which ASL promises nothing, or which the evaluator will not wait for. */
export class Meaningless extends Error {}

const LONGEST = 500;

function float(value) {
  if (!(Math.abs(value) < 1e30)) throw new Meaningless("a number overflows");
  return Math.fround(value);
}

function bounded(sequence) {
  if (sequence.length > LONGEST) throw new Meaningless("a value grows too long");
  return sequence;
}

const loose = (value) => (typeof value === "string" ? value.toLowerCase() : value);
const identical = (a, b) => JSON.stringify(a) === JSON.stringify(b);

export const OPERATORS = {
  "unary !": (a) => !a,
  "unary -": (a) => -a,
  "unary +": (a) => structuredClone(a),
  "+": (a, b) => (typeof a === "number" ? float(a + b) : bounded(a.concat(b))),
  "-": (a, b) => (typeof a === "number" ? float(a - b) : a.filter((item) => !b.includes(item))),
  "*": (a, b) => float(a * b),
  "/": (a, b) => float(a / b),
  "%": (a, b) => float(a % b),
  "^": (a, b) => float(a ** b),
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => loose(a) === loose(b),
  "!=": (a, b) => loose(a) !== loose(b),
  "===": identical,
  "!==": (a, b) => !identical(a, b),
};

/** Visits the elements as they are when each is reached. */
function* visited(items) {
  const { length } = items;
  for (const item of items) {
    yield item;
    if (items.length !== length) throw new Meaningless("an array grows in its own loop");
  }
}

function kept(items, test) {
  const passed = [];
  for (const [at, item] of Array.from(visited(items), (each) => [test(each), each]).entries()) {
    if (item[1] !== items[at]) throw new Meaningless("an array changes while it is filtered");
    if (item[0]) passed.push(item[1]);
  }
  return passed;
}

/** The commands that generated programs use. Each takes its operands in the order in which ASL writes them. */
export const COMMANDS = {
  abs: Math.abs,
  floor: Math.floor,
  min: (a, b) => (b < a ? b : a),
  max: (a, b) => (b > a ? b : a),
  toUpper: (text) => text.toUpperCase(),
  in: (item, items) => items.includes(item),
  pushBack: (items, item) => bounded(items).push(item) - 1,
  compileFinal: (code) => code,
  call: (given, code) => (code ? code(...(Array.isArray(given) ? given : [given])) : given()),
  get: (from, key) => (from instanceof Map ? from.get(key) : from[key]),
  set: (into, key, value) => void (into instanceof Map ? into.set(key, value) : (into[key] = value)),
  count: (first, items) => (items ? kept(items, first) : first).length,
  select: kept,
  apply: (items, change) => Array.from(visited(items), (item) => change(item)),
  forEach(first, second) {
    const [visit, items] = Array.isArray(first) ? [second, first] : [first, second];
    for (const item of visited(items)) visit(item);
  },
  findIf(items, test) {
    let at = 0;
    for (const item of visited(items)) {
      if (test(item)) return at;
      at++;
    }
    return -1;
  },
};

const TYPES = { number: ["Scalar", "Number"], string: ["String"], boolean: ["Bool"], function: ["Code"] };

export function isOfType(value, type) {
  const names = TYPES[typeof value] ?? [Array.isArray(value) ? "Array" : "HashMap"];
  return (type.members ?? [type]).some(({ name }) => names.includes(name.text));
}

export function stringOf(literal) {
  const inside = literal.slice(1, -1);
  return literal[0] === "'" ? inside.replaceAll("''", "'") : inside.replace(/\\"|""/g, '"');
}

/** As `format` writes a string, a Boolean or a small whole number. */
export function print(value) {
  return Object.is(value, -0) ? "-0" : String(value);
}
