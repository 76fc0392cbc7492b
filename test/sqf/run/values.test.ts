import { shippedCommands } from "../../../src/game/commands/table";
import { definitions } from "../../../src/sqf/run/library/definitions";
import { topics } from "../../../src/sqf/run/library/library";
import { runSqf } from "../../../src/sqf/run/run";
import { testErrors, testResults } from "./support";

describe("numbers", () =>
  testResults([
    [
      "[1234567, 0.00001, 0.0001, 1 / 3, 100000, 1e6, -2.5]",
      "[1.23457e+06,1e-05,0.0001,0.333333,100000,1e+06,-2.5]",
    ],
    ["[1234565, 999999.5]", "[1.23456e+06,1e+06]"],
    ["[16777216 + 1 == 16777216, 16777215 + 1 == 16777215]", "[true,false]"],
    ["[1e39, typeName 1e39, finite 1e39]", '[inf,"NaN",false]'],
    ["[round -2.5, round 2.5, -7 % 3, 2 ^ 3 ^ 2, -2 ^ 2]", "[-2,3,-1,64,4]"],
    ["[sin 30, acos 0, 1 atan2 1, log 1000, deg pi]", "[0.5,90,45,3,180]"],
    ["[pi toFixed 7, 123 toFixed 2]", '["3.1415927","123.00"]'],
    ["toFixed 2; _s = str [1]; toFixed -1; _s", '"[1.00]"'],
    ["[linearConversion [0, 1, 1.5, 0, 100], linearConversion [0, 1, 1.5, 0, 100, true]]", "[150,100]"],
    ['["a", 0, "b", 3] call {selectRandomWeighted _this}', '"b"'],
  ]));

describe("strings", () =>
  testResults([
    ['["a" == "A", "a" isEqualTo "A", "A" in ["a"], "é" == "É"]', "[true,false,false,false]"],
    ['[count "é", "aßb" find "b", toArray "AŒ", toString [338]]', '[2,3,[65,338],"Œ"]'],
    ['forceUnicode 1; [count "привет", count "привет"]', "[6,12]"],
    ['forceUnicode 0; ["aßb" find "b", "aßb" select [1, 1], reverse "aß"]', '[2,"ß","ßa"]'],
    ['str "a""b"', '"""a""""b"""'],
    ['format ["%2 %1 %3 100%% 5% %1", "a", [1, "b"]]', '"[1,""b""] a  100% 5 a"'],
    ['"a, b,,c" splitString ", " joinString "-"', '"a-b-c"'],
    ['[trim " a ", "xxaxx" trim ["x", 1], "ac" insert [1, "b"], toUpper "é"]', '["a","axx","abc","É"]'],
    ['[parseNumber " 42 yes", parseNumber "0xCF", parseNumber true]', "[42,0,1]"],
    ["parseSimpleArray \"[1, 'a''b', [TRUE, nil], []]\"", '[1,"a\'b",[true,any],[]]'],
    ['toJSON fromJSON "{""a"":[0.1,null,""é""]}"', '"{""a"":[0.1,null,""é""]}"'],
    [
      '["Cookie" regexMatch "c.*e", "Cookie" regexMatch "c.*e/", "Cookie" regexMatch "ook"]',
      "[true,false,false]",
    ],
    ['"a1 b2" regexFind ["([[:alpha:]])\\d"]', '[[["a1",0],["a",0]],[["b2",3],["b",3]]]'],
    ['"ab cd" regexReplace ["(\\w)(\\w)", "\\u$2$1"]', '"Ba Dc"'],
  ]));

describe("arrays", () =>
  testResults([
    ["[0.5, 1.5, 2.5, 3.5, -0.5, -1] apply {[0, 1, 2, 3, 4] select _x}", "[0,2,2,4,0,4]"],
    ["isNil {[1] select 1}", "true"],
    ["_a = [nil]; _a set [2, 1]; _a set [-1, 2]; _a", "[any,<null>,2]"],
    ["_a = [[1]]; _b = _a; _c = +_a; _d = _a + []; _a # 0 set [0, 2]; [_b, _c, _d]", "[[[2]],[[1]],[[2]]]"],
    ['[1, [2], "a", 1, "A", objNull] - [1, [2], "a", objNull]', '["A"]'],
    ["_a = [1, 2, nil, 2]; _a arrayIntersect _a", "[1,2]"],
    ["_a = [nil]; [_a isEqualTo _a, _a isEqualTo [nil], objNull == objNull]", "[true,false,false]"],
    ['_a = [[2, "b"], [10, "a"], [2, "a"]]; _a sort true; _a', '[[2,"a"],[2,"b"],[10,"a"]]'],
    ["_a = [1, 2, 3, 4]; [_a deleteAt [-1, 0], _a deleteAt -1, _a]", "[[4,1],any,[2,3]]"],
    ["_a = [1, 2, 3, 4]; _a deleteRange [1, 2]; _a insert [-2, [4, 5], true]; _a", "[1,5,4]"],
    ["_a = []; _a resize [2, []]; _a # 0 pushBack 1; _a append _a; _a", "[[1],[],[1],[]]"],
    ["[[1, 2, 3] select [1], [1, 2, 3] select [1, 9], [1, 2] select true]", "[[2,3],[2,3],2]"],
    ['[[1, 5, 3, 9], [4], {abs (_x - _input0)}, "DESCEND", {_x != 3}] call BIS_fnc_sortBy', "[9,1,5]"],
    [
      "[[1, 2] vectorAdd [1, 2, 3], [1, 0, 0] vectorCrossProduct [0, 1, 0], [0, 0] distance [3, 4]]",
      "[[2,4,3],[0,0,1],5]",
    ],
    ["[[1, 2], [3, 4]] matrixMultiply matrixTranspose [[1, 1]]", "[[3],[7]]"],
    ["0.5 bezierInterpolation [[0, 0, 0], [2, 4, 0], [4, 0, 0]]", "[2,2,0]"],
  ]));

