import { asl, findings, read, tempProject } from "../support/cli";
import { logged, marks, problems, sqf } from "./support";

const CONVOY = `class Convoy {
    trucks: Array<Object> = [];
    label: String;
    new(_label: String) { self.label = _label; }
    func enlist(_truck: Object) { self.trucks.pushBack(_truck); }
    func strength(): Scalar { return count(self.trucks); }
}
`;
const BAG = "class Bag { func count() { return 7; } func select(_f) { return _f(3); } }\n";
const PHASE = "enum Phase { Briefing, Assault, Extraction }\n";
const lastLine = (text) => sqf(text).split("\n").at(-1);

test("a class is a function that gives its definition, with each member on its line", () => {
  expect(sqf(CONVOY).split("\n")).toEqual([
    'Convoy_fnc_definition = {[["#type", "Convoy"],',
    '    ["trucks", []],',
    "",
    '    ["#create", {params ["_label"]; _self set ["label", _label];}],',
    '    ["enlist", {params ["_truck"]; _self get "trucks" pushBack _truck;}],',
    '    ["strength", {count (_self get "trucks");}]]};',
  ]);
});

test.each([
  [`${CONVOY}a = new Convoy("N");`, 'a = createHashMapObject [call Convoy_fnc_definition, ["N"]];'],
  [
    `${CONVOY}var c: Convoy; c.enlist(player); c.label += str(c.strength());`,
    'c call ["enlist", [player]]; c set ["label", (c get "label") + str (c call ["strength"])];',
  ],
  [`${PHASE}a = Phase.Assault;`, 'a = "Assault";'],
  ["var _a; b = _a ?? f();", 'private "_a"; b = if (isNil "_a") then {[] call f} else {_a};'],
  ["b = f() ?? 1;", "b = [[] call f] param [0, 1];"],
  ["b = allUnits[9] ?? objNull;", "b = allUnits param [9, objNull];"],
  ["a ??= 1;", 'if (isNil "a") then {a = 1};'],
  ["#define G(a) t_##a\nG(a) ??= 1;", "if (isNil {G(a)}) then {G(a) = 1};"],
  [
    "#define Q(a) #a\nvar _a = 1; b = [Q(icon.paa), Q(_a.b), Q(a-1/b.c), Q(1st.paa)];",
    "private _a = 1; b = [Q(icon.paa), Q(_a.b), Q(a-1/b.c), Q(1st.paa)];",
  ],
  [
    "#define TWICE(a) (2 * a)\nvar _m = {}; b = TWICE(_m.c);",
    'private _m = createHashMap; b = TWICE((_m get "c"));',
  ],
])("%j ends in %s", (text, expected) => expect(lastLine(text)).toBe(expected));

