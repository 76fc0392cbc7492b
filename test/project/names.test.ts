import { binarize, SCENARIO } from "../config/support";
import { asl, findings, tempProject, writeFiles } from "../support/cli";

const table = (keys) =>
  `<Project name="H"><Package name="M">\n${Object.entries(keys)
    .map(([id, text]) => `<Key ID="${id}"><English>${text}</English></Key>\n`)
    .join("")}</Package></Project>`;

const MISSION = {
  "description.ext": `class CfgSounds { class hrb_bell { sound[] = {"\\sounds\\bell.ogg", 1, 1}; }; };
    class HarbourBoard { idd = 1; };
    class CfgFunctions { class HRB { class dock { file = "dock"; class moor {}; }; }; };`,
  "mission.sqm": `class Mission { class Entities {
    class Item0 { dataType="Marker"; name="north_pier"; };
    class Item1 { dataType="Object"; class Attributes { name="ferryman"; }; }; }; };`,
  "stringtable.xml": table({ STR_HRB_Welcome: "Welcome", STR_HRB_Fare: "%1 pays %2" }),
  "sounds/bell.ogg": "",
  "dock/fn_moor.sqf":
    "hrb_port = 'a';\nhrb_ferries = [1];\nhrb_tides = [];\nplayer setVariable ['hrb_anchored', true];",
  "dock/status.sqf": "hint str [hrb_ferries, hrb_tides, player getVariable 'hrb_anchored'];",
  "dock/ids.hpp": "#define IDC_TIDE 410\n#define DEPTH 3",
};

const checked = (files, args = ["."]) => findings(tempProject(files), ["check", ...args]).found;

/** The code, then the fault in SQF and in ASL. */
const FAULTS = [
  ["missing-file", 'execVM "dock\\statuss.sqf"', 'execVM("dock\\statuss.sqf")'],
  [
    "missing-file",
    "hint parseText \"<img image='dock\\a.paa'/>\"",
    "hint(parseText(\"<img image='dock\\a.paa'/>\"))",
  ],
  ["path-case", 'execVM "Dock\\status.sqf"', 'execVM("Dock\\status.sqf")'],
  ["unknown-text", 'hint localize "STR_HRB_Goodbye"', 'hint(localize("STR_HRB_Goodbye"))'],
  ["text-arguments", 'hint format [localize "STR_HRB_Fare", 1]', 'hint(format(localize("STR_HRB_Fare"), 1))'],
  ["unknown-class", 'playSound "hrb_horn"', 'playSound("hrb_horn")'],
  ["unknown-class", 'createDialog "HarborBoard"', 'createDialog("HarborBoard")'],
  ["unknown-marker", 'deleteMarker "nort_pier"', 'deleteMarker("nort_pier")'],
  ["unknown-function", '["a"] remoteExec ["sytemChat", 2]', 'remoteExec(["a"])("sytemChat", 2)'],
  ["unknown-function", "[] call BIS_fnc_dynamcText", "BIS_fnc_dynamcText()"],
  ["unassigned-global", 'publicVariable "hrb_ferreis"', 'publicVariable("hrb_ferreis")'],
  ["unassigned-global", "hint str hrb_ferreis", "hint(str(hrb_ferreis))"],
  ["unassigned-global", "deleteVehicle feryman", "deleteVehicle(feryman)"],
  ["unread-global", "hrb_tids = []", "hrb_tids = []"],
  ["misspelt-key", 'hint (player getVariable "hrb_anchord")', 'hint(getVariable(player)("hrb_anchord"))'],
  ["misspelt-key", 'player setVariable ["hrb_ancored", 1]', 'setVariable(player)("hrb_ancored", 1)'],
  ["undefined-macro", "ctrlShow [IDC_TIDE, true]", "ctrlShow(IDC_TIDE, true)"],
  ["undefined-macro", "hint str DEPTH", "hint(str(DEPTH))"],
  ["missing-file", 'execVM "dock\\status"', 'execVM("dock\\status")'],
  ["missing-file", 'hint loadFile "dock\\notes.txt"', 'hint(loadFile("dock\\notes.txt"))'],
  ["unknown-class", 'playMusic "hrb_shanty"', 'playMusic("hrb_shanty")'],
  ["unknown-function", "[] call moor", "moor()"],
  ["unknown-function", "[] call HRB_moor", "HRB_moor()"],
  ["unassigned-global", 'publicVariable "_x"', 'publicVariable("_x")'],
  ["global-type", "hint str (hrb_port + hrb_tides)", "hint(str(hrb_port + hrb_tides))"],
  ["global-type", "sleep hrb_ferries", "sleep(hrb_ferries)"],
];