describe("hashmaps", () =>
  testResults([
    ['_m = createHashMap; [_m set ["a", 1], _m set ["a", 2], _m get "A", _m get "a"]', "[false,true,any,2]"],
    [
      '_k = [1]; _m = [_k, 1, "1"] createHashMapFromArray [7, 8, 9]; _k pushBack 2; [_m get [1], count _m]',
      "[7,3]",
    ],
    ['_m = createHashMap; _m getOrDefault ["a", [], true] pushBack 1; _m', '[["a",[1]]]'],
    ["_m = createHashMap; [_m getOrDefaultCall [west, {5}, true], blufor in _m]", "[5,true]"],
    [
      '_m = createHashMapFromArray [["a", 1]]; _m merge (["a", "b"] createHashMapFromArray [2, 3]); values _m',
      "[1,3]",
    ],
    ["_n = 0; {_n = _n + _x * _y} forEach ([2, 3] createHashMapFromArray [10, 100]); _n", "320"],
    [
      `_base = [["#type", "A"], ["#create", {_self set ["n", _this]}], ["add", {(_self get "n") + _this}]];
       _o = createHashMapObject [[["#base", _base], ["#type", "B"], ["#str", {"b"}]], 4];
       [_o call ["add", 1], _o get "#type", _o]`,
      '[5,["A","B"],b]',
    ],
  ]));

describe("misuse", () =>
  testErrors([
    ["[1] select 2", "1 element provided, 3 expected", true],
    ["[1] set [-2, 0]", "out of range", true],
    ["_a = []; _a pushBack [[_a]]", "cannot hold itself", true],
    ["_a = [0]; _m = createHashMapFromArray [[1, _a]]; _a set [0, _m]", "cannot hold itself", true],
    ["createHashMap set [objNull, 1]", "key cannot be Object", true],
    ["(compileFinal createHashMap) set [1, 1]", "final", true],
    ['createHashMapObject [[["#flags", ["sealed"]]]] set ["a", 1]', "sealed", true],
    ['"a" regexMatch "("', "regular expression is wrong", true],
    ['parseSimpleArray "[1,]"', "not an array", true],
    ["[] resize 1e7", "9,999,999 elements", false],
    ['_s = "a"; while {true} do {_s = _s + _s}', "9,999,999 bytes", false],
    ['_a = []; for "_i" from 1 to 1e5 do {_a = [_a]}; str _a', "too deeply nested", false],
  ]));

test("`random` follows the seed, and stays in its range", () => {
  const draw = (seed) => runSqf("_a = []; _a resize 2000; _a apply {floor random 4}", { seed }).result();
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
  for (const value of [0, 1, 2, 3])
    expect(draw(1).filter((each) => each === value).length).toBeGreaterThan(400);
  expect(new Set(draw(1)).size).toBe(4);
});

test("every overload is a form that the game has", () => {
  const invented = [];
  const define = definitions((name, arity, { left, right }) => {
    const fits = (form) => (!form.left || form.left & left) && (!form.right || form.right & right);
    if (!shippedCommands.find(name)?.[arity].some(fits)) invented.push(`${arity} ${name}`);
  });
  Object.values(topics()).forEach((defineTopic) => defineTopic(define));
  expect(invented).toEqual([]);
});

test("no operands make a command crash the interpreter", () => {
  const samples = [
    "-1",
    "1e39",
    '"é%1"',
    "[]",
    "[nil]",
    '[-5, "a", [nil]]',
    "[[1, 2], [3]]",
    "{}",
    "createHashMap",
    "objNull",
  ];
  const uses = new Set();
  const define = definitions((name, arity) => {
    if (arity === "unary") for (const right of samples) uses.add(`${name} (${right})`);
    if (arity === "binary")
      for (const left of samples) for (const right of samples) uses.add(`(${left}) ${name} (${right})`);
  });
  Object.values(topics()).forEach((defineTopic) => defineTopic(define));
  for (const sqf of uses) {
    const outcome = runSqf(sqf, { maxSteps: 5000 });
    if (!outcome.hasResult && outcome.diagnostics.length === 0) expect(sqf).toMatch(/sleep/i);
  }
});
