import { sourceFile } from "../../src/source/file";
import { applyPolicy } from "../../src/source/policy";

test.each([
  ["X // asl-ignore a, b", ["c"]],
  ["// asl-ignore a\n  // asl-ignore b\nX // asl-ignore c", []],
  ["// asl-ignore a\n\nX", ["a", "b", "c"]],
  ["// asl-ignore a\ny; // asl-ignore b\nX", ["a", "b", "c"]],
  ["y; // asl-ignore a\n// asl-ignore b\nX", ["a", "c"]],
  ['X "// asl-ignore a"\n// asl-ignore b', ["a", "b", "c"]],
])("%j leaves %j", (text, left) => {
  const start = text.indexOf("X");
  const span = { file: sourceFile("a.sqf", text), start, end: start + 1 };
  const found = ["a", "b", "c"].map((code) => ({ code, severity: "warning", message: "", span }));
  expect(applyPolicy(found).map(({ code }) => code)).toEqual(left);
});
