import fs from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../src/project/files/write";
import { tempProject } from "../support/cli";
import { contentsOf } from "./support";

const renameSync = jest.spyOn(fs, "renameSync");
afterAll(() => renameSync.mockRestore());

const held = () => {
  throw Object.assign(new Error("held"), { code: "EBUSY" });
};

test("waits for a file that another program holds for a moment", () => {
  const folder = tempProject({ "a.sqf": "old" });
  renameSync.mockImplementationOnce(held).mockImplementationOnce(held);
  writeAtomically(join(folder, "a.sqf"), "new");
  expect(contentsOf(folder)).toEqual({ "a.sqf": "new" });
});

test("gives up in the end, leaving the old file and nothing else", () => {
  const folder = tempProject({ "a.sqf": "old" });
  renameSync.mockImplementation(held);
  expect(() => writeAtomically(join(folder, "a.sqf"), "new")).toThrow("another program holds it open");
  expect(contentsOf(folder)).toEqual({ "a.sqf": "old" });
});
