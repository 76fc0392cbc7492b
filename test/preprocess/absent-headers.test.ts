import { asl, findings, tempProject } from "../support/cli";

const USES = '#include "defs.hpp"\nhint str BERTHS(1);\n';
const check = (files) => findings(tempProject(files), ["check", "."]).found;

test.each([
  ["git-ignored", { "m/description.ext": "", ".gitignore": "m/*.hpp\n", "m/a.sqf": USES }],
  [
    "in a submodule",
    { ".gitmodules": '[submodule "r"]\n\tpath = m/Revive\n', "m/a.sqf": '#include "revive\\h.hpp"' },
  ],
  ["made from a template", { "m/description.ext": "", "m/defs.hpp.example": "", "m/a.sqf": USES }],
  [
    "in the mission that the file is copied into",
    { "Port.Altis/description.ext": "", "Port.Altis/defs.hpp": "", "m/a.sqf": USES, "m/b.sqf": USES },
  ],
  [
    "among other parts that are copied in",
    { "Code/description.ext": "", "parts/civ/defs.hpp": "", "m/a.sqf": USES },
  ],
  [
    "in the folder of each map",
    { "m/description.ext": "", "m/a.sqf": USES, "maps/a.Altis/mission.sqm": "", "maps/a.Altis/defs.hpp": "" },
  ],
])("a header that is %s is one warning", (_, files) => {
  expect(check(files)).toEqual(["m/a.sqf:1 missing-header"]);
});

test.each([
  ["nowhere", {}],
  ["ignored and then taken back", { ".gitignore": "*.hpp\n", "m/.gitignore": "!defs.hpp\n" }],
  ["in another mission", { "n/description.ext": "", "n/defs.hpp": "" }],
])("a header that is %s is an error", (_, files) => {
  expect(check({ "m/description.ext": "", "m/a.sqf": USES, ...files })).toEqual([
    "m/a.sqf:1 missing-include",
  ]);
});

test("the help for CBA's header holds: --root takes a plain checkout", () => {
  const folder = tempProject({
    "mod/a.sqf": '#include "\\x\\cba\\addons\\main\\script_macros_common.hpp"\n',
    "CBA_A3/addons/main/$PBOPREFIX$": "x\\cba\\addons\\main",
    "CBA_A3/addons/main/script_macros_common.hpp": "",
    "mod/asl.json": "{}",
  });
  expect(asl(folder, ["check", "mod"]).stderr).toContain("a plain checkout");
  expect(findings(folder, ["check", "mod", "--root", "CBA_A3"]).found).toEqual([]);
});

test("an addon's prefix may stand in PboPrefix.txt", () => {
  expect(
    check({
      "addons/main/PboPrefix.txt":
        "x\\tag\\addons\\main\r\n=======HEADER=======\r\nprefix=x\\tag\\addons\\main\r\n",
      "addons/main/h.hpp": "",
      "addons/other/a.sqf": '#include "\\x\\tag\\addons\\main\\h.hpp"\n',
    }),
  ).toEqual([]);
});
