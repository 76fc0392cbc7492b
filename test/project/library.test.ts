import { rmSync } from "node:fs";
import { join } from "node:path";
import { sourceFile } from "../../src/source/file";
import { readCfgFunctions } from "../config/support";
import { preprocess } from "../../src/preprocess/preprocess";
import { asl, findings, read, tempProject, writeFiles } from "../support/cli";
import { filesIn } from "./support";

const BUILD = ["-r", "--functions", "in", "out"];
const defining = (...names) => names.map((name) => `func ${name}() { return "${name}"; }\n`).join("");

function registered(folder, output = "out", around = (text) => text) {
  const { text } = preprocess(
    sourceFile("config", around(read(folder, `${output}/CfgFunctions.hpp`))),
  ).output;
  return readCfgFunctions(text).map(
    ({ name, file, preInit, postInit }) =>
      `${name} ${file}${preInit ? " pre" : ""}${postInit ? " post" : ""}`,
  );
}

function built() {
  const folder = tempProject({
    "in/a.asl": `@postInit ${defining("T_fnc_z")}@preInit ${defining("T_fnc_y")}`,
    "in/sub/b.asl": `${defining("T_fnc_b")}hint("script");`,
  });
  expect(findings(folder, BUILD)).toEqual({ status: 0, found: [] });
  return folder;
}
const ALL = ["T_fnc_z fn_z.sqf post", "T_fnc_y fn_y.sqf pre", "T_fnc_b sub\\fn_b.sqf"];

test("writes a file for each function, and registers them in source order", () => {
  const folder = built();
  expect(filesIn(folder, "out")).toEqual([
    "CfgFunctions.hpp",
    "fn_y.sqf",
    "fn_z.sqf",
    "sub/b.sqf",
    "sub/fn_b.sqf",
  ]);
  expect(registered(folder)).toEqual(ALL);
});

test("the list can stand inside a CfgFunctions of the user's own", () => {
  const around = (text) =>
    `#define ASL_TAGS_ONLY\nclass CfgFunctions {\nclass My { class a { class b {}; }; };\n${text}};`;
  expect(registered(built(), "out", around)).toEqual(["My_fnc_b functions\\a\\fn_b.sqf", ...ALL]);
});

test("a deleted function loses its file and its entry", () => {
  const folder = built();
  writeFiles(folder, { "in/a.asl": defining("T_fnc_y") });
  asl(folder, BUILD);
  expect(filesIn(folder, "out")).not.toContain("fn_z.sqf");
  expect(registered(folder)).toEqual(["T_fnc_y fn_y.sqf", ALL[2]]);
});

test("an error and a partial build drop no registration", () => {
  const folder = built();
  writeFiles(folder, { "in/a.asl": "func (" });
  expect(asl(folder, BUILD).status).toBe(1);
  expect(registered(folder)).toEqual(ALL);
  writeFiles(folder, { "in/c.asl": defining("T_fnc_c") });
  asl(folder, ["--functions", "in/c.asl", "out"]);
  expect(registered(folder)).toEqual(ALL.toSpliced(2, 0, "T_fnc_c fn_c.sqf"));
});

test("a function that moves out of a broken file is registered once", () => {
  const folder = built();
  writeFiles(folder, { "in/a.asl": "func (", "in/sub/b.asl": defining("T_fnc_y") });
  asl(folder, BUILD);
  expect(registered(folder)).toEqual([ALL[0], "T_fnc_y sub\\fn_y.sqf"]);
});

test("a function defined twice is one error, and changes nothing", () => {
  const folder = built();
  writeFiles(folder, { "in/0.asl": defining("T_fnc_b") });
  expect(findings(folder, BUILD)).toEqual({ status: 1, found: ["in/sub/b.asl:1 duplicate-function"] });
  expect(registered(folder)).toEqual(ALL);
});

test("functions whose files would collide get their tag in the name", () => {
  const folder = tempProject({
    "in/a.asl": defining("A_fnc_init", "B_fnc_Init", "A_fnc_x", "C_fnc_A_x"),
    "in/fn_x.asl": "x = 1;",
  });
  expect(asl(folder, BUILD).status).toBe(0);
  const entries = registered(folder);
  expect(entries).toEqual([
    "A_fnc_init fn_A_init.sqf",
    "A_fnc_x fn_A_x_2.sqf",
    "B_fnc_Init fn_B_Init.sqf",
    "C_fnc_A_x fn_A_x.sqf",
  ]);
  for (const [name, file] of entries.map((entry) => entry.split(" ")))
    expect(read(folder, `out/${file}`)).toContain(`"${name}"`);
});

test.each([
  [{}, ["--prefix", "scripts/gen/"], "scripts\\gen\\"],
  [{}, ["--prefix", '\\x\\a"b'], '\\x\\a"b\\'],
  [{ "m/description.ext": "", "m/$PBOPREFIX$": "__cur_mp" }, [], "out\\"],
  [{ "m/$PBOPREFIX$": "x\\tag\\addons\\main\r\n" }, [], "\\x\\tag\\addons\\main\\out\\"],
  [{ "m/mission.sqm": "" }, ["--prefix", ""], ""],
])("prefix %#", (files, flags, prefix) => {
  const folder = tempProject({ "in/a.asl": defining("T_fnc_a"), ...files });
  asl(folder, ["--functions", "in", "m/out", ...flags]);
  expect(registered(folder, "m/out")).toEqual([`T_fnc_a ${prefix}fn_a.sqf`]);
});

test("a build without the flag takes the library away again", () => {
  const folder = built();
  rmSync(join(folder, "in/a.asl"));
  asl(folder, ["-r", "in", "out"]);
  expect(filesIn(folder, "out")).toEqual(["sub/b.sqf"]);
});
