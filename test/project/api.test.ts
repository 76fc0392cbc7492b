import { join } from "node:path";
import { check, compile } from "../../src/index";
import { tempProject } from "../support/cli";

test("compile gives SQF, or diagnostics in its place", () => {
  expect(compile('hint("a" + "b");')).toEqual({
    sqf: expect.stringContaining('hint ("a" + "b")'),
    functions: [],
    diagnostics: [],
  });
  expect(compile("\r\nvar time = 1;", { path: "a.asl" })).toMatchObject({
    sqf: undefined,
    diagnostics: [{ file: "a.asl", line: 2, column: 5, endLine: 2, endColumn: 9, severity: "error" }],
  });
});

test("compile gives library functions apart", () => {
  expect(compile("@preInit func T_fnc_a() { return 41; }", { functions: true })).toEqual({
    sqf: "",
    functions: [{ name: "T_fnc_a", sqf: expect.stringContaining("41"), preInit: true, postInit: false }],
    diagnostics: [],
  });
});

test("check takes the language from the path, and reads includes from its folder", () => {
  const folder = tempProject({ "m.hpp": '#define TEXT_A "a"\n' });
  const source = '#include "m.hpp"\nhint TEXT_A;';
  expect(check(source, { path: join(folder, "a.sqf") })).toEqual([]);
  expect(check(source, { path: join(folder, "a.asl") })).toMatchObject([{ line: 2, severity: "error" }]);
  expect(check("hint 5;")).toMatchObject([{ file: "input.sqf", severity: "error" }]);
});

test.each([
  [{ language: "js" }, 'language must be "asl" or "sqf"'],
  [{ path: 1 }, "path must be a string"],
  [{ gameVersion: 2.1 }, "gameVersion must be a version"],
  [{ roots: "." }, "roots must be an array of strings"],
  [{ globals: [1] }, "globals must be an array of strings"],
  [{ defines: { A: true } }, "defines must be"],
  [{ rules: { "no-effect": "warn" } }, "rules must be"],
  [{ pretty: "false" }, "pretty must be true or false"],
])("the option %j is refused", (options, message) => {
  expect(() => check("", options)).toThrow(message);
});

test("a macro's body may be a number, as in asl.json", () => {
  expect(check("sleep PAUSE;", { defines: { PAUSE: 5 } })).toEqual([]);
  expect(check("hint PAUSE;", { defines: { PAUSE: 5 } })).toMatchObject([{ code: "operand-type" }]);
});

test("takes a dump, and throws only for a wrong argument", () => {
  expect(compile("brandNew(1)(2);", { types: "b:SCALAR brandnew SCALAR" }).sqf).toMatch(/1 brandnew 2/i);
  expect(() => compile("", { types: "nonsense" })).toThrow("supportInfo");
  expect(() => compile(Buffer.from(""))).toThrow("must be a string");
});
