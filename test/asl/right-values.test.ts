// Programs that once compiled to SQF which did something else.
import { asl, findings, read, tempProject } from "../support/cli";
import { logged, marks, problems, sqf } from "./support";

describe("a handler that returns a value early runs inside `call`", () => {
  const early = "(_u) { if isPlayer(_u) { return 0; } return 1; }";
  const wrapped = '{params ["_u"]; call {if (isPlayer _u) exitWith {0;}; 1;};}';

  test.each([
    `player.addEventHandler("HandleDamage", func${early});`,
    `player.addEventHandler(["HandleDamage", func${early}]);`,
    `findDisplay(46).displayAddEventHandler("KeyDown", isServer ? func${early} : code { });`,
    `func onHit${early} player.addEventHandler("HandleDamage", onHit);`,
    `func on(_f) { player.addEventHandler("HandleDamage", _f); } on(func${early});`,
    `var _all = [func${early}]; player.addEventHandler("HandleDamage", _all[0]);`,
  ])("%s", (text) => expect(sqf(text)).toContain(wrapped));

  test("other functions do not", () => {
    const text = `func f${early} player.addEventHandler("Hit", func() { if a { return; } f(1); });`;
    expect(sqf(text)).not.toContain("call {");
  });

  test("one from another file is called from the handler", () => {
    const folder = tempProject({
      "in/a.asl": 'player.addEventHandler("HandleDamage", TAG_fnc_hit);',
      "in/b.asl": `func TAG_fnc_hit${early}`,
    });
    expect(asl(folder, ["in", "out"]).status).toBe(0);
    expect(read(folder, "out/a.sqf")).toContain('["HandleDamage", {call TAG_fnc_hit}]');
  });
});

test.each([
  // A local keeps its name unless a function that reads it travels.
  ['var _q = 1; var _f = func() { return _q; }; diag_log(call(compile($"_q + {_f()}")));', "2"],
  [
    'peek = compile("_un" + "it"); var _unit = 1; var _f = func() { return _unit; }; _f(); diag_log(peek());',
    "1",
  ],
  ["#define Q(n) #n\nvar _q = 1; var _f = func() { return _q; }; diag_log(Q(_q));", "_q"],
  ["func run(_q, _f) { return _f(); } var _q = 1; diag_log(run(2, () => _q));", "1"],
  ["var _q = 1; var _f = () => _q; func _g(_q) { return _f(); } diag_log(_g(2));", "1"],
  [
    "func all(_q, _l) { return _l[0](); } var _q = 1; var _l = []; _l.pushBack(() => _q); diag_log(all(2, _l));",
    "1",
  ],
  // A macro is what it stands for.
  [
    "#define GVAR(a) t_##a\nGVAR(m) = createHashMap();\nfunc f(_id) { GVAR(m)[_id] = 5; return GVAR(m)[_id]; } diag_log(f(1));",
    "5",
  ],
  ["#define MAP t_map\nt_map = { 1: 5 }; diag_log(MAP[1]);", "5"],
  [
    '#define KEY "k"\nfunc f(_m) { return _m[KEY]; } diag_log(f(missionNamespace.getVariable("m", [{ "k": 4 }]).select(0)));',
    "4",
  ],
  [
    "#define ADD(a,b) a = a + b\nvar _o = []; for var _i = 0; _i < 2; _i++ { _o.pushBack(_i); ADD(_i, 0.5); } diag_log(_o);",
    "[0,1.5]",
  ],
  [
    "var _o = []; for var _i = 0; _i < 2; _i++ { _o.pushBack(_i); `_i = _i + 0.5`; } diag_log(_o);",
    "[0,1.5]",
  ],
  // How a value is made or used tells a hashmap from an array, and a function from an index.
  ['func f(_m) { foreach _k => keys(_m) { diag_log(_m[_k]); } } f({ "a": 1 });', "1"],
  ["func g(_m) { return _m[7]; } func f(_m) { return g(_m); } diag_log(f({ 7: 1 }));", "1"],
  ["var _all = []; _all.pushBack({ 7: 1 }); foreach _m => _all { diag_log(_m[7]); }", "1"],
  [
    "func keep(_l, _p) { return _l.select(_p); } diag_log(keep([1, 2], func(_n) { return _n === 2; }));",
    "[2]",
  ],
  // Tight output must not show.
  ['foreach _k, _x => { "a": 1 } { diag_log(_k); }', "a"],
  ["t = 1; func b() { t = 2; return 0; } func f(_a = b(), _b = t) { return _b; } diag_log(f());", "2"],
  ["t = 1; func b() { t = 2; return 0; } var [_a = b(), _b = t] = []; diag_log(_b);", "2"],
  ['func f(_a, _b = isNil("_a")) { return _b; } diag_log(f(1));', "false"],
  ["func f(_a = notYetSet) { return _a; } diag_log(f(1));", "1"],
  ["t = 0; func f() { [1].forEach(_a => t += _a); } diag_log(count([f()]));", "1"],
  ["diag_log(count([try { throw 1; } catch _e { }]));", "1"],
  ['var _x = "a"; diag_log([1, 2].apply(code { _x * 2 }));', "[2,4]"],
  ["func run(_f) { var _q = 2; return _f(); } var _q = 1; diag_log((() => _q).call(run));", "1"],
  ["func run(_f) { var _q = 2; return _f(); } var _q = 1; diag_log(run(compileFinal(() => _q)));", "1"],
])("%s logs %s", (text, expected) => {
  expect(logged(text)).toEqual([expected]);
});

