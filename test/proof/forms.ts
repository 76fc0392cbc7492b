/* Rules for the forms that mirror SQF's own: patterns, choices, `is`, `code`, backticks and macros that assign. */
import { addedCompounds, addedStatements } from "./additions";
import { boolean, expression, list, number, operand } from "./expressions";
import { block, nested, statement, statements } from "./statements";
import { braces, declare, hideLoopNames, inside } from "./writer";

/** Declares the places of a pattern over three numbers or more. Later places have defaults. */
export function pattern(w, place, mayBeBare) {
  const names = w.times(1, 5, () => (w.chance(20) ? "_" : w.newName(place, mayBeBare)));
  for (const name of names) place.names.delete(name);
  const places = names.map((name, at) => {
    if (name === "_") return name;
    const fallback = at > 2 || w.chance(20) ? ` = ${number(w, { ...place, size: 1, depth: 0 })}` : "";
    declare(place, name, "number");
    return name + (w.chance(15) ? " is Scalar" : w.annotation("number")) + fallback;
  });
  return `[${places.join(", ")}]`;
}

/** The statements of a block that gives a value. No `break` or `continue` leads out of one. */
function valueLines(w, outer, type) {
  const place = inside(outer, {
    inLoop: false,
    inSwitch: false,
    mayExit: false,
    size: Math.min(outer.size, 1),
  });
  const lines = outer.mayReturn === false ? [] : w.times(0, 1, () => statement(w, place));
  if (w.chance(15)) lines.push(`if ${boolean(w, place)} exitwith { ${expression(w, place, type)} }`);
  return [...lines, (w.chance(15) && choiceText(w, place, type)) || `(${expression(w, place, type)});`];
}

function choiceText(w, place, type) {
  if (place.depth <= 0) return undefined;
  const lines = () => valueLines(w, place, type);
  const arm = () => braces(lines()).replace(/;\n}$/, (end) => (w.chance(50) ? " }" : end));
  return w.pick([
    () => `if ${boolean(w, place)} ${arm()} else ${arm()}`,
    () =>
      `${w.times(2, 8, (at) => `if count(trace) % 9 == ${at} { ${expression(w, { ...place, size: 0 }, type)} } else `).join("")}${arm()}`,
    () =>
      `switch floor(${number(w, place)}) % 3 ${braces([`case 0, ${w.pick(["2", "note(2)"])}:`, ...lines(), w.pick(["", "break;"]), "default:", ...lines()])}`,
    () => `try ${braces([`if ${boolean(w, place)} { throw 1; }`, ...lines()])} catch _thrown ${arm()}`,
  ])();
}

export const choice = (w, place, type) => choiceText(w, place, type)?.replace(/^[^]*$/, "($&)");

export function typeTest(w, place) {
  const value = operand(w, place, w.pick(["number", "string", "list", "boolean"]));
  // A variable would be narrowed, and its uses as what it really is would be refused.
  return `([${value}][0] is ${w.pick(["Scalar", "String", "Array | Bool", "Number | String | Code"])})`;
}

export function codeBlock(w, outer) {
  if (outer.depth <= 0) return undefined;
  const place = hideLoopNames(
    inside(outer, { depth: outer.depth, result: "number", inTry: false, isInCode: true }),
  );
  place.outsideCode = new Set(outer.names.values());
  return `call(code ${braces(valueLines(w, place, "number"))})`;
}

/** A number variable that SQF knows by its ASL name. */
function sqfVariable(w, place, isAssigned) {
  const name = w.variable(place, "number", isAssigned);
  return /^(_(?!x$|y$|exception|forEach)\w+|count_)$/.test(name) ? name : "count_";
}

export const backticks = (w, place) => `\`${sqfVariable(w, place)} ${w.pick(["+ 1", "- 2", "* 2"])}\``;

/** Ways for a function that reads a local to reach code which has another of that name. */
const JOURNEYS = [
  (f) => `twice(1, ${f})`,
  (f) => `twice(1, [${f}][0])`,
  (f) => `twice(1, count_ > 9 ? handler : ${f})`,
  (f) => `twice(1, if count_ > 9 { handler } else { ${f} })`,
  (f) => `twice(1, same(${f}))`,
  (f) => `twice(1, compileFinal(${f}))`,
  (f) => `[1, ${f}].call(twice)`,
  (f) => `(${f}).call(once)`,
  (f) => `call(${f})(once)`,
  (f) => `[${f}].apply(once)[0]`,
  (f) => `[${f}].apply(_h => twice(2, _h))[0]`,
  (f) => `twice(1, (_p) => (${f})(_p))`,
  (f) => `(_h => once(_h))(${f})`,
  (f) => `((_h = ${f}) => once(_h))()`,
  (f, place) => place.hasMaps && `box.once(${f})`,
  (f, place) => place.hasMaps && `box.once(_v => (${f})(${place.names.has("self.n") ? "self.n" : 1}))`,
  (f, place) => place.hasMaps && `once(({ 1: ${f} })[1])`,
];

