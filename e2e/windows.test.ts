import { appendFileSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CLI, read, writeFiles } from "../test/support/cli";
import { eventually } from "./support/wait";
import { onDriveZ, Wine } from "./support/wine";

const MISSIONS = "Documents\\Arma 3 - Other Profiles\\J%c3%b6rg [TF]\\missions\\Übung";
const SETTINGS = '{ "input": "src", "output": "compiled", "recursive": true, "functions": true }';
const SHARE = "func MY_fnc_share(_total, _count) {\r\n    return _total / _count;\r\n}\r\n";

const wine = new Wine();
beforeAll(() => wine.boot(), 600_000);
afterAll(() => wine.shutDown());

let count = 0;
/** A mission on drive C, with ways to run asl in it. */
function mission(files = {}) {
  const path = `${MISSIONS}\\Op%20${++count}.Altis`;
  const folder = join(wine.driveC, ...path.split("\\"));
  mkdirSync(folder, { recursive: true });
  writeFiles(folder, { "mission.sqm": "version=54;\r\n", ...files });
  const start = (...args) => wine.asl(folder, args);
  return { folder, path: `C:\\${path}`, start, asl: (...args) => start(...args).result() };
}
const helper = (name) => onDriveZ(join(__dirname, "support", name));
const places = ({ stdout }) => JSON.parse(stdout).map(({ file, line, code }) => `${file}:${line} ${code}`);

test("this is Node for Windows, in the mission's folder", async () => {
  const { folder, path } = mission();
  const { stdout } = await wine.node(folder, ["-p", "process.platform + ' ' + process.cwd()"]).result();
  expect(stdout.trim()).toBe(`win32 ${path}`);
});

test("starts, builds and tests a mission", async () => {
  const { folder, path, asl } = mission({ "src/deep/share.asl": SHARE });
  expect(await asl("init")).toMatchObject({ status: 0 });
  expect(await asl()).toMatchObject({ status: 0, stderr: "" });
  expect(read(folder, "compiled/CfgFunctions.hpp")).toContain('"compiled\\deep\\fn_share.sqf"');
  expect((await asl(`${path.toLowerCase()}\\src`, "compiled")).stdout).toContain("built 2 files: 0 written");
  expect(await asl("test", "src\\*.test.asl")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 passed"),
  });
});

test("expands the patterns that the shell leaves alone", async () => {
  const { folder, asl } = mission({
    "init.SQF": '#include "Inc\\MACROS.hpp"\r\nhint NUMBER;\r\n',
    "inc/macros.hpp": "#define NUMBER 5\r\n",
    "src/a/b.asl": "diag_log( 1+2 );\r\n",
  });
  expect(places(await asl("check", "*.sqf", "--format", "json"))).toEqual(["init.SQF:2 operand-type"]);
  expect((await asl("preprocess", "in*.sqf")).stdout).toContain("hint 5;");
  expect(await asl("fmt", "src\\**\\*.asl")).toMatchObject({ status: 0 });
  expect(read(folder, "src/a/b.asl")).toBe("diag_log(1 + 2);\r\n");
  expect((await asl("run", "src\\**\\b.as?")).stdout).toBe("3\n");
  expect((await asl("src\\**\\*.asl", "out")).stdout).toContain("built 1 file: 1 written");
});

test("converts a mission, which builds back", async () => {
  const { folder, asl } = mission({
    "init.sqf": '#include "Inc\\macros.hpp"\r\ndiag_log format ["%1 für Jörg", NUMBER];\r\n',
    "inc/macros.hpp": "#define NUMBER 5\r\n",
    "scripts/wait.sqf": "sleep 1;\r\n",
  });
  expect((await asl("convert", "scripts\\*.sqf")).stdout).toContain("Converted 1 of 1 file");
  expect(read(folder, "scripts/wait.asl")).toBe("sleep(1);\r\n");
  expect((await asl("convert", "-r", "--force", ".")).stdout).toContain("Converted 2 of 2 files");
  expect(await asl("-r", ".", ".")).toMatchObject({ status: 0 });
  expect(read(folder, "scripts/wait.sqf.bak")).toBe("sleep 1;\r\n");
  expect((await asl("run", "init.asl")).stdout).toBe("5 für Jörg\n");
  const piped = await wine.asl(folder, ["convert", "-"], join(folder, "scripts/wait.sqf")).result();
  expect(piped.stdout).toBe("sleep(1);\n");
});

