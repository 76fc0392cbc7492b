import { shippedCommands } from "../../src/game/commands/table";
import { checkConfig } from "../../src/config/check";
import { sourceFile, textOf } from "../../src/source/file";
import { lineAt } from "../../src/source/lines";
import { parse } from "./support";

function plain(node) {
  if (node.kind === "text") return node.text;
  if (node.kind === "list") return node.items.map(plain);
  if (node.kind === "property") return plain(node.value);
  return node.entries ? Object.fromEntries(node.entries.map((each) => [each.name, plain(each)])) : node.kind;
}

const check = (text, name = "description.ext") =>
  checkConfig(sourceFile(name, text), { commands: shippedCommands }).diagnostics;
const faults = (text, name) =>
  check(text, name).map(({ severity, code, span }) => `${lineAt(span.file, span.start)} ${severity} ${code}`);

test("reads every form of entry and value", () => {
  const { root, diagnostics } = parse(`
    enum { Small, Large = 2 };
    import RscText;
    import RscButton from RscTitles as Button;
    __EXEC(_y = 1; _z = (2));
    class Base;
    class 3Way : Base {
      delete Old;
      quoted = "say ""hi""; twice" \\n "and bye";
      single = 'a;b';
      bare = safeZoneX + 0.5 * (safeZoneW - 1);
      key = $STR_A_b;
      computed = __EVAL(_y = _y + 1; _y);
      onNextLine =
        "x";
      empty = ;
      list [ ] += { 1, -2.5e3, {"a", b c}, {}, };
    };`);
  expect(diagnostics).toEqual([]);
  expect(plain(root)).toEqual({
    RscText: "class",
    Button: "class",
    Base: "class",
    "3Way": {
      Old: "delete",
      quoted: 'say "hi"; twice\nand bye',
      single: "a;b",
      bare: "safeZoneX + 0.5 * (safeZoneW - 1)",
      key: "$STR_A_b",
      computed: "__EVAL(_y = _y + 1; _y)",
      onNextLine: "x",
      empty: "",
      list: ["1", "-2.5e3", ["a", "b c"], []],
    },
  });
});

test.each([
  ["a = 12\nb = 0;", "1 warning config-semicolon"],
  ['a = "x"\nb = 0;', "1 warning config-semicolon"],
  ["a = 12 b = 0;", "1 error config-semicolon"],
  ["a[] = {1}\nb = 0;", "1 error config-semicolon"],
  ["class A {\n}\nb = 0;", "2 warning config-semicolon"],
  ['a = {"x", "y"};', "1 error config-array"],
  ["a = {\n1,\n2\n};", "1 error config-array"],
  ["a[] = 5;", "1 error config-array"],
  ["a[] = [1, 2];", "1 error config-array"],
  ['a[] = {\n"x"\n"y"\n};', "2 error config-syntax"],
  ["a[] = {1, 2;\nb = 0;", "1 error config-syntax"],
  ['a = "x;\nb = "y";', "1 error config-syntax"],
  ['a = "say "hi" now";\nb = 0;', "1 error config-syntax"],
  ["class A {\n  class B {\n    x = 1;\n  class C {\n  };\n};", "2 error config-syntax"],
  ["class A {\n};\n};", "3 error config-syntax"],
  ["clas A { x = 1; };\nb = 0;", "1 error config-syntax"],
  ["class My Dialog { x = 1; };", "1 error config-syntax"],
  ["class B {};\nclass A: B;", "2 error config-syntax"],
  ["UNKNOWN(a, b);\nb = 0;", "1 error config-syntax"],
  ["class A: B {};\nclass B {};", "1 error undefined-parent"],
  ["class O { class B {}; };\nclass A: B {};", "2 error undefined-parent"],
  ["class A: RscText {};", "1 error undefined-parent"],
  ["a = 1;\nA = 2;", "2 error duplicate-entry"],
  ["class A {};\nclass a {};", "2 error duplicate-entry"],
  ["class CfgFuntions {};", "1 warning misspelt-entry"],
  ["class CfgFunctions { class T { class C { class f { preInt = 1; }; }; }; };", "1 warning misspelt-entry"],
  ['class Params { class P {\nvalues[] = {0, 1};\ntexts[] = {"a"}; }; };', "3 warning mission-parameter"],
  ['a[] = {"x",\n,"y"};', "1 warning config-syntax"],
  ['class D { idd = 1; class C { idc = 2; onButonClick = ""; }; };', "1 warning misspelt-entry"],
  ['class CfgVehicles { class V { class EventHandlers { kiled = ""; }; }; };', "1 warning misspelt-entry"],
  ['respawn = "BASES";', "1 warning entry-value"],
  ["class Params { class P { values = 1; }; };", "1 warning entry-value"],
  ['respawnTemplates[] = "Tickets";', "1 error config-array"],
  ['class CfgSounds { class S { sound[] = {"horn.mp3", 0.5, 1}; }; };', "1 warning entry-value"],
  ['class V { model = "\\x\\hrb\\boat.blend"; };', "1 warning entry-value"],
])("%j has one fault: %s", (text, fault) => expect(faults(text)).toEqual([fault]));

test.each([
  ["description.ext", "class B { class In {}; };\nclass A: B { class In: In {}; class Two: In {}; };"],
  ["description.ext", "import RscCombo;\nclass A: RscCombo { class ComboScrollBar: ComboScrollBar {}; };"],
  ["description.ext", "a[] = {1};\na[] += {2};\ncondition = {alive player};;"],
  ["description.ext", 'list[] = {\n"a",\n{* MORE *}\n"b"};'],
  ["config.cpp", "class Car;\nclass B: Car { class Turrets; };\nclass A: B { class Turrets: Turrets {}; };"],
  ["config.cpp", "#pragma once\nclass Config {\npublic:\n  int x;\n};"],
  ["dialog.hpp", "class GVAR(x): RscText { PATHTO_FNC(a); list[] = LIST; ENTRY\n x = 1; };"],
  [
    "description.ext",
    'respawn = "base"; a[] = {1, 2,}; picture = "#(rgb,8,8,3)color(0.5,0,0,1)"; icon = 0.5;',
  ],
  ["description.ext", 'class CfgNotifications { class N { sound = "taskAssigned"; }; };'],
])("%s: %j is sound", (name, text) => expect(faults(text, name)).toEqual([]));

test("a missing header costs only the findings that it could explain", () => {
  const text = '#include "\\x\\mod\\all.hpp"\nclass A: Theirs { MACRO(x); x = 1; x = 2; };';
  expect(faults(text)).toEqual(["1 warning missing-header", "2 error duplicate-entry"]);
});

test("a finding in code points into its text", () => {
  const text = 'class D { idd = 1; onLoad = "hint ""a"";" \\n "hint ""b""; player setDamage ""x"""; };';
  expect(check(text).map(({ code, span }) => `${code} ${textOf(span)}`)).toEqual(['operand-type ""x""']);
});

test("conditions that are not SQF are left alone", () => {
  const text = 'class CfgSoundShaders { class S { condition = "rain factor [0, 1]"; }; };';
  expect(faults(text, "config.cpp")).toEqual([]);
});

test("an addon's own public objects belong in its units", () => {
  const addon = (units) => `class CfgPatches { class hrb_main { units[] = {${units}}; }; };
    class CfgVehicles { class Car { scope = 2; }; class hrb_hull { scope = 2; scopeCurator = 0; };
    class hrb_ferry { scope = 2; }; };`;
  expect(faults(addon(""), "config.cpp")).toEqual(["3 hint unlisted-class"]);
  expect(faults(addon('"HRB_Ferry"'), "config.cpp")).toEqual([]);
});
