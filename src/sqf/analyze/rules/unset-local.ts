import { didYouMean } from "../../../source/wording";
import { countMentions } from "../mentions";
import { nearLocals } from "../near-locals";
import type { Rule } from "../rule";

export const unsetLocal: Rule = {
  code: "unset-local",
  severity: "warning",
  advisory: true,
  summary: "A local is declared, and read before anything has given it a value",
  explanation:
    '`private "_a"`, or `var _a;` in ASL, makes a local that is nil. A local that `isNil` has tested, or that ' +
    "a function, a string or a call without arguments may assign, is left alone.",
  example: {
    language: "sqf",
    wrong: 'private "_boss";\nhint name _boss;',
    right: "private _boss = leader player;\nhint name _boss;",
  },

  fileEnded(analysis) {
    if (analysis.unsetReads.size === 0 || analysis.isDamaged) return;
    const inStrings = countMentions(analysis.strings.filter((text) => text.includes("=")).join("\n"));
    for (const [local, { node, loop }] of analysis.unsetReads) {
      const name = analysis.shown(local.word);
      if (name === undefined || local.name.isSetByFunction || inStrings.has(local.word.key)) continue;
      if (local.scope.frame.hasComputedLocals) continue;
      // An earlier pass of a loop may have assigned it.
      if (!local.isUnset && loop !== undefined && loop.openedAt > local.declaredAt) continue;
      analysis.report(this, node, {
        message: `\`${name}\` is declared, but has no value ${local.isUnset ? "anywhere" : "yet"}`,
        related: [analysis.label(local.declaration, "this makes it nil")],
        help:
          (local.isUnset && didYouMean(nearLocals(name, local.scope.frame, analysis))) || "assign it first",
      });
    }
  },
};
