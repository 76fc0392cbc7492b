import { readCfgFunctions } from "./support";

const files = (text) => readCfgFunctions(text).map(({ name, file }) => `${name} ${file}`);

test("finds a function's file by its own path, its category's folder or the default folder", () => {
  const config = `
    author = "class CfgFunctions { class No { class C { class f {}; }; }; };";
    class CfgFunctions {
      class TAG {
        class Plain { class one {}; };
        class Moved { file = "lib\\ai"; class two {}; class machine { ext = ".fsm"; }; };
        class Own { list[] = {1, {2}}; class three { file = "x.sqf"; }; };
      };
      class Other : Base { tag = "ABC"; class C { class four {}; class declaredOnly; }; };
    };
    class CfgSounds { class A { class B { class c {}; }; }; };`;
  expect(files(config)).toEqual([
    "TAG_fnc_one functions\\Plain\\fn_one.sqf",
    "TAG_fnc_two lib\\ai\\fn_two.sqf",
    "TAG_fnc_machine lib\\ai\\fn_machine.fsm",
    "TAG_fnc_three x.sqf",
    "ABC_fnc_four functions\\C\\fn_four.sqf",
    "ABC_fnc_declaredOnly functions\\C\\fn_declaredOnly.sqf",
  ]);
});

test("reads preInit and postInit in any letter case", () => {
  const config =
    "class cfgFunctions{class T{class C{class a{PreInit=1;};class b{postinit = 1};class c{preInit=0;};};};};";
  expect(readCfgFunctions(config).map(({ preInit, postInit }) => [preInit, postInit])).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
});

test("keeps what it read of a broken config", () => {
  expect(files('}; class CfgFunctions { class T { class C { class a {}; x = "')).toEqual([
    "T_fnc_a functions\\C\\fn_a.sqf",
  ]);
});
