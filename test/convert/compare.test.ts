import { differencesAsWritten } from "../../src/convert/prove/as-written";
import { differencesExpanded } from "../../src/convert/prove/expanded";
import { readWritten } from "../../src/convert/read/reader";
import { shippedCommands } from "../../src/game/commands/table";
import { sourceFile } from "../../src/source/file";

const options = { commands: shippedCommands };
const MISSING = '#include "\\x\\other\\macros.hpp"\n';

function differ(...texts) {
  const [a, b] = texts.map((text) => sourceFile("main.sqf", text));
  return (
    differencesAsWritten(readWritten(a, options), readWritten(b, options)).length +
      differencesExpanded(a, b, options).length >
    0
  );
}

test.each([
  ["A = not (b AND c # 0);", "a = !(b && c select 0)"],
  ["a = b && c > 1;", "a = b && {c > 1};"],
  ["private \"_A\"; a = 'b';", 'private "_a"; a = "b";'],
  ["while {a} do {if (b) then {c = 1; break}}; d = 1;", "while {a} do {if (b) exitWith {c = 1}}; d = 1;"],
])("%s may be built as %s", (original, built) => {
  expect(differ(original, built)).toBe(false);
});

test.each([
  ["a = 1;", "private _a = 1;"],
  ["_a = 1;", "private _a = 1;"],
  ['hint "_A";', 'hint "_a";'],
  ["f = {a = 1};", "f = {a = 1; nil};"],
  ["a = b select 0;", "a = b get 0;"],
  ["a = b - (c - d);", "a = b - c - d;"],
  ["a = b && call c;", "a = b && {call c};"],
  ["if (a) then {break};", "if (a) exitWith {};"],
  ["while {a} do {if (b) then {1; break}};", "while {a} do {if (b) exitWith {1}};"],
  ["#ifdef A\nb = 1;\n#endif", "#ifdef A\nb = 2;\n#endif"],
  ["#define S 1 + 2\na = S * 3;", "#define S 1 + 2\na = (S) * 3;"],
  ["#define Q(a,b) #b\na = Q(1, c);", "#define Q(a,b) #b\na = Q(1,c);"],
  [`${MISSING}a = (WIDTH) * 2;`, `${MISSING}a = WIDTH * 2;`],
  [`${MISSING}a = POS(b + 1);`, `${MISSING}a = POS((b + 1));`],
  [`${MISSING}OPEN(a)\nhint "b";`, `${MISSING}OPEN(a);\nhint "b";`],
])("%s may not be built as %s", (original, built) => {
  expect(differ(original, built)).toBe(true);
});