describe.each([
  ["sqf", 1],
  ["asl", 2],
])("in %s", (language, column) => {
  const name = `init.${language}`;
  const files = { ...MISSION, [name]: FAULTS.map((row) => `${row[column]};`).join("\n") };
  const expected = FAULTS.map(([code], index) => `${name}:${index + 1} ${code}`);

  test("a check reports each name at its line", () =>
    expect(checked(files, [".", "--hints"])).toEqual(expected));

  test("a file that is named alone gets the same", () => expect(checked(files, [name])).toEqual(expected));
});

test("a build warns of keys, paths and markers of the mission that it writes to, and still passes", () => {
  const rows = FAULTS.filter(([code]) => /file|text|class|marker/.test(code));
  const source = `${rows.map((row) => `${row[2]};\n`).join("")}execVM("built\\other.sqf");\nhint(name(ferryman));`;
  const folder = tempProject({ "src/a.asl": source, "src/other.asl": "var ferrymen = 1;" });
  writeFiles(`${folder}/mission`, MISSION);
  expect(findings(folder, ["src", "mission/built"])).toEqual({
    status: 0,
    found: rows.map(([code], index) => `src/a.asl:${index + 1} ${code}`),
  });
});

test("what the game, a mod or the running script may define is not reported", () => {
  const script = `
    execVM "\\a3\\functions_f\\a.sqf"; execVM "a3\\functions_f\\a.sqf"; execVM ("dock\\" + "x.sqf");
    if (fileExists "local.sqf") then { execVM "local.sqf" };
    hint localize "STR_A3_Anything"; hint localize format ["STR_HRB_%1", 1]; hint localize "str_hrb_welcome";
    playSound "click"; createDialog "RscDisplayOptions";
    createMarker [format ["north_%1", 1], [0, 0]]; deleteMarker "north_1"; deleteMarker "somewhere";
    hrb_zone1 = 1; hint str [hrb_zone1, hrb_zone2, ferryman, other_mod_setting, hrb_ferrie];
    missionNamespace setVariable ["hrb_ferrie", 1];
    [] remoteExec ["HRB_fnc_moor"]; ["a"] remoteExec ["hint"]; [] remoteExec ["ace_common_fnc_x"];
    hint str hrb_ferriez;`;
  expect(checked({ ...MISSION, "init.sqf": script, "brain.fsm": 'init = "hrb_ferriez = 1";' })).toEqual([]);
});

test("a global that lost the underscore of a local", () => {
  const script = "private _captain = player;\nhint str [_captain, captain];";
  expect(checked({ "a.sqf": script })).toEqual(["a.sqf:2 unassigned-global"]);
});

test("CfgFunctions is reported at a folder that does not exist, or else at the function", () => {
  const config =
    'class CfgFunctions { class T {\nclass A { file = "gone";\nclass a {}; class b {}; };\nclass B {\nclass c {}; }; }; };';
  expect(checked({ "description.ext": config, "functions/B/fn_d.sqf": "" })).toEqual([
    "description.ext:2 missing-file",
    "description.ext:5 missing-file",
  ]);
});

test("an addon's paths start with its prefix", () => {
  const files = {
    "addons/main/$PBOPREFIX$": "x\\hrb\\addons\\main",
    "addons/main/config.cpp":
      'class A {\nicon = "\\x\\hrb\\addons\\main\\b.paa";\nmine = "x\\hrb\\addons\\main\\a.paa"; };',
    "addons/main/a.png": "",
    "addons/main/XEH_PREP.sqf":
      'compileScript ["\\x\\hrb\\addons\\main\\fnc_a.sqf"];\nexecVM "\\x\\cba\\a.sqf";\nexecVM "in_a_mission.sqf";',
  };
  expect(checked(files)).toEqual([
    "addons/main/XEH_PREP.sqf:1 missing-file",
    "addons/main/config.cpp:2 missing-file",
  ]);
});

