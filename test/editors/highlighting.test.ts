import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";
import { grammars } from "../../editors/vscode/grammars/index.mjs";
import { ROOT } from "../support/cli";

const loaded = {};

beforeAll(async () => {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const written = JSON.parse(
    JSON.stringify(grammars(readFileSync(join(ROOT, "data", "commands.tsv"), "utf8"))),
  );
  const registry = new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: async (scope) => written[scope.replace("source.", "")],
  });
  for (const language of ["asl", "sqf"]) loaded[language] = await registry.loadGrammar(`source.${language}`);
});

/** The innermost scope of the last token that holds `piece`, without the language's name. */
function scopeOf(language, text, piece) {
  let state = INITIAL;
  let found;
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = loaded[language].tokenizeLine(line, state);
    state = ruleStack;
    found = tokens.findLast((token) => line.slice(token.startIndex, token.endIndex).includes(piece)) ?? found;
  }
  return found?.scopes.at(-1).replace(/\.(asl|sqf)$/, "");
}

describe.each(["asl", "sqf"])("in %s", (language) => {
  test.each([
    ["a = 1; // hint", "hint", "comment.line.double-slash"],
    ["/* one\nhint */ a", "hint", "comment.block"],
    ['a = "http://b"; player', "player", "support.function"],
    ['a = "one\ntwo"', "two", "string.quoted.double"],
    ['a = "say ""hi"" now"', "now", "string.quoted.double"],
    ['a = ""; player', "player", "support.function"],
    ["a = 'it''s'; player", "player", "support.function"],
    ["a = 'dir\\'; player", "player", "support.function"],
    ["a = 2e-3", "2e-3", "constant.numeric"],
    ["a = .5", ".5", "constant.numeric"],
    ["a = 0x1F", "0x1F", "constant.numeric"],
    ["a = $FF", "$FF", "constant.numeric"],
    ["unit1 = true", "unit1", "variable.other.global"],
    ["a = objNull", "objNull", "constant.language"],
    ["a = ALLunits", "ALLunits", "support.function"],
    ["a = _count", "_count", "variable.other.local"],
    ["a = _forEachIndex", "_forEachIndex", "variable.language"],
    ["a = iffy", "iffy", "variable.other.global"],
    ["a = BIS_fnc_x", "BIS_fnc_x", "entity.name.function"],
    ["a = GVAR(b)", "GVAR", "entity.name.function.preprocessor"],
    ['#include "a\\b.hpp"', "b.hpp", "string.quoted.other.include"],
    ["  #ifdef DEBUG", "#ifdef", "keyword.control.directive"],
    ["#define LIMIT 5", "LIMIT", "entity.name.function.preprocessor"],
    ["#define A(b) b \\\n  ##c", "##", "keyword.operator.preprocessor"],
    ['#define OPEN "\nif', "if", "keyword.control"],
    ["#define A 1 // one\nif", "if", "keyword.control"],
  ])("%j: %s is %s", (text, piece, scope) => expect(scopeOf(language, text, piece)).toBe(scope));
});

test.each([
  ['a = "dir\\"; player', "player", "support.function"],
  ["IF (a) ExitWith {}", "ExitWith", "keyword.control"],
  ["private _a = 1", "private", "storage.modifier"],
  ["_a # 0", "#", "keyword.operator"],
  ["a and b", "and", "keyword.operator.word"],
  ["greet = { 1 }", "greet", "entity.name.function"],
  ["func = 1", "func", "variable.other.global"],
])("in sqf %j: %s is %s", (text, piece, scope) => expect(scopeOf("sqf", text, piece)).toBe(scope));

