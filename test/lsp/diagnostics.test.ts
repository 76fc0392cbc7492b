import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { aslText } from "../support/asl-text";
import { asl, writeFiles } from "../support/cli";
import { editing, Editor } from "./client";

const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
const has = (code) => (diagnostics) => codesOf(diagnostics).includes(code);
const none = (diagnostics) => diagnostics.length === 0;

test("diagnostics are those of asl check, under the same settings", async () => {
  const scripts = {
    "a.asl": 'func TAG_fnc_add(_a, _b) { return _a + _b; }\nTAG_fnc_add(1, 2, 3);\naddItem(player, "Map");\n',
    "b.sqf": '#include "h.hpp"\nhint LIMIT;\ncall TAG_fnc_ad;\nprivate _unused = 1;\ncreateHashMap;\n',
    "c.sqf": "hint 1; // asl-ignore operand-type\nif (true) then {\n",
    "old/d.sqf": "hint 1;",
  };
  const settings = { gameVersion: "2.00", rules: { "unused-local": "error" }, exclude: ["old"] };
  const editor = await Editor.on({
    ...scripts,
    "h.hpp": "#define LIMIT 5",
    "asl.json": JSON.stringify(settings),
  });
  const found = [];
  for (const file of Object.keys(scripts)) {
    editor.open(file);
    for (const { range, severity, code, message } of await editor.diagnostics(file)) {
      const [line, column, endLine, endColumn] = [range.start, range.end].flatMap((at) => [
        at.line + 1,
        at.character + 1,
      ]);
      found.push({
        file,
        line,
        column,
        endLine,
        endColumn,
        severity: ["error", "warning", "", "hint"][severity - 1],
        code,
        message,
      });
    }
  }
  expect(new Set(found.map(({ file }) => file)).size).toBe(3);
  expect(found).toEqual(JSON.parse(asl(editor.folder, ["check", "--format", "json"]).stdout));
});

test("they follow an incremental edit, in UTF-16 columns and with CRLF", async () => {
  const editor = await editing("sqf", '¦\uFEFFhint "a";\r\nhint "😀"; hint "b";\r\n');
  expect(await editor.diagnostics("main.sqf")).toEqual([]);
  const uri = editor.uri("main.sqf");
  const range = { start: { line: 1, character: 16 }, end: { line: 1, character: 19 } };
  editor.documents.set(uri, { version: 2 });
  editor.notify("textDocument/didChange", {
    textDocument: { uri, version: 2 },
    contentChanges: [{ range, text: "123" }],
  });
  expect(await editor.diagnostics("main.sqf")).toMatchObject([{ code: "operand-type", range }]);
});

test("each broken statement of a file is reported", async () => {
  const editor = await editing("asl", "¦var _a = ;\nhint(1 +);\nvar = 3;\n");
  const errors = await editor.diagnostics("main.asl");
  expect(errors.map(({ range }) => range.start.line)).toEqual([0, 1, 2]);
});

test("an unsaved signature rechecks its open callers, and closing it goes back to the disk", async () => {
  const editor = await editing("asl", "¦greet(1);", { "lib.asl": "func greet(_a) { diag_log(_a); }" });
  expect(await editor.diagnostics("main.asl")).toEqual([]);
  editor.open("lib.asl", "func greet(_a, _b) { diag_log(_a, _b); }");
  await editor.diagnostics("main.asl", has("argument-count"));
  editor.notify("textDocument/didClose", { textDocument: { uri: editor.uri("lib.asl") } });
  expect(await editor.diagnostics("main.asl", none)).toEqual([]);
});

test("an unsaved header counts, and gets the faults that are in it", async () => {
  const editor = await editing("sqf", '¦#include "h.hpp"\nhint TEXT;', { "h.hpp": '#define TEXT "a"' });
  expect(await editor.diagnostics("main.sqf")).toEqual([]);
  editor.open("h.hpp", "#define TEXT 1\n#endif", "cpp");
  await editor.diagnostics("main.sqf", has("operand-type"));
  expect(await editor.diagnostics("h.hpp")).toMatchObject([{ range: { start: { line: 1 } } }]);
});

test("changes on disk are seen, whether the editor reports them or not", async () => {
  const editor = await editing("asl", "¦greet(1);", { "lib.asl": "func greet() {}" });
  await editor.diagnostics("main.asl", has("argument-count"));
  rmSync(join(editor.folder, "lib.asl"));
  editor.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: editor.uri("lib.asl"), type: 3 }] });
  await editor.diagnostics("main.asl", none);
  writeFiles(editor.folder, { "new.asl": "func greet() {}" });
  editor.open("main.asl", "greet(2);");
  expect(codesOf(await editor.diagnostics("main.asl", (found) => found.length > 0))).toEqual([
    "argument-count",
  ]);
});

test("a faulty asl.json is reported once, and checking goes on", async () => {
  const editor = await editing("sqf", "¦hint 1;", { "asl.json": "{ oops" });
  await editor.diagnostics("main.sqf", has("operand-type"));
  editor.open("other.sqf", "hint 2;");
  await editor.diagnostics("other.sqf", has("operand-type"));
  expect(editor.messages).toEqual([expect.stringContaining("asl.json:1:")]);
  writeFiles(editor.folder, { "asl.json": '{ "disable": ["operand-type"] }' });
  editor.notify("workspace/didChangeWatchedFiles", { changes: [] });
  await editor.diagnostics("main.sqf", none);
});