test("an addon's script that names its own file needs the prefix", () => {
  const files = {
    "addons/main/$PBOPREFIX$": "x\\hrb\\addons\\main",
    "addons/main/config.cpp":
      'class A { model = "\\x\\hrb\\addons\\main\\hull";\npicture = "\\x\\hrb\\addons\\main\\gone"; };',
    "addons/main/hull.p3d": "",
    "addons/main/ai/think.sqf":
      'execVM "ai\\think.sqf";\nexecVM "think.sqf";\nexecVM "ai\\of_a_mission.sqf";',
  };
  expect(checked(files)).toEqual([
    "addons/main/ai/think.sqf:1 missing-file",
    "addons/main/config.cpp:2 missing-file",
  ]);
});

test("PREP needs its file though CBA's headers are not on disk", () => {
  const files = {
    "addons/main/config.cpp": "",
    "addons/main/XEH_preInit.sqf":
      '#include "\\x\\cba\\addons\\main\\script_macros.hpp"\n#include "XEH_PREP.hpp"',
    "addons/main/XEH_PREP.hpp": "PREP(moor);\nPREP(sail);\n// PREP(old);\n/*\nPREP(older);\n*/",
    "addons/main/functions/fnc_moor.sqf": "",
  };
  expect(checked(files)).toEqual([
    "addons/main/XEH_PREP.hpp:2 missing-file",
    "addons/main/XEH_preInit.sqf:1 missing-header",
  ]);
});

describe("CfgRemoteExec", () => {
  const limited = (files) =>
    checked({
      "description.ext": `class CfgRemoteExec { class Commands { mode = 0; }; class Functions { mode = 1;
        class T_fnc_any {}; class T_fnc_show { allowedTargets = 1; }; class T_fnc_save { allowedTargets = 2; }; }; };`,
      "define.sqf": "T_fnc_any = {}; T_fnc_show = {}; T_fnc_save = {}; T_fnc_new = {};",
      ...files,
    });

  test.each([
    ["a.sqf", '[] remoteExec ["T_fnc_new", 2];'],
    ["a.asl", 'remoteExec([])("T_fnc_new", 2);'],
    ["a.sqf", '[player] remoteExecCall ["T_fnc_new"];'],
    ["a.sqf", '[name player] remoteExec ["hint"];'],
    ["a.sqf", '[] remoteExec ["T_fnc_show", 2];'],
    ["a.sqf", '[player] remoteExec ["T_fnc_save", -2];'],
  ])("refuses in %s: %s", (name, text) =>
    expect(limited({ [name]: text })).toEqual([`${name}:1 remote-refused`]),
  );

  test("binds neither what it lists nor what may be the server", () => {
    const files = {
      "a.sqf": '[player] remoteExec ["t_fnc_any"]; [] remoteExec ["T_fnc_save", 2];',
      "b.sqf": '[] remoteExec ["T_fnc_new", -2];',
      "c.sqf": 'if (isServer) then { [] remoteExec ["T_fnc_new"] } else { hint name player };',
    };
    expect(limited(files)).toEqual([]);
  });
});

test("a text that format fills in is code by its look, if its brackets cross", () => {
  const script = `hint format ["if (alive %1) then {%1, 2] spawn x}", 1];
    hint format ["if (alive %1) then {[']', ", 1];
    hint format ["Range (0, %1]", 1];`;
  expect(checked({ "a.sqf": script })).toEqual(["a.sqf:1 code-in-string"]);
});

test("isNil needs quotes where the branch shows that the variable itself is meant", () => {
  const files = {
    "a.sqf": `params ["_a", "_b", "_name"];
      if (isNil _a) then { _a = 1 };
      if (!isNil _b) then { deleteVehicle _b };
      if (isNil _name) then { missionNamespace setVariable [_name, _a] };
      if (isNil _name) then { _name = compile _name };
      if (!isNil _name) then { _name = _name + "2"; hint _name };`,
    "b.asl": "func T_fnc_a(_a) { if isNil(_a) { _a = 1; } return _a; }",
  };
  expect(checked(files)).toEqual(["a.sqf:2 unquoted-name", "a.sqf:3 unquoted-name", "b.asl:1 unquoted-name"]);
});

