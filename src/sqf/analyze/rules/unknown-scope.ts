import { didYouMean, nearNames } from "../../../source/wording";
import type { Rule } from "../rule";
import type { Scope } from "../scope";

export const unknownScope: Rule = {
  code: "unknown-scope",
  severity: "warning",
  summary: "`breakOut` or `breakTo` names a scope that no block around it has",
  explanation:
    "The name must have been given with `scopeName` in a block that is still running. " +
    "That block may be a caller's, so nothing is reported when a caller in the project has the name.",
  example: {
    language: "sqf",
    wrong: '{ if (alive _x) then { breakOut "search" } } forEach allUnits;',
    right: 'scopeName "search";\n{ if (alive _x) then { breakOut "search" } } forEach allUnits;',
  },
  commands: ["breakout", "breakto"],

  command(use, analysis) {
    if (use.kind === "nular" || use.right.kind !== "string" || use.right.value === "") return;
    const key = use.right.value.toLowerCase();
    const { frame } = analysis.variables.scope;
    let scope: Scope | undefined = analysis.variables.scope;
    for (; scope?.frame === frame; scope = scope.parent) if (scope.name === key || scope.name === "") return;
    analysis.unknownScopes.push({ name: use.right, frame });
  },

  fileEnded(analysis) {
    const { scopeNames } = analysis;
    for (const { name, frame } of analysis.isPartial ? [] : analysis.unknownScopes) {
      const key = name.value.toLowerCase();
      const mayBeCalled = frame.parent !== undefined && !frame.isDetached;
      if (mayBeCalled && (scopeNames.has(key) || scopeNames.has(""))) continue;
      analysis.reportDoubt(this, name, key, {
        message: `no block around this is named \`${name.value}\``,
        help:
          didYouMean(nearNames(key, scopeNames)) ??
          `name the block with \`scopeName${analysis.inLanguage(` "${name.value}"`, `("${name.value}")`)}\``,
      });
    }
  },
};