test("a rename that changes only letter case keeps the output", async () => {
  const { folder, asl } = mission({ "src/patrol.asl": 'hint("a");' });
  await asl("src", "out");
  renameSync(join(folder, "src/patrol.asl"), join(folder, "src/Patrol.asl"));
  expect(await asl("src", "out")).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(join(folder, "out")).sort()).toEqual([".asl-outputs.json", "Patrol.sqf"]);
  expect(read(folder, "out/Patrol.sqf")).toBe('hint "a";\n');
});

test("an output that another program holds open is named and left whole", async () => {
  const { folder, asl } = mission({ "src/a.asl": 'hint("old");' });
  await asl("src", "out");
  const holder = wine.node(folder, [helper("hold-open.mjs"), "out\\a.sqf", "let-go"]);
  await eventually(() => expect(holder.output().stdout).toContain("holding"));
  writeFiles(folder, { "src/a.asl": 'hint("new");' });
  const refused = await asl("src", "out");
  expect(refused.stderr).toMatch(/out\/a\.sqf.*holds it open|holds it open[^]*out\/a\.sqf/);
  expect(refused.status).not.toBe(0);
  expect(read(folder, "out/a.sqf")).toBe('hint "old";\n');

  writeFiles(folder, { "let-go": "" });
  await holder.result();
  expect(await asl("src", "out")).toMatchObject({ status: 0, stderr: "" });
  expect(read(folder, "out/a.sqf")).toBe('hint "new";\n');
  expect(readdirSync(join(folder, "out")).sort()).toEqual([".asl-outputs.json", "a.sqf"]);
});

test("watch mode follows a save, a rename of letter case and a removal", async () => {
  const { folder, start } = mission({
    "asl.json": SETTINGS,
    "src/a.asl": 'hint("one");',
    "src/b.asl": SHARE,
  });
  const scripts = () => readdirSync(join(folder, "compiled")).filter((name) => name.endsWith(".sqf"));
  const watch = start("-w");
  await eventually(() => expect(watch.output().stdout).toContain("watching for changes"));
  writeFiles(folder, { "src/a.asl": 'hint("two");' });
  await eventually(() => expect(read(folder, "compiled/a.sqf")).toBe('hint "two";\n'));
  renameSync(join(folder, "src/a.asl"), join(folder, "src/A.asl"));
  await eventually(() => expect(scripts().sort()).toEqual(["A.sqf", "fn_share.sqf"]));
  rmSync(join(folder, "src/b.asl"));
  await eventually(() => expect(scripts()).toEqual(["A.sqf"]));
  await watch.stop();
});

test("reads and follows the log in the game's folder", async () => {
  const { folder, path, asl, start } = mission({ "asl.json": SETTINGS, "src/share.asl": SHARE });
  await asl();
  const local = (await wine.node(folder, ["-p", "process.env.LOCALAPPDATA"]).result()).stdout.trim();
  const logs = join(wine.driveC, ...local.split("\\").slice(1), "Arma 3");
  const error = (message) =>
    [
      "Error in expression <_total / _count>",
      "  Error position: </ _count>",
      `  Error ${message}`,
      `File ${path.toUpperCase()}\\compiled\\fn_share.sqf..., line 2`,
      "",
    ].join("\r\n");
  writeFiles(logs, { "Arma3_x64_1.rpt": error("Nullteiler") });
  expect(places(await asl("log", "--format", "json"))).toEqual(["src/share.asl:2 logged-error"]);
  expect((await asl("log", `${local}\\Arma 3\\*.rpt`)).stdout).toContain("1 error");

  const watch = start("log", "-w");
  await eventually(() => expect(watch.output().stderr).toContain("Nullteiler"));
  appendFileSync(join(logs, "Arma3_x64_1.rpt"), error("Later"));
  await eventually(() => expect(watch.output().stderr).toContain("Later"));
  writeFiles(logs, { "Arma3_x64_2.rpt": error("Restarted") });
  await eventually(() => expect(watch.output().stderr).toContain("Restarted\n --> src/share.asl:2:12"));
  await watch.stop();
});

test("serves an editor, with the paths that VS Code sends", async () => {
  const { folder } = mission({
    "asl.json": SETTINGS,
    "src/share.asl": SHARE,
    "init.sqf": "[4, 2] call MY_fnc_share;\r\nhint 5;\r\n",
  });
  const args = [helper("ask-server.mjs"), onDriveZ(CLI), "init.sqf", "0", "15"];
  const { status, stdout, stderr } = await wine.node(folder, args).result();
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const { uri, published, definitions } = JSON.parse(stdout);
  expect(published).toMatchObject({ uri, diagnostics: [{ code: "operand-type" }] });
  const wanted = decodeURIComponent(uri).replace("init.sqf", "src/share.asl");
  expect(definitions.map((each) => decodeURIComponent(each.uri))).toEqual([wanted]);
});