test("a target of remoteExec is the project's if it ends as its others do", () => {
  const names = ["moor_remote", "sail_remote", "dock_remote"];
  const files = {
    "description.ext": "",
    "a.sqf": names.map((name) => `${name} = {};`).join(""),
    "b.sqf": [...names, "unload_remote", "of_a_mod"].map((name) => `[] remoteExec ["${name}"];\n`).join(""),
  };
  expect(checked(files)).toEqual(["b.sqf:4 unknown-function"]);
});

test("a config's key without a $, which a script will localize, must exist too", () => {
  const config = 'a = "STR_HRB_Fare";\nb = "STR_HRB_Toll";\nc = "STR_HRB_Wel";';
  const { "stringtable.xml": table } = MISSION;
  expect(checked({ "description.ext": config, "stringtable.xml": table })).toEqual([
    "description.ext:2 unknown-text",
  ]);
});

test("what only a branch that is switched off defines or reads is not missed", () => {
  const files = {
    "description.ext": `class CfgSounds { class hrb_bell {};\n#ifdef WINTER\nclass hrb_ice {};\n#endif\n};
      class CfgRemoteExec { class Commands { mode = 1;\n#ifdef WINTER\nclass hint {};\n#endif\n}; };`,
    "a.sqf": `playSound "hrb_ice"; ["a"] remoteExec ["hint", 2]; player setVariable ["hrb_fside", 1];
      player setVariable ["hrb_side", 1]; hint str (player getVariable "hrb_side");
      playSound "hrb_horn";`,
    "b.sqf": '#ifdef WINTER\nhint str (player getVariable "hrb_fside");\n#endif',
  };
  expect(checked(files)).toEqual(["a.sqf:3 unknown-class"]);
});

test("a header that is not on disk may hold any class, unless it is one of macros", () => {
  const including = (header) =>
    checked({
      "description.ext": `#include "${header}"\nclass hrb_board {};`,
      "a.sqf": 'createDialog "hrb_map";',
    });
  expect(including("\\x\\mod\\dialogs.hpp")).toEqual(["description.ext:1 missing-header"]);
  expect(including("\\a3\\ui_f\\hpp\\defineDIKCodes.inc")).toContain("a.sqf:1 unknown-class");
});

test("an empty block of a switch needs its case too", () =>
  expect(checked({ "a.sqf": "switch (time) do {\n{};\ncase 2: {}; };" })).toEqual([
    "a.sqf:2 malformed-switch",
  ]));

test("a key needs a plain ID, and its text no line breaks around it", () => {
  const text = `<Project><Key name="STR_A"><English>a</English></Key>
    <Key ID="STR_B "><English>two\nlines</English></Key>
    <Key ID="STR_C"><English>\n  c\n</English></Key>
    <Key ID="STR_D"><English>\n  &lt;t&gt;d&lt;/t&gt;\n</English></Key></Project>`;
  expect(checked({ "stringtable.xml": text })).toEqual(
    [1, 2, 4].map((line) => `stringtable.xml:${line} malformed-text`),
  );
});

test.each([
  ["UTF-8 with a mark", (text) => `\uFEFF${text}`, []],
  ["CR LF", (text) => text.replaceAll("\n", "\r\n"), []],
  ["CR", (text) => text.replaceAll("\n", "\r"), []],
  ["UTF-16 BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(), []],
  ["Windows-1252", (text) => Buffer.from(text, "latin1"), ["1 legacy-encoding"]],
])("in %s, each kind of file has its fault at the same line", (_, encode, notes) => {
  const texts = {
    "description.ext": 'author = "Zoë";\nx = {1, 2};',
    "mission.sqm": 'author="Zoë";\nclass A { init="hint 1"; };',
    "stringtable.xml": '<Project><Key ID="STR_A"><English>Zoë %1</English>\n<Czech>a</Czech></Key></Project>',
  };
  const codes = ["config-array", "operand-type", "translation-placeholders"];
  const files = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, encode(text)]));
  expect(checked(files)).toEqual(
    Object.keys(texts).flatMap((name, at) => [...notes, `2 ${codes[at]}`].map((each) => `${name}:${each}`)),
  );
});

test("code in a config calls, assigns and is checked like a script", () => {
  const config =
    'class D { idd = 1;\nonLoad = "hrb_display = _this; call HRB_fnc_opne";\nonUnload = "hint localize \'STR_HRB_No\'"; };';
  const files = {
    ...MISSION,
    "description.ext": config,
    "a.sqf": "HRB_fnc_open = { hint str hrb_display };",
    "b.sqf": "hrb_displays = 1;",
  };
  expect(checked(files)).toEqual(["description.ext:2 undefined-function", "description.ext:3 unknown-text"]);
});

