import { run } from "../../src";

test.each(['"a\\\nb"', "'a\\\nb'", '$"a\\\n{"b"}"'])("%j keeps its backslash and its line end", (literal) => {
  const { output, diagnostics } = run(`diag_log(toArray(${literal}));`, { language: "asl" });
  expect({ output, diagnostics }).toEqual({ output: ["[97,92,10,98]"], diagnostics: [] });
});
