import type { Rule } from "../rule";

export const duplicateScopeName: Rule = {
  code: "duplicate-scope-name",
  severity: "error",
  summary: "A block is given a second `scopeName`",
  explanation: "A scope has one name. The game raises an error at the second.",
  example: {
    language: "sqf",
    wrong: 'scopeName "outer";\nscopeName "inner";',
    right: 'scopeName "outer";\ncall { scopeName "inner" };',
  },
  commands: ["scopename"],

  command(use, analysis) {
    if (analysis.variables.scope.name === undefined) return;
    analysis.report(this, use, {
      message: "this block already has a name",
      help: "give the name to a block inside it",
    });
  },
};
