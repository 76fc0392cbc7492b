import { asl, tempProject } from "../support/cli";
import { compile } from "./support";

test("a library function gets the value of its file's plain constant", () => {
  const source = "const RATE = -2;\nconst NAMES = [1];\nfunc T_fnc_a(_n) { return [_n ^ RATE, NAMES]; }";
  expect(compile(source, { functions: true }).functions[0].text).toContain("[_n ^ -2, NAMES]");
});

const USER = "func T_fnc_price(_n) { return _n * TAX; }";

test.each([
  [{ "in/settings.asl": "const TAX = 2;", "in/shop.asl": USER }, ["script-never-run"]],
  [{ "in/shop.asl": `var TAX = 2;\n${USER}` }, ["script-never-run"]],
  [{ "in/shop.asl": `const TAX = 2;\n${USER}` }, []],
  [{ "in/init.asl": "const TAX = 2;", "in/shop.asl": USER }, []],
  [
    { "in/settings.asl": "const TAX = 2;", "in/init.asl": 'execVM("settings.sqf");', "in/shop.asl": USER },
    [],
  ],
])("the globals of %j give %j", (files, codes) => {
  const { stdout } = asl(tempProject(files), ["--functions", "--format", "json", "in", "out"]);
  expect(JSON.parse(stdout).map(({ code }) => code)).toEqual(codes);
});
