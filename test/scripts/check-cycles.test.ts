import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT, tempProject } from "../support/cli";

function cyclesIn(files) {
  const script = join(ROOT, "scripts", "check-cycles.mjs");
  const { status, stderr } = spawnSync(process.execPath, [script, "src"], {
    cwd: tempProject(files),
    encoding: "utf8",
  });
  return { status, cycles: stderr.match(/(?<=^cycle: ).*/gm) ?? [] };
}

test("imports that go one way pass, as do those inside a folder", () => {
  const files = {
    "src/a/x.ts": 'import "./y"; import "../b/z";',
    "src/a/y.ts": 'import "./x";',
    "src/b/z.ts": "",
  };
  expect(cyclesIn(files)).toEqual({ status: 0, cycles: [] });
});

test.each([
  [
    "through a type, a re-export and a late import",
    {
      "src/a/x.ts": 'import type { Y } from "../b/y";',
      "src/b/y.ts": 'export { z } from "../c/z";',
      "src/c/z.ts": 'export const z = () => import("../a/x");',
    },
  ],
  ["with a subfolder's index", { "src/a/x.ts": 'import "./sub";', "src/a/sub/index.ts": 'import "../y";' }],
  [
    "through different subfolders",
    { "src/a/one/x.ts": 'import "../../b/y";', "src/b/y.ts": 'import "../a/two/z";' },
  ],
])("a cycle %s fails", (_, files) => {
  expect(cyclesIn(files)).toEqual({ status: 1, cycles: [expect.stringContaining("src/a")] });
});