test.each([
  ["func f(_c) { return _c[0]; } f([1]); f({ 0: 1 });", "unsure-operand: _c"],
  ["func f(_l, _p) { return _l.select(_p); } f([1], 0); f([1], _n => true);", "unsure-operand: _p"],
  ["#define Q(n) #n\nvar _q = 1; T_fnc_run(() => _q); diag_log(Q(_q));", "exposed-local: _q"],
  ["func f(a) { return `a + 1`; }", "exposed-local: `a + 1`"],
  ["var _f = if c { var _n = 1; () => _n } else { () => 2 }; _f();", "lost-local: _n"],
  ["#define INC(v) v = v + 1\nconst _c = 1;\nINC(_c);", "constant-assignment: _c"],
  [
    "func go(_n, _cb) { var _v = _n; if _n == 0 { return _cb(); } return go(_n - 1, _n == 2 ? func() { return _v; } : _cb); }",
    "lost-local: _v",
  ],
])("%s warns of %s", (text, expected) => {
  expect(marks(text)).toEqual([expected]);
  expect(problems(text)[0].severity).toBe("warning");
});

test("a hashmap for another file's array is pointed out", () => {
  const folder = tempProject({
    "a.asl": "T_fnc_at({ 1: 2 }, 1);",
    "b.asl": "func T_fnc_at(_c, _i) { return _c[_i]; }",
  });
  expect(findings(folder, ["check", "."]).found).toEqual(["a.asl:1 unsure-operand"]);
});

test("what only a macro's value shows does not stop a build", () => {
  const folder = tempProject({
    "a.asl": '#define FUNC(a) t_fnc_##a\nFUNC(f) = func(_n: Scalar) { g(_n); };\nFUNC(f)("a");',
  });
  expect(findings(folder, ["a.asl", "out"])).toEqual({ status: 0, found: ["a.asl:3 type-mismatch"] });
});

test("an included file does not run after a `return`", () => {
  const folder = tempProject({
    "a.asl": 'if true { return; }\n#include "rest.hpp"\n',
    "rest.hpp": 'diag_log "ran";',
  });
  expect(asl(folder, ["run", "a.asl"])).toMatchObject({ status: 0, stdout: "" });
});

test("recursion is not followed down every path to tell an array from a hashmap", () => {
  const text =
    "func f(_n) { if _n == 1 { return f(2); } if _n == 2 { return f(3); } return f(1); } a = f(0)[0];";
  expect(sqf(text)).toContain("select 0");
});

test("no message names a rule of the grammar", () => {
  const [{ message }] = problems('for("_i").from(0).to(3).do(func() {});');
  expect(message).toBe('expected a loop variable, but found `"_i"`');
});
