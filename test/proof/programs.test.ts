import { ADMISSIONS, compile, faultsOf } from "./compare";
import { EXPRESSION_RULES } from "./expressions";
import { generate } from "./generate";
import { statementRules } from "./statements";

// For a longer search, set ASL_PROOF_PROGRAMS to the number of programs.
const COUNT = Number(process.env.ASL_PROOF_PROGRAMS ?? 250);
const BATCH = 50;

const used = new Set();
const reached = new Set();
const settings = new Set();
let drafts = 0;
let excused = 0;

test.each(Array.from({ length: Math.ceil(COUNT / BATCH) }, (_, batch) => batch * BATCH))(
  "the programs from seed %i on do what they mean, in both layouts",
  (first) => {
    for (let seed = first; seed < first + BATCH; seed++) {
      const program = generate(seed);
      for (const pretty of [false, true]) {
        const faults = faultsOf(program, pretty);
        if (faults.length > 0) throw new Error(`Seed ${seed}: ${faults.join("\n")}\n\n${program.file.text}`);
      }
      for (const rule of program.used) used.add(rule);
      for (const construct of program.meaning.reached) reached.add(construct);
      for (const key of ["functions", "isOld", "isScheduled", "hasMacros"])
        settings.add(`${key} ${program[key]}`);
      drafts += program.drafts;
      if (compile(program, false).diagnostics.some(({ code }) => ADMISSIONS.includes(code))) excused++;
    }
  },
);

test("they use every rule of the generator and every setting, and few are dropped or excused by a warning", () => {
  expect([...statementRules(), ...EXPRESSION_RULES].filter((rule) => !used.has(rule))).toEqual([]);
  expect(settings.size).toBe(8);
  expect(drafts).toBeLessThan(COUNT * 1.5);
  expect(excused).toBeLessThan(COUNT * 0.15);
});

test("every construct is run, and every jump leaves every kind of statement that it can", () => {
  const through = (jump, kinds) => kinds.map((kind) => `${jump} through ${kind}`);
  const updates = ["=", "+=", "-=", "*=", "/=", "%=", "++", "--"];
  const wanted = [
    ..."declaration unpacking func if while for foreach switch try exitwith waituntil".split(" "),
    ..."variables range with choice is sqf class enum new field fallback spawn".split(" "),
    ...["method of a class", "field =", "field +=", "name ??=", "field ??=", "index ??="],
    ..."template hashmap conditional index function method code macro recursion".split(" "),
    ..."! + - * / % ^ < <= > >= == != === !== && || select apply count findIf forEach".split(" "),
    ...updates.flatMap((operator) => [`name ${operator}`, `index ${operator}`]),
    ...["default used", "default unused", "shared case", "shared default"],
    ...["nil returned", "end of function", "left out by a condition"],
    ...through("return", ["if", "while", "for", "range", "foreach", "switch", "try", "with", "evaluation"]),
    ...through("throw", ["if", "for", "switch"]),
    ...through("break", ["if", "try"]),
    ...through("continue", ["if", "switch", "try"]),
  ];
  expect(wanted.filter((construct) => !reached.has(construct))).toEqual([]);
});
