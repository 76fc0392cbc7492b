import { asl } from "../support/cli";
import { editing, Editor, sharedEditor } from "./client";

const CONFIG = "class CfgFunctions { class TAG { class Core { class greet {}; }; }; };";
const MISSION = { "description.ext": CONFIG, "functions/Core/fn_greet.sqf": 'hint "a";' };

/** Renames at the cursor. `§` stands for the old name where it must change; any other must stay. */
async function expectRename(files, oldName, newName) {
  const filled = (name) => Object.entries(files).map(([path, text]) => [path, text.replaceAll("§", name)]);
  const editor = await Editor.on(Object.fromEntries(filled(oldName)));
  const expected = filled(newName).filter(([path]) => files[path].includes("§"));
  expect(editor.applied(await editor.ask("rename", { newName }))).toEqual(
    Object.fromEntries(expected.map(([path, text]) => [path, text.replace("¦", "")])),
  );
  return editor;
}

test.each([
  ["asl", "var _a = 1;\nfunc f(_a) { return ¦_a; }", {}, ["main.asl:2:8"]],
  ["asl", "¦greet(", { "lib/a.asl": "\nfunc greet() {}" }, ["lib/a.asl:2:6"]],
  ["asl", "¦GREET();", { "a.sqf": "greet = {};", "b.sqf": "greet = nil;" }, ["a.sqf:1:1"]],
  ["sqf", "call ¦greet;", { "a.asl": "func greet() {}", "a.sqf": "greet = {};" }, ["a.asl:1:6"]],
  ["sqf", "call ¦TAG_fnc_greet;", MISSION, ["functions/Core/fn_greet.sqf:1:1"]],
  ["sqf", 'f = compile preprocessFile "x\\go.sqf"; call ¦f;', { "x/go.asl": "" }, ["x/go.asl:1:1"]],
  ["sqf", 'execVM "x\\g¦o.sqf";', { "x/go.sqf": "", "y/go.sqf": "" }, ["x/go.sqf:1:1"]],
  ["sqf", 'params ["_a"];\nhint ¦_A;', {}, ["main.sqf:1:10"]],
  ["asl", '#include "h.hpp"\nhint(¦def);', { "h.hpp": '#define def "a"' }, ["h.hpp:1:9"]],
  ["asl", "#define G(a) t_##a\nvar G(seen): HashMap;\nf(G(se¦en));", {}, ["main.asl:2:5"]],
  ["asl", "#define F(a) t_fnc_##a\nfunc F(go)(_a) {}\nF(g¦o)(1);", {}, ["main.asl:2:6"]],
  ["asl", "var _a = 1;\nb = `1 + _¦a`;", {}, ["main.asl:1:5"]],
  ["sqf", '#include "h¦.hpp"', { "h.hpp": "" }, ["h.hpp:1:1"]],
  [
    "sqf",
    '#include "h.hpp"\ncall FUNC(¦go);',
    { "h.hpp": "#define FUNC(a) TAG_fnc_##a", "a.asl": "func TAG_fnc_go() {}" },
    ["a.asl:1:6"],
  ],
  [
    "sqf",
    "call ¦TAG_fnc_go;",
    {
      "init.sqf":
        '#define Q(a) #a\n#define PREP(a) TAG_fnc_##a = compileScript [Q(fnc_##a.sqf)]\n#include "list.hpp"',
      "list.hpp": "PREP(go);",
      "fnc_go.sqf": "",
    },
    ["fnc_go.sqf:1:1"],
  ],
])("definition in %s of %j", async (language, text, others, places) => {
  const editor = await editing(language, text, others);
  expect(editor.places(await editor.ask("definition"))).toEqual(places);
});

test("references cross languages, letter case and macros, and see unsaved text", async () => {
  const editor = await editing("asl", "var ¦TAG_score = 0;", {
    "a.sqf": "",
    "b.sqf": "#define G(a) TAG_##a\nhint str G(score);",
  });
  editor.open("a.sqf", '// TAG_score\ntag_SCORE = 1; publicVariable "TAG_score";');
  const uses = ["a.sqf:2:1", "a.sqf:2:32", "b.sqf:2:10"];
  const references = async (includeDeclaration) =>
    editor.places(await editor.ask("references", { context: { includeDeclaration } }));
  expect(await references(false)).toEqual(uses);
  expect(await references(true)).toEqual([...uses, "main.asl:1:5"]);
  expect(await editor.ask("documentHighlight")).toMatchObject([{ kind: 3 }]);
});