test.each([
  [
    `${CONVOY}var [_a, _b] = [new Convoy("a"), new Convoy("b")]; _a.enlist(objNull); diag_log([_a.strength(), _b.strength()]);`,
    "[1,0]",
  ],
  [
    `${CONVOY}var _c = new Convoy("N"); diag_log(\`[_c call ["enlist", [objNull]], _c get "label", _c call ["strength"]]\`);`,
    '[0,"N",1]',
  ],
  [
    `${CONVOY}class P : Convoy { func strength() { return 9; } } func f(_c: Convoy) { return _c.strength(); } diag_log([f(new P("a")), new P("b").label]);`,
    '[9,"b"]',
  ],
  [
    "class A { o = []; new(_n) { self.o.pushBack(_n); } } class B : A { new(_n, _m) { self.o.pushBack(_m); } } class C : B { } diag_log(new C(1, 2).o);",
    "[1,2]",
  ],
  ["class A { n = 1; } class B : A { n = 2; } diag_log([new A().n, new B().n]);", "[1,2]"],
  [
    "n = 0; func next() { n++; return n; } class A { id = next(); given; new(_g) { self.given = _g; } } var _a = new A(next()); diag_log([_a.given, _a.id]);",
    "[1,2]",
  ],
  [
    "class A { n; new(_n = 4) { self.n = _n; } func f(_m = 5) { return _m; } } func g(_x) { return [new A().n, new A().f()]; } diag_log(g(1));",
    "[4,5]",
  ],
  [
    "class A { n; new(_n) { self.n = _n; } func run(_f) { return _f(); } func ask(_o: A) { return _o.run(() => self.n); } } diag_log(new A(1).ask(new A(2)));",
    "1",
  ],
  ["class A { n = 1; func f() { var _self = 5; return _self + self.n; } } diag_log(new A().f());", "6"],
  ["class A { f = _n => _n * 2; } diag_log(new A().f(4));", "8"],
  [
    "class A { m = {}; func at(_k) { return self.m[_k]; } } var _a = new A(); _a.m[1] = 5; _a.m[1]++; diag_log(_a.at(1));",
    "6",
  ],
  [
    "class A { n = 1; } var _a = new A(); func f() { diag_log(0); return all[0]; } all = [_a]; f().n += 2; diag_log(_a.n);",
    "0 3",
  ],
  [
    "class A { m; new(_m) { self.m = _m; } func all() { return self.m; } } diag_log(new A({ 7: 1 }).all()[7]);",
    "1",
  ],
  [
    'class A { s = "unset"; n = nil; func me() { sleep(1); return self; } } var _a = new A(); diag_log([isNil(_a.s), isNil(_a.n), isNil(_a.me().n)]);',
    "[false,true,true]",
  ],
  ["class A { func at(_m) { return _m[7]; } } diag_log(new A().at({ 7: 1 }));", "1"],
  [
    'func f(_o: HashMap) { return _o.twice(_o.n); } diag_log(f(createHashMapObject([[["n", 2], ["twice", _n => _n * 2]]])));',
    "4",
  ],
  // A command's name is a method where the value's class has it.
  [
    `${BAG}func f() { return [bag.count(), make().count(), [1].count(), bag.select(_n => _n + 1)]; } bag = new Bag(); func make() { return new Bag(); } diag_log(f());`,
    "[7,7,1,4]",
  ],
  [`${BAG}var _all: Array<Bag> = [new Bag()]; diag_log(_all.apply(_b => _b.count()).select(0));`, "7"],
  [
    `${PHASE}func f(_p: Phase): Scalar { switch _p { case Phase.Briefing: return 1; case Phase.Assault, Phase.Extraction: return 2; } } diag_log(f(Phase.Extraction));`,
    "2",
  ],
  [
    `${PHASE}var phase = Phase.Assault; diag_log([phase == Phase.Assault, { Phase.Assault: 3 }[phase]]);`,
    "[true,3]",
  ],
  ["enum Rank { Private, Major } diag_log(Rank.Private);", "Private"],
  // `??`
  [
    'func f() { diag_log("no"); return 1; } var _a, _b; diag_log([_a ?? _b ?? 3, (_a ?? _b) ?? 4, false ?? f(), unset ?? 5]);',
    "[3,4,false,5]",
  ],
  ["diag_log([nil ?? false || true, nil ?? true ? 1 : 2, [1][5] ?? 6, {}[1] ?? abs(-7)]);", "[true,1,6,7]"],
  [
    'var _m = { "a": nil }; _m["a"] ??= 1; _m["a"] ??= 2; _m.b ??= 3; var _l = []; _l[2] ??= 4; diag_log([_m.a, _m.b, _l[2]]);',
    "[1,3,4]",
  ],
  ["func f(_a) { _a ??= 2; return _a; } diag_log([f(1), f(nil)]);", "[1,2]"],
])("%j logs %s", (text, expected) => {
  expect(logged(text).join(" ")).toBe(expected);
  expect(logged(text, { pretty: true }).join(" ")).toBe(expected);
  expect(marks(text)).toEqual([]);
});

const C = `${CONVOY}var _c = new Convoy("N");\n`;

