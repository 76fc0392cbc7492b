import type { Rule } from "../rule";

export const notPrivate: Rule = {
  code: "not-private",
  severity: "hint",
  summary: "A local is assigned without having been declared",
  explanation:
    "An assignment sets the nearest local of that name, even one that belongs to the caller. " +
    "`private` (`var` in ASL) makes a new one. In ASL this is a warning.",
  example: {
    language: "sqf",
    wrong: "_count = count allUnits;\nhint str _count;",
    right: "private _count = count allUnits;\nhint str _count;",
  },

  declared({ word, binding, declaration }, analysis) {
    const name = binding === "implicit" ? analysis.shown(word) : undefined;
    if (name === undefined || analysis.hasSkippedCode) return;
    const keyword = analysis.inLanguage("private", "var");
    analysis.report(this, declaration, {
      severity: analysis.generated ? "warning" : "hint",
      message: `\`${name}\` is assigned without \`${keyword}\`, so it may overwrite a caller's variable`,
      help: `declare it: \`${keyword} ${name} = …\``,
    });
  },
};
