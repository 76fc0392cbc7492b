import { TextDocument } from "vscode-languageserver-textdocument";
import { editing, Editor, sharedEditor } from "./client";

const LIBRARY = {
  "lib.asl": "// Says hello.\nfunc TAG_fnc_greet(_who: Object, _times = 1) { return 1; }",
  "old.sqf": 'TAG_fnc_old = { params ["_unit", ["_range", 50, [0]]]; };\nTAG_score = 0;',
  "description.ext": "class CfgFunctions { class TAG { class Core { class listed {}; }; }; };",
  "functions/Core/fn_listed.sqf": '/* Counts things. */\nparams ["_things"];',
  "macros.hpp": "#define GVAR(name) TAG_##name\n#define CLAMP(value,most) (value min most)",
};

const withLibrary = sharedEditor(LIBRARY);
const ask = (feature, language, text) => withLibrary(language, text).ask(feature);

describe("completion", () => {
  test.each([
    ["asl", "addIte¦", "addItem", "addItem(${1:unit})(${2:item})"],
    ["asl", "hin¦", "hint", expect.stringMatching(/^hint\(\$\{1:\w+\}\)$/)],
    ["asl", "playe¦", "player", undefined],
    ["asl", "hin¦(1);", "hint", undefined],
    ["asl", "player.addIte¦", "addItem", "addItem(${1:item})"],
    ["asl", "var _a = player.getPosAS¦", "getPosASL", "getPosASL()"],
    ["asl", "addItemCarg¦", "addItemCargo", "addItemCargo(${1:box})(${2:item}, ${3:count})"],
    ["asl", "allUnits.forEa¦", "forEach", "forEach(func(${1:_item}) { $0 })"],
    ["sqf", "player addIte¦", "addItem", undefined],
  ])("in %s, %s writes %s in its call form", async (language, text, label, insertText) => {
    const items = (await ask("completion", language, text)).filter((item) => item.label === label);
    expect(items.map((item) => item.insertText)).toEqual([insertText]);
  });

  test.each([
    [
      "asl",
      "func f(count) { var _mine = 1; if _mine > ¦\n}\nfunc g() { var _other = 1; }",
      ["_mine", "count", "f", "TAG_fnc_greet", "TAG_fnc_old", "TAG_fnc_listed", "TAG_score", "while"],
      ["_other", "then"],
    ],
    [
      "asl",
      "foreach _unit => allUnits { hint(name(_¦ }\nvar _later = 1;",
      ["_unit", "_forEachIndex"],
      ["_later"],
    ],
    ["asl", "allUnits.select(func(_each) { return _¦ }", ["_each"], []],
    ["asl", "switch 1 { case 1: var _one = 1; case 2: var _two = 2; hint(_¦ }", ["_two"], ["_one"]],
    ["asl", 'var _who = 1; hint($"Hi {_¦}");', ["_who"], []],
    ["asl", 'var _text = "a"; hint(_text.¦', ["toUpper", "splitString"], ["setDamage", "player"]],
    ["asl", "func f(_g: Group) {\n  leader(_g).¦\n}", ["setDamage"], ["toUpper"]],
    ["asl", "func f(_a is ¦", ["Scalar"], ["player"]],
    ["asl", "if f() is String | ¦", ["Scalar"], ["player"]],
    ["asl", "f(a is String, ¦", ["player"], ["Scalar"]],
    ["asl", "a = (_b: ¦) => 1;", ["Scalar"], ["player"]],
    ["asl", "f(1, _each => alive(_¦", ["_each"], []],
    ["asl", "f((_one, _two) => { g(_¦ }", ["_one", "_two"], []],
    ["asl", "for _i from 0 to 9 { g(_¦ }", ["_i"], []],
    ["asl", "foreach [_one, _two = 1] => a { g(_¦ }", ["_one", "_two"], []],
    ["asl", "var _mine = 1;\na = `_mine + _¦`;", ["_mine"], []],
    ["asl", "a = `player ¦", ["setDamage"], ["hint", "while"]],
    ["asl", "a = `player`; ¦", ["hint", "with"], []],
    ["asl", "func f(_a: Array<¦", ["Scalar", "Pos3"], ["player"]],
    ["asl", "var _a = true ? 1 : ¦", ["player"], ["Scalar"]],
    ["asl", '#include "macros.hpp"\nvar _a = ¦', ["GVAR", "__LINE__"], []],
    [
      "sqf",
      'params ["_a"]; if (_a) then { private _b = 1; }; for "_i" from 0 to 1 do { hint str (¦',
      ["_a", "_i", "player", "getPos", "TAG_fnc_greet"],
      ["_b", "setDamage"],
    ],
    ["sqf", "player ¦", ["setDamage"], ["hint", "player"]],
    ["sqf", "private _abc = 1\n¦", ["_abc", "hint", "max"], []],
    ["sqf", "#inc¦", ["include"], ["in"]],
    ["sqf", "// pla¦", [], ["player"]],
    ["sqf", 'hint "pla¦', [], ["player"]],
  ])("in %s at %j", async (language, text, offered, withheld) => {
    const labels = (await ask("completion", language, text)).map(({ label }) => label);
    expect(offered.filter((label) => !labels.includes(label))).toEqual([]);
    expect(withheld.filter((label) => labels.includes(label))).toEqual([]);
  });

  test("leaves out what the game version lacks, and gives no snippet to an editor without them", async () => {
    const editor = await Editor.on({ "main.asl": "create¦", "asl.json": '{ "gameVersion": "2.00" }' }, {});
    const items = await editor.ask("completion");
    expect(items.map(({ label }) => label)).not.toContain("createHashMap");
    const item = items.find(({ label }) => label === "createGroup");
    expect(item.insertText).toBeUndefined();
    expect((await editor.request("completionItem/resolve", item)).documentation.value).toContain(
      "/wiki/createGroup",
    );
  });
});