test("a binarized mission.sqm gives its names, and has its code checked", () => {
  const files = {
    "mission.sqm": binarize(SCENARIO),
    "init.sqf": 'deleteVehicle allUnit;\ndeleteMarker "harbor";',
  };
  expect(checked(files).map((each) => each.replace(/sqm:\d+/, "sqm"))).toEqual([
    "init.sqf:2 unknown-marker",
    "mission.sqm operand-type",
    "mission.sqm code-in-string",
  ]);
  expect(checked({ "mission.sqm": binarize(SCENARIO).subarray(0, 60) })).toEqual([
    "mission.sqm:1 damaged-config",
  ]);
});

test("the faults of a stringtable", () => {
  const text = `<Project>
    <Key ID="STR_A"><English>%1 and %2</English><German>%2 und %1</German>
      <French>%1 et 2%</French>
      <Polsih>%1 %2</Polsih></Key>
    <Key ID="str_a"><English>fish & chips</English>
      <Czech>ryba</German></Key></Project>`;
  expect(findings(tempProject({ "stringtable.xml": text }), ["check", "stringtable.xml"])).toEqual({
    status: 0,
    found: [
      "3 translation-placeholders",
      "4 misspelt-entry",
      "5 duplicate-text",
      "5 malformed-xml",
      "6 malformed-xml",
    ].map((each) => `stringtable.xml:${each}`),
  });
  const unclosed = '<Project>\n<Key ID="STR_HRB_A">\n<Key ID="STR_HRB_B"></Key>\n</Project>';
  expect(checked({ "stringtable.xml": unclosed, "a.sqf": 'hint localize "STR_HRB_B"' })).toEqual([
    "stringtable.xml:2 malformed-xml",
  ]);
});

test("configs and stringtables come in the encodings of scripts", () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const files = {
    "description.ext": utf16("author = $STR_HRB_Autor;\nx = 1"),
    "stringtable.xml": utf16(`<?xml version="1.0" encoding="utf-16"?>${table({ STR_HRB_Author: "Zoë" })}`),
  };
  expect(checked(files)).toEqual(["description.ext:1 unknown-text", "description.ext:2 config-semicolon"]);
});

describe("a header", () => {
  const broken = "class Board: Base {\n  list = {1, 2};\n};";

  test("is judged where it is included", () => {
    const files = { "description.ext": 'x = 1\n#include "ui.hpp"', "ui.hpp": broken };
    expect(checked(files, ["ui.hpp"])).toEqual(["ui.hpp:1 undefined-parent", "ui.hpp:2 config-array"]);
  });

  test("is judged by its look outside a project", () => {
    const files = { "ui.hpp": broken, "code.hpp": "hint 1;", "native.h": "class A {\npublic:\n};" };
    expect(checked(files, ["ui.hpp", "code.hpp"])).toEqual([
      "code.hpp:1 operand-type",
      "ui.hpp:2 config-array",
    ]);
    expect(checked(files)).toEqual(["ui.hpp:2 config-array"]);
  });
});

test("a fault in a config does not stop a build, and a setting can raise a name's", () => {
  const folder = tempProject({ "description.ext": "class A: B {", "a.asl": 'execVM("gone.sqf");' });
  expect(findings(folder, [".", "."])).toEqual({ status: 0, found: ["a.asl:1 missing-file"] });
  writeFiles(folder, { "asl.json": '{ "rules": { "missing-file": "error" } }' });
  expect(asl(folder, [".", "."]).status).toBe(1);
});

test("a config may include what a build writes, before the build and after it", () => {
  const folder = tempProject({
    "asl.json": '{ "input": "src", "output": "built", "functions": true }',
    "description.ext":
      '#include "built\\CfgFunctions.hpp"\n#include "built\\ids.hpp"\nclass D { idd = IDD_D; };',
    "src/ids.hpp": "#define IDD_D 7",
    "src/a.asl": '#include "ids.hpp"\nfunc T_fnc_a() { return IDD_D; }',
  });
  for (const args of [["check"], ["build"], ["check"]])
    expect(findings(folder, args)).toEqual({ status: 0, found: [] });
});

