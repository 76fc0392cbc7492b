/* Rules for what SQF lacks: classes, enums, `??` and captured values. */
import { boolean, expression, number, operand } from "./expressions";
import { block, functionText, nested, signature } from "./statements";
import { braces, declare } from "./writer";

/** `count` is also a command, and `once` hides its caller's `self`. */
const BOX = `class Box {
n = 5;
spare: Scalar | Nil;
func count() { return self.n; }
func once(_f) { var [_a, _b] = [1, 2]; return _f(_a + _b + self.n); }
}
var box = new Box();`;

/** Gives the lines that declare two classes and an instance, whose members are then in sight as `unit.n` and so on. */
export function classes(w, top) {
  const first = () => number(w, { ...top, size: 1, depth: 0, mayReturn: false });
  const place = { ...top, names: new Map(top.names) };
  const method = (name, declared) =>
    `func ${name}${functionText(w, { ...place, depth: 2 }, { ...declared, name: `self.${name}` })}`;
  declare(place, "self.n", "number");
  declare(place, "self.items", "list");
  const hook = { result: "number", parameters: [] };
  const base = [
    `n: Scalar = ${first()};`,
    `items = [1, 2, ${first()}];`,
    "new(_a) { self.n += note(_a); }",
    method("hook", hook),
  ];
  const heir = [
    w.pick(["", `n = ${first()};`]),
    w.pick(["", "new(_, _b = 2) { self.items.pushBack(note(_b)); }"]),
    w.chance(60) ? method("hook", hook) : "",
  ];
  declare(place, "self.hook", "declared", hook);
  for (const [at, members] of [base, heir].entries()) {
    const declared = signature(w, place, `self.m${at}`);
    members.push(method(`m${at}`, declared));
    declare(place, declared.name, "declared", declared);
  }
  const lines = [
    `class Base ${braces(base)}`,
    `class Heir : Base ${braces(heir)}`,
    `var unit = new Heir(${first()});`,
  ];
  for (const { name, type, ...more } of place.names.values())
    if (name.startsWith("self.")) declare(top, name.replace("self", "unit"), type, more);
  top.hasUnit = true;
  return lines;
}

export const additionsPrelude = (hasMaps) => [
  "enum Mood { Calm, Alert, Angry }",
  "var late = [];",
  ...(hasMaps ? [BOX] : []),
];

export function addedNumbers() {
  return {
    fallback: [
      3,
      (w, place) =>
        `(${w.times(1, 2, () => `${operand(w, place, "optional")} ?? `).join("")}${number(w, place)})`,
    ],
    "fallback past the end": [
      1,
      (w, place) => `(${operand(w, place, "list")}[note(${w.pick([1, 900])})] ?? ${number(w, place)})`,
    ],
    "method named like a command": [
      1,
      (w, place) => place.hasMaps && w.pick(["box.count()", "new Box().count()"]),
    ],
    "field of a new instance": [
      2,
      (w, place) =>
        place.hasUnit &&
        `new ${w.pick(["Base", "Heir"])}(${number(w, place)}).${w.pick(["n", "items[2]", "hook()"])}`,
    ],
  };
}

/** Ways to start a function that reads `first` and `second`. It reads nothing that changes, since it may run at any time. */
const LAUNCHES = [
  (read) => `spawn(() => ${read("0")});`,
  (read) => `spawn(func() { foreach _e => [1, 2] { ${read("_e")}; } });`,
  (read, value) => `[${value}].spawn(_p => ${read("_p")});`,
  (read, value) => `[${value}].spawn((_p, _q = 3) => ${read("_p + _q")});`,
  (read, value) => `(${value}).spawn(_p => ${read("_p")});`,
  (read) => `spawn(() => { const _inner = 4; spawn(() => ${read("_inner")}); });`,
  (read) => `if true {\nfunc _report(_p) { ${read("_p")}; }\nspawn(() => _report(1));\ncount_++;\n}`,
];

export function addedStatements() {
  return {
    "assignment to what is nil": [
      2,
      (w, place) => {
        const [value, name] = [expression(w, place, "optional"), w.newName(place)];
        place.names.delete(name);
        const text = `var ${name} = ${value};\n${name} ??= ${number(w, place)};`;
        declare(place, name, "number");
        return text;
      },
    ],
    "assignment to a field or an element that is nil": [
      1,
      (w, place) => {
        const target = w.pick(["row[note(1)]", ...(place.hasMaps ? ["box.spare", "new Box().spare"] : [])]);
        return `${target} ??= ${number(w, place)};\ntrace.pushBack([${target}]);`;
      },
    ],
    "captured values": [
      3,
      (w, place) => {
        // In a `code` block nothing is captured.
        if (place.isInCode) return undefined;
        const values = [number(w, place), expression(w, place, "optional")];
        const [first, second] = [w.newName(place), w.newName(place)];
        declare(place, first, "number", { isFixed: true });
        place.names.delete(second);
        const read = (own) => `late.pushBack([${first}, ${second} ?? -1, ${own}])`;
        return `const [${first}, ${second}] = [${values.join(", ")}];\n${w.pick(LAUNCHES)(read, number(w, place))}\ncount_++;`;
      },
    ],
  };
}

export function addedCompounds() {
  return {
    "switch over an enum": [
      1,
      (w, place) => {
        const subject = `(${boolean(w, place)} ? Mood.Calm : Mood.${w.pick(["Alert", "Angry"])})`;
        const body = () => block(w, nested(place, { inSwitch: true })).slice(2, -1);
        return `switch ${subject} {\ncase Mood.Alert, Mood.Calm:\n${body()}${w.pick(["case Mood.Angry", "default"])}:\n${body()}}`;
      },
    ],
  };
}