test.each([
  [`${C}hint(_c.lable);`, "unknown-member: lable", "did you mean `label`"],
  [`${C}_c.enlits(player);`, "unknown-member: enlits", "did you mean `enlist`"],
  [`${C}_c.speed = 1;`, "unknown-member: speed", "no field `speed`"],
  [`${C}a = _c.strength;`, "unknown-member: strength", "only be called"],
  [`${C}_c.trucks();`, "unknown-member: trucks", "cannot be called"],
  [`${C}_c.enlist(1);`, "type-mismatch: 1", "must be Object"],
  [`${C}_c.enlist();`, "argument-count: enlist", "takes 1 argument"],
  [`${C}_c.label = 1;`, "type-mismatch: 1", "must be String"],
  [`${C}_c.trucks.pushBack(1);`, "type-mismatch: 1", "must be Object"],
  [`${C}hint(_c.strength());`, "operand-type: _c.strength()", "this is Scalar"],
  [`${C}a = _c is Convoy;`, "unknown-type: Convoy", "cannot test"],
  [`${CONVOY}a = new Convoy();`, "argument-count: new Convoy", "takes 1 argument"],
  [`${CONVOY}a = new Convy("N");`, "unknown-type: Convy", "did you mean `Convoy`"],
  [`a = new Convoy("N");\n${CONVOY}`, "called-before-defined: Convoy", "move the class"],
  [`${CONVOY}func f(_c) { return _c.strenght(); }`, "unknown-member: strenght", "did you mean `strength`"],
  ["func f(_u) { _u.setDamge(1); }", "unknown-command: setDamge", "setDamage"],
  ["class A { } class B { } var a: A = new B();", "type-mismatch: new B()", "must be A"],
  ["class A { } class B : A { } var a: B = new A();", "type-mismatch: new A()", "must be B"],
  ['class A { n = 0; func f() { self.n = "a"; } }', 'type-mismatch: "a"', "must be Scalar"],
  ["class A { n: Scalar; }", "unset-field: n", "Scalar | Nil"],
  ["class A { n; new(_c) { if _c { self.n = 1; } } }", "unset-field: n", "can end without"],
  ["class A { n; new(_c) { if _c { return; } self.n = 1; } }", "unset-field: n", "can end without"],
  ["class A { cargo = 1; func f() { return cargo; } }", "missing-self: cargo", "self.cargo"],
  ["class A { n = 1; m = self.n; }", "missing-self: self", "in `new`"],
  ["class A { func f() { self = 1; } }", "invalid-target: self", "its fields"],
  ["class A { n = 1; func N() { } }", "duplicate-name: N", "already a member"],
  ["class Group { }", "duplicate-name: Group", "already a type"],
  ["class A : A { }", "invalid-override: A", "from itself"],
  [
    "class A { func f(_n: Scalar) { } } class B : A { func f(_s: String) { } }",
    "invalid-override: f",
    "argument 1",
  ],
  ["class A { new(_a, _b) { } } class B : A { new(_a) { } }", "invalid-override: new", "new(_a, _b, …)"],
  ["func f() { class A { } }", "misplaced-type: A", "top level"],
  ["var _n = 1; class A { func f() { return _n; } }", "lost-local: _n", "a field, or a global"],
  ["class A { f = nil; func keep(_n) { self.f = () => _n; } }", "lost-local: _n", "no closures"],
  [`${BAG}func f(_b) { return _b.count(); }`, "unsure-method: count", "_value: Bag"],
  [`${PHASE}a = Phase.Asault;`, "unknown-member: Asault", "did you mean `Assault`"],
  [`${PHASE}a = Phse.Assault;`, "unknown-type: Phse", "did you mean `Phase`"],
  [`${PHASE}a = Phase;`, "unknown-type: Phase", "not a value"],
  [`${PHASE}Phase.Assault = 1;`, "invalid-target: Phase.Assault", "can be assigned"],
  [`${PHASE}var a: Phase = "Attack";`, "unknown-member: Attack", "no member"],
  [
    `${PHASE}enum Role { Lead } a = Phase.Assault == Role.Lead;`,
    "type-mismatch: Role.Lead",
    "compared with Phase",
  ],
  [
    `${PHASE}func f(_p: Phase) { switch _p { case Phase.Assault: g(); } }`,
    "missing-case: switch",
    "case Phase.Briefing, Phase.Extraction:",
  ],
  [
    `${PHASE}func f(_p) { switch _p { case Phase.Assault, Phase.Briefing: g(); } }`,
    "missing-case: switch",
    "Phase.Extraction",
  ],
  ["class A { n = nil; } b = new A().n === nil;", "nil-comparison: new A().n === nil", "isNil(value.name)"],
  ["const a = 1; a ??= 2;", "constant-assignment: a", "constant"],
  ['var a: Scalar = b ?? "c";', 'type-mismatch: "c"', "must be Scalar"],
  ["hint(icon.paa);", "unexpected-token: icon.paa", "needs quotes"],
])("%j is %s", (text, expected, words) => {
  expect(marks(text)).toEqual([expected]);
  const [{ message, help }] = problems(text);
  expect(`${message} ${help}`).toContain(words);
});