test("a types file in the workspace folder is used", async () => {
  const editor = await editing("asl", '¦modCommand(player)("a");', {
    types: "n:player\nb:OBJECT modcommand STRING\n",
  });
  expect(await editor.diagnostics("main.asl")).toEqual([]);
});

test.each(["file:///c%3A/My%20Missions/%C3%A9.Altis", "file:///C:/Missions/a.Altis"])(
  "documents under %s keep their URIs",
  async (folder) => {
    const editor = await Editor.on({});
    editor.open(`${folder}/lib.asl`, "func greet() {}");
    editor.open(`${folder}/main.asl`, "¦greet(1);");
    await editor.diagnostics(`${folder}/main.asl`, has("argument-count"));
    expect(await editor.ask("definition")).toMatchObject([{ uri: `${folder}/lib.asl` }]);
  },
);

test("an untitled document is read in its language", async () => {
  const editor = await Editor.on({});
  editor.open("untitled:Untitled-1", "hint(1);", "asl");
  editor.open("untitled:Untitled-2", 'hint "a";', "sqf");
  expect(codesOf(await editor.diagnostics("untitled:Untitled-1"))).toEqual(["operand-type"]);
  expect(await editor.diagnostics("untitled:Untitled-2")).toEqual([]);
});

test.each([
  ["asl", '¦addItem(player, "Map");', 'addItem(player)("Map");'],
  ["sqf", '¦hnit "a";', 'hint "a";'],
])("a quick fix mends %s %s", async (language, wrong, right) => {
  const editor = await editing(language, wrong);
  const [{ range }] = await editor.diagnostics(`main.${language}`);
  const [fix] = await editor.ask("codeAction", { range, context: { diagnostics: [] } });
  expect(editor.applied(fix.edit)).toEqual({ [`main.${language}`]: right });
});

test("asl/sqf gives the SQF of the unsaved text, or its errors", async () => {
  const editor = await editing("asl", "¦");
  editor.open("main.asl", 'player.addItem("Map");');
  expect(await editor.request("asl/sqf", editor.cursor)).toContain('player addItem "Map";');
  editor.open("main.asl", "\nhint(;");
  expect(await editor.request("asl/sqf", editor.cursor)).toMatch(/^\/\/ .*\n\/\/ main\.asl:2: .*\n$/);
});

test("asl/convert gives the ASL of the unsaved text, or why there is none", async () => {
  const editor = await editing("sqf", "¦", { "part.sqf": "hint 'a';", "whole.sqf": '#include "part.sqf"\n' });
  const convert = (name, text) => (
    editor.open(name, `¦${text}`, "sqf"),
    editor.request("asl/convert", editor.cursor)
  );
  expect(await convert("main.sqf", "player setDamage 0;\r\n")).toEqual({ asl: "player.setDamage(0);\r\n" });
  expect(await convert("untitled:Untitled-1", "sleep 1;")).toEqual({ asl: "sleep(1);\n" });
  expect((await convert("main.sqf", "\nhint (;")).refusal).toMatch(/^Not converted: main\.sqf:2: /);
  expect((await convert("part.sqf", "hint 'a';")).refusal).toContain("whole.sqf includes it");
});

describe("the server survives", () => {
  const FEATURES =
    "completion hover signatureHelp definition references documentHighlight documentSymbol".split(" ");
  const askAll = async (editor) => {
    for (const feature of FEATURES) await editor.ask(feature, { context: {} });
    const REFUSED = -32803;
    await editor.ask("rename", { newName: "_fresh" }).catch(({ code }) => expect(code).toBe(REFUSED));
  };

  test("any cut of a program, as either language", async () => {
    const editor = await Editor.on({});
    const cuts = fc.sample(fc.tuple(aslText(), fc.nat(), fc.nat(), fc.constantFrom("asl", "sqf")), {
      seed: 7,
      numRuns: 60,
    });
    for (const [text, cut, gap, language] of cuts) {
      const at = cut % (text.length + 1);
      editor.open(`main.${language}`, `${text.slice(0, at)}¦${text.slice(at + (gap % 20))}`);
      await askAll(editor);
    }
    expect(editor.messages.filter((message) => message.startsWith("cannot"))).toEqual([]);
  });

  test.each([
    ["brackets", "([{".repeat(20_000)],
    ["templates", '$"{'.repeat(20_000)],
    ["macros", `#define M(a) a\n${"M(".repeat(5000)}x${")".repeat(5000)}`],
    ["bytes", "\0\uD800\x7F"],
    ["declarations", "private _a = ".repeat(20_000)],
  ])("a heap of %s", async (_, text) => {
    const editor = await Editor.on({});
    for (const language of ["asl", "sqf"]) {
      editor.open(`main.${language}`, `${text}¦`);
      await askAll(editor);
      await editor.diagnostics(`main.${language}`);
    }
    expect(editor.messages).toEqual([]);
  });

  test("broken messages, and ends in order", async () => {
    const editor = await editing("sqf", "¦player");
    await editor.diagnostics("main.sqf");
    editor.server.stdin.write("Content-Length: 5\r\n\r\n{oops");
    editor.notify("textDocument/didOpen", {});
    await expect(editor.request("textDocument/hover", {})).rejects.toThrow();
    expect(await editor.ask("hover", { textDocument: { uri: "file:///not/open.sqf" } })).toBeNull();
    expect(await editor.ask("hover", { position: { line: 99, character: 99 } })).not.toBeNull();
    await editor.connection.sendRequest("shutdown");
    editor.connection.sendNotification("exit");
    expect(await editor.ended).toEqual([0, null]);
  });
});