test.each([
  [
    "asl",
    "add¦Item(player, ",
    ["addItem(unit: Object)(item: String): Nil", "0.50", "https://community.bistudio.com/wiki/addItem)"],
  ],
  ["sqf", "_a = CREATEHASH¦MAP;", ["createHashMap -> HashMap", "2.02", "/wiki/createHashMap)"]],
  ["sqf", "_a ¦# 0", ["/wiki/a_hash_b)"]],
  ["asl", "var _n = count(allUnits);\nif _¦n > ", ["_n: Scalar"]],
  ["asl", "func f(li¦st: Array<String>) {}", ["(parameter) list: Array<String>"]],
  ["asl", 'var _f = code("var _t = time; _¦t");', ["_t: Scalar"]],
  ["asl", "a = `player addI¦tem b`;", ["(unit: Object) addItem (item: String)"]],
  ["asl", "func f(_¦n is Scalar | String = 0) {}", ["(parameter) _n: Scalar | String"]],
  ["asl", "for _i from 0 to 9 { f(_¦i); }", ["_i: Scalar"]],
  ["asl", 'player.addEventHandler("Fired", (_u, _w) => f(_¦w));', ["_w: String"]],
  ["asl", "#define F(a) t_fnc_##a\nfunc F(go)(_a: Group) {}\nF(g¦o)(1);", ["t_fnc_go(_a: Group)"]],
  ["asl", "#define G(a) t_##a\nvar G(seen): HashMap;\nf(G(se¦en));", ["t_seen: HashMap"]],
  ["sqf", 'private _a = 1; _a = "b"; hint _¦a;', ["_a: String"]],
  ["sqf", 'params [["_¦u", objNull, [objNull]]];', ["_u: Object"]],
  ["sqf", "private _g = group player;\nhint str (_¦g, ", ["_g: Group"]],
  ["asl", "TAG_fnc_gr¦eet(", ["TAG_fnc_greet(_who: Object, _times = 1)", "Says hello.", "lib.asl:2"]],
  ["sqf", "call TAG_fnc_li¦sted", ["[_things] call TAG_fnc_listed", "Counts things."]],
  ["sqf", '#include "macros.hpp"\nGV¦AR(score) = 1;', ["#define GVAR(name)", "TAG_score"]],
])("hover in %s at %j", async (language, text, parts) => {
  const { contents } = await ask("hover", language, text);
  for (const part of parts) expect(contents.value).toContain(part);
});

