/* Rules for loops of every form. */
import { boolean, expression, list, number, operand } from "./expressions";
import { pattern } from "./forms";
import { block, functionValue, nested, statements } from "./statements";
import { braces, declare, hideLoopNames, inside } from "./writer";

/** Start, comparison, bound and step. A bound may move, and the body may assign the counter. */
function forHead(w, place, name) {
  const small = () => w.pick(["2", "3", "2.5", "0", "THREE"].slice(0, place.hasMacros ? 5 : 4));
  const bound = w.pick([
    small,
    small,
    () => w.variable(place, "number") ?? "count_",
    () => `count(${w.variable(place, "list")})${w.pick(["", " - 1", " / 2"])}`,
    () => `${w.variable(place, "list")}[0]`,
    () => `min(${number(w, { ...place, size: 1 })})(4)`,
  ])();
  const size = w.pick(["1", "1", "1", "2", "0.5", "0.3"]);
  const [sign, compare] = w.chance(70) ? ["+", w.pick(["<", "<", "<="])] : ["-", w.pick([">", ">="])];
  const step = w.pick([
    `${name}${sign}${sign}`,
    `${name} ${sign}= ${size}`,
    `${name} = ${name} ${sign} ${size}`,
  ]);
  const mirrored = compare.replace(/[<>]/, (c) => (c === "<" ? ">" : "<"));
  const limit = sign === "+" ? bound : `-(${bound})`;
  return `${w.chance(85) ? `${name} ${compare} ${limit}` : `${limit} ${mirrored} ${name}`}; ${step}`;
}

/** A variable's first value, a bound that reads it, and a statement that moves the bound. */
const MOVING_BOUNDS = [
  (name) => ["4", name, `${name} -= 0.5;`],
  (name) => ["2.25", `${name} * 2 - 1`, `${name}--;`],
  (name) => ["[1, 2]", `count(${name})`, `grow(${name});`],
  (name) => ["[1, 2]", `count(${name}) - 1`, `if count(${name}) < 4 { ${name}[count(${name})] = 0; }`],
];

const loopBody = (w, place) => block(w, nested(place, { inLoop: true }), 20);

export const LOOPS = {
  while: [
    3,
    (w, place) => {
      const name = w.newName(place);
      declare(place, name, "number", { isFixed: true });
      const inner = nested(place, { inLoop: true });
      const [endless, test] = [w.chance(30), w.chance(30) ? ` && (${boolean(w, place)})` : ""];
      const head = endless ? w.pick(["while true", "for ;;"]) : `while ${name} < 3${test}`;
      const first = [`${name}++;`, ...(endless ? [`if ${name} > 3 {\nbreak;\n}`] : [])];
      return `var ${name} = 0;\n${head} ${braces([...first, ...statements(w, inner, 10)])}`;
    },
  ],
  for: [
    6,
    (w, place) => {
      const start = w.chance(75) ? w.pick(["0", "0", "1", "-1", "0.5"]) : `(${number(w, place)}) % 3`;
      const inner = inside(place, { depth: place.depth });
      const name = w.chance(15) ? "_k" : w.newName(inner, true);
      const known = place.names.get(name);
      const mayOmitVar = known
        ? name !== "total" && known.type === "number" && !known.isFixed
        : name === "_k";
      declare(inner, name, "number", { isFixed: w.chance(80) });
      const head = `${mayOmitVar && w.chance(40) ? "" : "var "}${name} = ${start}; ${forHead(w, inner, name)}`;
      return `for ${w.chance(20) ? `(${head})` : head} ${loopBody(w, inner)}`;
    },
  ],
  "for with a moving bound": [
    4,
    (w, place) => {
      const [limit, move, counter] = w.times(3, 3, () => w.newName(place));
      for (const name of [limit, move, counter]) place.names.delete(name);
      const [value, bound, change] = w.pick(MOVING_BOUNDS)(limit);
      const keyword = value.startsWith("[") && w.chance(40) ? "const" : "var";
      const inner = nested(place, { inLoop: true, reserved: [...place.reserved, counter] });
      declare(inner, counter, "number", { isFixed: true });
      const body = [`count_ += ${counter} + 1;`, w.pick([change, `${move}();`, "", `${counter} += 0.5;`])];
      const head = `var ${counter} = ${w.pick(["0", "0", "0.5"])}; ${counter} ${w.pick(["<", "<="])} ${bound}; ${counter}++`;
      return [
        `${keyword} ${limit} = ${value};`,
        ...(body[1] === `${move}();` ? [`func ${move}() { ${change} }`] : []),
        `for ${head} ${braces([...body, ...(w.chance(40) ? statements(w, inner, 10) : [])])}`,
      ].join("\n");
    },
  ],
  range: [
    4,
    (w, place) => {
      const bound = () => (w.chance(60) ? w.pick(["0", "1", "3", "2.5", "-1"]) : `(${number(w, place)}) % 4`);
      const head = `from ${bound()} to ${bound()}${w.pick(["", "", " step 2", " step -1", " step note(0.5)"])}`;
      const inner = inside(place, { depth: place.depth });
      const name = w.newName(inner, true);
      declare(inner, name, "number", { isFixed: true });
      return `for ${name} ${head} ${loopBody(w, inner)}`;
    },
  ],
  "foreach with a pattern": [
    2,
    (w, place) => {
      const rows = w.chance(50) ? "grid" : `[${list(w, place)}, ${list(w, place)}]`;
      const inner = inside(place, { depth: place.depth });
      for (const name of ["_x", "_forEachIndex"]) inner.names.delete(name);
      return `foreach ${pattern(w, inner, true)} => ${rows} ${loopBody(w, inner)}`;
    },
  ],
  foreach: [
    4,
    (w, place) => {
      const inner = inside(place, { depth: place.depth });
      for (const name of ["_x", "_forEachIndex"])
        declare(inner, name, "number", { isFixed: true, isImplied: true });
      const name = w.newName(inner, true);
      declare(inner, name, "number");
      return `foreach ${name}${w.annotation("number")} => ${list(w, place)} ${loopBody(w, inner)}`;
    },
  ],
  "foreach over a map": [
    2,
    (w, place) => {
      if (!place.hasMaps) return undefined;
      const inner = hideLoopNames(inside(place, { depth: place.depth }));
      const [key, value] = [w.newName(inner, true), w.newName(inner, true)];
      declare(inner, key, "string");
      declare(inner, value, "number");
      return `foreach ${key}, ${value} => ${operand(w, place, "map")} ${loopBody(w, inner)}`;
    },
  ],
  "forEach command": [
    1,
    (w, place) => {
      const code = w.chance(70) ? functionValue(w, place, "optional") : expression(w, place, "function");
      // The command's own value is not one that ASL promises, so it must not end a function.
      const items = operand(w, place, "list");
      return `${w.chance(50) ? `forEach(${code})(${items})` : `${items}.forEach(${code})`};\ncount_++;`;
    },
  ],
};
