import type { Rule } from "../rule";
import type { Local } from "../scope";

export const hiddenLocal: Rule = {
  code: "hidden-local",
  severity: "hint",
  summary: "A declaration hides a local of an outer block",
  explanation:
    "Inside the inner block the name means the new local, so assigning it leaves the outer one as it was. " +
    "A function's own locals may repeat names from outside it. In ASL this is a warning.",
  example: {
    language: "sqf",
    wrong:
      'private _state = "dead";\nif (alive player) then { private _state = "alive"; hint _state };\nhint _state;',
    right:
      'private _state = "dead";\nif (alive player) then { _state = "alive"; hint _state };\nhint _state;',
  },

  declared(local, analysis) {
    const { hides, word, binding } = local;
    if (hides === undefined || hides.binding === "given" || binding === "element") return;
    const name = analysis.shown(word);
    if (name === undefined || analysis.shown(hides.word) === undefined || isInOwnFunction(local, hides))
      return;
    analysis.report(this, local.declaration, {
      severity: analysis.generated ? "warning" : "hint",
      message: `\`${name}\` hides a local of an outer block`,
      related: [analysis.label(hides.declaration, "the outer one is declared here")],
      help:
        binding === "private"
          ? `rename it, or drop \`${analysis.inLanguage("private", "var")}\` to assign the outer one`
          : "rename it",
    });
  },
};

function isInOwnFunction(local: Local, outer: Local): boolean {
  for (let { scope } = local; scope !== outer.scope && scope.parent; scope = scope.parent) {
    if (scope.kind === "function" || scope.kind === "call" || scope.kind === "callback") return true;
  }
  return false;
}
