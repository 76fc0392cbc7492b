// Expected values are from the wiki's pages for each command and event.
import { faults } from "./support";

const ACTION = (condition) => `player addAction ["Go", {}, nil, 1, true, true, "", ${condition}];`;

describe.each([
  [
    "events",
    [
      ['player addEventHandler ["Kiled", {}];', 'warning unknown-event: "Kiled"'],
      ['player addMPEventHandler ["Reloaded", {}];', 'warning unknown-event: "Reloaded"'],
      ['addMissionEventHandler ["Killed", {}];', 'warning unknown-event: "Killed"'],
      ['findDisplay 46 displayAddEventHandler ["onKeyDown", {}];', 'warning unknown-event: "onKeyDown"'],
      ['player removeAllEventHandlers "Fire";', 'warning unknown-event: "Fire"'],
      ['player addEventHandler ["killed", {}]; group player addEventHandler ["UnitJoined", {}];'],
      [
        'player addEventHandler ["Fired", { params ["_unit", "_weapon"]; alive _weapon }];',
        "error operand-type: _weapon",
      ],
      ['player addEventHandler ["Hit", { hint (_this select 2) }];', "error operand-type: _this select 2"],
      ['player addEventHandler ["Hit", { 5 call { hint str (_this + 1) } }];'],
      ['findDisplay 46 displayAddEventHandler ["ButtonClick", {}];', 'warning unknown-event: "ButtonClick"'],
      ['[player, "Kiled", {}] call CBA_fnc_addBISEventHandler;', 'warning unknown-event: "Kiled"'],
      ['player addEventHandler ["Killed", { hint param [1] }];', "error operand-type: param [1]"],
      [
        'private _f = { params ["_u"]; hint _u }; player addEventHandler ["Killed", _f];',
        "warning call-arguments: _f",
      ],
      ['addMissionEventHandler ["EntityCreated", { hint typeOf _this }];'],
      [
        'player addEventHandler ["HandleDamage", { if (captive player) exitWith { 0 }; 1 }];',
        "warning ignored-override: exitWith",
      ],
      ['player addEventHandler ["HandleDamage", { if (captive player) exitWith {}; 1 }];'],
      ['player addEventHandler ["Killed", { if (captive player) exitWith { 0 } }];'],
    ],
  ],
  [
    "scheduling",
    [
      ['player addEventHandler ["GetOutMan", { sleep 2 }];', "error unscheduled-wait: sleep"],
      ["isNil { uiSleep 1 };", "error unscheduled-wait: uiSleep"],
      ["[{ waitUntil { alive player } }] call CBA_fnc_execNextFrame;", "warning unscheduled-wait: waitUntil"],
      ["private _f = { sleep 1 }; onEachFrame _f;", "error unscheduled-wait: sleep"],
      ["private _f = { sleep 1 }; isNil { call _f };", "error unscheduled-wait: sleep"],
      ['TAG_t setTriggerStatements ["this", "sleep 1", ""];', "error unscheduled-wait: sleep"],
      ['player addEventHandler ["Hit", { [] spawn { sleep 2 } }];'],
      ['player addEventHandler ["Hit", { if (canSuspend) then { sleep 2 } }];'],
      ['player addAction ["Go", { sleep 2 }];'],
      [
        'TAG_c ctrlAddEventHandler ["PageLoaded", { (_this select 0) ctrlWebBrowserAction ["ExecJS", "go()"] }];',
      ],
    ],
  ],
  [
    "code in strings",
    [
      [ACTION('"alive _target && (true"'), "error code-in-string: ("],
      [ACTION('"count units _this"'), 'error code-in-string: "count units _this"'],
      [ACTION('"_this distance _targt < 3"'), "warning undefined-local: _targt"],
      [`private _near = 3; ${ACTION('"_this distance _target < _near"')}`, "error lost-local: _near"],
      ['call compile "hint ""a""; hint 5";', "error operand-type: 5"],
      ["call compile format ['hint (\"a\" + %1', 1];", "error code-in-string: ("],
      ['[grpNull, 0] setWaypointStatements ["TAG_a = true", ""];', 'error code-in-string: "TAG_a = true"'],
      ['player addAction ["Go", "scripts\\go.sqf"];'],
      [
        'private _n = 1; call compile "hint str _n // shown"; "getNumber (_x >> \'scope\') > 1" configClasses configFile;',
      ],
      ['call compile format ["%1 %2 %3", 1, "+", 2];'],
    ],
  ],
  [
    "array operands",
    [
      ['createVehicle [[0, 0, 0], "B_Quadbike_01_F"];', "warning array-operand: [0, 0, 0]"],
      ['player setVariable ["TAG_a"];', 'warning array-operand: ["TAG_a"]'],
      ['player setVariable ["TAG_a", 1, "true"];', 'warning array-operand: "true"'],
      ['remoteExec [{ hint "a" }, 0];', 'warning array-operand: { hint "a" }'],
      ["player setPos [getPos player, 0];", "warning array-operand: getPos player"],
      ["private _size = [5]; 'm' setMarkerSize _size;", "warning array-operand: _size"],
      ['player setVariable ["TAG_a", nil, 2]; createHashMap set ["a", 1]; player setPos [1, 2];'],
      ['drawIcon3D ["a.paa", [1, 0, 0, 1], player, 1, 1, 0];'],
      ['[player, "1"] remoteExec ["setDamage", 2];', 'warning remote-operands: "1"'],
      ['[player] remoteExec ["setDamage", 2];', "warning remote-operands: [player]"],
      ['[["Hi", "PLAN"]] remoteExec ["titleText"];', 'warning unknown-word: "PLAN"'],
      ['"Hi" remoteExec ["hint"]; [player, 1] remoteExec ["setDamage"]; TAG_args remoteExec ["setDir"];'],
    ],
  ],
  [
    "fixed words",
    [
      ['[grpNull, 0] setWaypointType "SEEK AND DESTROY";', 'warning unknown-word: "SEEK AND DESTROY"'],
      ['cutText ["", "BLACKOUT"];', 'warning unknown-word: "BLACKOUT"'],
      ['private _shape = "CIRCLE"; "m" setMarkerShape _shape;', "warning unknown-word: _shape"],
      ['typeName TAG_a == "NUMBER"', 'warning unknown-word: "NUMBER"'],
      [
        'switch (typeName TAG_a) do { case "Array": {}; case "STRING": {} };',
        'warning unknown-word: "Array"',
      ],
      ['["task", "DONE"] call BIS_fnc_taskSetState;', 'warning unknown-word: "DONE"'],
      ['str side player == "BLUFOR"', 'warning unknown-word: "BLUFOR"'],
      ['player setUnitPos "up"; typeName TAG_a == "Array"'],
    ],
  ],
  [
    "elements",
    [
      ["hint (getPos player # 0);", "error operand-type: getPos player # 0"],
      [
        "private _groups = allGroups select { local _x }; { alive _x } forEach _groups;",
        "error operand-type: _x",
      ],
      ['getPosATL player params ["_east"]; hint _east;', "error operand-type: _east"],
      [
        "hint selectRandom (allUnits apply { damage _x });",
        "error operand-type: selectRandom (allUnits apply { damage _x })",
      ],
      ['{ _x params ["_n", "_s"]; hint _n } forEach [[1, "a"], [2, "b"]];', "error operand-type: _n"],
      ["hint str (getPos player select 4);", "error index-out-of-range: 4"],
      ['private _all = allUnits; _all set [0, "a"]; hint (_all select 0);'],
      ['private _all = allUnits; private _same = _all; _same pushBack "a"; hint (_all select -1);'],
      [
        'private _all = allUnits; for "_i" from 0 to 1 do { if (_i > 0) then { hint (_all # 0) }; _all set [0, "a"] };',
      ],
      ['private _rows = [[0]]; { _x set [0, "a"] } forEach _rows; hint (_rows # 0 # 0);'],
      ["private _out = [0]; [_out] call TAG_fnc_fill; hint (_out # 0);"],
      ['private _a = allUnits; if (isServer) then { _a = ["x"] }; hint (_a # 0);'],
    ],
  ],
  [
    "calls within a file",
    [
      ['private _f = { params ["_n"]; sleep _n }; ["1"] call _f;', 'warning call-arguments: "1"'],
      [
        "TAG_f = { private _u = _this select 0; alive _u }; player call TAG_f;",
        "warning call-arguments: TAG_f",
      ],
      [
        'TAG_f = { params ["_u", "_d"]; _u setDir _d }; [player] spawn TAG_f;',
        "warning call-arguments: TAG_f",
      ],
      ['TAG_f = { params ["_u"]; alive _u }; [player, 5] call TAG_f;', "warning call-arguments: 5"],
      ['TAG_f = { params ["_u"]; alive _u }; [player, true] call TAG_f;'],
      ['TAG_f = { params ["_u"]; if (_u isEqualType "") exitWith {}; alive _u }; ["a"] call TAG_f;'],
      ['TAG_f = { params ["_u"]; alive _u; call TAG_g }; [player, true] call TAG_f;'],
      ['TAG_f = { params ["_u", "_d"]; if (isNull _u) then { _u setDir _d } }; [player, ""] call TAG_f;'],
    ],
  ],
  [
    "machines",
    [
      ["if (isDedicated) then { hint name player };", "warning no-player: player"],
      ["if (!isDedicated) exitWith {}; [] spawn { hint name player };", "warning no-player: player"],
      ["if (isServer && !hasInterface) then { hint name player };", "warning no-player: player"],
      ["if (isDedicated) exitWith {}; hint name player;"],
      ["if (isDedicated) then { TAG_f = { hint name player } } else { hint name player };"],
    ],
  ],
  [
    "slips",
    [
      ["private _part = 0,75; hint str _part;", "warning decimal-comma: 0,75"],
      ["hint str [0,75]; hint str {1,0,0,1};"],
      ['hint format ["%1% left", 5];', 'warning stray-percent: "%1% left"'],
      ['for "_i" from 1 to count TAG_a do { hint (TAG_a # _i) };', "warning past-end: count TAG_a"],
      ["hint (TAG_a select random count TAG_a);", "warning past-end: random count TAG_a"],
      [
        'for "_i" from 1 to count TAG_a do { hint (TAG_a select (_i - 1)) }; TAG_a select floor random count TAG_a;',
      ],
      ['if (!isNil "TAG_a" && alive TAG_a && local TAG_a) then {};', "warning eager-guard: TAG_a"],
      ['if (isNil "TAG_a" && alive TAG_b) then {}; if (!isNil "TAG_a" && { alive TAG_a }) then {};'],
      ['params ["_name", "", [""]]; hint _name;', 'warning malformed-params: [""]'],
      ['params [["_count", "", [0]]];', 'warning malformed-params: ""'],
      ['params [["_count", nil, [0]], "", ["_on", true, [false]]];'],
      ["TAG_a < 20 && { TAG_a > 30 }", "warning impossible-condition: TAG_a > 30"],
      ["side player != west || side player != east", "warning impossible-condition: side player != east"],
      ["(TAG_a >= 5 && 5 >= TAG_a) || (random 1 < 0.2 && random 1 > 0.8)"],
    ],
  ],
  [
    "locals",
    [
      ['private ["_a"]; hint _a;', "warning unset-local: _a"],
      ['private "_n"; _n = _n + 1;', "warning unset-local: _n"],
      ['private "_a"; if (isNil "_a") exitWith {}; hint _a;'],
      ['private "_last"; { if (_forEachIndex > 0) then { hint _last }; _last = name _x } forEach allUnits;'],
      ['private "_a"; call TAG_fnc_setUp; hint _a;'],
      ['_word = "a"; if (isServer) then { _wrod = "b" }; hint _word;', "warning unused-local: _wrod"],
    ],
  ],
])("%s", (_kind, cases) => {
  test.each(cases.map(([code, ...expected]) => [code, expected]))("%s", (code, expected) => {
    expect(faults(code)).toEqual(expected);
  });
});

