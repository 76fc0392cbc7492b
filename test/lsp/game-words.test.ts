import { sharedEditor } from "./client";

const editor = sharedEditor({ "description.ext": "" });
const ask = (feature, language, text) => editor(language, text).ask(feature);
const labels = async (language, text) => (await ask("completion", language, text)).map(({ label }) => label);

test.each([
  ["sqf", 'player addEventHandler ["Ki¦", {}];', "Killed", "MPKilled"],
  ["sqf", 'player addMPEventHandler ["¦"', "MPKilled", "Killed"],
  ["sqf", 'findDisplay 46 displayAddEventHandler ["¦", {}];', "KeyDown", "ButtonClick"],
  ["sqf", 'removeAllMissionEventHandlers "¦";', "EachFrame", "Fired"],
  ["sqf", 'addUserActionEventHandler ["Fire", "¦", {}];', "Activate", "Fired"],
  ["asl", 'player.addEventHandler("¦", func() {});', "Killed", "EachFrame"],
  ["asl", 'addEventHandler(player)("¦");', "Killed", "EachFrame"],
  ["asl", 'addMissionEventHandler("¦"', "EachFrame", "Killed"],
  ["sqf", 'group player setBehaviour "¦";', "AWARE", "RED"],
  ["sqf", 'cutText ["Hi", "BLACK ¦"];', "BLACK OUT", "AWARE"],
  ["sqf", 'nearestTerrainObjects [player, ["TREE", "¦"], 50];', "BUSH", "AWARE"],
  ["sqf", '["task", "¦"] call BIS_fnc_taskSetState;', "SUCCEEDED", "AWARE"],
  ["sqf", 'if (typeName _a == "¦") then {};', "SCALAR", "NUMBER"],
  ["sqf", 'switch (lifeState player) do { case "¦" };', "INJURED", "SCALAR"],
  ["asl", 'group(player).setBehaviour("¦");', "AWARE", "RED"],
  ["asl", 'cutText("Hi", "¦");', "PLAIN", "AWARE"],
  ["asl", 'cutText(["Hi", "¦"]);', "PLAIN", "AWARE"],
  ["asl", 'BIS_fnc_taskSetState("task", "¦");', "SUCCEEDED", "AWARE"],
  ["asl", 'if typeName(_a) == "¦" {}', "SCALAR", "NUMBER"],
])("in %s, %s offers %s and not %s", async (language, text, offered, withheld) => {
  const found = await labels(language, text);
  expect(found).toContain(offered);
  expect(found).not.toContain(withheld);
});

test.each([
  ["sqf", 'cutText ["¦", "PLAIN"];'],
  ["sqf", 'player addEventHandler ["Killed", "¦"];'],
  ["asl", 'hint("¦");'],
])("in %s, %s offers nothing", async (language, text) => {
  expect(await labels(language, text)).toEqual([]);
});

test("an event is shown with its parameters, and replaces what was typed", async () => {
  const items = await ask("completion", "sqf", 'player addEventHandler ["Resp¦", {}];');
  expect(items.find(({ label }) => label === "Respawn")).toMatchObject({
    detail: "[unit: Object, corpse: Object]",
    textEdit: { range: { start: { character: 25 }, end: { character: 29 } } },
  });
});

test.each([
  [
    "sqf",
    'player addEventHandler ["Fired", { params ["_unit", "_weapon"]; hint _wea¦pon }];',
    "_weapon: String",
  ],
  [
    "sqf",
    'player addEventHandler ["Hit", { params ["_unit", "_by", ["_ha¦rm", 0]]; hint (}];',
    "_harm: Scalar",
  ],
  ["asl", 'player.addEventHandler("Fired", func(_unit, weapon) { hint(wea¦pon); });', "weapon: String"],
  ["asl", 'player.addAction("Go", func(_target, _cal¦ler) {});', "_caller: Object"],
])("in %s, hover knows the parameter in %s", async (language, text, shown) => {
  expect(JSON.stringify(await ask("hover", language, text))).toContain(shown);
});

test("a handler's parameter is offered the commands for its type", async () => {
  const found = await labels(
    "asl",
    'player.addEventHandler("Fired", func(_unit, _weapon) {\n  _weapon.¦\n});',
  );
  expect(found).toContain("toUpper");
  expect(found).not.toContain("setDamage");
});