test.each([
  ['a = "say \\"hi\\" now"', "now", "string.quoted.double"],
  ['a = "\\A3\\new.paa"', "\\new", "string.quoted.double"],
  ["var variance = 1;", "variance", "variable.other.global"],
  ["var _a = 1;", "var", "storage.type"],
  ["const LIMIT = 1;", "const", "storage.type"],
  ["var const = 1;", "const", "variable.other.global"],
  ["Var = 1;", "Var", "variable.other.global"],
  ["while a { break; }", "break", "keyword.control"],
  ["@preInit func f() {}", "@preInit", "storage.modifier.attribute"],
  ["func greet(who) {}", "greet", "entity.name.function"],
  ["func greet(a = [1, f(2, 3)], who) {}", "who", "variable.parameter"],
  ["func f(a: Map<String, Text>, b) {}", "Text", "support.type"],
  ["func f(): Scalar { return 1; }", "Scalar", "support.type"],
  ["func f(): Scalar { return 1; }", "return", "keyword.control"],
  ["var _a: Group | Nil = player;", "Nil", "support.type"],
  ["var _a: Array<Group> = player;", "player", "support.function"],
  ["foreach _u: Object => allUnits {}", "Object", "support.type"],
  ["a = b ? c : other;", "other", "variable.other.global"],
  ["greet(1);", "greet", "entity.name.function"],
  ['_u.addItem("Map");', "addItem", "support.function"],
  ['a = $"Hi {name(_u)}, there";', "name", "support.function"],
  ['a = $"Hi {f("}")}, there";', "there", "string.interpolated"],
  ['a = $"{{player}}";', "player", "string.interpolated"],
  ["a = b is String | Text || c;", "is", "keyword.operator.word"],
  ["a = f() is String | Text || c;", "Text", "support.type"],
  ["a = b is String || other;", "other", "variable.other.global"],
  ["var is = 1; return is;", "is", "variable.other.global"],
  ["func f(a is Group = grpNull) {}", "Group", "support.type"],
  ["var [_a is Group = grpNull] = b;", "Group", "support.type"],
  ["for _i from 0 to f(1) step 2 {}", "step", "keyword.control"],
  ["with uiNamespace {}", "with", "keyword.control"],
  ["a.select(unit => alive(b));", "unit", "variable.parameter"],
  ["a = (first: Group, second) => f(1);", "second", "variable.parameter"],
  ["a = (first: Group) => player;", "Group", "support.type"],
  ["a = (first) => player;", "player", "support.function"],
  ["a = () => 1;", "=>", "storage.type.function.arrow"],
  ["func FUNC(heal)(who: Object) {}", "who", "variable.parameter"],
  ["a = `if b then {1}`;", "then", "keyword.control"],
  ['a = `"dir\\" + "`"`; var _b;', "var", "storage.type"],
  ["`a // b` ; var _b;", "var", "storage.type"],
  ["class Patrol : Convoy {}", "class", "storage.type.class"],
  ["class Patrol : Convoy {}", "Convoy", "entity.other.inherited-class"],
  ["class A {\n  name: Array<Group> = [];\n}", "name", "variable.other.property"],
  ["class A {\n  name: Array<Group> = [];\n}", "Group", "support.type"],
  ["class A { new(who: Object) {} }", "who", "variable.parameter"],
  ["class A { func go(): Bool { if a { return player; } } size = 1; }", "player", "support.function"],
  ["class A { func go(): Bool { if a { return player; } } size = 1; }", "size", "variable.other.property"],
  ["class A { func go() { return self; } }\nhint(1);", "self", "variable.language"],
  ["class A { func go() { } }\nhint(1);", "hint", "support.function"],
  ["enum Phase { Briefing, Move }\nhint(1);", "Move", "variable.other.enummember"],
  ["enum Phase { Briefing, Move }\nhint(1);", "hint", "support.function"],
  ["a = new Convoy(1);", "Convoy", "entity.name.type"],
  ["class = new + 1;", "class", "variable.other.global"],
  ["a = b.name;", "name", "variable.other.property"],
  ["a ??= 1;", "??=", "keyword.operator"],
  ["func half(\nif a { }", "half", "entity.name.function"],
])("in asl %j: %s is %s", (text, piece, scope) => expect(scopeOf("asl", text, piece)).toBe(scope));