test.each([
  "class A { n; new(_c) { if _c { self.n = 1; } else { throw 1; } } }",
  "class A { n; new(_c) { switch _c { case 1: case 2: self.n = 1; break; default: self.reset(); } } func reset() { self.n = 0; } }",
  "class Node { next: Node | Nil; func last(): Node { return isNil(self.next) ? self : self.next.last(); } }",
  `${PHASE}func f(_p: Phase) { return switch _p { case Phase.Briefing: 1; case Phase.Assault, Phase.Extraction: 2; }; }`,
  `${BAG}func f(_l: Array) { return _l.count() + {}.count(); }`,
])("%j is sound", (text) => expect(marks(text)).toEqual([]));

test("an older game refuses a class and its uses, at their lines", () => {
  const found = marks(`${PHASE}class A { }\na = new A() ?? Phase.Assault;`, { gameVersion: "2.12" });
  expect(found).toEqual(["newer-command: A", "newer-command: new A()"]);
});

describe("across files", () => {
  const FILES = {
    "in/a_main.asl": `var _p = TAG_fnc_patrol(); _p.enlist(objNull); diag_log([_p.count(), _p.phase == Phase.Briefing, _p.label]);`,
    "in/b_patrol.asl": `class Patrol : Convoy { phase = Phase.Briefing; func count() { return self.strength(); } }
      func TAG_fnc_patrol(): Patrol { return new Patrol("P"); }`,
    "in/c_convoy.asl": CONVOY,
    "in/d_phase.asl": PHASE,
  };

  test("with `--functions` no script has to run first", () => {
    const folder = tempProject({
      ...FILES,
      "asl.json": '{ "input": "in", "output": "out", "functions": true }',
    });
    expect(findings(folder, [])).toEqual({ status: 0, found: [] });
    expect(read(folder, "out/CfgFunctions.hpp")).toMatch(
      /class Patrol \{\s+class asl \{\s+class definition /,
    );
    expect(asl(folder, ["run", "in/a_main.asl"])).toMatchObject({ status: 0, stdout: '[1,true,"P"]\n' });
  });

  test("mistakes are found", () => {
    const wrong =
      "TAG_fnc_patrol().enlist(1);\nhint(TAG_fnc_patrol().lable);\nswitch TAG_fnc_patrol().phase { case Phase.Assault: }\nenum Phase2 { A }";
    const folder = tempProject({ ...FILES, "in/a_main.asl": wrong, "in/e.asl": "enum Phase2 { A }" });
    expect(findings(folder, ["in", "out"]).found).toEqual([
      "in/a_main.asl:1 type-mismatch",
      "in/a_main.asl:2 unknown-member",
      "in/a_main.asl:3 missing-case",
      "in/a_main.asl:4 duplicate-name",
      "in/e.asl:1 duplicate-name",
    ]);
  });
});
