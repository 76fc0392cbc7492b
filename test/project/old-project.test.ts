import { asl, findings, read, tempProject } from "../support/cli";

const check = (files, ...args) => findings(tempProject(files), ["check", ...args]).found;

describe("`commands`", () => {
  const script = { "a.sqf": 'private _link = storeOpen "main";\n_link storeWrite ["k", 1];\n' };
  const settings = { "asl.json": '{ "commands": ["u:storeOpen STRING", "b:ANY storeWrite ARRAY"] }' };

  test("adds to the table, operand types included", () => {
    expect(check({ ...script, ...settings })).toEqual([]);
    expect(check({ "a.sqf": "storeOpen 1;\nhint 1;", ...settings })).toEqual([
      "a.sqf:1 operand-type",
      "a.sqf:2 operand-type",
    ]);
  });

  test("is named in the help for an unknown command", () => {
    const { stderr } = asl(tempProject(script), ["check"]);
    expect(stderr.match(/error\[unknown-command\]/g)).toHaveLength(2);
    expect(stderr.match(/`commands` in asl.json/g)).toHaveLength(2);
  });

  test("refuses a line of another form", () => {
    const { status, stderr } = asl(tempProject({ "asl.json": '{"commands": ["storeOpen"]}' }), ["check"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("asl.json:1:15")]);
  });
});

test.each([
  '//IGNORE_PRIVATE_WARNING ["_fromCaller", "_out"];',
  "// IGNORE_PRIVATE_WARNING['_FROMCALLER','_out']",
  '#pragma hemtt ignore_variables ["_fromCaller", "_out"]',
])("%s vouches for the locals that it lists", (line) => {
  const text = `${line}\n_out = _fromCaller;\nhint str [_other, _thisSetting];\n`;
  expect(check({ "description.ext": "", "a.sqf": text })).toEqual(["a.sqf:3 undefined-local"]);
});

describe("a file that is not code", () => {
  const lines = (line) => Array.from({ length: 12 }, (_, index) => line(index)).join("\n");

  test.each([
    ["notes", lines((n) => `${n}. Pier ${n} is closed. Ask the harbour master.`)],
    ["notes in Russian", lines(() => "Причал закрыт до утра")],
    ["a list", lines((n) => `B_Soldier_${n}`)],
    ["a config", lines((n) => `class Pier${n} : Pier {\n  berths[] = {${n}};\n};`)],
  ])("gets three errors and a note: %s", (_, text) => {
    const { stderr, stdout } = asl(tempProject({ "a.sqf": text }), ["check", "a.sqf"]);
    expect(stdout).toContain(": 3 errors\n");
    expect(stderr.match(/was not read as code/g)).toHaveLength(1);
  });

  test.each([
    ["no semicolons", lines((n) => `hint "Pier ${n} is closed"`), 11],
    ["no commas", `piers = [\n${lines((n) => `"Pier ${n}"`)}\n];`, 11],
    ["a plugin's commands", lines((n) => `storeOpen "pier ${n}";`), 12],
  ])("is not code with %s", (_, text, count) => {
    expect(check({ "a.sqf": text })).toHaveLength(count);
  });
});

describe.each([
  ["windows-1251", "Привет", "cff0e8e2e5f2"],
  // The second byte of the last letter is that of a backslash.
  ["cp936", "你好乗", "c4e3bac3815c"],
])("the code page %s", (encoding, word, hex) => {
  const bytes = (before, after) =>
    Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);
  const settings = { "asl.json": JSON.stringify({ encoding }) };

  test("serves a build, with its headers", () => {
    const folder = tempProject({
      ...settings,
      "in/a.asl": bytes('#include "h.hpp"\nhint("', '");'),
      "in/h.hpp": bytes('#define W "', '"'),
    });
    expect(asl(folder, ["in", "out"]).stderr).toBe("");
    expect(read(folder, "out/a.sqf")).toContain(word);
    expect(read(folder, "out/h.hpp")).toContain(word);
  });

  test("serves a run and a check, and the warning mentions it", () => {
    const folder = tempProject({ "a.sqf": bytes('hint "', '";') });
    expect(asl(folder, ["run", "a.sqf", "--encoding", encoding]).stdout).toContain(word);
    expect(findings(folder, ["check", "--encoding", encoding]).found).toEqual([]);
    expect(asl(folder, ["check"]).stderr).toContain("--encoding");
  });

  test("is kept by the formatter", () => {
    const folder = tempProject({ ...settings, "a.sqf": bytes('hint   "', '";\r\n') });
    asl(folder, ["fmt", "."]);
    expect(read(folder, "a.sqf", null)).toEqual(bytes('hint "', '";\r\n'));
  });
});

test("an unknown code page is refused", () => {
  expect(asl(tempProject(), ["check", "--encoding", "klingon"]).status).toBe(2);
  expect(asl(tempProject({ "asl.json": '{"encoding": "utf-16"}' }), ["check"]).stderr).toContain(
    "must be a code page",
  );
});

test("a comma that the preprocessor deletes is not said to be missing", () => {
  const messages = (text) =>
    asl(tempProject({ "a.sqf": `#define SHOW(a) hint str a\n${text}` }), ["check"]).stderr;
  expect(messages('SHOW((["a", "b"]));')).toContain("the preprocessor deletes the `,`");
  expect(messages('SHOW((["a" "b"]));')).toContain("missing `,`");
});

test("a web address in the code of a config starts no comment", () => {
  const config = (code) => check({ "description.ext": `class Button { onButtonClick = "${code}"; };` });
  expect(config("copyToClipboard 'http://example.com';")).toEqual([]);
  expect(config("copyToClipboard 'http://example.com;")).toEqual(["description.ext:1 code-in-string"]);
});

test("a bare #define is no error", () => {
  expect(findings(tempProject({ "a.sqf": "#define \nhint 'a';" }), ["check"])).toEqual({
    status: 0,
    found: ["a.sqf:1 malformed-directive"],
  });
});
