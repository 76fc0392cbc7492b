import { compile, marks, problems, sqf } from "./support";

const PICK = "func pick(_items: Array<T>, _at: Scalar = 0): T { return _items[_at]; }\n";

test.each([
  ["Scalar", "1", '"a"'],
  ["NUMBER", "getDir(player)", "player"],
  ["boolean", "1 < 2", "nil"],
  ["Object | Nil", "nil", "grpNull"],
  ["Array<String>", '["a", "b"]', '["a", 1]'],
  ["Array<Array<Scalar>>", "[[1], []]", '[[1], ["a"]]'],
  ["<String, Scalar>", '["a", 1]', '[1, "a"]'],
  ["<ARRAY<STRING,ANY>>", '[["a", 1], ["b", true]]', '[["a"]]'],
  ["Pos3", "getPos(player)", "[1, 2]"],
  ["Vec2", "[1, 2]", "[1, 2, 3]"],
  ["KeyPair<Scalar>", '["a", 1]', '["a", "b"]'],
  ["Map<Bool>", '[["a", true]]', '{ "a": true }'],
  ["HashMap", "{}", "[]"],
  ["UnitLoadout", "getUnitLoadout(player)", '"kit"'],
  ["Code<Scalar, String>", "func(_n) { return str(_n); }", "func(_n) { return 1; }"],
  ["Code<Scalar, Any>", "func(_n: Scalar, _m = 1) {}", "func(_n: String) {}"],
])("%s takes %s and not %s", (type, right, wrong) => {
  expect(marks(`var a: ${type} = ${right};`)).toEqual([]);
  expect(marks(`var a: ${type} = ${wrong};`)).toEqual([`type-mismatch: ${wrong}`]);
});

test.each([
  [`${PICK}var _n: Scalar = pick(["a"]);`, 'type-mismatch: pick(["a"])'],
  [`${PICK}hint(pick([1]));`, "operand-type: pick([1])"],
  [`${PICK}pick();`, "argument-count: pick"],
  ['func same(_a: T, _b: T) {}\nsame(1, "a");', 'type-mismatch: "a"'],
  ["func swap(_a: T1, _b: T2): <T2, T1> { return [_a, _b]; }", "type-mismatch: [_a, _b]"],
  ['func f(_g: Code<Scalar, Bool>) { _g("a"); }', 'type-mismatch: "a"'],
  ["func f(_n: Scalar) { hint(_n); }", "operand-type: _n"],
  ["func f(_n: Scalar) { if _n { } }", "operand-type: _n"],
  ['func f(_n: Scalar) { _n += "a"; }', 'operand-type: "a"'],
  ["func f(_all: Array<Scalar>) { foreach _n => _all { hint(_n); } }", "operand-type: _n"],
  ["func f(_p: <String, Scalar>) { var [_a, _b: String] = _p; }", "type-mismatch: _b"],
  ["func f(_all: Array<String>) { _all[0] = 1; }", "type-mismatch: 1"],
  ['func f(_n: Scalar = "a") {}', 'type-mismatch: "a"'],
  ['var a: Scalar = isServer ? 1 : "a";', 'type-mismatch: "a"'],
  ['func f(_n: Scalar) {}\nvar _s = "a";\nf(_s);', "type-mismatch: _s"],
  ["func f(): Scalar { return; }", "type-mismatch: return;"],
  ['func f(_n: Scalar) {}\nspawn(["a"])(f);', 'type-mismatch: "a"'],
  ['func f(_n: Scalar, _m: Scalar) {}\ncall(1, "a")(f);', 'type-mismatch: "a"'],
  ['func f(_n: Scalar) {}\nspawn("a")(f);', 'type-mismatch: "a"'],
  ["func f(_n: Scalar) {}\nspawn([])(f);", "argument-count: f"],
  ['var a: Array<Scalar> = [1] + b + ["a"];', 'type-mismatch: "a"'],
  ["func f(): Nil {}\nvar a = f() + 1;", "operand-type: f()"],
  ["func f(): Nil {}\nhint(f());", "operand-type: f()"],
  ["var a: Strng;", "unknown-type: Strng"],
])("%j is refused", (text, mark) => {
  expect(marks(text)).toEqual([mark]);
});

test.each([
  "func f(_p: Pos3) {}\nvar _p = [1, 2];\n_p.pushBack(3);\nf(_p);",
  'func f(_n: Scalar) {}\nvar _v = "a";\n_v = 1;\nf(_v);',
  `${PICK}var a: Scalar | String = pick([1, "a"]);\npick([1], nil);`,
  "func f(_n): Scalar { switch _n { case 1: default: return 1; } }",
  "func f(_n): Scalar { while true { if _n > 1 { return 1; } _n++; } }",
  'func f(_n): Scalar { if _n { return 1; } else { throw "no"; } }',
  "func f(_u): Scalar { getDir(_u); }",
  "func f(_n: Scalar, _m: Scalar) {}\nspawn(1, 2)(f);\nspawn(pair)(f);\nspawn(getPos(player))(f);",
  "var a: Pos3 = [1, 2] + [3];\nvar b: Array<Scalar> = [1] + [2];",
  "func each(_all: Array<T1>, _f: Code<T1, T2>): Array<T2> { return _all.apply(func(_e) { return _f(_e); }); }\nvar a: Array<String> = each([1], func(_n) { return str(_n); });",
])("%j is accepted", (text) => {
  expect(marks(text)).toEqual([]);
});

test("a mismatch shows both types and where each came from, also across files", () => {
  const library = compile("\nfunc TAG_fnc_twice(_n: Scalar): Scalar { return _n * 2; }").declarations;
  const lookupGlobal = (key) => library.filter(({ name }) => name.toLowerCase() === key);
  const [found] = problems('var _s = "a";\nTAG_fnc_twice(_s);', { lookupGlobal });
  expect(found.message).toBe(
    "`_n` of `TAG_fnc_twice` must be Scalar, but this is String (declared at main.asl:2)",
  );
  expect(found.related.map(({ text }) => text)).toEqual(["`_s` becomes String here"]);
  expect(marks("hint(TAG_fnc_twice(1, 2));", { lookupGlobal })).toEqual([
    "argument-count: TAG_fnc_twice",
    "operand-type: TAG_fnc_twice(1, 2)",
  ]);
});

test("a wrong count is only a warning without annotations", () => {
  expect(problems("func f(_a) {}\nf();")).toMatchObject([{ code: "argument-count", severity: "warning" }]);
});

test("what is known for a hashmap is read with get", () => {
  expect(sqf("func f(_m: HashMap, _k) { return _m[_k]; }")).toContain("_m get _k");
  expect(sqf("func f() { return {}; } var _m = f(); a = _m[1];")).toContain("_m get 1");
  expect(sqf('func f(_m, _k) { return [_m["k"], _m[_k]]; }')).toContain('[_m get "k", _m get _k]');
});

test("-pretty writes the signature above an annotated function", () => {
  expect(sqf(PICK, { pretty: true })).toMatch(
    /<Array<T>> _items\n.*<Scalar> _at \(optional\)\n\/\/ Returns: <T>\npick = \{/,
  );
});
