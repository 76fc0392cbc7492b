import { join } from "node:path";
import { createIncludeReader } from "../../src/project/includes/reader";
import { sourceFile } from "../../src/source/file";
import { asl, tempProject, writeFiles } from "../support/cli";

const from = (folder, path = "a.sqf") => sourceFile(join(folder, path), "");

test.each([
  ["a relative path in another case", "..\\INC\\Defs.HPP", { "mod/inc/defs.hpp": "found" }],
  [
    "its own prefix",
    "\\X\\tag\\main\\h.hpp",
    { "mod/main/$PBOPREFIX$": "x\\tag\\main\r\n", "mod/main/h.hpp": "found" },
  ],
  [
    "a prefix among settings",
    "\\z\\b\\h.hpp",
    { "addons/b/$PBOPREFIX$.txt": "version=1\nprefix=z\\b;", "addons/b/h.hpp": "found" },
  ],
  [
    "a prefix anywhere in the project",
    "\\z\\h.hpp",
    { "asl.json": "{}", "lib/b/$PBOPREFIX$": "\\z\\", "lib/b/h.hpp": "found" },
  ],
  ["an addon's folder name", "\\mod\\h.hpp", { "mod/h.hpp": "found" }],
  ["an include folder", "\\a3\\ui_f\\h.hpp", { "include/A3/ui_f/h.hpp": "found" }],
  ["a mission's root", "\\inc\\h.hpp", { "mod/description.ext": "", "mod/inc/h.hpp": "found" }],
])("finds a header by %s", (_, written, files) => {
  const folder = tempProject({ "mod/main/a.sqf": "", ...files });
  expect(createIncludeReader()(written, from(folder, "mod/main/a.sqf"))?.text).toBe("found");
});

test("a folder is not a header", () => {
  expect(createIncludeReader()("inc", from(tempProject({ "inc/h.hpp": "" })))).toBeUndefined();
});

test("a header is read once, until it is invalidated", () => {
  const folder = tempProject({ "h.hpp": "old" });
  const read = createIncludeReader();
  const first = read("h.hpp", from(folder));
  writeFiles(folder, { "h.hpp": "new" });
  expect(read("H.hpp", from(folder))).toBe(first);
  read.invalidate();
  expect(read("h.hpp", from(folder)).text).toBe("new");
});

test("a path that was only tried is recorded, so that its arrival is noticed", () => {
  const folder = tempProject();
  const consulted = new Set();
  createIncludeReader().recording(consulted)("inc\\h.hpp", from(folder));
  expect([...consulted]).toEqual([join(folder, "inc", "h.hpp")]);
});

test("an unsaved buffer wins over the disk", () => {
  const folder = tempProject({ "h.hpp": "saved" });
  const buffer = sourceFile(join(folder, "h.hpp"), "unsaved");
  const read = createIncludeReader({ overlay: (path) => (path === buffer.path ? buffer : undefined) });
  expect(read("h.hpp", from(folder))).toBe(buffer);
});

describe("asl preprocess", () => {
  test("prints the output, with --root, -D and a UTF-16 header", () => {
    const folder = tempProject({
      "a.sqf": '#include "\\x\\h.hpp"\n    hint SHOW(LEVEL); // why\n',
      "game/x/h.hpp": Buffer.from("\uFEFF#define SHOW(a) #a", "utf16le"),
    });
    expect(asl(folder, ["preprocess", "a.sqf", "--root", "game", "-D", "LEVEL=3"])).toEqual({
      status: 0,
      stdout: '\nhint "3"; \n',
      stderr: "",
    });
  });

  test("prints only the error for a file that includes itself", () => {
    const { status, stdout, stderr } = asl(tempProject({ "a.sqf": '#include "a.sqf"' }), [
      "preprocess",
      "a.sqf",
    ]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/include-cycle[^]*a\.sqf:1:10/);
  });
});