export const FORMS = {
  ...addedStatements(),
  pattern: [
    2,
    (w, place) => {
      const value = list(w, place);
      return `var ${pattern(w, place)} = ${value};`;
    },
  ],
  "several declarations": [
    1,
    (w, place) => {
      const names = w.times(2, 3, () => w.newName(place));
      for (const name of names) declare(place, name, "number");
      return `var ${names.join(", ")};\n${names.map((name, at) => `${name} = ${at};`).join(" ")}`;
    },
  ],
  "constant expression": [
    1,
    (w, place) => {
      const [first, second] = [w.newName(place), w.newName(place)];
      const part = () =>
        `${w.pick(["0.1", "3", "-7", "16777217", "0"])} ${w.pick(["+", "-", "*"])} ${w.pick(["0.7", "2", "-3"])}`;
      for (const name of [first, second]) declare(place, name, "number", { isFixed: true });
      return `const ${first} = ${part()};\nconst ${second} = ${first} ${w.pick(["/", "%", "*"])} 3 + ${part()};`;
    },
  ],
  "macro statement": [
    2,
    (w, place) =>
      place.hasMacros &&
      `ADD(${w.variable(place, "number", true)?.replace(/.*\..*/, "count_") ?? "count_"}, 0.5)${w.pick(["", ";"])}\ncount_++;`,
  ],
  "backtick statement": [
    1,
    (w, place) => {
      const name = sqfVariable(w, place, true);
      return `\`${name} = ${name} + 1\`${w.pick(["", ";"])}\ncount_++;`;
    },
  ],
  "function on a journey": [
    3,
    (w, place) => {
      const [local, name] = [w.newName(place), w.newName(place)];
      const [value, isNamed] = [`_v => ${local} * 10 + _v`, w.chance(50)];
      const journey = w.pick(JOURNEYS)(isNamed ? name : value, place) || "0";
      declare(place, local, "number");
      if (isNamed) declare(place, name, "function", { isFixed: true });
      return `var ${local} = 7;\n${isNamed ? `var ${name} = ${value};\n` : ""}trace.pushBack(${journey});`;
    },
  ],
};

export const COMPOUND_FORMS = {
  ...addedCompounds(),
  with: [1, (w, place) => `with missionNamespace ${block(w, nested(place))}`],
  "if with exitwith": [
    2,
    (w, place) => {
      if (!place.mayExit) return undefined;
      const inner = inside(place, { mayExit: false });
      const lines = statements(w, inner, 0);
      const last = w.pick(["nil", `return ${expression(w, inner, place.result)};`]);
      return `if ${boolean(w, place)} exitwith ${braces([...lines, last])}`;
    },
  ],
  "ifs that merge": [
    2,
    (w, place) =>
      w
        .times(2, 3, () => `if ${boolean(w, place)} {\n`)
        .reduceRight((inner, head) => `${head}${inner}\n}`, `return ${expression(w, place, place.result)};`),
  ],
  "waituntil block": [
    1,
    (w, place) => {
      if (!place.isScheduled) return undefined;
      const name = w.newName(place);
      declare(place, name, "number", { isFixed: true });
      const inner = { ...place, reserved: [...place.reserved, name] };
      return `var ${name} = 0;\nwaituntil ${braces([`${name}++;`, `if ${name} > 2 { true } else ${braces(valueLines(w, inner, "boolean"))}`])}`;
    },
  ],
  "guarded element": [
    1,
    (w, place) => {
      if (!place.hasMaps) return undefined;
      const value = `${boolean(w, place)} ? ${expression(w, place, "lookup")} : ${list(w, place)}`;
      const name = w.newName(place);
      place.names.delete(name);
      const read = `trace.pushBack(${name}[1]);`;
      return `var ${name} = ${value};\nif ${w.pick([`${name} is HashMap`, `!(${name} is Array)`])} { ${read} } else { ${read} }`;
    },
  ],
};
