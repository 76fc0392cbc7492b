import { shippedCommands as commands } from "../../src/game/commands/table";
import { DEFAULT_STYLE, formatSource } from "../../src/format/format";
import { sourceFile } from "../../src/source/file";

const formatted = (text, language) =>
  formatSource(sourceFile("a", text), language, { ...DEFAULT_STYLE, printWidth: 50 }, { commands });

function examples(language, rows) {
  test.each(rows)(`${language}: %s`, (_, text, expected = text) => {
    expect(formatted(text, language)).toEqual({ text: `${expected}\n`, diagnostics: [] });
  });
}

examples("sqf", [
  ["spaces", "if(!_a)exitWith{ _b set[0,- 1+_c#0] };", "if (!_a) exitWith {_b set [0, -1 + _c#0]};"],
  ["a continued line", "a=1+\\\n2;\\\nb=3;", "a = 1 + \\\n    2; \\\nb = 3;"],
  [
    "a macro without `;` before a conditional",
    '#define __NOTE(a)\n__NOTE("in")\n#ifndef TWO\nparams ["_a"];\n__NOTE("one")\n#else\nparams ["_a", "_b"];\n#endif\nhint _a;',
  ],
  [
    "a macro before a command that may be binary",
    '#define M\n#define N 1\nM\nparams ["_a"];\nN\n    call f;',
  ],
  ["a statement that goes on in a conditional", "a = 1\n#ifdef B\n    + 2\n#endif\n;"],
  ["a statement a line", "a=1;f={b;c;};", "a = 1;\nf = {\n    b;\n    c;\n};"],
  ["a short block with a value", "waitUntil {sleep 1; alive player};"],
  ["braces", "if (a) then\n{\nb\n}\nelse {c};", "if (a) then {\n    b\n} else {\n    c\n};"],
  ["blank lines", "\n\na;\n\n\n\nf = {\n\nb\n\n};\n\n", "a;\n\nf = {\n    b\n};"],
  [
    "cases",
    "switch a do {case 1 : {b};default {c};};",
    "switch a do {\n    case 1: {b};\n    default {c};\n};",
  ],
  ["the rows of an array", "a = [1,0\n,0,1];", "a = [\n    1, 0,\n    0, 1\n];"],
  ["a block in an array", "[{\n    a\n}, 1] call f;"],
  [
    "comments in a column",
    'a = [\n"b",     // x\n"long"   // y\n];',
    'a = [\n    "b",   // x\n    "long" // y\n];',
  ],
  [
    "a long array",
    'hint format ["%1 is at %2", name player, getPos player];',
    'hint format [\n    "%1 is at %2",\n    name player,\n    getPos player\n];',
  ],
  [
    "a long condition",
    "_ok = alive player && {damage player < 0.5} && isServer;",
    "_ok = alive player\n    && {damage player < 0.5}\n    && isServer;",
  ],
  ["macro arguments and directives", "#define  log(a,b)   hint #a  \nlog( x  y,z );"],
  ["a macro that is a statement", "#define GO hint 'a';\nGO\nhint 'b';"],
  ["a comment that joins a name", "a/**/b = [1/* c */];", "a/**/b = [1 /* c */];"],
  ["joined macros", "#define T(a) tag_##a\nT(x)##_y = T(x)_z;"],
  ["an indented conditional", "#ifdef A\n    #define B\n    b;\n#else\n    c;\n#endif"],
  ["a brace in each branch", "#ifdef A\nif (a) then {\n#else\nif (b) then {\n#endif\n    c;\n};"],
  ["the macros of a fragment", "[QGVAR(a), LSTRING(b,c)] call FUNC(d);"],
  ["the macros of a missing header", '#include "\\x\\gone.hpp"\nFaction( a,b );'],
  ["lines under asl-ignore", "a = 1; b = 2; // asl-ignore x\n// asl-ignore y\nf = {c; d;};"],
  [
    "prettier-ignore",
    "// prettier-ignore\na = [1,   0,\n     0,   1];\nb=1;",
    "// prettier-ignore\na = [1,   0,\n     0,   1];\nb = 1;",
  ],
]);

examples("asl", [
  ["a pattern", "var[_a is Scalar|Text=3,/* c */_]=b;", "var [_a is Scalar | Text = 3, /* c */ _] = b;"],
  [
    "arrows",
    "a=b.select(_u=>f(_u));c=(_a,_b)=>{f();};",
    "a = b.select(_u => f(_u));\nc = (_a, _b) => { f(); };",
  ],
  [
    "a class",
    "class B:A{a:Array<Text>=[]; // c\nb=1;\n\nnew (_a){self . b=_a;}func f ():Bool{a();b();}}",
    "class B : A {\n    a: Array<Text> = []; // c\n    b = 1;\n\n    new(_a) { self.b = _a; }\n    func f(): Bool {\n        a();\n        b();\n    }\n}",
  ],
  ["enums", "enum A{B,C}enum D{\nE, // c\nF,}", "enum A { B, C }\nenum D {\n    E, // c\n    F,\n}"],
  ["`new` and `??`", "a??=new  B (1).c??d;", "a ??= new B(1).c ?? d;"],
  ["an `if` as a value", "a=if c{1}else{2};", "a = if c { 1 } else { 2 };"],
  ["a range", "for _i from 0 to(5)step -2{ // c\nf();}", "for _i from 0 to (5) step -2 { // c\n    f();\n}"],
  ["`with` and `exitwith`", "with a{if b exitwith{1}}", "with a {\n    if b exitwith {\n        1\n    }\n}"],
  ["blocks with a value", "waituntil{sleep(1);a}\nb=code{c};", "waituntil { sleep(1); a }\nb = code { c };"],
  [
    "backticks",
    "a=`b  select {_x} // c\n  # 0`;\n`d=1`\ne=2;",
    "a = `b  select {_x} // c\n  # 0`;\n`d=1`\ne = 2;",
  ],
  ["a macro as a name", "#define F(a) t_##a\nvar F(m):HashMap;", "#define F(a) t_##a\nvar F(m): HashMap;"],
  [
    "spaces",
    'var _m:Map < Array<T>>={"a":- 1};_m ["a"] ++ ;',
    'var _m: Map<Array<T>> = { "a": -1 };\n_m["a"]++;',
  ],
  ["calls", "_u . addItem ( a?b:c ) ; f (a) (b);", "_u.addItem(a ? b : c);\nf(a)(b);"],
  ["blocks", "if a{b();}\nelse if c\n{}else{d();}", "if a {\n    b();\n} else if c {} else {\n    d();\n}"],
  ["cases", "switch a{case 1,2:b();default:}", "switch a {\n    case 1, 2:\n        b();\n    default:\n}"],
  ["loop heads", "for var _i=0;_i<3;_i++{}for;;{}", "for var _i = 0; _i < 3; _i++ {}\nfor ;; {}"],
  ["a function", "@preInit\nfunc f (_a=1):T{return;}", "@preInit\nfunc f(_a = 1): T {\n    return;\n}"],
  ["a short function value", "a.select(func(_x) { return _x > 1; });"],
  ["strings and macro uses", '#define G(a,b) a##b\nG(a,b) = $"{a+1}" + code("a=1");'],
]);

test("a result with other tokens is refused", () => {
  const { text, diagnostics } = formatted("#define BELOW <\na = 1 BELOW= 2;", "sqf");
  expect([text, diagnostics.map(({ code }) => code)]).toEqual([undefined, ["unsafe-format"]]);
});