test.each([
  ['player addEventHandler ["OpticsSwitch", {}];', '"OpticsSwitch"'],
  ["hint str ([1, 2] select [1]);", "[1]"],
  ['hint format ["%1%%", 5];', '"%1%%"'],
  ['cutText ["", "PLAIN", 1, true, true, true];', '["", "PLAIN", 1, true, true, true]'],
])("%s needs a newer game than 2.08", (code, marked) => {
  expect(faults(code, { gameVersion: "2.08" })).toEqual([`error newer-command: ${marked}`]);
  expect(faults(code, { gameVersion: "2.20" })).toEqual([]);
});

describe("with a header missing", () => {
  const found = (code) =>
    faults(`#include "\\x\\other\\macros.hpp"\n${code}`).filter((each) => !each.includes("missing-header"));

  test.each([
    ["hint (SHARED(lamps) select _slot);", "warning undefined-local: _slot"],
    ['LOG("start");\nhint _name;', "warning undefined-local: _name"],
    ['private _n = 1;\nTRACE_1("",GVAR(a));\nhint _n;', "error operand-type: _n"],
    ["GVAR(count) = _total + 1;", "warning undefined-local: _total"],
  ])("%s is still reported", (code, expected) => expect(found(code)).toEqual([expected]));

  test.each([
    "PARAMS_1(_unit);\nhint name _unit;",
    "GET_LOCALS(1);\nhint _name;",
    "SET_UP;\nhint _name;",
    "hint str TAKE(unit); hint _unit;",
  ])("%s may be explained by a macro", (code) => expect(found(code)).toEqual([]));
});
