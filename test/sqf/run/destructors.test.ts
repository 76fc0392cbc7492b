import { testResults } from "./support";

const MAKE =
  'out = []; make = { createHashMapObject [[["id", _this], ["#delete", { out pushBack (_self get "id") }]]] }';
const logOf = (sqf) => `${MAKE}; ${sqf}; +out`;

testResults(
  [
    ["a = 1 call make; out pushBack 0; a = nil; out pushBack 2", "[0,1,2]"],
    ["call { private _a = 1 call make; out pushBack 0 }; out pushBack 2", "[0,1,2]"],
    ["1 call make; out pushBack 2", "[1,2]"],
    ["a = 1 call make; b = [[a]]; a = nil; out pushBack 0; b deleteAt 0; out pushBack 2", "[0,1,2]"],
    ['uiNamespace setVariable ["a", 1 call make]; out pushBack 0', "[0]"],
    ["private _a = 1 call make; call { private _a = 5; out pushBack 0 }", "[0]"],
    ["(1 call make) spawn { sleep 5; out pushBack 0 }; sleep 9; out pushBack 2", "[0,1,2]"],
    ["a = [1, 2] apply { out pushBack 0; _x call make }", "[0,0]"],
    ["{ out pushBack 0; nil } forEach [1 call make, 2 call make]", "[0,0,1,2]"],
    ["a = [1 call make, call { out pushBack 0; 5 }]", "[0]"],
    ['a = 1 call make; b = 2 call make; b set ["inner", a]; a = nil; b = nil', "[2,1]"],
    ['a = 1 call make; b = +a; b set ["id", 2]; b = nil', "[2]"],
    [
      'createHashMapObject [[["#base", [["#delete", { out pushBack 1 }]]], ["#delete", { out pushBack 2 }]]]',
      "[2,1]",
    ],
  ].map(([sqf, expected]) => [logOf(sqf), expected]),
);