describe("rename", () => {
  const inMission = sharedEditor({ ...MISSION, "other.sqf": "taken = 1;\nborrow = { _lent };" });

  test.each([
    ["asl", 'func f(¦§, _b = §) { hint($"{§} _old"); isNil("§"); }\nfunc g(_old) { return _old; }'],
    ["asl", 'var ¦§ = 1; if true { var _old = § + 1; hint(_old); } var _f = code("§ + \\"a\\"");'],
    ["asl", "var [¦§, _b] = [1, 2]; for § = 0; § < 1; §++ {} foreach _old => [§] { hint(_old); }"],
    ["asl", "var ¦§ = 1;\nhint(§ + );\nf(func(_old) { return _old; }, §, , );"],
    ["asl", 'var ¦§ = 1; `if (isNil "§") then { hint "a\\"; § = 2 }`; f(_old => _old, (_b = §) => §);'],
    [
      "asl",
      "foreach [¦§ is Scalar = 1, _] => a { for _old from § to § { f(_old); } waituntil { § is Bool } }",
    ],
    ["asl", "var ¦§, _b; a = if § { var _old = §; _old } else { code { § } }; with § { f(§); }"],
    ["sqf", 'params [["¦§", 1], "_b"]; if (isNil "§") then { § = 2 }; f = { private ["_old"]; _old };'],
    ["sqf", 'private _old = 1; for "¦§" from _old to 2 do { hint str § }; _old'],
    ["sqf", "for [{ private ¦§ = 0 }, { § < 1 }, { § = § + 1 }] do { § }; private _old = 1; _old"],
    ["sqf", "private ¦§ = 1; call { private _old = § + 1; _old }; // _old"],
    ["sqf", "private ¦§ = { call § };"],
    ["sqf", "#define TRACE(a)\nprivate '¦§';\n#ifdef DEBUG\nhint §;\n#endif\nTRACE(§);"],
    ["sqf", "¦§ = 1; hint str §;"],
  ])("a local in %s: %s", (language, text) => expectRename({ [`main.${language}`]: text }, "_old", "_new"));

  test("a parameter without an underscore, but not the command or global of its name", () =>
    expectRename({ "main.asl": "func f(¦§) { return §.name() + NAME; }\nname(player);" }, "name", "who"));

  test("a global, in both languages and in the strings that name it", async () => {
    const files = {
      "main.asl":
        'func ¦§() {}\nremoteExec()("§", 0); missionNamespace.getVariable("§"); player.getVariable("alarm");',
      "a.sqf":
        '#define G(a) TAG_##a\n#define RING call §\nG(alarm); isNil "§"; publicVariable "§"; "§" addPublicVariableEventHandler {};',
      "b.sqf": '[] remoteExecCall ["§", 2, "alarm"]; missionNamespace setVariable ["§", nil];',
      "description.ext": "alarm = 1;",
      "mission.sqm": 'init = "call alarm";',
    };
    const editor = await expectRename(files, "alarm", "siren");
    expect(editor.messages).toEqual([
      expect.stringMatching(/3 strings.*b\.sqf:1, main\.asl:2, mission\.sqm:1/),
    ]);
  });

  test("a function, in strings of code and in configs", () =>
    expectRename(
      {
        "a.sqf": '¦§ = {}; player addAction ["Go", "_this call §"];',
        "description.ext": 'class § {}; onLoad = "call §";',
      },
      "TAG_fnc_go",
      "TAG_fnc_run",
    ));

  test("a macro, wherever includes link it, and nowhere else", () =>
    expectRename(
      {
        "h.hpp": "#define TWICE (§ * 2)\n#ifndef §\n#define § 1\n#endif",
        "main.asl": '#include "h.hpp"\nhint(¦§ + limit);',
        "a.sqf": '#include "h.hpp"\nhint \'§\' + "LIMIT";',
        "description.ext": '#include "h.hpp"\n#include "dialog.hpp"',
        "dialog.hpp": "class A { idc = §; };",
        "other.sqf": "#define LIMIT 2\nLIMIT",
      },
      "LIMIT",
      "MOST",
    ));

  test("what a build wrote is left alone", async () => {
    const editor = await Editor.on({ "src/a.asl": "func ¦greet() {}" });
    expect(asl(editor.folder, ["src", "out"]).status).toBe(0);
    expect(Object.keys(editor.applied(await editor.ask("rename", { newName: "welcome" })))).toEqual([
      "src/a.asl",
    ]);
  });

  test("an entry of CfgFunctions takes its file along, or else names it", async () => {
    const files = { ...MISSION, "main.sqf": "call ¦TAG_fnc_greet;" };
    const moving = await Editor.on(files, {
      workspace: { workspaceEdit: { resourceOperations: ["rename"] } },
    });
    const edit = await moving.ask("rename", { newName: "TAG_fnc_hello" });
    expect(moving.applied(edit)).toEqual({
      "main.sqf": "call TAG_fnc_hello;",
      "description.ext": CONFIG.replace("greet", "hello"),
    });
    expect(moving.nameOf(edit.documentChanges.at(-1).newUri)).toBe("functions/Core/fn_hello.sqf");
    const staying = await Editor.on(files);
    expect(
      staying.applied(await staying.ask("rename", { newName: "TAG_fnc_hello" }))["description.ext"],
    ).toContain('class hello { file = "functions\\Core\\fn_greet.sqf"; };');
  });

  test.each([
    ["asl", "func ¦f() {}", "HINT", "is a command"],
    ["asl", "func ¦f() {}", "func", "keyword"],
    ["asl", "func ¦f() {}", "a b", "only A to Z"],
    ["asl", "func ¦f() {}", "_f", "local"],
    ["asl", "func ¦f() {}", "TAKEN", "other.sqf:1"],
    ["asl", "func ¦f() {}\nfunc g(a) { f(); }", "a", "main.asl:2"],
    ["asl", "func f(¦a) { return a + b; }", "b", "mean something else"],
    ["asl", "var ¦_a = 1;", "a", "global"],
    ["asl", "var ¦_a = 1; if true { var _b = 2; }", "_B", "already in use"],
    ["asl", "var ¦_a = 1;", "_x", "game sets"],
    ["asl", "#define M 1\nvar ¦a = 1;", "M", "macro"],
    ["asl", "¦hint(1);", "show", "Only a variable"],
    ["sqf", "{ ¦_x } forEach [];", "_each", "game sets"],
    ["sqf", "hint ¦_fromCaller;", "_b", "outside this file"],
    ["sqf", "call ¦BIS_fnc_endMission;", "end", "outside the project"],
    ["sqf", "private ¦_a = 1; hint _b;", "_b", "mean something else"],
    ["sqf", "f = { _a }; g = { private ¦_a = 1; call f };", "_b", "also used"],
    ["sqf", "private ¦_lent = 1; call borrow;", "_b", "other.sqf:2"],
    ["sqf", "#define G(a) TAG_##a\n¦TAG_n = 1; G(n);", "TAG_m", "main.sqf:2"],
    ["sqf", "#define NEXT _n + 1\nprivate ¦_n = 1; NEXT;", "_m", "main.sqf:2"],
    ["sqf", "call ¦TAG_fnc_greet;", "OTHER_fnc_greet", "TAG_fnc_"],
  ])("refuses in %s %j to %s", async (language, text, newName, reason) => {
    await expect(inMission(language, text).ask("rename", { newName })).rejects.toThrow(reason);
  });

  test("a library function keeps the shape of its name", async () => {
    const editor = await editing("asl", "func ¦TAG_fnc_go() {}", { "asl.json": '{ "functions": true }' });
    await expect(editor.ask("rename", { newName: "go" })).rejects.toThrow("CfgFunctions");
  });

  test("is prepared with the name's range", async () => {
    const editor = await editing("sqf", 'private "_a¦b";');
    expect(await editor.ask("prepareRename")).toEqual({
      start: { line: 0, character: 9 },
      end: { line: 0, character: 12 },
    });
  });
});
