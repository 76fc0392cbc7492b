import { Editor, sharedEditor } from "./client";

const MISSION = {
  "description.ext": "class CfgSounds {\n  class hrb_bell {};\n};\nclass Board { idd = 1; };",
  "mission.sqm": `class Entities {
class Item0 { dataType="Marker"; name="north_pier"; };
class Item1 { class Attributes { name="ferryman"; }; }; };`,
  "stringtable.xml": '<Project>\n<Key ID="STR_HRB_Welcome"><English>Welcome</English></Key>\n</Project>',
  "dock/moor.sqf": "",
  "dock/sail.asl": "",
  "macros.hpp": "#define QUOTE(a) #a\n#define KEY(name) QUOTE(STR_HRB_##name)",
};
const inMission = sharedEditor(MISSION);

test.each([
  ["sqf", 'hint localize "¦"', ["STR_HRB_Welcome"]],
  ["sqf", '["STR_H¦', ["STR_HRB_Welcome"]],
  ["asl", 'hint(localize("¦"));', ["STR_HRB_Welcome"]],
  ["sqf", 'getMarkerPos "no¦"', ["north_pier"]],
  ["sqf", '"¦" setMarkerText "Pier"', ["north_pier"]],
  ["sqf", '"north_pier" setMarkerText "¦"', []],
  ["asl", 'setMarkerText("¦")("Pier");', ["north_pier"]],
  ["asl", '"¦".setMarkerText("Pier");', ["north_pier"]],
  ["sqf", 'player say3D ["¦", 50]', ["hrb_bell"]],
  ["sqf", '[] execVM "dock\\¦"', ["dock\\moor.sqf", "dock\\sail.sqf", "macros.hpp"]],
  ["asl", 'execVM("¦");', ["dock\\moor.sqf", "dock\\sail.sqf", "macros.hpp"]],
  ["sqf", 'hint "¦"', []],
])("in %s, %s completes %j", async (language, text, labels) => {
  const items = await inMission(language, text).ask("completion");
  expect(items.map(({ label }) => label)).toEqual(labels);
});

test("a path replaces all that is typed of it", async () => {
  const [{ textEdit }] = await inMission("sqf", 'execVM "dock\\m¦"').ask("completion");
  expect([textEdit.range.start.character, textEdit.range.end.character]).toEqual([8, 14]);
});

test.each([
  ["sqf", 'hint localize "str_hrb_wel¦come"', "stringtable.xml:2:10"],
  ["asl", 'hint(localize("STR_HRB_Wel¦come"));', "stringtable.xml:2:10"],
  ["sqf", '#include "macros.hpp"\nhint localize KEY(Wel¦come)', "stringtable.xml:2:10"],
  ["sqf", 'playSound "hrb_b¦ell"', "description.ext:2:9"],
  ["asl", 'createDialog("Bo¦ard");', "description.ext:4:7"],
  ["sqf", 'deleteMarker "north¦_pier"', "mission.sqm:2:39"],
  ["sqf", "deleteVehicle ferry¦man", "mission.sqm:3:39"],
])("in %s, %s leads to %s", async (language, text, place) => {
  const editor = inMission(language, text);
  expect(editor.places(await editor.ask("definition"))).toEqual([place]);
});

test.each(["sqf", "asl"])("in %s, the hover of a key is its text", async (language) => {
  const { contents } = await inMission(language, 'hint(localize("STR_HRB_W¦elcome"));').ask("hover");
  expect(contents.value).toContain("\nWelcome\n");
});

test.each([
  ["author = $¦", ["STR_HRB_Welcome"]],
  ['author = "$STR_H¦";', ["STR_HRB_Welcome"]],
  ["class Hull {};\nclass Barge: H¦ {};", ["Hull", "Barge"]],
  ['file = "dock\\¦";', ["dock\\moor.sqf", "dock\\sail.sqf", "macros.hpp"]],
  ['sound[] = {"\\¦"};', ["\\dock\\moor.sqf", "\\dock\\sail.sqf", "\\macros.hpp"]],
  ['author = "Harbour ¦";', []],
  ["#define HINT_SIZE 1\nsize = hint¦", ["HINT_SIZE"]],
])("in a config, %j completes %j", async (text, labels) => {
  const editor = await Editor.on(MISSION);
  editor.open("description.ext", text);
  expect((await editor.ask("completion")).map(({ label }) => label)).toEqual(labels);
});

test("in a config, a parent and a key lead to their definitions", async () => {
  const editor = await Editor.on(MISSION);
  editor.open("description.ext", "class Hull {};\nclass Barge: Hu¦ll {};");
  expect(editor.places(await editor.ask("definition"))).toEqual(["description.ext:1:7"]);
  editor.open("description.ext", "author = $STR_HRB_Wel¦come;");
  expect(editor.places(await editor.ask("definition"))).toEqual(["stringtable.xml:2:10"]);
});

test.each([
  ["description.ext", "a = 1\nb = 2;", "config-semicolon", "a = 1;\nb = 2;"],
  ["addon/config.cpp", "class A: B {};", "undefined-parent", "class B;\nclass A: B {};"],
  ["ui.hpp", "class A { x = {1, 2}; };", "config-array", "class A { x[] = {1, 2}; };"],
  ["mission.sqm", 'class A { init="hint 1"; };', "operand-type", 'class A { init="hint str 1"; };'],
  ["stringtable.xml", "<Project><Key></Project>", "malformed-xml", "<Project></Project>"],
])("%s has diagnostics that follow its edits", async (name, wrong, code, right) => {
  const editor = await Editor.on({ ...MISSION, [name]: "" });
  editor.open(name, wrong);
  expect((await editor.diagnostics(name)).map((each) => each.code)).toEqual([code]);
  editor.open(name, right);
  expect(await editor.diagnostics(name)).toEqual([]);
});

test("a key that is typed into the stringtable mends the script that uses it", async () => {
  const editor = await Editor.on({ ...MISSION, "init.sqf": 'hint localize "STR_HRB_Bye";' });
  editor.open("init.sqf");
  expect((await editor.diagnostics("init.sqf")).map(({ code }) => code)).toEqual(["unknown-text"]);
  editor.open("stringtable.xml", MISSION["stringtable.xml"].replace("HRB_Welcome", "HRB_Bye"));
  expect(await editor.diagnostics("init.sqf", (all) => all.length === 0)).toEqual([]);
});
