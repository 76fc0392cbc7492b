import { distance } from "fastest-levenshtein";
import { didYouMean } from "../../../source/wording";
import type { Analysis } from "../analysis";
import { countMentions } from "../mentions";
import { areSiblings, nearLocals } from "../near-locals";
import type { Rule } from "../rule";
import type { Local } from "../scope";

const UNUSED_ON_PURPOSE = /^_(_|nul+$|nil$)/;

export const unusedLocal: Rule = {
  code: "unused-local",
  severity: "hint",
  summary: "A local is never read",
  explanation:
    "Parameters and loop variables are left alone, and so is a local that called code, a string or " +
    "a disabled macro mentions. An undeclared local whose name is nearly that of another is a warning, " +
    "since the assignment was probably meant for that one.",
  example: {
    language: "sqf",
    wrong: "private _name = name player;\nhint name player;",
    right: "private _name = name player;\nhint _name;",
  },

  fileEnded(analysis) {
    const unused = analysis.unreadLocals.filter(
      (local) => isWorthAWord(local, analysis) && (!analysis.isPartial || local.binding === "implicit"),
    );
    if (unused.length === 0 || analysis.isDamaged) return;
    const inStrings = countMentions(analysis.strings.join("\n").replaceAll("/", " "));
    const written = countMentions(analysis.options.written);
    const compiled = countMentions(analysis.file.text);
    for (const local of unused) {
      const { key } = local.word;
      if (inStrings.has(key) || (written.get(key) ?? 0) > (compiled.get(key) ?? 0)) continue;
      const name = analysis.shown(local.word) as string;
      const isLoneAssignment = local.binding === "implicit" && compiled.get(key) === 1;
      const near = isLoneAssignment ? nearLocals(name, local.scope.frame, analysis) : [];
      const slips = near.filter((other) => isSlip(name, other, local, analysis));
      // An unknown macro may read any local, but hardly one that is nearly another.
      if (analysis.isPartial && slips.length === 0) continue;
      analysis.reportDoubt(this, local.declaration, key, {
        severity: slips.length > 0 ? "warning" : "hint",
        message: `\`${name}\` is never read`,
        help: didYouMean(slips) ?? "remove it, or use it",
      });
    }
  },
};

/** Old scripts declare nothing and have many similar names, so the other must be very near, and declared or in use. */
function isSlip(name: string, other: string, { declaredAt }: Local, { variables }: Analysis): boolean {
  const meant = variables.names.get(other.toLowerCase())?.latest;
  const isLive =
    meant?.binding !== "implicit" || (meant.declaredAt < declaredAt && meant.readAt > declaredAt);
  const letters = (text: string): string => [...text.toLowerCase()].sort().join("");
  const isNear = distance(name.toLowerCase(), other.toLowerCase()) === 1 || letters(name) === letters(other);
  const differsAtEnd = name.slice(0, -1) === other.slice(0, -1);
  return isLive && isNear && !differsAtEnd && !areSiblings(name, other);
}

function isWorthAWord({ word, binding, name }: Local, analysis: Analysis): boolean {
  if (binding === "parameter" || binding === "counter" || binding === "element" || name.isBorrowed)
    return false;
  return !UNUSED_ON_PURPOSE.test(word.key) && analysis.shown(word) !== undefined;
}
