/* Corners that generated programs reach rarely or never, each with the value that a JavaScript reader expects. */
import { compile, run } from "./compare";

const compiled = (text, setting = {}) => compile({ file: { path: "case.asl", text }, ...setting }, false);

function resultOf(text, setting) {
  const outputs = compiled(text, setting);
  expect(outputs.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const outcome = run(outputs, true);
  expect(outcome.diagnostics).toEqual([]);
  return outcome.result();
}

const NOTE = "var seen = []; func note(_v) { seen.pushBack(_v); return _v; }\n";
const BIG = "func big(_a) { return _a > 1; } var _l = [3, 1, 2];\n";

test.each([
  [
    "a function with no statement yields nil",
    "func f(_a) {} func g(_a = [f(1)]) {} return [f(1), g()];",
    [undefined, undefined],
  ],
  [
    "so does one whose statements are left out",
    "func f(_a) {\n#ifdef ABSENT\nhint(_a);\n#endif\n}\nreturn [f(1)];",
    [undefined],
  ],
  [
    "and such a handler",
    "func f() { try { if true { throw 1; } return 1; } catch _e {\n#ifdef ABSENT\nreturn 2;\n#endif\n} }\nreturn [f()];",
    [undefined],
  ],
  [
    "labels after the match are not worked out",
    `${NOTE}switch note(1) { case 0, 1, note(2): note(3); } return seen;`,
    [1, 3],
  ],
  [
    "nor in a switch on true",
    `${NOTE}switch true { case note(true): case note(false): note(3); } return seen;`,
    [true, 3],
  ],
  [
    "such labels keep letter case",
    `${NOTE}switch note("a") { case "b", note("A"): return 1; default: return 2; }`,
    2,
  ],
  [
    "a label that shares default comes before later ones",
    "#define A 1\nfunc f(_v) { switch _v { case A: default: return 1; case 1, 2: return 2; } }\nreturn [f(1), f(2), f(3)];",
    [1, 2, 1],
  ],
  [
    "a function can grow a constant's array under a loop",
    "func grow(_l) { if count(_l) < 3 { _l.pushBack(0); } } const _a = [0]; var _n = 0; for var _i = 0; _i < count(_a); _i++ { grow(_a); _n++; } return _n;",
    3,
  ],
  [
    "a local `_x` is not the element of a caller's loop",
    "var _x = 5; func _f() { return _x; } foreach _e => [1] { return _f(); }",
    5,
  ],
  [
    "a local `_exception` is not what was thrown",
    "var _exception = 5; try { throw 1; } catch _e { return [_e, _exception]; }",
    [1, 5],
  ],
  [
    "either branch of a conditional declares what a function uses",
    "#ifndef ABSENT\nvar _a = 1;\n#else\nvar _a = 2;\n#endif\nvar _f = func() { return _a; }; return _f();",
    1,
  ],
  [
    "a declaration that is left out hides nothing",
    "var _a = 1; if true {\n#ifdef ABSENT\nvar _a = 2;\n#endif\nvar _f = func() { return _a; }; return _f(); }",
    1,
  ],
  [
    "a declared function keeps its locals in a stranger's hands",
    `var _limit = 1; func _get() { return _limit; } return call([_get])(compile("private _li" + "mit = 2; call (_this select 0)"));`,
    1,
  ],
  [
    "a function from anywhere gets the element",
    `${BIG}var _h = [big]; return [_l.apply(_h[0]), _l.findIf(_h[0]), _l.count(big)];`,
    [[true, false, true], 0, 2],
  ],
  [
    "so does one that a macro names",
    "#define FUNC(n) T_fnc_##n\nfunc T_fnc_big(_a) { return _a > 1; } return [[3, 1].select(FUNC(big)), [3, 1].count(FUNC(big))];",
    [[3], 1],
  ],
  ["and one named `_x`", `${BIG}foreach _x => [big] { return _l.apply(_x); }`, [true, false, true]],
  [
    "`forEach` as a method takes a parameter for the function",
    `${NOTE}func each(_l, _f) { _l.forEach(_f); } each([1, 2], note); note.forEach([3]); return seen;`,
    [1, 2, 3],
  ],
  ["its list is worked out first", `${NOTE}note([1]).forEach([note][note(0)]); return seen;`, [[1], 0, 1]],
  ["compiled text reads `_x` itself", 'return [1, 2].apply(compile("_x + 1"));', [2, 3]],
  [
    "`exitwith` in a function ends only that round",
    "return [1, 2].apply(func(_a) { exitwith { abs(_a); } });",
    [1, 2],
  ],
])("%s", (_, text, expected) => {
  expect(resultOf(text)).toEqual(expected);
});

test("`!==` works in a game that has no isNotEqualTo", () => {
  expect(resultOf('return [[1] !== [1], "a" !== "A"];', { isOld: true })).toEqual([false, true]);
});

test("a body that declares the counter's name does not write to the counter", () => {
  const { text } = compiled("for var _i = 0; _i < 3; _i++ { var _i = 7; diag_log(_i); }").script;
  expect(/for "(\w+)"/.exec(text)[1]).not.toBe(/private (\w+) = 7/.exec(text)[1]);
});

test("a body that `default` shares is written once, however deep such switches nest", () => {
  const text = `${"switch a { case b: default: ".repeat(12)}hint("deep");${" case c: }".repeat(12)}`;
  expect(compiled(text).script.text.match(/deep/g)).toHaveLength(1);
});

describe("a function value whose local is gone or replaced", () => {
  const lost = (text) =>
    compiled(text)
      .diagnostics.filter(({ code }) => code === "lost-local")
      .map(({ span }) => text.slice(span.start, span.end));

  test.each([
    ["func walk(_n, _f) { return _n == 0 ? _f() : walk(_n - 1, func() { return _n; }); }", "_n"],
    [
      "var _all = []; for var _i = 0; _i < 2; _i++ { _all.pushBack(func() { return _i; }); } _all[0]();",
      "_i",
    ],
    ["var _f; if a { var _k = 2; _f = func() { return _k; }; } _f();", "_k"],
    ["func add(_n) { handlers[0] = func() { return _n; }; }", "_n"],
    ['func make() { var _n = 0; var _o = {}; _o["next"] = func() { _n++; }; return _o; }', "_n"],
  ])("is reported in %s", (text, name) => expect(lost(text)).toEqual([name]));

  test.each([
    "func walk(_n, _f) { return _n == 0 ? _f(0) : walk(_n - 1, func(_v) { return _v; }); }",
    "var _k = 2; var _all = []; if a { _all.pushBack(func() { return _k; }); } _all[0]();",
    "var _f; if a { var _k = 2; _f = func() { return _k; }; _f(); }",
  ])("is not reported in %s", (text) => expect(lost(text)).toEqual([]));
});
