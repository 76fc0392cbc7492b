import { asl, findings, tempProject } from "../support/cli";

function printed(files, args = ["check"]) {
  const { stdout, stderr } = asl(tempProject(files), args);
  return stdout + stderr;
}

const rows = (row) => Array.from({ length: 12 }, (_, index) => row(index));

test.each([
  ["JSON", `{\n${rows((n) => `"pier${n}": "closed"`).join(",\n")}\n}`],
  ["SQL", `CREATE TABLE \`piers\` (\n${rows((n) => `\`pier${n}\` INT`).join(",\n")}\n);`],
])("%s that is saved as a script gets three errors and a note", (_, text) => {
  expect(printed({ "a.sqf": text })).toMatch(/Checked 1 file: 3 errors/);
  expect(printed({ "a.sqf": text })).toContain("does not look like SQF");
});

test("a plugin's command is named once, however often it is used", () => {
  const text = printed({ "a.sqf": 'storeOpen "a";\nstoreOpen "b";' });
  expect(text.match(/^error.*/gm)).toEqual([expect.stringContaining("2 places")]);
});

test("a macro without its header is not taken for a function", () => {
  expect(printed({ "a.sqf": 'RUN_FILE("a");' })).toContain("include the header that defines it");
});

test("a header that is git-ignored where a build copies it is no error", () => {
  const files = { "parts/description.ext": "", "parts/init.sqf": '#include "variant.hpp"' };
  const status = (ignored) => findings(tempProject({ ...files, ".gitignore": ignored }), ["check"]).status;
  expect(status("Port.*/variant.hpp\r\n")).toBe(0);
  expect(status("Port.*/other.hpp\n# Port.*/variant.hpp\n")).toBe(1);
});

test.each([
  ['private _a = TAG_rows select 1; if (!isNil "_a" && !isNull _a) then { hint "" };', "hint[eager-guard]"],
  ['private _a = _this select 1; if (!isNil "_a" && !isNull _a) then { hint "" };', "warning[eager-guard]"],
  ["thisList = allUnits;", "hint[reserved-variable]"],
  ['TAG_f = { params ["_u"]; alive _u }; [player, true] call TAG_f;', "hint[call-arguments]"],
])("%s gets a %s", (code, finding) => {
  expect(printed({ "a.sqf": code })).toContain(finding);
});

test("an endless loop that only sets globals is seen to be endless", () => {
  const code = 'for "_i" from 0 to 1e9 do { missionNamespace setVariable [str _i, 1] }';
  expect(printed({}, ["run", "-e", code])).toContain("this is an endless loop");
});

test.each([
  ["[1,[2.5,-3],true,[]]", []],
  ["[1 2]", ["missing-comma"]],
  ["[1,[2,],3]", ["trailing-comma"]],
  ["[1,true2]", []],
  ["[1,_lost]", ["undefined-local"]],
  ["[1,2] select 5", ["index-out-of-range"]],
])("far down a long table, %s is judged as at its top", (row, codes) => {
  const filler = "[0,0],".repeat(300);
  const files = { "a.sqf": `TAG_a = [${row},${filler}[]];`, "b.sqf": `TAG_b = [${filler}${row},[]];` };
  expect(findings(tempProject(files), ["check"]).found).toEqual(
    Object.keys(files).flatMap((name) => codes.map((code) => `${name}:1 ${code}`)),
  );
});

test.each([
  ["!isNull findDisplay 3000", []],
  ["isNull findDisplay 3000", ["init.sqf:1 unscheduled-wait"]],
])("a handler calls a function that waits until %s", (condition, expected) => {
  const files = {
    "init.sqf": 'player addEventHandler ["Killed", { call TAG_fnc_fill }];',
    "fill.sqf": `TAG_fnc_fill = { waitUntil { ${condition} } };`,
  };
  expect(findings(tempProject(files), ["check"]).found).toEqual(expected);
});
