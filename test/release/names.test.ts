// 2.0.0 took these words as names. They may be keywords only where none of its programs could have them.
import { run } from "../../src";
import { CALLS, PARAMETERS_AND_MACROS, USES, VARIABLES_AND_FUNCTIONS } from "./positions";

const FREE_WORDS = ["is", "class", "enum", "new", "self", "_"];
/** `code` and `exitwith` were reserved, but only in lower case and as whole words. */
const NEAR_KEYWORDS = [
  "Code",
  "_code",
  "_exitwith",
  "isOpen",
  "newUnit",
  "fromHere",
  "within",
  "steps",
  "classes",
];
/** The game has commands of these names, so no global or function could have one. */
const COMMANDS = ["from", "to", "step", "with", "exitWith"];

const IDENTITY = "func(_a) { return _a; }";
const uses = Object.entries(USES).flatMap(([value, list]) => list.map((use) => [value, use]));
const calls = CALLS.map((use) => [IDENTITY, use]);
const asVariable = ([value, use]) => `var W = ${value}; ${use}`;
const asParameter = ([value, use]) => `func f(W) { ${use} } f(${value});`;

const FOR_ANY_WORD = [...PARAMETERS_AND_MACROS, ...uses.map(asParameter)];
const FOR_FREE_WORDS = [
  ...FOR_ANY_WORD,
  ...VARIABLES_AND_FUNCTIONS,
  ...[...uses, ...calls].map(asVariable),
  ...calls.map(asParameter),
];

/** What a program prints, and then its errors. */
function outcome(source) {
  const { output, diagnostics } = run(source, { language: "asl" });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return [...output, ...errors.map(({ code, message }) => `${code}: ${message}`)].join("\n");
}

test.each([
  ...[...FREE_WORDS, ...NEAR_KEYWORDS].map((word) => [word, FOR_FREE_WORDS]),
  ...COMMANDS.map((word) => [word, FOR_ANY_WORD]),
])("`%s` is a name wherever it was one", (word, programs) => {
  const sources = programs.map((program) => program.replaceAll("W", word));
  const results = sources.map((source) => ({ source, printed: outcome(source) }));
  expect(results.filter(({ printed }) => printed !== "7")).toEqual([]);
});

test.each([
  // Several of the words together.
  "func f(from, to, step) { for var _i = from; _i <= to; _i += step { diag_log(_i); } } f(7, 8, 2);",
  "func f(from, to) { for from = from; from < to; from++ { diag_log(from); } } f(7, 8);",
  "func f(with, is) { if with { diag_log(is); } } f(true, 7);",
  "class = 3; enum = 4; new = class + enum; self = new; diag_log(self);",
  "func new(self) { return self.count(); } diag_log(new([1, 2, 3, 4, 5, 6, 7]));",
  "func is(_a, _b) { return _a == _b; } if is(1, 1) { diag_log(7); }",
  "is = [3]; foreach is => is { diag_log(is + 4); }",
  "func f(_, _b) { return _ + _b; } diag_log(f(3, 4));",
  'var [_, _b] = [7, 1]; diag_log(call(compile("_")));',
  // As the commands that they are.
  'var _loop = "_i".for().from(7).to(8).step(2); _loop.do(code("diag_log(7)"));',
  'var _for = "_i".for(); do(step(to(from(_for)(7))(8))(2))(code("diag_log(7)"));',
  'with(uiNamespace).do(func() { v = 7; }); diag_log(uiNamespace.getVariable("v"));',
  'do(with(uiNamespace))(func() { v = 7; }); diag_log(uiNamespace.getVariable("v"));',
  'with (uiNamespace).do(func() { v = 7; }); diag_log(uiNamespace.getVariable("v"));',
  "func f() { true.if().exitWith(func() { diag_log(7); }); diag_log(8); } f();",
  // The two that were keywords already.
  'diag_log(call(code("3 + 4")));',
  'var _f = code("_this[0] + 1"); diag_log(_f(6));',
  'code("diag_log(7);").call();',
  'if code("true").call() { diag_log(7); }',
  "func f(_c: Code) { return _c(); } diag_log(f(func() { return 7; }));",
  "func f() { exitwith { diag_log(7); } diag_log(8); } f();",
  "func f() { if true { exitwith { } diag_log(8); } diag_log(7); } f();",
  "func f() { if false { diag_log(6); } exitwith { diag_log(7); } diag_log(8); } f();",
  "#define QUOTE(a) #a\ndiag_log(count(QUOTE(code.sq)));",
])("%s", (source) => {
  expect(outcome(source)).toBe("7");
});
