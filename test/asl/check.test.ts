import { marks, problems } from "./support";

test.each([
  [
    'addItem(player, "Map");\nhint("a")("b");\nhint;\nplayer(1);\nhint();',
    [
      "binary-command-call: addItem",
      "command-arity: hint",
      "command-arity: hint",
      "command-arity: player",
      "command-arity: hint",
    ],
  ],
  ["setDir(player)();", ["command-arity: setDir"]],
  ["unknown(1)(2);", ["unknown-command: unknown"]],
  ["player.heal();", ["unknown-command: heal"]],
  [
    "func hint() {}\nvar time = 1;\npublicVariable = 2;",
    ["command-assignment: hint", "command-assignment: time", "command-assignment: publicVariable"],
  ],
  ["var time = 1;\nplayer.setDamge(1);", ["command-assignment: time", "unknown-command: setDamge"]],
  ["func f(a, A) {}", ["local-name-case: A"]],
  ["var _a = 1;\nif true { var _a = 2; }", ["hidden-local: _a"]],
  ["var _a = 1;\nf(func() { return _a; });\nif true { var _a = 2; }", ["hidden-local: _a"]],
  ["_a = 1;", ["not-private: _a"]],
  ["const _a = 1;\n_a++;", ["constant-assignment: _a"]],
  ["while true { a = func() { break; }; }", ["misplaced-jump: break;"]],
  ["switch a { case 1: continue; }", ["misplaced-jump: continue;"]],
  ['func f() { return 1; hint("a"); }', ['unreachable-code: hint("a");']],
  ["a = [1].apply(func(_n) { _n * 2; });", ["no-effect: _n * 2"]],
  ["a = [1].apply(func(_n, _i) { return _n + _i; });", ["argument-count: _i"]],
  ["a = [1] == [2];", ["array-comparison: [1] == [2]"]],
  ["a = 1;\n\nsetDir(player)(\n'north');", ["operand-type: 'north'"]],
  ["func f(n) { onEachFrame(func() { hint(n); }); }", ["lost-local: n"]],
  ["a = 1; #define A 1\n", ["misplaced-directive: #define A 1"]],
  ["#define A 1\nA = 2;", ["invalid-target: A"]],
])("%j is reported as %j", (text, expected) => {
  expect(marks(text)).toEqual(expected);
});

test.each([
  "var variance = 1; var iffy = 2; var const = 3; const = []; const[0] = 1;",
  "func make() { return func(_n) { return _n; }; }\na = make()(1);",
  "func greet(name) { hint(name); }",
  "func f() { g(); }\nfunc g() { }\nf();",
  "func all() { return count(_this); }\nall(1, 2, 3);",
  "a = [player1, players, car, BIS_fnc_init];",
  "#ifdef A\nconst LIMIT = 1;\nvar _a = 1;\n#else\nconst LIMIT = 2;\nvar _a = 2;\n#endif",
  "#ifdef A\nreturn 1;\n#endif\nreturn 2;",
])("%j raises no alarm", (text) => {
  expect(marks(text)).toEqual([]);
});

test("a near name is suggested", () => {
  const messages = problems(
    'addItme(player)("Map");\nsytemChat("a");\nvar kills = 0;\nhint(str(killz));',
  ).map(({ message }) => message);
  expect(messages).toEqual(
    ["`addItem`", "`systemChat`", "`kills`"].map((name) => expect.stringContaining(`did you mean ${name}?`)),
  );
});

test("a pair of brackets is split for the user only when one signature fits", () => {
  expect(problems('addItem(player, "Map");')[0].edits).toMatchObject([
    { text: ")(", span: { start: 14, end: 16 } },
  ]);
  expect(problems('addItem(player, "Map", 2);')[0].edits).toBeUndefined();
});

test("a warning can be ignored, and an error with no right output cannot", () => {
  expect(marks("_a = 1; // asl-ignore not-private\n// asl-ignore command-arity\nhint;")).toEqual([
    "command-arity: hint",
  ]);
});
