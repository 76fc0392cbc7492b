import { logged, marks, problems, sqf } from "./support";

test.each([
  // From SQF
  ['f = { hint("a"); };', "write code as `func() { … }`"],
  ['player.addEventHandler("Hit", { var _a = 1; });', "write code as `func() { … }`"],
  ["a = allUnits.select({ alive(_x) });", "write code as `func() { … }`"],
  ["if a && { b } { }", "leave the braces out"],
  ["while { true } do { sleep(1); };", "needs no braces"],
  ["waitUntil { a };", "waituntil(condition);"],
  ["waitUntil(alive(player));", "waituntil(condition);"],
  ['hint(format["%1", [1, 2]]);', "format(a, b)"],
  ["player.setPos[0, 0, 0];", "setPos(a, b)"],
  ['params ["_a"];', "params([…])"],
  ["[1, 2] call f;", "name(a, b)"],
  ['switch a { case 1: { hint("a"); } }', "a case takes no braces"],
  ["with uiNamespace do { a = 1; };", "with uiNamespace { … }"],
  ["execVM(scripts\\a.sqf);", "write `'scripts\\a.sqf'`"],
  ["var GVAR(a) = 1;", "define the macro above"],
  ["func FUNC(a)(_b) { }", "define the macro above"],
  // From JavaScript and C
  ["for (const _u of allUnits) { }", "foreach _item => list"],
  ["foreach (var _u => allUnits) { }", "declares its variable itself"],
  ['if (a) hint("a");', "needs braces"],
  ["if a { } else return;", "needs braces"],
  ["do { a = 1; } while (a);", "while condition"],
  ["try { } catch { } finally { }", "after the `catch`"],
  ['import a from "a";', "no modules"],
  ["class A { } class B extends A { }", "class Patrol : Convoy"],
  ["class A { private a = 1; }", "no access levels"],
  ["class A { var a = 1; }", "by its name alone"],
  ["class A { constructor() { } }", "called `new`"],
  ["class A { go() { } }", "starts with `func`"],
  ["class CfgSounds { sounds[] = {}; };", "config's class"],
  ["class A { a = 1; func f() { return this.a; } }", "the instance is `self`"],
  ["class A { } class B : A { new() { super(); } }", "runs by itself"],
  ["class A { } a = new A;", "round brackets"],
  ["class A { } b = A();", "`new A(…)`"],
  ["class A {\n#ifdef B\nc = 1;\n#endif\n}", "between members"],
  ["enum A { B = 1 }", "its own name"],
  ["a = b?.c;", "`??`"],
  ["async func f() { }", "spawn("],
  ['throw new Error("a");', "`throw` takes any value"],
  ["int a = 1;", "a type follows its name"],
  ["func f(int a) { }", "a type follows its name"],
  ["func f() -> Scalar { }", "a type follows its name"],
  ["var _a: String[] = [];", "Array<String>"],
  ["var _a = 1, _b = 2;", "names one variable"],
  ["a = b = 1;", "has no value"],
  ["a = b++;", "has no value"],
  ["a = 1; ++a;", "`a++`"],
  ["a = 2 ** 3;", "`^`"],
  ["a = [...b];", "join arrays"],
  ["a = `b;", '$"text {value}"'],
  ["a.push(1);", "pushBack"],
  ["a = b.length;", "count(value)"],
  ["hint(str(b.length));", "count(value)"],
  ["a = Math.PI;", "`pi`"],
  ["a = Math.random();", "random(1)"],
  ['console.log("a");', "diag_log"],
  ["a = null;", "objNull"],
  ["if a === nil { }", 'isNil("name")'],
  ["var _a = 1; if isNil(_a) { }", "name, in quotes"],
  ['a = "abc"[0];', ".select(index, 1)"],
  // From a web page
  ["if a &amp;&amp; b { }", "`&amp;` is `&`"],
  ["[code]a = 1;", "delete the tag"],
  ["```sqf\na = 1;", "backticks round code"],
])("%j gets one message, with %j", (text, words) => {
  const found = problems(text);
  expect(found).toHaveLength(1);
  expect(`${found[0].message} ${found[0].help}`).toContain(words);
});

test.each([
  'null = execVM("a.sqf"); hint(str(null));',
  "console.setDamage(1);",
  "func parseInt() {} parseInt();",
])("%j uses a foreign name rightly", (text) => {
  expect(marks(text)).toEqual([]);
});

test("a hashmap that lacks a colon is not taken for code", () => {
  expect(problems('a = { "b": 1, "c" };')[0].message).toBe("expected `:`, but found `}`");
});

test("with a header missing, a macro may be named like a command", () => {
  const text = sqf(
    '#include "\\x\\cba\\addons\\main\\script_macros.hpp"\nLOG("a"); LOG(_this); MOD(a, 2); a = log(10);',
  );
  expect(text.split("\n")[1]).toBe('LOG("a"); LOG(_this); MOD(a,2); a = log 10;');
});

test.each([
  'func f(_k) { const _m = missionNamespace.getVariable("m", {}); return _m[_k]; } m = { 1: 7 }; diag_log(f(1));',
  'func f(_all, _k) { return _all.getOrDefault("a", createHashMap)[_k]; } diag_log(f({ "a": { 1: 7 } }, 1));',
  "func f(_k, _m = {}) { return _m[_k]; } diag_log(f(1, { 1: 7 }));",
  "func f(_m) { return _m[west]; } diag_log(f({ west: 7 }));",
  'func f(_k) { return missionNamespace.getVariable("m", [])[_k]; } m = [0, 7]; diag_log(f(1));',
])("a default or a key tells a hashmap from an array in %j", (text) => {
  expect(logged(text)).toEqual(["7"]);
});
