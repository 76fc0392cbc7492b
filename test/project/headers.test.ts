import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { asl, findings, read, tempProject, writeFiles } from "../support/cli";
import { BUILD, CLEAN, filesIn } from "./support";

const using = (header) => `#include "${header}"\nhint(str(TWICE(2)));\n`;
const MACRO = "#define TWICE(x) (2 * x)\n";

test("included headers are copied as UTF-8, and go when nothing includes them", () => {
  const folder = tempProject({
    "in/sub/a.asl": using("..\\Outer.hpp"),
    "in/outer.hpp": '#include "lib\\inner.hpp"\n',
    "in/lib/inner.hpp": Buffer.from(`\uFEFF${MACRO}`, "utf16le"),
    "in/unused.hpp": "",
  });
  expect(findings(folder, BUILD)).toEqual(CLEAN);
  expect(filesIn(folder, "out")).toEqual(["lib/inner.hpp", "outer.hpp", "sub/a.sqf"]);
  expect(read(folder, "out/lib/inner.hpp")).toBe(MACRO);
  writeFiles(folder, { "in/sub/a.asl": "" });
  asl(folder, BUILD);
  expect(filesIn(folder, "out")).toEqual(["sub/a.sqf"]);
});

test("a copy stays for a source outside the part that is built", () => {
  const folder = tempProject({ "in/a.asl": using("m.hpp"), "in/b.asl": using("m.hpp"), "in/m.hpp": MACRO });
  asl(folder, BUILD);
  asl(folder, ["in/a.asl", "out"]);
  writeFiles(folder, { "in/a.asl": "" });
  asl(folder, ["in/a.asl", "out"]);
  expect(filesIn(folder, "out")).toContain("m.hpp");
});

test("a copy does not stand in for a deleted header", () => {
  const folder = tempProject({ "in/a.asl": using("m.hpp"), "in/m.hpp": MACRO });
  asl(folder, BUILD);
  rmSync(join(folder, "in/m.hpp"));
  expect(findings(folder, BUILD)).toEqual({ status: 1, found: [expect.stringMatching(/^in\/a\.asl:1 /)] });
  expect(filesIn(folder, "out")).toEqual(["a.sqf", "m.hpp"]);
});

test("a header that exists only in the output is read there", () => {
  const folder = tempProject({ "in/a.asl": using("m.hpp"), "out/m.hpp": MACRO });
  expect(findings(folder, BUILD)).toEqual(CLEAN);
});

test("a header outside the input gets a warning only if the output cannot reach it", () => {
  const folder = tempProject({ "in/a.asl": `\n${using("..\\m.hpp")}`, "m.hpp": MACRO });
  expect(findings(folder, BUILD)).toEqual(CLEAN);
  expect(findings(folder, ["in", "far/out"])).toEqual({
    status: 0,
    found: ["in/a.asl:2 include-not-in-output"],
  });
});

test.each(["in", "out"])("a source may include another's output in %s, from the first build on", (output) => {
  const folder = tempProject({ "in/a.asl": using("b.sqf"), "in/b.asl": MACRO });
  expect(findings(folder, ["in", output])).toEqual(CLEAN);
  expect(filesIn(folder, output)).toContain("a.sqf");
});

test.each(["out", "out/lib"])("a header is never taken for its own copy through the link %s", (link) => {
  const header = MACRO.replace("\n", "\r\n");
  const folder = tempProject({ "in/a.asl": using("lib\\m.hpp"), "in/lib/m.hpp": header });
  mkdirSync(dirname(join(folder, link)), { recursive: true });
  symlinkSync(join(folder, link.replace("out", "in")), join(folder, link), "junction");
  expect(findings(folder, BUILD)).toEqual(CLEAN);
  writeFiles(folder, { "in/a.asl": "" });
  asl(folder, BUILD);
  expect(read(folder, "in/lib/m.hpp")).toBe(header);
});