test("a row of numbered pictures is left for users to fill, unless the project has one of them", () => {
  const script = [1, 2, 3].map((n) => `player setObjectTexture [0, "dock\\skin_${n}.jpg"];`).join("\n");
  const summary = (more) => asl(tempProject({ ...MISSION, "init.sqf": script, ...more }), ["check"]).stdout;
  expect(summary({})).toMatch(/files: 3 hints/);
  expect(summary({ "dock/skin_1.jpg": "" })).toMatch(/files: 2 warnings/);
});

test("the files of one lost folder are said once", () => {
  const script = 'execVM "quay\\a.sqf";\nexecVM "quay\\b.sqf";';
  const { stdout, stderr } = asl(tempProject({ ...MISSION, "init.sqf": script }), ["check"]);
  expect((stdout + stderr).match(/warning\[missing-file\].*/g)).toEqual([
    expect.stringContaining("2 places"),
  ]);
});

test("a model's bare name is no path, and globals may differ in a plural or a short label", () => {
  const files = {
    ...MISSION,
    "description.ext": 'class Wells { models[] = {"misc_wellpump.p3d"}; };',
    "init.sqf":
      "hrb_crew_at = 1; hrb_crew_aa = 2; hrb_boat_list = 3; hrb_boats_list = 4; hint str [hrb_crew_at, hrb_boat_list];",
  };
  expect(checked(files)).toEqual([]);
});

test("a stringtable's second `<Project>` is a warning, and its keys are read", () => {
  const files = {
    ...MISSION,
    "stringtable.xml": `${table({ STR_HRB_A: "a" })}\n${table({ STR_HRB_B: "%1 %2" })}`,
    "init.sqf": 'hint format [localize "STR_HRB_B", 1];',
  };
  expect(findings(tempProject(files), ["check"])).toEqual({
    status: 0,
    found: ["init.sqf:1 text-arguments", "stringtable.xml:4 malformed-xml"],
  });
});

test.each([
  ["a misspelt start tag", "<Package", "<Pacakge"],
  ["an open container", '"M">', '"M"><Container name="C">'],
])("%s in a stringtable is a warning, and the keys below are read", (_, right, wrong) => {
  const files = {
    ...MISSION,
    "stringtable.xml": table({ STR_HRB_B: "%1 %2" }).replace(right, wrong),
    "init.sqf": 'hint format [localize "STR_HRB_B", 1];',
  };
  expect(findings(tempProject(files), ["check"])).toEqual({
    status: 0,
    found: ["init.sqf:1 text-arguments", "stringtable.xml:1 malformed-xml"],
  });
});

test.each([
  ["is repeated", '<Key ID="STR_A"><English>a</English></Key>\n</Key>', 0],
  ["has lost its start tag", "<English>a</English>\n</Key>", 1],
])("an end tag that %s is reported at its own line", (_, keys, status) => {
  const text = `<Project>\n<Container name="C">\n${keys}\n</Container></Project>`;
  expect(findings(tempProject({ "stringtable.xml": text }), ["check", "stringtable.xml"])).toEqual({
    status,
    found: ["stringtable.xml:4 malformed-xml"],
  });
});

test("the paths of a config.cpp that lies in a mission are not the mission's", () => {
  const config = 'class CfgMods { class harbour { picture = "harbour\\dock\\logo.paa"; }; };';
  expect(checked({ ...MISSION, "dock/logo.paa": "", "config.cpp": config })).toEqual([]);
});

test("a class in a header that nothing is seen to include may set a module's variable", () => {
  const files = { ...MISSION, "init.sqf": 'hint (player getVariable "hrb_anchord");' };
  expect(checked(files)).toEqual(["init.sqf:1 misspelt-key"]);
  expect(checked({ ...files, "module.hpp": "class Arguments { class hrb_anchord {}; };" })).toEqual([]);
});

test("a function may be put together from a class, `_fnc_` and a method's name", () => {
  const files = { ...MISSION, "init.sqf": "call HRB_fnc_castOff;\ncall HRB_fnc_sink;" };
  const methods = '{ missionNamespace setVariable [_this + "_fnc_" + _x, {}] } forEach ["castOff"];';
  expect(checked({ ...files, "class.sqf": methods })).toEqual(["init.sqf:2 undefined-function"]);
});