test.each(['hint("pla¦yer");', "// pla¦yer", "i¦f true {}", "a = b i¦s Text;", "a = b is Te¦xt;"])(
  "no hover at %j",
  async (text) => {
    expect(await ask("hover", "asl", text)).toBeNull();
  },
);

test.each([
  ["asl", "addItem(¦", "unit: Object"],
  ["asl", "addItem(player)(¦", "item: String"],
  ["asl", 'player.addItemCargo("a,b", ¦', "count: Scalar"],
  ["asl", "if true { TAG_fnc_greet(nearestObject([1, 2]), [1, ¦\n}", "_times = 1"],
  ["asl", "TAG_fnc_old(player, ¦);", "_range = 50"],
  ["asl", "func _f(a, b) {}\n_f(1, ¦", "b"],
  ["asl", '#include "macros.hpp"\nCLAMP(1, ¦', "most"],
  ["asl", "a = `player addItem ¦`;", "item: String"],
  ["sqf", "player addItem ¦", "item: String"],
  ["sqf", 'player addItemCargo ["a", ¦', "count: Scalar"],
  ["sqf", '"abc" select [1, ¦]', "length?: Scalar"],
  ["sqf", "[player, ¦] call TAG_fnc_greet;", "_times = 1"],
  ["sqf", '[¦] remoteExec ["TAG_fnc_listed"];', "_things"],
])("signature help in %s at %j points at %s", async (language, text, parameter) => {
  const { signatures, activeSignature, activeParameter } = await ask("signatureHelp", language, text);
  const { label, parameters } = signatures[activeSignature];
  expect(parameters[activeParameter].label).toBe(parameter);
  expect(label).toContain(parameter);
});

test.each([
  ["asl", "¦#define MAX 1\nconst LIMIT = 1;\nfunc f(_a) { hint(; var _c = 1; }\ntotal = 1; total = 2;"],
  ["sqf", '¦#define MAX 1\nLIMIT = 1;\nf = { params ["_a"]; private _c = 1; };\ntotal = 1; total = 2;'],
])("symbols of %s are a tree", async (language, text) => {
  const editor = await editing(language, text);
  const symbols = await editor.ask("documentSymbol");
  expect(symbols.map(({ name }) => name)).toEqual(["MAX", "LIMIT", "f", "total"]);
  expect(symbols[2]).toMatchObject({ kind: 12, detail: "(_a)", children: [{ name: "_c" }] });
  expect(
    editor.places(
      (await editor.request("workspace/symbol", { query: "lim" })).map(({ location }) => location),
    ),
  ).toHaveLength(1);
});

describe("formatting", () => {
  const formatted = async (editor, name) =>
    TextDocument.applyEdits(
      editor.document(name),
      await editor.ask("formatting", { options: { tabSize: 3, insertSpaces: true } }),
    );

  test("uses the editor's indentation and keeps its line ends", async () => {
    const editor = await editing("asl", "¦if a{\r\nb=1;\r\n}");
    expect(await formatted(editor, "main.asl")).toBe("if a {\r\n   b = 1;\r\n}\r\n");
  });

  test("heeds .editorconfig first", async () => {
    const editor = await editing("sqf", "¦call {\nb=1;\n};", {
      ".editorconfig": "[*]\nindent_style = tab\n",
    });
    expect(await formatted(editor, "main.sqf")).toBe("call {\n\tb = 1;\n};\n");
  });

  test("leaves a broken file alone, and says why", async () => {
    const editor = await editing("sqf", "¦a=1;\nb=(");
    expect(await formatted(editor, "main.sqf")).toBe("a=1;\nb=(");
    expect(editor.messages).toEqual([expect.stringContaining("line 2")]);
  });
});
