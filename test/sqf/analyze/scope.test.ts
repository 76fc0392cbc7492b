import { brief, check, faults } from "./support";

test.each([
  ["private _y = _z", "warning undefined-local: _z"],
  ["if (c) then {private _a = 1}; hint str _a; hint str _a", "warning undefined-local: _a"],
  ["f = {if (c) then {_a = 1}; hint str _a}", "warning undefined-local: _a"],
  ["f = {private _a = 1; hint str _a}; g = {hint str _a}", "warning undefined-local: _a"],
  ["hint str _x", "warning undefined-local: _x"],
  ["a apply {_forEachIndex}", "warning undefined-local: _forEachIndex"],
  ["[] spawn {hint str _x}", "warning undefined-local: _x"],
  ["private _a; _a = 1; hint str _a", "warning undefined-local: _a"],
  ["private _total = 0; [{hint str _totl}, _total] call f", "warning undefined-local: _totl"],
  ["private _total = 0; _totl = _total + 1", "warning unused-local: _totl"],
  ["private _a = 1; [] spawn {hint str _a}", "error lost-local: _a"],
  ["private _a = 1; [_a] spawn {if (c) then {hint str _a}}", "error lost-local: _a"],
  ["private _a = 1; private _f = {_a}; [] spawn _f; [] spawn _f", "error lost-local: _a"],
  ["{[] spawn {hint name _x}} forEach allUnits", "error lost-local: _x"],
  ['params ["_a"]; player addEventHandler ["Hit", {hint _a}]', "error lost-local: _a"],
  ['params ["_a"]; addMissionEventHandler ["Ended", {hint _a}]', "error lost-local: _a"],
  ['params ["_a"]; player addAction ["Go", {hint _a}]', "error lost-local: _a"],
  ['params ["_a"]; onEachFrame {hint _a}', "error lost-local: _a"],
  ['params ["_a"]; [[], {hint _a}] remoteExec ["call", 0]', "error lost-local: _a"],
  ['params ["_a"]; [{hint _a}, [], 1] call CBA_fnc_waitAndExecute', "warning lost-local: _a"],
  ['f = {params ["_n"]; {_n + 1}}', "warning lost-local: _n"],
  ["private a = 1", "error global-in-private: a"],
  ['private ["_a", "b"]', 'error global-in-private: "b"'],
  ['params [["b", 1]]', 'error global-in-private: "b"'],
  ["player = 1", "error command-assignment: player"],
  ["hint str playr", "warning misspelt-command: playr"],
])("%s", (text, expected) => expect(faults(text)).toEqual([expected]));

test.each([
  "private _tabsPos = getPos player; _tabsPosX = _tabsPos select 0",
  "hint str [_this, _thisScript, _thisEventHandler, _fnc_scriptName]",
  "{hint str [_x, _y, _forEachIndex]} forEach a",
  "try {throw 1} catch {hint str _exception}",
  'if (isNil "_a") exitWith {}; hint _a',
  "if (isNil {_a}) exitWith {}; hint _a",
  'import "_a"; hint _a',
  'private _f = {hint _a}; private _a = "x"; call _f',
  'f = {hint _a}; g = {private _a = "x"; call f}',
  'private _a = "x"; f = {hint _a}; call f',
  "private _f = {call _f}; call _f",
  "private _test = {alive _x}; allUnits select _test",
  "[a, {_key == _value}] call CBA_fnc_hashFilter",
  "toString {alive _target}",
  'private _a = 1; [] spawn {if (!isNil "_a") then {hint str _a}}',
  "a params b; hint _c",
  'private _a = 1; [_a] spawn {params ["_a"]; hint str _a}',
  "private _a = 1; [] spawn {_a = 2; hint str _a}",
  "private _pos = 1; onMapSingleClick {hint str [_pos, _shift]}",
  'private _a = 1; player addAction ["Go", {}, _a]',
  "playr = 1; hint str playr",
  "hint str [player1, TAG_player]",
])("says nothing of %s", (text) => expect(faults(text)).toEqual([]));

test.each([
  ["_a = 1; _a = 2; hint str _a", ["hint not-private: _a"]],
  ["private _a = 1", ["hint unused-local: _a"]],
  ["private _a = 1; if (_a > 0) then {private _a = 2; hint str _a}", ["hint hidden-local: _a"]],
  ["player SetDamage 0; player SetDamage 1", ["hint command-spelling: SetDamage"]],
  ["a = a + [1]", ["hint prefer-push-back: a + [1]"]],
  ["0 < {alive _x} count a", ["hint prefer-find-if: 0 < {alive _x} count a"]],
  ["1 < {alive _x} count a", []],
  ["{alive _x} count a == 0", ["hint prefer-find-if: {alive _x} count a == 0"]],
  ["{alive _x} count a == 1; b = a + [1]", []],
  ['params ["_a"]; for "_i" from 1 to 2 do {}', []],
  ['private _a = 1; "_x > _a" configClasses configFile', []],
  ["#define LOG(x)\nprivate _a = 1; LOG(_a)", []],
  ["#define SET _a = 1\nSET", []],
  ['private _a = 1; f = {params ["_a"]; _a}; _a', []],
])("the hints for %s", (text, expected) => expect(brief(check(text))).toEqual(expected));

test("a name listed in `globals` is no misspelt command", () => {
  expect(faults("hint str players", { globals: ["Players"] })).toEqual([]);
  expect(faults("hint str players")).toEqual(["warning misspelt-command: players"]);
});

test("an unknown macro may stand for several elements", () => {
  const text = '#include "\\a3\\ui.inc"\n[COLOUR] select 2; format ["%1 %2", PAIR]';
  expect(check(text).map(({ code }) => code)).toEqual(["missing-header"]);
});

test("a missing file of code may declare locals, but a header does not", () => {
  const codes = (header) => check(`#include "${header}"\nhint _a`).map(({ code }) => code);
  expect(codes("\\x\\mod\\start.inc.sqf")).toEqual(["missing-header"]);
  expect(codes("\\x\\mod\\macros.hpp")).toEqual(["missing-header", "undefined-local"]);
  expect(codes("\\a3\\ui_f\\hpp\\defineDIKCodes.inc")).toEqual(["missing-header", "undefined-local"]);
});
