import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPaths } from "../../../src/project/check/check-paths";
import { loadSettings } from "../../../src/project/settings/settings";
import { MANUAL } from "../../../src/cli/manual";
import { asl, ROOT, tempProject } from "../../support/cli";

const ENTRIES = MANUAL.flatMap(({ entries }) => entries);
const CODES = ENTRIES.map(({ code }) => code);

test("the diagnostics page is current", () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [join(ROOT, "scripts", "write-docs.mjs"), "--check"],
    { encoding: "utf8" },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("every code in the sources has one entry", () => {
  const sources = readdirSync(join(ROOT, "src"), { recursive: true }).filter((path) =>
    /(?<!generated)\.ts$/.test(path),
  );
  const used = sources.flatMap((path) =>
    [
      ...readFileSync(join(ROOT, "src", path), "utf8").matchAll(
        /(?:\bcode: |(?:rror|arning|ault|report)\(\s*(?:\w+,\s*)?)"([a-z]+(?:-[a-z]+)+)"/g,
      ),
    ].map((match) => match[1]),
  );
  expect(used).toContain("operand-type");
  expect([...new Set(used)].filter((code) => !CODES.includes(code))).toEqual([]);
  expect(CODES.filter((code, index) => CODES.indexOf(code) !== index)).toEqual([]);
});

test.each(ENTRIES.filter(({ example }) => example).map(({ code, example }) => [code, example]))(
  "the examples of %s show it and its cure",
  async (code, { language, wrong, right }) => {
    const codesOf = async (text) => {
      const folder = tempProject({
        [language === "config" ? "description.ext" : `example.${language}`]: text,
      });
      const { diagnostics } = await checkPaths([folder], loadSettings(folder, {}, folder));
      return diagnostics.map((each) => each.code);
    };
    expect(await codesOf(wrong)).toContain(code);
    expect(await codesOf(right)).toEqual([]);
  },
);

test("asl explain prints an entry, lists the codes, and suggests one for a slip", () => {
  const { status, stdout } = asl(ROOT, ["explain", "error[lost-local]"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^error\[lost-local\][^]*no closures[^]*Wrong[^]*spawn[^]*Right[^]*params/);
  const list = asl(ROOT, ["explain"]).stdout;
  expect(CODES.filter((code) => !list.includes(` ${code} `))).toEqual([]);
  expect(asl(ROOT, ["explain", "lost-locl"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean `lost-local`"),
  });
});
